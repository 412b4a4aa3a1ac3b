using Evacuation.Cad.Planning;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Output;

/// <summary>Routes a storey to its nearest other exit when some are lost.</summary>
/// <remarks>
/// Idea: the fast marching method from the other exits, in which a step costs more beside a wall or a lost exit. Before
/// its length, a route counts by the rooms that it crosses.
/// </remarks>
internal sealed class SecondWays
{
    /// <summary>Within so many metres of a lost exit, a step counts as so many.</summary>
    private const double DangerReach = 3;
    private const double DangerCost = 5;

    /// <summary>A step that is nearer to a wall than so many metres costs up to twice as much.</summary>
    private const double AmpleClearance = 1;

    private readonly StoreyPlan plan;
    private readonly SnappedFloor floor;
    private readonly HashSet<int> inDanger;

    /// <summary>Null for a cell that has not been reached.</summary>
    private readonly Cost?[] costs;

    private SecondWays(StoreyPlan plan, IReadOnlySet<int> lost)
    {
        this.plan = plan;
        floor = plan.Floor;
        costs = new Cost?[floor.CellCount];
        IEnumerable<NearSquare> near = lost.SelectMany(exit =>
            floor.Frame.Near(plan.Storey.Exits[exit].Line, DangerReach)
        );
        inDanger = [.. near.Select(square => floor.CellAt(square.Index))];
    }

    /// <summary>A cell that has no other way keeps its route.</summary>
    public static StoreyPlan Without(StoreyPlan plan, IReadOnlySet<int> lost)
    {
        int[] next = new SecondWays(plan, lost).Successors(lost);
        var routes = ConfluentPlan.Verified(plan.Floor.Graph, next, new Bound(Steps: 0, Bottleneck: []));
        return new StoreyPlan(plan.Storey, routes, new WalkedRoutes(plan.Storey, next))
        {
            Nearest = routes,
            Gates = plan.Gates,
            Time = plan.Time,
            Bottlenecks = [],
            LostExits = [],
        };
    }

    private int[] Successors(IReadOnlySet<int> lost)
    {
        int[] next = [.. plan.Plan.Next];
        var front = new PriorityQueue<(int Cell, int Next), (int Privacy, double Walk, int Cell)>();
        foreach (Lane lane in floor.Graph.Lanes.Where(lane => !lost.Contains(lane.Exit)))
            front.Enqueue((lane.Cell, Floor.None), (0, 0, lane.Cell));

        while (front.TryDequeue(out var step, out var cost))
        {
            if (costs[step.Cell] is not null)
                continue;

            costs[step.Cell] = new Cost(cost.Privacy, cost.Walk);
            next[step.Cell] = step.Next;
            foreach (int other in floor.Graph.Around(step.Cell))
            {
                if (other == Floor.None || costs[other] is not null || floor.Graph.LaneDistance[other] == 0)
                    continue;

                var (privacy, walk, by) = Reached(other, step.Cell);
                front.Enqueue((other, by), (privacy, walk, other));
            }
        }

        return next;
    }

    /// <summary>
    /// From a neighbour that has just become known, and with one at a right angle to it if that is too.
    /// </summary>
    private (int Privacy, double Walk, int By) Reached(int cell, int known)
    {
        double closeness = Math.Max(0, 1 - (plan.Storey.Basins.Clearance[floor.SquareOf(cell)] / AmpleClearance));
        double step = (1 + closeness) * (inDanger.Contains(cell) ? DangerCost : 1);
        Cost first = Through(cell, known);
        (int Privacy, double Walk, int By) best = (first.Privacy, first.Walk + step, known);
        foreach (int other in floor.Graph.Around(cell))
        {
            if (other == Floor.None || costs[other] is null || !AreDiagonal(known, other))
                continue;

            Cost second = Through(cell, other);
            double difference = Math.Abs(first.Walk - second.Walk);
            if (second.Privacy != first.Privacy || difference >= step)
                continue;

            double walk = (first.Walk + second.Walk + Math.Sqrt((2 * step * step) - (difference * difference))) / 2;
            if (walk < best.Walk)
                best = (first.Privacy, walk, second.Walk < first.Walk ? other : known);
        }

        return best;
    }

    private Cost Through(int cell, int next)
    {
        Cost beyond = costs[next]!.Value;
        return beyond with { Privacy = beyond.Privacy + (plan.Roles?.PrivacyBetween(cell, next) ?? 0) };
    }

    private bool AreDiagonal(int one, int other) =>
        floor.Graph.Cells[one].X != floor.Graph.Cells[other].X
        && floor.Graph.Cells[one].Y != floor.Graph.Cells[other].Y;

    private readonly record struct Cost(int Privacy, double Walk);
}
