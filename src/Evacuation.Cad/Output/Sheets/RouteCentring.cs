using Evacuation.Cad.Planning;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Output;

/// <summary>A point of a drawn route, and the cell that it stands for.</summary>
/// <param name="Place">In metres.</param>
/// <param name="Cell">The cell at it, or the one before it if it is in a doorway.</param>
/// <param name="IsFixed">Whether the route must pass through it.</param>
internal readonly record struct Waypoint(Vec2 Place, int Cell, bool IsFixed)
{
    /// <summary>The route's own cell, if the point was moved off the walls from there.</summary>
    public int? MovedFrom { get; init; }
}

/// <summary>
/// Draws a route as people should walk it: down the middle of corridors, through the middle of doors, and straight
/// across open floor. Lengths are in metres.
/// </summary>
internal sealed class RouteCentring
{
    /// <summary>A route that is this far from all walls is in the open.</summary>
    private const double OpenClearance = 1.5;

    /// <summary>A straight line may pass a bend with this share of the bend's clearance, or else this much.</summary>
    private const double KeptClearanceShare = 0.7;
    private const double AmpleClearance = 0.7;

    /// <summary>In a corridor it may stray from the middle by this share of the way to the wall.</summary>
    private const double CorridorLeeway = 0.3;

    /// <summary>From a doorway it must leave the wall by this much in each metre.</summary>
    private const double LeastSlope = 0.4;

    /// <summary>So many places are tried for one corner in place of two.</summary>
    private const int PlacesTried = 9;

    private readonly StoreyPlan plan;
    private readonly SnappedFloor floor;
    private readonly float[] clearance;

    /// <summary>The middle of the doorway that each passage leads through.</summary>
    private readonly Dictionary<int, Vec2> doorways = [];

    public RouteCentring(StoreyPlan plan)
    {
        this.plan = plan;
        floor = plan.Floor;
        clearance = plan.Storey.Basins.Clearance;
        foreach (FloorGate door in plan.Gates.Where(gate => gate.Kind == GateKind.Door))
        {
            foreach (int passage in door.Passages.Concat(door.Passages.Select(floor.Reverse)))
                doorways[passage] = door.Line.Middle;
        }
    }

    /// <summary>
    /// The points for one cell of a route: itself moved off the walls, and the doorway that follows it.
    /// </summary>
    public IEnumerable<Waypoint> WaypointsOf(int cell)
    {
        int centred = OffTheWalls(cell);
        yield return new Waypoint(floor.Centre(centred), centred, IsFixed: false)
        {
            MovedFrom = centred == cell ? null : cell,
        };

        int next = plan.Plan.Next[cell];
        if (next == Floor.None)
            yield return new Waypoint(plan.ExitOf(cell).Line.Middle, cell, IsFixed: true);
        else if (doorways.TryGetValue(Passage.Of(cell, floor.Graph.Around(cell).IndexOf(next)), out Vec2 middle))
            yield return new Waypoint(middle, cell, IsFixed: true);
    }

    /// <summary>The corners that are left when a route is straightened between its fixed points.</summary>
    public List<Waypoint> Straightened(List<Waypoint> route)
    {
        route = WithinSight(route);
        List<int> corners = [0];
        for (int to = 1; to < route.Count; to++)
        {
            if (route[to].IsFixed || to == route.Count - 1)
                AddCorners(route, corners[^1], to, corners);
        }

        for (int corner = 1; corner < corners.Count - 1; corner++)
        {
            while (corner < corners.Count - 1 && TryDrop(route, corners, corner))
                corner = Math.Max(1, corner - 1);
        }

        return corners.ConvertAll(corner => route[corner]);
    }

    /// <summary>
    /// Beside the end of a free-standing wall, two points in a row may have been moved to either side of it. Those go
    /// back to their cells.
    /// </summary>
    private List<Waypoint> WithinSight(List<Waypoint> route)
    {
        List<Waypoint> points = [.. route];
        for (int i = 1; i < points.Count; i++)
        {
            var (from, to) = (points[i - 1], points[i]);
            if ((from.MovedFrom ?? to.MovedFrom) is null || IsClear(new Segment(from.Place, to.Place)))
                continue;

            (points[i - 1], points[i]) = (Unmoved(from), Unmoved(to));
            i = Math.Max(0, i - 2);
        }

        return points;

        Waypoint Unmoved(Waypoint point) =>
            point.MovedFrom is { } cell ? new Waypoint(floor.Centre(cell), cell, IsFixed: false) : point;
    }

