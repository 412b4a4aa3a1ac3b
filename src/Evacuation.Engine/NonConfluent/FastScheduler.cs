namespace Evacuation.Engine;

/// <summary>Builds a schedule that meets the static bound, or proves how much longer it must be.</summary>
/// <remarks>
/// Idea: route the traffic for the bound, and turn it into steps from the last backwards. Where a cell falls behind, route the
/// people it has no time for another way: by traffic alone if possible, or else through the steps made so far. If that fails too, the
/// length is proven too short and grows.
/// Guarantee: the schedule is optimal, unless the exact search is cancelled or runs out of its memory or work; the bound holds always.
/// Cost: about the number of moves, plus the searches, which seldom reach far back from the end.
/// </remarks>
internal sealed class FastScheduler
{
    private const long MostMoves = 1_000_000_000;
    private const long MostEndingNodes = 1L << 28;
    private const long MostSearchWork = 1L << 28;

    private readonly Traffic traffic;
    private readonly TrafficRouter router;
    private readonly MoveLog log;
    private readonly CancellationToken cancellation;
    private Bound bound;
    private long workLeft;

    private FastScheduler(Floor floor, long work, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        workLeft = work;
        bound = StaticBound.Of(floor, cancellation);
        traffic = new Traffic(floor, bound.Steps);
        router = new TrafficRouter(traffic);
        log = new MoveLog(floor);
    }

    private bool MaySearch =>
        workLeft > 0
        && !cancellation.IsCancellationRequested
        && (long)log.StepCount * traffic.Floor.CellCount <= MostEndingNodes;

    public static Schedule Run(Floor floor, long searchWork = MostSearchWork, CancellationToken cancellation = default)
    {
        CheckSize(floor.LaneDistance.Sum(distance => distance + 1L));
        var scheduler = new FastScheduler(floor, searchWork, cancellation);
        do scheduler.RouteEveryone();
        while (!scheduler.Rewind());
        return new Schedule(floor, scheduler.log, scheduler.bound);
    }

    private static void CheckSize(long moves)
    {
        if (moves > MostMoves)
        {
            throw new NotSupportedException(
                $"A schedule for this floor has about {moves} moves, and the limit is {MostMoves}. Use larger cells or a confluent plan."
            );
        }
    }

    // Returns whether the schedule is complete. A cell that falls behind is usually not the last, so a repair waits a little.
    private bool Rewind()
    {
        var rewinder = new Rewinder(traffic, log);
        int repairAt = int.MaxValue;
        while (traffic.EarlySteps > 0 && log.StepCount < repairAt)
        {
            if (!rewinder.Step() && repairAt == int.MaxValue)
                repairAt = log.StepCount + Math.Min((log.StepCount / 2) + 4, traffic.EarlySteps / 8);
        }

        return repairAt == int.MaxValue;
    }

    private void RouteEveryone()
    {
        traffic.ShedOverloads();
        int unrouted = router.Route();
        if (unrouted > 0 && MaySearch)
            unrouted = RouteThroughEnding(unrouted);
        for (; unrouted > 0; unrouted = router.Route())
            traffic.Lengthen(DivideUp(unrouted, traffic.Floor.LaneCount));
        traffic.RemoveCircles();
        CheckSize(traffic.Load.Sum(load => (long)load));
    }

    private int RouteThroughEnding(int unrouted)
    {
        var ending = new Ending(traffic.Floor, log);
        var search = new EndingSearch(traffic, ending);
        while (unrouted > 0 && search.Work < workLeft && !cancellation.IsCancellationRequested)
        {
            if (search.RouteOne())
            {
                unrouted--;
                continue;
            }

            traffic.Audit();
            int[] cut = search.Cut;
            traffic.Lengthen(DivideUp(unrouted, cut.Length));
            bound = new Bound(traffic.Steps, cut);
            unrouted = router.Route();
        }

        workLeft -= search.Work;
        ending.WriteTo(log);
        return unrouted;
    }

    private static int DivideUp(int people, int ways) => (people + ways - 1) / ways;
}
