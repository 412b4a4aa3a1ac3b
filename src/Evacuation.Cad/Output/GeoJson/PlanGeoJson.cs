using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Evacuation.Cad.Files;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>
/// A plan as GeoJSON, for a script in a CAD program to draw. docs/geojson.md describes it, and scripts depend on the
/// keys. It is in a host's words, and has a feature to a line.
/// </summary>
internal static class PlanGeoJson
{
    private const string Opening = """{"type":"FeatureCollection","generator":"Evacuation.Cad","format":1,""";

    public static FileMark Mark { get; } = new(lines => lines.FirstOrDefault() == Opening);

    public static string Of(SourcePlan plan, Sheet sheet)
    {
        var features = new PlanFeatures(plan.Scale);
        features.AddPlan(plan, sheet, exit => exit.Id);
        features.AddFindings(plan.Findings, onStorey: null);

        JsonObject summary = SummaryOf(Verdict.Of(plan), plan.People, plan.Seconds, plan.Findings);
        summary["steps"] = plan.Seconds is null ? plan.Steps : null;
        summary["steps_lower_bound"] = plan.Seconds is null ? plan.StepsLowerBound : null;
        summary["metres_per_unit"] = plan.Scale.MetresPerUnit;
        return Text(summary, features.All);
    }

    public static string Of(StackPlan plan, BuildingSheets sheets)
    {
        List<string> all = [];
        foreach (var (storey, sheet, _) in sheets.Storeys)
        {
            var features = new PlanFeatures(storey.Level.Scale, storey);
            if (storey.Plan is { } own)
                features.AddPlan(own, sheet, exit => plan.Building.NameOf(storey.Level, exit.Exit));
            foreach (StairLoad stair in plan.Stairs)
                features.AddStair(stair, sheets.Colours.CssOf(stair.Stair));
            features.AddFindings(plan.Findings, storey.Name);
            all.AddRange(features.All);
        }

        JsonObject summary = SummaryOf(Verdict.Of(plan), plan.People, plan.Time, plan.Findings);
        summary["stranded_people"] = plan.Storeys.Sum(storey => storey.StrandedPeople);
        summary["storeys"] = JsonParts.Each(plan.Storeys, SummaryOf);
        return Text(summary, all);
    }

    private static JsonObject SummaryOf(
        Phrase verdict,
        double? people,
        PlanTime? seconds,
        IReadOnlyList<Finding> findings
    ) =>
        new()
        {
            ["verdict"] = verdict.For(Audience.Host),
            ["people"] = Columns.Tenths(people),
            ["seconds"] = Columns.Tenths(seconds?.Value),
            ["seconds_lower_bound"] = seconds is null ? null : Verdict.BoundInTenths(seconds.LowerBound),
            ["nearest_seconds"] = Columns.Tenths(seconds?.Nearest),
            ["seconds_note"] = seconds is null ? null : Timing.Caveat,
            ["warnings"] = findings.Count(finding => finding.Severity == Severity.Warning),
            ["findings"] = JsonParts.Each(PlanFeatures.Numbered(findings).Where(HasNoPlace), SummaryOf),
        };

    private static bool HasNoPlace((Finding Finding, int Number) numbered) => numbered.Finding.Place is null;

    private static JsonNode? SummaryOf((Finding Finding, int Number) numbered)
    {
        Dictionary<string, object?> properties = PlanFeatures.PropertiesOf(numbered.Finding, numbered.Number);
        properties["storey"] = numbered.Finding.Storey;
        return JsonSerializer.SerializeToNode(properties);
    }

    private static JsonObject SummaryOf(StoreyResult storey) =>
        new()
        {
            ["storey"] = storey.Name,
            ["elevation_m"] = Rounded.ToTenthOfMillimetre(storey.Elevation),
            ["metres_per_unit"] = storey.Level.Scale.MetresPerUnit,
            ["people"] = Columns.Tenths(storey.People),
            ["seconds"] = Columns.Tenths(storey.Seconds),
            ["stranded_people"] = storey.StrandedPeople,
        };

    private static string Text(JsonObject summary, IEnumerable<string> features) =>
        new StringBuilder(Opening)
            .Append("\n\"summary\":")
            .Append(summary.ToJsonString())
            .Append(",\n\"features\":[\n")
            .AppendJoin(",\n", features)
            .Append("\n]}\n")
            .ToString();
}
