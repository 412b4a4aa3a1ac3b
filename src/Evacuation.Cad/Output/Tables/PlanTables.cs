using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>The tables of a plan's exits and cells.</summary>
internal static class PlanTables
{
    public static CsvTable Exits(SourcePlan plan) =>
        CsvTable.Of(
            plan.Exits,
            ("exit", exit => exit.Id),
            ("x", exit => exit.Place.X),
            ("y", exit => exit.Place.Y),
            ("width_m", exit => Columns.Hundredths(exit.Width)),
            ("lanes", exit => exit.Lanes),
            ("cells", exit => exit.Cells),
            ("area_m2", exit => Columns.Hundredths(exit.Area)),
            ("share", exit => Columns.Ratio((double)exit.Cells / plan.CellCount)),
            ("steps", exit => exit.Steps),
            ("longest_route_m", exit => Columns.Tenths(exit.LongestRoute)),
            ("nearest_cells", exit => exit.NearestCells),
            ("nearest_steps", exit => exit.NearestSteps),
            ("people", exit => Columns.Tenths(exit.People)),
            ("seconds", exit => Columns.Tenths(exit.Seconds))
        );

    /// <summary>Cells are numbered from 1, through all storeys.</summary>
    public static CsvTable Cells(SourcePlan plan) =>
        CsvTable.Of(
            CellRows(plan),
            ("cell", row => row.FirstNumber + row.Cell),
            ("x", row => row.Place.X),
            ("y", row => row.Place.Y),
            ("zone", row => row.Storey.Signage.Zones.NameOf(row.Cell)),
            ("exit", row => row.Storey.Plan.ExitOf(row.Cell).Id),
            ("next", row => row.Next == Floor.None ? null : row.FirstNumber + row.Next),
            ("distance_m", row => Columns.Tenths(row.Storey.Plan.Routes.Distance[row.Cell]))
        );

    /// <summary>How many people leave by each exit in each step of the schedule without fixed signs.</summary>
    public static CsvTable FreeFlow(SourcePlan plan) =>
        new(["exit", "step", "leaving"], plan.Exits.SelectMany(FreeFlowRows));

    private static IEnumerable<object?[]> FreeFlowRows(ExitLoad exit)
    {
        IReadOnlyList<int> loads = exit.Storey.FreeFlow?.ExitLoads[exit.Index] ?? [];
        return loads.Select((leaving, step) => new object?[] { exit.Id, step + 1, leaving });
    }

    private static IEnumerable<CellRow> CellRows(SourcePlan plan)
    {
        int firstNumber = 1;
        foreach (PlannedStorey storey in plan.Storeys)
        {
            for (int cell = 0; cell < storey.Floor.CellCount; cell++)
                yield return new CellRow(storey, firstNumber, cell, plan.Scale.Point(storey.Floor.Centre(cell)));
            firstNumber += storey.Floor.CellCount;
        }
    }

    private readonly record struct CellRow(PlannedStorey Storey, int FirstNumber, int Cell, DrawingPoint Place)
    {
        public int Next => Storey.Plan.Plan.Next[Cell];
    }
}
