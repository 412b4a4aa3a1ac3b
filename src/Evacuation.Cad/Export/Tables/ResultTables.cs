using Evacuation.Cad.Import;

namespace Evacuation.Cad.Export;

/// <summary>A table for a person to read.</summary>
internal sealed record TextTable(string[] Header, List<string[]> Rows);

/// <summary>The tables that the console and the report share.</summary>
internal static class ResultTables
{
    public static TextTable Exits(DrawingPlan plan) =>
        new(
            plan.People is null
                ? ["Exit", "Width", "Lanes", "Cells", "Share", "Steps", "Longest route", "Cells if nearest"]
                : ["Exit", "Width", "Lanes", "People", "Share", "Seconds", "Longest route", "People if nearest"],
            [
                .. plan.Exits.Select(exit =>
                    Row(
                        $"{exit.Id}",
                        $"{exit.Width:0.00} m",
                        $"{exit.Lanes}",
                        $"{exit.People ?? exit.Cells:0}",
                        $"{exit.People / Math.Max(1e-9, plan.People ?? 0) ?? exit.Share:0%}",
                        $"{exit.Seconds ?? exit.Steps:0}",
                        $"{exit.LongestRoute:0.0} m",
                        $"{exit.NearestPeople ?? exit.NearestCells:0}"
                    )
                ),
            ]
        );

    public static TextTable Scenarios(DrawingPlan plan) =>
        new(
            ["Lost exit", "Busiest exits", plan.Seconds is null ? "Steps" : "Seconds", "Cut off"],
            [
                .. from site in plan.Sites
                from scenario in site.Scenarios
                let busiest = site
                    .Site.Exits.Zip(scenario.Loads)
                    .Where(exit => exit.Second >= 0.5)
                    .OrderByDescending(exit => exit.Second)
                    .Take(4)
                select Row(
                    $"{site.Site.Exits[scenario.Exit].Id}",
                    $"{string.Join(", ", busiest.Select(exit => Invariant($"{exit.First.Id}: {exit.Second:0}")))}",
                    $"{scenario.Time:0}",
                    $"{scenario.CutOffArea:0} m²"
                ),
            ]
        );

    public static TextTable Checks(DrawingPlan plan) =>
        new(
            ["Result", "Check", "Clause", "Place"],
            [
                .. plan
                    .Sites.SelectMany(site => site.Checks)
                    .Select(check =>
                        new[]
                        {
                            check.Passes ? "pass" : "FAIL",
                            check.Statement,
                            check.Clause,
                            plan.Survey.Scale.Text(check.Place),
                        }
                    ),
            ]
        );

    public static TextTable Layers(Survey survey) =>
        new(
            ["Layer", "Role", "Why", "Entities"],
            [
                .. survey.Layers.InUse.Select(layer =>
                    new[] { layer.Name, layer.Role.Word(), layer.Reason, Invariant($"{layer.Entities}") }
                ),
            ]
        );

    private static string[] Row(params FormattableString[] fields) => Array.ConvertAll(fields, Invariant);
}
