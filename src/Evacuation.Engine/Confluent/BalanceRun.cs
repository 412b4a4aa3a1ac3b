namespace Evacuation.Engine;

/// <summary>One seeded attempt to lower the largest load, from the nearest-lane plan to the end of its cooling schedule.</summary>
/// <remarks>
/// Idea: annealing and new trunks settle which lane goes down which corridor; at checkpoints a copy is levelled person by person.
/// Guarantee: it depends only on its arguments, unless it is stopped. Cost: the work given.
/// </remarks>
internal static class BalanceRun
{
    /// <summary>Returns the best partition seen. <paramref name="carryOn"/> is told the steps reached and the share of the work done.</summary>
    public static Partition Run(Floor floor, int[] start, int goal, double work, int seed, Func<int, double, bool> carryOn, CancellationToken stop)
    {
        var annealer = new ForestAnnealer(floor, start, seed);
        var forest = annealer.Forest;
        Partition? best = null;
        double checkpoint = 0, fraction = 0;
        for (int round = 0; ; round++)
        {
            if (round % 2 == 0 && fraction < 0.85)
                annealer.FeedStarvedLanes(goal);
            annealer.Round(Climate.Balancing(fraction), goal, goal, stop);
            fraction = Math.Min(1, annealer.Work / work);
            if (fraction >= checkpoint || forest.Steps() <= goal || stop.IsCancellationRequested)
            {
                checkpoint = Math.Min(1, fraction + 0.15);
                var levelled = new Partition(floor, forest.FindLanes());
                ChainBalancer.Lower(levelled, goal, stop);
                best = levelled.Beats(best) ? levelled : best;
            }

            if (!carryOn(best!.Steps, fraction) || best.Steps <= goal || fraction >= 1 || stop.IsCancellationRequested)
                return best;
        }
    }
}
