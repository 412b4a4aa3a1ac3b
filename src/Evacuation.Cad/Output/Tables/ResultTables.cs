using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Output;

/// <summary>A table for a person to read.</summary>
internal sealed record TextTable(string[] Header, List<string[]> Rows)
{
    public static string[] Row(params FormattableString[] fields) => Array.ConvertAll(fields, Invariant);
}

/// <summary>The tables that the console and the report share.</summary>
internal static class ResultTables
{
    private const int BusiestShown = 4;

    /// <summary>An exit with fewer people rounds to nobody.</summary>
    private const double FewestPeopleShown = 0.5;

    /// <summary>What the columns of load and of time are called.</summary>
    public static (string Load, string Time) HeadingsFor(PlanTime time) =>
        time.Measure == TimeMeasure.Steps ? ("Cells", "Steps") : ("People", "Seconds");

    public static TextTable Exits(SourcePlan plan)
    {
        var (load, time) = HeadingsFor(plan.Time);
        double everyone = plan.People ?? plan.CellCount;
        return new TextTable(
            ["Exit", "Width", "Lanes", load, "Share", time, "Longest route", $"{load} if nearest"],
            [.. plan.Exits.Select(Row)]
        );

        string[] Row(ExitLoad exit) =>
            TextTable.Row(
                $"{exit.Id}",
                $"{exit.Width:0.00} m",
                $"{exit.Lanes}",
                $"{exit.Load:0}",
                $"{exit.ShareOf(everyone):0%}",
                $"{exit.Time:0}",
                $"{exit.LongestRoute:0.0} m",
                $"{exit.NearestLoad:0}"
            );
    }

    public static TextTable Scenarios(SourcePlan plan) =>
        new(["Lost exit", "Busiest exits", HeadingsFor(plan.Time).Time, "Cut off"], [.. plan.Scenarios.Select(Row)]);

    public static TextTable Checks(SourcePlan plan) =>
        new(["Result", "Check", "Clause", "Place"], [.. plan.Checks.Select(check => Row(check, plan.Scale))]);

    public static string[] Row(LostExitScenario scenario) =>
        TextTable.Row(
            $"{scenario.ExitId}",
            $"{Busiest(scenario)}",
            $"{scenario.Time:0}",
            $"{scenario.CutOffArea:0} m²"
        );

    public static string[] Row(CodeCheck check, DrawingScale scale)
    {
        string result = check.Fails ? "FAIL" : Columns.Result(check);
        return [result, check.Statement, check.Clause, scale.Text(check.Subject.Middle)];
    }

    public static TextTable Layers(RecognisedDrawing drawing)
    {
        return new TextTable(["Layer", "Role", "Why", "Entities"], [.. drawing.Layers.Select(Row)]);

        static string[] Row(LayerUse layer) =>
            [layer.Name, layer.Role.Word(), layer.Reason.For(Audience.Command), Invariant($"{layer.Entities}")];
    }

    private static string Busiest(LostExitScenario scenario)
    {
        IEnumerable<string> loads =
            from load in scenario.LoadsInOrder
            where load.People >= FewestPeopleShown
            orderby load.People descending
            select Invariant($"{load.ExitId}: {load.People:0}");
        return string.Join(", ", loads.Take(BusiestShown));
    }
}
