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
    private const double Joined = 0.5;
    private const double ShortestLine = 1.5;

    private readonly SnappedFloor floor = plan.Floor;
    private readonly RouteCentring centring = new(plan);

    /// <summary>Passages from each cell to the nearest drawn route of its own exit.</summary>
    private readonly int[] toRoute = Filled.With(int.MaxValue, plan.Floor.CellCount);

    /// <summary>The cells whose routes are drawn already, if not exactly over them.</summary>
    private readonly bool[] isDrawn = new bool[plan.Floor.CellCount];

    public List<List<Vec2>> Pick()
    {
        int apart = InCells(spacing);
        var lines = new List<List<Vec2>>();
        foreach (int start in plan.Routes.FarthestFirst)
        {
            if (toRoute[start] <= apart)
                continue;

            List<Vec2> points = centring.Straightened(UntilJoined(start)).ConvertAll(corner => corner.Place);
            Cover([start, .. CellsAlong(points, plan.BankOf(start))], apart);
            points = [.. Paths.WithoutRepeats(points)];
            if (Paths.Length(points) >= ShortestLine)
                lines.Add(points);
        }

        return lines;
    }

    private int InCells(double metres) => (int)Math.Ceiling(metres / floor.Frame.CellSize);

    private List<Waypoint> UntilJoined(int start)
    {
        List<Waypoint> route = [];
        for (int cell = start; cell != Floor.None; cell = plan.Plan.Next[cell])
        {
            int first = route.Count;
            route.AddRange(centring.WaypointsOf(cell));

            // On a drawn route's cells it goes on to the next doorway at most, where the two lines meet for certain.
            bool hasJoined = toRoute[route[first].Cell] <= InCells(Joined) || (isDrawn[cell] && route[^1].IsFixed);
            isDrawn[cell] = true;
            if (hasJoined)
                break;
        }

        return route;
    }

    private IEnumerable<int> CellsAlong(List<Vec2> points, int bank) =>
        from leg in Segment.Along(points, closed: false)
        let steps = 1 + InCells(leg.Length)
        from step in Enumerable.Range(0, steps + 1)
        let place = leg.At((double)step / steps)
        let cell = floor.CellAt(floor.Frame.IndexAt(place))
        where cell != Floor.None && plan.BankOf(cell) == bank
        select cell;

    private void Cover(List<int> route, int reach)
    {
        route.ForEach(cell => toRoute[cell] = 0);
        var pending = new Queue<int>(route);
        while (pending.TryDequeue(out int cell))
        {
            if (toRoute[cell] >= reach)
                continue;

            foreach (int other in floor.Graph.Around(cell))
            {
                if (
                    other == Floor.None
                    || toRoute[other] <= toRoute[cell] + 1
                    || plan.BankOf(other) != plan.BankOf(cell)
                )
                {
                    continue;
                }
                toRoute[other] = toRoute[cell] + 1;
                pending.Enqueue(other);
            }
        }
    }
}
