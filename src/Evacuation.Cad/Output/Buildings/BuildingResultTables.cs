using Evacuation.Cad.Results;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Output;

/// <summary>The tables of a building that the console and the report share.</summary>
internal static class BuildingResultTables
{
    /// <summary>From the lowest up.</summary>
    public static TextTable Storeys(StackPlan plan)
    {
        return new TextTable(["Storey", "Elevation", "People", "Area", "Clear after"], [.. plan.Storeys.Select(Row)]);

        static string[] Row(StoreyResult storey) =>
            TextTable.Row(
                $"{storey.Name}",
                $"{storey.Elevation:0.00} m",
                $"{storey.People + storey.StrandedPeople:0}",
                $"{(storey.Plan is null ? storey.Stacked.IndoorArea : storey.Area):0} m²",
                $"{(storey.Seconds is { } seconds ? Seconds(seconds) : "no way out")}"
            );
    }

    public static TextTable Stairs(StackPlan plan)
    {
        return new TextTable(
            ["Stair", "Width", "From", "To", "People", "Clear after", "Most waiting", "Held back", "Longest wait"],
            [.. plan.Stairs.Select(Row)]
        );

        string[] Row(StairLoad stair) =>
            TextTable.Row(
                $"{stair.Name}",
                $"{stair.Width:0.00} m",
                $"{stair.From}",
                $"{stair.To}",
                $"{stair.People:0}",
                $"{(StackedBuilding.IsClosed(stair.Stair, plan.Settings) ? "closed" : Seconds(stair.Seconds))}",
                $"{stair.MostWaiting:0}",
                $"{stair.MostHeldBack:0}",
                $"{Seconds(stair.LongestWait)}"
            );
    }

    /// <summary>The ways out of the building, with the people of all storeys.</summary>
    public static TextTable Exits(StackPlan plan)
    {
        return new TextTable(
            ["Exit", "Storey", "Width", "People", "Share", "Clear after", "People if nearest"],
            [.. plan.Exits.Select(Row)]
        );

        string[] Row(BuildingExit exit) =>
            TextTable.Row(
                $"{exit.Name}",
                $"{exit.Storey.Name}",
                $"{exit.Load.Width:0.00} m",
                $"{exit.Load.Load:0}",
                $"{exit.Load.ShareOf(plan.People):0%}",
                $"{Seconds(exit.Load.Time)}",
                $"{exit.Load.NearestLoad:0}"
            );
    }

    public static TextTable Scenarios(StackPlan plan)
    {
        return new TextTable(
            ["Lost stair or exit", "Busiest", "Seconds", "Cut off", "People cut off"],
            [.. plan.Scenarios.Select(Row)]
        );

        static string[] Row(LostExitScenario scenario) =>
            [.. ResultTables.Row(scenario), Invariant($"{scenario.CutOffPeople:0}")];
    }

    public static TextTable Checks(StackPlan plan)
    {
        IEnumerable<string[]> rows =
            from storey in plan.Storeys
            from check in storey.Checks
            select (string[])[storey.Name, .. ResultTables.Row(check, storey.Level.Scale)];
        return new TextTable(["Storey", "Result", "Check", "Clause", "Place"], [.. rows]);
    }

    private static string Seconds(double seconds) => Invariant($"{seconds:0} s");
}
