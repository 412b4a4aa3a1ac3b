using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Results;

/// <summary>Tells which cells of a storey are part of a building's stairs.</summary>
internal static class StairCells
{
    /// <summary>
    /// Each such cell with the name of its stair: those of a stairwell, those under the treads of an open stair, and
    /// those where people step on and off.
    /// </summary>
    public static Dictionary<int, string> Of(StoreyPlan plan, Level level, IEnumerable<Stairway> stairs)
    {
        Storey storey = plan.Storey;
        var names = new Dictionary<int, string>();
        foreach (Stairway stair in stairs)
        {
            foreach (int cell in stair.On(level) is { } drawn ? CellsOf(drawn, storey) : [])
                names[cell] = stair.Name;
        }

        foreach (Lane lane in storey.Floor.Graph.Lanes)
        {
            if (storey.Exits[lane.Exit].Stair is { } entrance)
                names[lane.Cell] = entrance.Stair;
        }

        foreach (StairTrip trip in plan.Arrivals.Concat(plan.Trips.Values.Where(trip => trip.Moves.Count == 0)))
            names[trip.Place.Cell] = trip.End.Entrance.Stair;
        return names;
    }

    private static IEnumerable<int> CellsOf(DrawnStair stair, Storey storey)
    {
        if (
            storey.Floor.CellNear(stair.OnFirstSteps) is { } cell
            && storey.SpaceOf(cell) is { Kind: SpaceKind.Stair } stairwell
        )
        {
            return storey.CellsOf(stairwell);
        }

        IEnumerable<int> squares = storey.Frame.Inside(Segment.Along(stair.Outline, closed: true));
        return squares.Where(storey.Floor.Holds).Select(storey.Floor.CellAt);
    }
}
