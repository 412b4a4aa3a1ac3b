namespace Evacuation.Engine;

/// <summary>Makes a balanced plan one that people would draw: short walks, then straight borders.</summary>
/// <remarks>
/// Idea: both stages let loads stray over the largest for a while, and level them afterwards. If that fails, the stage is
/// repeated with less freedom, and in the end with none.
/// Guarantee: the largest load does not rise. Cost: a fraction of the balancing.
/// </remarks>
internal static class Tidying
{
    public static Partition Tidy(Partition balanced, int bound, double effort, CancellationToken stop)
    {
        double care = Math.Sqrt(effort);
        var shortened = WithinLimit(balanced, bound, (limit, firmness) => Shorten(balanced, limit, firmness, care, stop), stop);
        return WithinLimit(shortened, bound, (limit, firmness) =>
        {
            var smoothed = new Partition(balanced.Floor, shortened.LaneOf);
            new BorderSmoother(smoothed, limit, seed: 0).Smooth((int)(150 * care), firmness, stop);
            return smoothed;
        }, stop);
    }

    private static Partition WithinLimit(Partition before, int bound, Func<int, double, Partition> stage, CancellationToken stop)
    {
        foreach (double firmness in (double[])[1, 20, 1e6])
        {
            if (stop.IsCancellationRequested)
                break;
            var after = stage(before.Steps, firmness);
            ChainBalancer.Lower(after, bound, stop);
            if (after.Steps <= before.Steps)
                return after.Steps < before.Steps || Untidiness(after) < Untidiness(before) ? after : before;
        }

        return before;
    }

    private static Partition Shorten(Partition partition, int limit, double firmness, double care, CancellationToken stop)
    {
        var annealer = new ForestAnnealer(partition.Floor, StraightRoutes.Through(partition), seed: 0);
        double work = care * 30 * 10 * partition.Floor.CellCount;
        while (annealer.Work < work && !stop.IsCancellationRequested)
        {
            var climate = Climate.Shortening(annealer.Work / work);
            annealer.Round(climate with { Stiffness = climate.Stiffness * firmness }, limit, 0, stop);
        }

        return new Partition(partition.Floor, annealer.Forest.FindLanes());
    }

    private static long Untidiness(Partition partition) => partition.Walk + new BorderCost(partition).Total();
}
