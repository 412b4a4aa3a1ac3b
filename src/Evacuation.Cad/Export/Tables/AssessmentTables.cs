namespace Evacuation.Cad.Export;

/// <summary>The tables of doors, lost exits and code checks. Scripts depend on the columns, so new ones go at the end.</summary>
internal static class AssessmentTables
{
    public static void WriteDoors(DrawingPlan plan, Stream stream) =>
        CsvTable.Write(
            stream,
            ["door", "kind", "x", "y", "width_m", "people", "queue", "seconds"],
            from site in plan.Sites
            from gate in site.Gates.All.Zip(site.Timing!.Run.Gates)
            let place = site.Site.Scale.Point(gate.First.Line.Middle)
            select new object?[]
            {
                gate.First.Id,
                gate.First.Kind.ToString().ToLowerInvariant(),
                place.X,
                place.Y,
                Math.Round(gate.First.Line.Length, 2),
                Math.Round(gate.Second.People, 1),
                Math.Round(gate.Second.LongestQueue, 1),
                Math.Round(gate.Second.Cleared, 1),
            }
        );

    public static void WriteScenarios(DrawingPlan plan, Stream stream) =>
        CsvTable.Write(
            stream,
            ["lost_exit", plan.Seconds is null ? "steps" : "seconds", "cut_off_m2", "cut_off_people", "exit", "people"],
            from site in plan.Sites
            from scenario in site.Scenarios
            from exit in site.Site.Exits.Zip(scenario.Loads)
            select new object?[]
            {
                site.Site.Exits[scenario.Exit].Id,
                Math.Round(scenario.Time, 1),
                Math.Round(scenario.CutOffArea, 2),
                Math.Round(scenario.CutOffPeople, 1),
                exit.First.Id,
                Math.Round(exit.Second, 1),
            }
        );

    public static void WriteChecks(DrawingPlan plan, Stream stream) =>
        CsvTable.Write(
            stream,
            ["check", "result", "figure", "limit", "unit", "clause", "x", "y", "statement"],
            from check in plan.Sites.SelectMany(site => site.Checks)
            let place = plan.Survey.Scale.Point(check.Place)
            select new object?[]
            {
                check.Check,
                check.Passes ? "pass" : "fail",
                check.Figure,
                check.Limit,
                check.Unit,
                check.Clause,
                place.X,
                place.Y,
                check.Statement,
            }
        );
}
