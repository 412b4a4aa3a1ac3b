using System.Text.Json.Nodes;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>A plan as JSON. Scripts depend on the keys.</summary>
internal static class PlanJson
{
    public static JsonObject Of(SourcePlan plan, string input, IEnumerable<string> files) =>
        new()
        {
            ["input"] = input,
            ["cells"] = plan.CellCount,
            ["lanes"] = plan.Exits.Sum(exit => exit.Lanes),
            ["steps"] = plan.Steps,
            ["lower_bound"] = plan.StepsLowerBound,
            ["optimal"] = plan.Steps == plan.StepsLowerBound,
            ["nearest_steps"] = plan.NearestSteps,
            ["people"] = Columns.Tenths(plan.People),
            ["seconds"] = Columns.Tenths(plan.Seconds?.Value),
            ["seconds_lower_bound"] = plan.Seconds is { } seconds ? Verdict.BoundInTenths(seconds.LowerBound) : null,
            ["nearest_seconds"] = Columns.Tenths(plan.Seconds?.Nearest),
            ["seconds_note"] = plan.Seconds is null ? null : Timing.Caveat,
            ["without_rules"] = Columns.Tenths(plan.Time.WithoutRules),
            ["area_m2"] = Columns.Hundredths(plan.Area),
            ["cell_m"] = plan.Settings.CellSize,
            ["metres_per_unit"] = plan.Scale.MetresPerUnit,
            ["exits"] = JsonParts.Each(plan.Exits, Of),
            ["plans"] = JsonParts.Each(plan.Storeys, storey => Of(storey.Plan)),
            ["scenarios"] = JsonParts.Each(plan.Scenarios, scenario => Of(scenario, plan.Time.MeasureName)),
            ["checks"] = JsonParts.Each(plan.Checks, Of),
            ["non_confluent"] = plan.FreeFlow is { } free ? Of(free) : null,
            ["advice"] = plan.Advice is { } advice ? AdviceJson.Of(advice) : null,
            ["findings"] = JsonParts.Each(plan.Findings, JsonParts.Of),
            ["files"] = JsonParts.Each(files, path => path),
        };

    private static JsonObject Of(ExitLoad exit) =>
        new()
        {
            ["exit"] = exit.Id,
            ["x"] = exit.Place.X,
            ["y"] = exit.Place.Y,
            ["width_m"] = Columns.Hundredths(exit.Width),
            ["lanes"] = exit.Lanes,
            ["cells"] = exit.Cells,
            ["steps"] = exit.Steps,
            ["longest_route_m"] = Columns.Tenths(exit.LongestRoute),
            ["nearest_cells"] = exit.NearestCells,
            ["people"] = Columns.Tenths(exit.People),
            ["seconds"] = Columns.Tenths(exit.Seconds),
        };

    private static JsonObject Of(StoreyPlan plan)
    {
        DrawingScale scale = plan.Storey.Scale;
        return new JsonObject
        {
            ["region"] = JsonParts.Line(plan.Storey.Extent.Diagonal, scale),
            ["cells"] = plan.Floor.CellCount,
            ["steps"] = plan.Plan.Steps,
            ["lower_bound"] = plan.Plan.LowerBound,
            ["exits"] = JsonParts.Each(plan.Storey.Exits, exit => exit.Id),
            ["bottlenecks"] = JsonParts.Each(plan.Bottlenecks.Select(scale.Point), place => new JsonObject
            {
                ["x"] = place.X,
                ["y"] = place.Y,
            }),
        };
    }

    public static JsonObject Of(LostExitScenario scenario, string measure)
    {
        var loads = new JsonObject();
        foreach (var (exit, people) in scenario.LoadsInOrder)
            loads[exit] = Columns.Tenths(people);

        return new JsonObject
        {
            ["lost_exit"] = scenario.ExitId,
            [measure] = Columns.Tenths(scenario.Time),
            ["cut_off_m2"] = Columns.Hundredths(scenario.CutOffArea),
            ["cut_off_people"] = Columns.Tenths(scenario.CutOffPeople),
            ["loads"] = loads,
        };
    }

    private static JsonObject Of(CodeCheck check) =>
        new()
        {
            ["check"] = check.Name,
            ["result"] = Columns.Result(check),
            ["figure"] = check.Figure,
            ["limit"] = check.Limit,
            ["unit"] = check.Unit,
            ["clause"] = check.Clause,
            ["x"] = check.Place.X,
            ["y"] = check.Place.Y,
        };

    private static JsonObject Of(FreeFlow free) =>
        new()
        {
            ["steps"] = free.Steps,
            ["lower_bound"] = free.LowerBound,
            ["optimal"] = free.IsOptimal,
            ["price_of_signs"] = Columns.Ratio(free.PriceOfSigns),
        };
}