    /// <summary>Douglas and Peucker's method: where the straight line will not do, the farthest point stays.</summary>
    private void AddCorners(List<Waypoint> route, int from, int to, List<int> corners)
    {
        if (WillDo(route, from, to))
        {
            corners.Add(to);
            return;
        }

        var line = new Segment(route[from].Place, route[to].Place);
        int farthest = Enumerable.Range(from + 1, to - from - 1).MaxBy(point => line.DistanceTo(route[point].Place));
        AddCorners(route, from, farthest, corners);
        AddCorners(route, farthest, to, corners);
    }

    /// <summary>Drops a corner that is not needed, or puts one in place of it and the next.</summary>
    private bool TryDrop(List<Waypoint> route, List<int> corners, int corner)
    {
        int before = corners[corner - 1];
        if (route[corners[corner]].IsFixed)
            return false;

        if (!WillDo(route, before, corners[corner + 1]))
        {
            if (corner + 2 >= corners.Count || route[corners[corner + 1]].IsFixed)
                return false;

            int after = corners[corner + 2];
            IEnumerable<int> tried = Enumerable
                .Range(1, PlacesTried)
                .Select(share => before + ((after - before) * share / (PlacesTried + 1)));
            int single = tried.FirstOrDefault(
                point => point > before && WillDo(route, before, point) && WillDo(route, point, after),
                before
            );
            if (single == before)
                return false;
            corners[corner + 1] = single;
        }

        corners.RemoveAt(corner);
        return true;
    }

    private bool WillDo(List<Waypoint> route, int from, int to)
    {
        if (to - from < 2)
            return true;

        var line = new Segment(route[from].Place, route[to].Place);
        double tolerance = floor.Frame.CellSize / 2;
        for (int point = from + 1; point < to; point++)
        {
            Vec2 beside = line.Nearest(route[point].Place);
            double fromEnd = Math.Min(beside.DistanceTo(line.A), beside.DistanceTo(line.B));
            double offset = beside.DistanceTo(route[point].Place);
            if (fromEnd < AmpleClearance || offset <= tolerance)
                continue;

            // A point that found no open floor is in the middle of a corridor.
            double room = ClearanceOf(route[point].Cell);
            if (room < OpenClearance && fromEnd > OpenClearance && offset > tolerance + (CorridorLeeway * room))
                return false;

            int cell = floor.CellAt(floor.Frame.IndexAt(beside));
            double asAtBend = Math.Min(AmpleClearance, KeptClearanceShare * room);
            double wanted = Math.Min(asAtBend, LeastSlope * fromEnd);
            if (cell == Floor.None || plan.BankOf(cell) != plan.BankOf(route[point].Cell) || ClearanceOf(cell) < wanted)
                return false;
        }

        return IsClear(line);
    }

    /// <summary>An exit is shut on the grid, so the line stops just short of its end.</summary>
    private bool IsClear(Segment line) =>
        !floor.Grid.Barriers.Blocks(line with { B = line.B - (line.Direction * CellGrid.LeastClearance) });

    private double ClearanceOf(int cell) => clearance[floor.SquareOf(cell)];

    /// <summary>Climbs the clearance, within the cell's own space and its own exit's region.</summary>
    private int OffTheWalls(int start)
    {
        int cell = start;
        for (int steps = 0; steps * floor.Frame.CellSize < OpenClearance && ClearanceOf(cell) < OpenClearance; steps++)
        {
            int best = cell;
            foreach (int other in floor.Graph.Around(cell))
            {
                bool isOwn =
                    other != Floor.None
                    && plan.BankOf(other) == plan.BankOf(start)
                    && plan.Storey.SpaceOf(other) == plan.Storey.SpaceOf(start);
                if (isOwn && Openness(other) > Openness(best) + CellGrid.LeastClearance)
                    best = other;
            }

            cell = best;
        }

        return cell;
    }

    /// <summary>With its neighbours' clearance, so that a cell in a corner can climb out of it.</summary>
    private double Openness(int cell)
    {
        double sum = ClearanceOf(cell);
        foreach (int other in floor.Graph.Around(cell))
            sum += other == Floor.None ? 0 : ClearanceOf(other);
        return sum;
    }
}
