using Evacuation.Cad.Planning;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Output;

/// <summary>
/// Picks the few routes that show the whole plan. The longest walk is drawn first; each later one starts where no route
/// is near yet, and ends where it meets a route to the same exit. Lengths are in metres.
/// </summary>
internal sealed class RouteLines(StoreyPlan plan, double spacing)
{
    /// <summary>A route this close to another has joined it.</summary>
    private const double Joined = 1;
    private const double ShortestLine = 1;

    /// <summary>A route that ends nearer than this to its exit is not carried on to it.</summary>
    private const double AtExit = 0.1;

    /// <summary>How far a route's start may move away from the walls.</summary>
    private const double StartLeeway = 1.5;

    /// <summary>A route is pulled taut past no more cells than this that are out of sight.</summary>
    private const int MostHiddenCells = 6;

    private readonly SnappedFloor floor = plan.Floor;
    private readonly Floor graph = plan.Floor.Graph;

    /// <summary>Passages from each cell to the nearest drawn route of its own exit.</summary>
    private readonly int[] toRoute = [.. Enumerable.Repeat(int.MaxValue, plan.Floor.CellCount)];

    public List<List<Vec2>> Pick()
    {
        int apart = InCells(spacing);
        var lines = new List<List<Vec2>>();
        foreach (int start in floor.AllCells.OrderByDescending(cell => plan.Routes.Distance[cell]))
        {
            if (toRoute[start] <= apart)
                continue;

            List<int> route = UntilJoined(start);
            List<int> corners = Straightened(route, OffTheWall(start));
            Cover([start, .. Between(corners)], apart);

            List<Vec2> points = corners.ConvertAll(floor.Centre);
            Vec2 door = plan.ExitOf(start).Line.Nearest(points[^1]);
            bool endsAtLane = plan.Plan.Next[route[^1]] == Floor.None;
            if (endsAtLane && door.DistanceTo(points[^1]) > AtExit)
                points.Add(door);
            if (Paths.Length(points) >= ShortestLine)
                lines.Add(points);
        }

        return lines;
    }

    private int InCells(double metres) => (int)Math.Ceiling(metres / floor.Frame.CellSize);

    private bool ShareExit(int cell, int other) => plan.ExitIndexOf(cell) == plan.ExitIndexOf(other);

    private List<int> UntilJoined(int start)
    {
        int joined = InCells(Joined);
        List<int> route = [start];
        while (plan.Plan.Next[route[^1]] != Floor.None && toRoute[route[^1]] > joined)
            route.Add(plan.Plan.Next[route[^1]]);
        return route;
    }

    /// <summary>The farthest cell is in a corner, where a line would be lost against the walls.</summary>
    private int OffTheWall(int cell)
    {
        for (int step = 0; step < InCells(StartLeeway); step++)
        {
            int from = cell;
            List<int> choices = [from, .. NeighboursOf(from).Where(other => ShareExit(other, from))];
            cell = choices.MaxBy(Openness);
        }

        return cell;
    }

    private IEnumerable<int> NeighboursOf(int cell) => graph.Around(cell).ToArray().Where(other => other != Floor.None);

    private double Openness(int cell) =>
        plan.Storey.ClearanceOf(cell) + NeighboursOf(cell).Sum(other => (double)plan.Storey.ClearanceOf(other));

    /// <summary>The corners of a route pulled taut within its own exit's region.</summary>
    private List<int> Straightened(List<int> route, int start)
    {
        List<int> corners = [IsClear(start, route[0]) ? start : route[0]];
        int at = 0;
        while (at < route.Count - 1)
        {
            int reach = FarthestInSight(corners[^1], route, at + 1);
            if (at == 0 && !IsClear(corners[0], route[reach]))
                corners[0] = route[0];
            corners.Add(route[reach]);
            at = reach;
        }

        return corners;
    }

    /// <summary>
    /// The last position on a route, from <paramref name="first"/> on, that a cell sees; or the first if it sees none.
    /// </summary>
    private int FarthestInSight(int cell, List<int> route, int first)
    {
        int reach = first;
        int hidden = 0;
        for (int ahead = first; ahead < route.Count && hidden < MostHiddenCells; ahead++)
        {
            bool isSeen = IsClear(cell, route[ahead]);
            reach = isSeen ? ahead : reach;
            hidden = isSeen ? 0 : hidden + 1;
        }

        return reach;
    }

    private bool IsClear(int from, int to) =>
        Sight.Along(graph, from, to) is { } cells && cells.TrueForAll(cell => ShareExit(cell, from));

    private IEnumerable<int> Between(List<int> corners) =>
        corners.Zip(corners.Skip(1)).SelectMany(leg => Sight.Along(graph, leg.First, leg.Second) ?? []);

    private void Cover(List<int> route, int reach)
    {
        route.ForEach(cell => toRoute[cell] = 0);
        var pending = new Queue<int>(route);
        while (pending.TryDequeue(out int cell))
        {
            if (toRoute[cell] >= reach)
                continue;

            foreach (int other in graph.Around(cell))
            {
                if (other == Floor.None || toRoute[other] <= toRoute[cell] + 1 || !ShareExit(other, cell))
                    continue;
                toRoute[other] = toRoute[cell] + 1;
                pending.Enqueue(other);
            }
        }
    }
}
