namespace Evacuation.Engine;

/// <summary>Builds a schedule that meets the static bound, or proves how much longer it must be.</summary>
/// <remarks>
/// <para>
/// A schedule in the making has two parts. Its <b>suffix</b> is the last steps, which are known move by move. Its
/// <b>prefix</b> is the steps before, known only as a static flow: how many people use each passage, but not when.
/// </para>
/// <code>
///   first step                                 last step
///   |------- prefix: a flow -------|-- suffix: moves --|
///                                  ^ moves left until no prefix remains
/// </code>
/// <para>
/// Idea: route a flow for the bound's length, and turn it into steps from the last backwards. A cell is
/// <b>overloaded</b> when it has more people to pass than the prefix has steps. Those people are routed another way:
/// within the prefix if possible, or else through the suffix too. If that fails, the length is proven too short and
/// grows.
/// </para>
/// <para>
/// Guarantee: the schedule is optimal, unless the exact search is cancelled or runs out of its memory or work. The
/// bound always holds. Cost: about the number of moves, plus the searches, which seldom reach far back from the end.
/// </para>
/// </remarks>
internal sealed class FastScheduler
{
    // A schedule takes a byte for each move, in a single array.
    private const long MostMoves = 1_000_000_000;

    // Cells times steps in a suffix that may be searched, at a byte each.
    private const long MostSuffixNodes = 1L << 28;

    // Nodes visited by all the searches of one schedule.
    private const long MostSearchWork = 1L << 28;

    // A repair waits for this many steps plus a part of the suffix, but for no more than a part of the prefix.
    private const int RepairDelaySteps = 4;
    private const int RepairDelaySuffixDivisor = 2;
    private const int RepairDelayPrefixDivisor = 8;

    private readonly PrefixFlow flow;
    private readonly PrefixFlowRouter router;
    private readonly MoveLog log;
    private readonly CancellationToken cancellation;
    private Bound bound;
    private long workLeft;

    private FastScheduler(Floor floor, long work, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        workLeft = work;
        bound = StaticBound.Of(floor, cancellation);
        flow = new PrefixFlow(floor, bound.Steps);
        router = new PrefixFlowRouter(flow);
        log = new MoveLog(floor);
    }

    private long SuffixNodes => (long)log.StepCount * flow.Floor.CellCount;

    private bool MaySearch => workLeft > 0 && !cancellation.IsCancellationRequested && SuffixNodes <= MostSuffixNodes;

    public static Schedule Run(Floor floor, long searchWork = MostSearchWork, CancellationToken cancellation = default)
    {
        long fewestMoves = floor.LaneDistance.Sum(distance => distance + 1L);
        CheckSize(fewestMoves);
        var scheduler = new FastScheduler(floor, searchWork, cancellation);
        bool isComplete = false;
        while (!isComplete)
        {
            scheduler.RouteEveryone();
            isComplete = scheduler.GrowSuffix();
        }

        return new Schedule(floor, scheduler.log, scheduler.bound);
    }

    private static void CheckSize(long moves)
    {
        if (moves <= MostMoves)
            return;
        throw new NotSupportedException(
            $"A schedule for this floor has about {moves} moves, and the limit is {MostMoves}. "
                + "Use larger cells or a confluent plan."
        );
    }

    private static int DivideRoundingUp(int people, int ways) => (people + ways - 1) / ways;

    // Leaves a flow that gets everyone out, with no overloaded cell and no cycle.
    private void RouteEveryone()
    {
        flow.ShedOverloads();
        int unrouted = router.Route();
        if (unrouted > 0 && MaySearch)
            unrouted = RouteThroughSuffix(unrouted);

        // The exact search has given up, so these steps are added without proof.
        while (unrouted > 0)
        {
            flow.Lengthen(DivideRoundingUp(unrouted, flow.Floor.LaneCount));
            unrouted = router.Route();
        }

        FlowCycleCanceller.Run(flow);
        CheckSize(flow.Load.Sum(load => (long)load));
    }

    // The exact search. Returns the people who are still unrouted when its work runs out or it is cancelled.
    private int RouteThroughSuffix(int unrouted)
    {
        var suffix = new ScheduleSuffix(flow.Floor, log);
        var search = new AugmentingPathSearch(flow, suffix);
        while (unrouted > 0 && search.Work < workLeft && !cancellation.IsCancellationRequested)
        {
            if (search.RouteOne())
            {
                unrouted--;
                continue;
            }

            flow.CheckConservation();
            int[] cut = search.MinimumCut();
            flow.Lengthen(DivideRoundingUp(unrouted, cut.Length));
            bound = new Bound(flow.Steps, cut);
            unrouted = router.Route();
        }

        workLeft -= search.Work;
        suffix.WriteTo(log);
        return unrouted;
    }

    // Returns true if the schedule is complete, and false if a cell is overloaded.
    private bool GrowSuffix()
    {
        var scheduler = new BackwardScheduler(flow, log);
        while (flow.PrefixSteps > 0)
        {
            if (scheduler.Step())
                continue;

            // The first cell to be overloaded is usually not the last, so the repair waits a little.
            int repairAt = log.StepCount + RepairDelay();
            while (flow.PrefixSteps > 0 && log.StepCount < repairAt)
                scheduler.Step();
            return false;
        }

        return true;
    }

    private int RepairDelay()
    {
        int wanted = (log.StepCount / RepairDelaySuffixDivisor) + RepairDelaySteps;
        return Math.Min(wanted, flow.PrefixSteps / RepairDelayPrefixDivisor);
    }
}
