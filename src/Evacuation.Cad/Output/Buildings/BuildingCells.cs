using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>The table of a building's cells. They are numbered from 1, through all storeys.</summary>
internal sealed class BuildingCells
{
    private readonly StackPlan plan;
    private readonly Dictionary<PlannedStorey, int> firstNumbers = new(ReferenceEqualityComparer.Instance);

    private BuildingCells(StackPlan plan)
    {
        this.plan = plan;
        int first = 1;
        foreach (PlannedStorey planned in plan.Storeys.SelectMany(storey => storey.Plan?.Storeys ?? []))
        {
            firstNumbers[planned] = first;
            first += planned.Floor.CellCount;
        }
    }

    /// <summary>The exit is the building's. On a stair, the next cell is where people step off it again.</summary>
    public static CsvTable Of(StackPlan plan) =>
        new(["cell", "storey", "x", "y", "zone", "exit", "stair", "next"], new BuildingCells(plan).Rows());

    private IEnumerable<object?[]> Rows() =>
        plan.Storeys.SelectMany(storey => (storey.Plan?.Storeys ?? []).SelectMany(planned => RowsOf(storey, planned)));

    private IEnumerable<object?[]> RowsOf(StoreyResult storey, PlannedStorey planned)
    {
        Dictionary<int, string> stairs = StairCells.Of(planned.Plan, storey.Level, plan.Building.Stairs);
        string[] exits = [.. planned.Storey.Exits.Select((_, exit) => plan.FinalExit(planned, exit).Name)];
        foreach (int cell in planned.Floor.AllCells)
        {
            DrawingPoint place = planned.Storey.Scale.Point(planned.Floor.Centre(cell));
            string zone = planned.Signage.Zones.NameOf(cell);
            string exit = exits[planned.Plan.ExitIndexOf(cell)];
            yield return
            [
                firstNumbers[planned] + cell,
                storey.Name,
                place.X,
                place.Y,
                zone,
                exit,
                stairs.GetValueOrDefault(cell),
                NextOf(planned, cell),
            ];
        }
    }

    private int? NextOf(PlannedStorey planned, int cell)
    {
        if (planned.Plan.Plan.Next[cell] is var next and not Floor.None)
            return firstNumbers[planned] + next;

        StairTrip? trip = planned.Plan.Trips.GetValueOrDefault(planned.Plan.ExitIndexOf(cell));
        return trip is null ? null : firstNumbers[plan.After(trip)] + trip.Place.Cell;
    }
}
