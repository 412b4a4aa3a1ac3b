namespace Evacuation.Engine;

/// <summary>An attempt to lower the largest load, from the start of a cooling schedule to its end.</summary>
/// <remarks>
/// Idea: annealing and new trunks (see <see cref="TrunkRouter"/>) settle which lane goes down which corridor. At
/// checkpoints the loads are levelled person by person.
/// Guarantee: the result depends only on the seed, unless the run is stopped.
/// Cost: the work given.
/// </remarks>
/// <param name="Floor">The floor.</param>
/// <param name="Start">Each cell's successor at the start.</param>
/// <param name="Goal">The lower bound: the load to aim at and to stop at.</param>
/// <param name="Work">In the units of <see cref="ForestAnnealer.Work"/>.</param>
internal sealed record BalanceRun(Floor Floor, int[] Start, int Goal, double Work)
{
    // A share of the work. A new trunk upsets the loads round it, so the rest is left for them to settle.
    private const double NewTrunksEnd = 0.6;

    // The share of the work between two checkpoints.
    private const double CheckpointSpacing = 0.2;

    // The work of passing one person from a class to the next.
    private const double WorkPerPass = 200;

    // Before the last checkpoint, levelling is left out if it would cost more than this share of the work.
    private const double MostLevellingShare = 0.6;

    /// <summary>Returns the best partition seen.</summary>
    /// <param name="seed">Chooses the random numbers.</param>
    /// <param name="carryOn">Told the steps reached and the share of the work done. False ends the run.</param>
    /// <param name="stop">Ends the run.</param>
    public Partition Run(int seed, Func<int, double, bool> carryOn, CancellationToken stop)
    {
        var annealer = new ForestAnnealer(Floor, Start, seed);
        Partition? best = null;
        double checkpoint = 0;
        double fraction = 0;
        while (true)
        {
            if (fraction < NewTrunksEnd)
                annealer.RouteNewTrunks(scale: Goal);
            annealer.Round(CoolingSchedule.Balancing(fraction), scale: Goal, Goal, stop);
            fraction = Math.Min(1, annealer.Work / Work);
            bool isLast = fraction >= 1;
            bool stopped = stop.IsCancellationRequested;
            if (best is null || fraction >= checkpoint || annealer.Forest.Steps() <= Goal || stopped)
            {
                checkpoint = Math.Min(1, fraction + CheckpointSpacing);
                var levelled = Level(annealer.Forest, isLast, stop);
                if (best is null || levelled.Beats(best))
                    best = levelled;
            }

            bool isNeeded = carryOn(best.Steps, fraction);
            if (!isNeeded || best.Steps <= Goal || isLast || stopped)
                return best;
        }
    }

    private Partition Level(Forest forest, bool isLast, CancellationToken stop)
    {
        var partition = new Partition(Floor, forest.FindLanes());
        if (!isLast && LevellingWork(partition) > MostLevellingShare * Work)
            return partition;
        ChainBalancer.Lower(partition, Goal, stop);
        forest.Follow(StraightRoutes.Through(partition));
        return partition;
    }

    // An estimate, in which each person too many is passed across the floor.
    private double LevellingWork(Partition partition)
    {
        double classesAcross = Math.Sqrt(Floor.LaneCount);
        int peopleTooMany = partition.Loads.Sum(load => Math.Max(0, load - Goal));
        return WorkPerPass * classesAcross * peopleTooMany;
    }
}
