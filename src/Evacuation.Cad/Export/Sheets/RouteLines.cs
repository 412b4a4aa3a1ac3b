using Evacuation.Cad.Assessment;

namespace Evacuation.Cad.Export;

/// <summary>
/// Picks the few routes that show the whole plan. The longest walk is drawn first; each later one starts where no
/// route is near yet, and ends where it meets a route to the same exit.
/// </summary>
internal sealed class RouteLines(SitePlan plan, double spacing)
{
    /// <summary>A route this close to another, in metres, has joined it.</summary>
    private const double Joined = 1;

    private readonly Floor floor = plan.Floor;

    /// <summary>Passages from each cell to the nearest drawn route of its own exit.</summary>
    private readonly int[] toRoute = [.. Enumerable.Repeat(int.MaxValue, plan.Floor.CellCount)];

    public List<List<Vec2>> Pick()
    {
        double cellSize = plan.Site.Frame.CellSize;
        int apart = (int)Math.Ceiling(spacing / cellSize),
            joined = (int)Math.Ceiling(Joined / cellSize);
        var lines = new List<List<Vec2>>();
        foreach (
            int corner in Enumerable
                .Range(0, floor.CellCount)
                .OrderByDescending(cell => plan.Routes.Distance[cell])
                .Where(cell => toRoute[cell] > apart)
        )
        {
            List<int> route = [corner];
            while (plan.Plan.Next[route[^1]] != Floor.None && toRoute[route[^1]] > joined)
                route.Add(plan.Plan.Next[route[^1]]);
            List<int> straight = Straightened(route, OffTheWall(corner));
            Cover([corner, .. Between(straight)], apart);
            List<Vec2> points = straight.ConvertAll(plan.Site.Centre);
            if (
                plan.Plan.Next[route[^1]] == Floor.None
                && plan.Site.Exits[plan.ExitOf(corner)].Line.Nearest(points[^1]) is var door
                && door.DistanceTo(points[^1]) > 0.1
            )
            {
                points.Add(door);
            }

            if (Segment.Along(points, closed: false).Sum(piece => piece.Length) >= 1)
                lines.Add(points);
        }

        return lines;
    }

    /// <summary>The farthest cell is in a corner, where a line would be lost against the walls.</summary>
    private int OffTheWall(int cell)
    {
        for (int step = 0; step < 1.5 / plan.Site.Frame.CellSize; step++)
        {
            int from = cell;
            cell = floor
                .Around(from)
                .ToArray()
                .Where(other => other != Floor.None && plan.ExitOf(other) == plan.ExitOf(from))
                .Prepend(from)
                .MaxBy(other => Openness(other) + floor.Around(other).ToArray().Sum(Openness));
        }

        return cell;

        double Openness(int at) => at == Floor.None ? 0 : plan.Site.Spaces.Clearance[plan.Site.GridIndex(at)];
    }

    /// <summary>The corners of a route pulled taut within its own exit's region.</summary>
    private List<int> Straightened(List<int> route, int start)
    {
        List<int> corners = [IsClear(start, route[0]) ? start : route[0]];
        for (int at = 0; at < route.Count - 1; )
        {
            int reach = at + 1;
            for (int ahead = reach, misses = 0; ahead < route.Count && misses < 6; ahead++)
                (reach, misses) = IsClear(corners[^1], route[ahead]) ? (ahead, 0) : (reach, misses + 1);
            if (at == 0 && !IsClear(corners[0], route[reach]))
                corners[0] = route[0];
            corners.Add(route[at = reach]);
        }

        return corners;
    }

    private bool IsClear(int from, int to) =>
        Sight.Along(floor, from, to) is { } cells && cells.TrueForAll(cell => plan.ExitOf(cell) == plan.ExitOf(from));

    private IEnumerable<int> Between(List<int> corners) =>
        corners.Zip(corners.Skip(1)).SelectMany(leg => Sight.Along(floor, leg.First, leg.Second) ?? []);

    private void Cover(List<int> route, int reach)
    {
        route.ForEach(cell => toRoute[cell] = 0);
        for (var pending = new Queue<int>(route); pending.TryDequeue(out int cell); )
        {
            foreach (int other in floor.Around(cell))
            {
                if (
                    other != Floor.None
                    && toRoute[cell] < reach
                    && toRoute[other] > toRoute[cell] + 1
                    && plan.ExitOf(other) == plan.ExitOf(cell)
                )
                {
                    toRoute[other] = toRoute[cell] + 1;
                    pending.Enqueue(other);
                }
            }
        }
    }
}
