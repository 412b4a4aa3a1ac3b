namespace Evacuation.Engine;

/// <summary>An attempt to lower the largest load, from the start of a cooling schedule to its end.</summary>
/// <remarks>
/// Idea: annealing and new trunks settle which lane goes down which corridor; at checkpoints the loads are levelled person by person.
/// Guarantee: the result depends only on the seed, unless the run is stopped. Cost: the work given.
/// </remarks>
/// <param name="Floor">The floor.</param>
/// <param name="Start">Each cell's successor at the start.</param>
/// <param name="Goal">The lower bound: the load to aim at and to stop at.</param>
/// <param name="Work">In the units of <see cref="ForestAnnealer.Work"/>.</param>
internal sealed record BalanceRun(Floor Floor, int[] Start, int Goal, double Work)
{
    // A new trunk upsets the loads round it, so the last of the schedule is left for them to settle.
    private const double NewTrunksEnd = 0.6;
    private const double CheckpointSpacing = 0.2;
    private const double WorkPerPass = 200,
        LevellingShare = 0.6;

    /// <summary>Returns the best partition seen. <paramref name="carryOn"/> is told the steps reached and the share of the work done.</summary>
    public Partition Run(int seed, Func<int, double, bool> carryOn, CancellationToken stop)
    {
        var annealer = new ForestAnnealer(Floor, Start, seed);
        Partition? best = null;
        double checkpoint = 0,
            fraction = 0;
        while (true)
        {
            if (fraction < NewTrunksEnd)
                annealer.FeedStarvedLanes(Goal);
            annealer.Round(Climate.Balancing(fraction), Goal, Goal, stop);
            fraction = Math.Min(1, annealer.Work / Work);
            bool stopped = stop.IsCancellationRequested;
            if (best is null || fraction >= checkpoint || annealer.Forest.Steps() <= Goal || stopped)
            {
                checkpoint = Math.Min(1, fraction + CheckpointSpacing);
                var levelled = Level(annealer.Forest, isLast: fraction >= 1, stop);
                best = best is null || levelled.Beats(best) ? levelled : best;
            }

            if (!carryOn(best.Steps, fraction) || best.Steps <= Goal || fraction >= 1 || stopped)
                return best;
        }
    }

    // On the way, levelling is left out while it would cost much of the run. Each person too many is passed across the floor.
    private Partition Level(Forest forest, bool isLast, CancellationToken stop)
    {
        var partition = new Partition(Floor, forest.FindLanes());
        double cost = WorkPerPass * Math.Sqrt(Floor.LaneCount) * partition.Loads.Sum(load => Math.Max(0, load - Goal));
        if (!isLast && cost > LevellingShare * Work)
            return partition;
        ChainBalancer.Lower(partition, Goal, stop);
        forest.Follow(StraightRoutes.Through(partition));
        return partition;
    }
}
