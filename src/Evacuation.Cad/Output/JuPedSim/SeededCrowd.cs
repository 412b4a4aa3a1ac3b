using Evacuation.Cad.Planning;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Output;

/// <summary>A gate on a route, and whether people come to it from the left of its line.</summary>
internal sealed record RouteGate(FloorGate Gate, bool IsFromLeft);

/// <summary>One simulated person.</summary>
/// <param name="Place">Where they start, in metres.</param>
/// <param name="Route">The gates that the plan leads them through, the exit last.</param>
/// <param name="NearestRoute">The same by the nearest exit.</param>
internal sealed record Walker(Vec2 Place, List<RouteGate> Route, List<RouteGate> NearestRoute);

/// <summary>Puts whole people at random places, as many in each room as the plan has. Lengths are in metres.</summary>
internal sealed class SeededCrowd(StoreyPlan plan, WalkableArea area, int seed)
{
    /// <summary>A little more than the simulator's bodies need.</summary>
    private const double FromOthers = 0.42;
    private const double FromWalls = 0.22;

    /// <summary>So many places are tried for each person.</summary>
    private const int Tries = 500;

    private const int Steps = 1 << 20;

    private readonly SnappedFloor floor = plan.Floor;
    private readonly double[] people = plan.Timing!.PeopleByCell;
    private readonly SegmentIndex edges = new(area.Floor.Edges);
    private readonly Dictionary<int, List<Vec2>> placesByCell = [];
    private readonly RandomNumbers random = new(seed);

    /// <summary>Those for whom there is no room are left out.</summary>
    public List<Walker> Place()
    {
        List<Walker> walkers = [];
        double due = 0.5;
        foreach (
            var alike in floor
                .AllCells.Where(cell => people[cell] > 0)
                .GroupBy(cell => (plan.Storey.SpaceOf(cell), people[cell]))
        )
        {
            int[] cells = [.. alike];
            for (due += cells.Sum(cell => people[cell]); due >= 1; due--)
            {
                if (FreePlace(cells) is var (cell, place))
                    walkers.Add(new Walker(place, GatesFrom(cell, plan.Plan), GatesFrom(cell, plan.Nearest)));
            }
        }

        return walkers;
    }

    private double Share() => (double)random.Below(Steps) / Steps;

    private (int Cell, Vec2 Place)? FreePlace(int[] cells)
    {
        for (int attempt = 0; attempt < Tries; attempt++)
        {
            int cell = cells[random.Below(cells.Length)];
            Vec2 offset = new Vec2(Share() - 0.5, Share() - 0.5) * floor.Frame.CellSize;
            Vec2 place = floor.Centre(cell) + (floor.Frame.Axis.World(offset) - floor.Frame.Axis.Origin);
            if (!IsFree(place, cell))
                continue;

            placesByCell.TryAdd(cell, []);
            placesByCell[cell].Add(place);
            return (cell, place);
        }

        return null;
    }

    private bool IsFree(Vec2 place, int cell)
    {
        IEnumerable<Vec2> others = floor
            .Frame.Near(place, FromOthers + floor.Frame.CellSize)
            .SelectMany(near => placesByCell.GetValueOrDefault(floor.CellAt(near.Index), []));
        return !edges.AnyWithin(place, FromWalls)
            && others.All(other => other.DistanceTo(place) >= FromOthers)
            && !floor.Grid.Barriers.Blocks(new Segment(floor.Centre(cell), place))
            && area.Floor.Contains(place);
    }

    private List<RouteGate> GatesFrom(int start, ConfluentPlan routes)
    {
        GateLayout layout = plan.Timing!.Layout;
        List<RouteGate> gates = [];
        int[] next = routes.Next;
        for (int cell = start; next[cell] != Floor.None; cell = next[cell])
        {
            if (layout.Network.Model.GateBetween(cell, next[cell]) is not Gate.None and var gate)
                gates.Add(Through(DoorOf(gate), floor.Centre(next[cell]) - floor.Centre(cell)));
        }

        int exit = floor.Graph.Lanes[routes.LaneOf[start]].Exit;
        return [.. gates, Through(DoorOf(layout.GateOfExit(exit)!.Value), plan.Storey.Exits[exit].Outwards)];

        static RouteGate Through(FloorGate door, Vec2 way) => new(door, IsFromLeft: door.Line.Direction.Cross(way) < 0);
    }

    /// <summary>Doors side by side share their people by their widths.</summary>
    private FloorGate DoorOf(int gate)
    {
        List<FloorGate> doors = [.. plan.Timing!.Layout.GatesIn(gate)];
        double chosen = doors.Count > 1 ? Share() * doors.Sum(door => door.Width) : 0;
        foreach (FloorGate door in doors)
        {
            chosen -= door.Width;
            if (chosen < 0)
                return door;
        }

        return doors[^1];
    }
}
