using System.Text.Json.Nodes;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>A building's plan as JSON. Scripts depend on the keys. Its lists have the columns of its tables.</summary>
internal static class BuildingJson
{
    public static JsonObject Of(StackPlan plan, string input, IEnumerable<string> files) =>
        new()
        {
            ["input"] = input,
            ["name"] = plan.Name,
            ["people"] = Columns.Tenths(plan.People),
            ["stranded_people"] = plan.Storeys.Sum(storey => storey.StrandedPeople),
            ["seconds"] = Columns.Tenths(plan.Time.Value),
            ["seconds_lower_bound"] = Verdict.BoundInTenths(plan.Time.LowerBound),
            ["nearest_seconds"] = Columns.Tenths(plan.Time.Nearest),
            ["seconds_note"] = Timing.Caveat,
            ["storeys"] = Rows(BuildingTables.Storeys(plan)),
            ["stairs"] = Rows(BuildingTables.Stairs(plan)),
            ["exits"] = Rows(BuildingTables.Exits(plan)),
            ["scenarios"] = JsonParts.Each(plan.Scenarios, scenario => PlanJson.Of(scenario, plan.Time.MeasureName)),
            ["checks"] = Rows(BuildingTables.Checks(plan)),
            ["advice"] = plan.Advice is { } advice ? AdviceJson.Of(advice) : null,
            ["findings"] = JsonParts.Each(plan.Findings, Of),
            ["files"] = JsonParts.Each(files, path => path),
        };

    public static JsonObject Of(Finding finding)
    {
        JsonObject json = JsonParts.Of(finding);
        json["storey"] = finding.Storey;
        return json;
    }

    private static JsonArray Rows(CsvTable table) =>
        JsonParts.Each(table.Rows, row => new JsonObject(
            table.Header.Zip(row, (name, field) => KeyValuePair.Create(name, Value(field)))
        ));

    private static JsonNode? Value(object? field) =>
        field switch
        {
            double number => number,
            _ => (string?)field,
        };
}
