namespace Evacuation.Engine;

/// <summary>Makes a balanced plan one that people would draw: short walks, then straight borders.</summary>
/// <remarks>
/// Idea: both stages let loads stray over the largest for a while, and level them afterwards. If that fails or undoes
/// the gain, the stage is repeated with less freedom, and in the end with none.
/// Guarantee: the largest load does not rise.
/// Cost: about half that of balancing.
/// </remarks>
internal static class Tidying
{
    // In the annealer's units of work.
    private const double ShorteningWorkPerCell = 150;

    // Small floors get more work for each cell, up to a total that costs no noticeable time.
    private const double ShorteningWorkPerCellIfSmall = 2000;
    private const double MostShorteningWorkIfSmall = 2e6;

    private const int SmoothingSweeps = 100;

    // The most by which effort multiplies the work. Looks gain less from effort than steps do, and a plan that meets
    // its bound should not be kept waiting.
    private const double MostWorkFactor = 4;

    // The factors by which straying costs more at each attempt.
    private static readonly double[] PenaltyFactors = [1, 20, 1e6];

    public static Partition Tidy(Partition balanced, int bound, double effort, CancellationToken stop)
    {
        double workFactor = Math.Min(Math.Sqrt(effort), MostWorkFactor);
        var shortened = WithinLimit(balanced, bound, factor => Shorten(balanced, factor, workFactor, stop), stop);
        return WithinLimit(shortened, bound, factor => Smooth(shortened, factor, workFactor, stop), stop);
    }

    // Runs the stage with one penalty factor after another, until its result is better and takes no more steps.
    private static Partition WithinLimit(
        Partition before,
        int bound,
        Func<double, Partition> stage,
        CancellationToken stop
    )
    {
        foreach (double penaltyFactor in PenaltyFactors)
        {
            if (stop.IsCancellationRequested)
                break;
            var after = stage(penaltyFactor);
            bool strayed = after.Steps > before.Steps;
            ChainBalancer.Lower(after, before.Steps, stop);
            if (after.Steps > before.Steps)
                continue;

            // New borders may allow a step less. That is tried on a copy, since it roughens them even if it fails.
            var lower = after.Steps > bound ? after.Copy() : after;
            ChainBalancer.Lower(lower, bound, stop);
            if (lower.Steps < before.Steps)
                return lower;
            if (Untidiness(after) < Untidiness(before))
                return after;
            if (!strayed)
                break;
        }

        return before;
    }

    private static Partition Shorten(
        Partition partition,
        double penaltyFactor,
        double workFactor,
        CancellationToken stop
    )
    {
        var annealer = new ForestAnnealer(partition.Floor, StraightRoutes.Through(partition), seed: 0);
        double work = workFactor * ShorteningWork(partition.Floor.CellCount);
        while (annealer.Work < work && !stop.IsCancellationRequested)
        {
            var scheduled = CoolingSchedule.Shortening(annealer.Work / work);
            var parameters = scheduled with { PenaltyWeight = scheduled.PenaltyWeight * penaltyFactor };
            annealer.Round(parameters, scale: partition.Steps, goal: 0, stop);
        }

        return new Partition(partition.Floor, annealer.Forest.FindLanes());
    }

    private static double ShorteningWork(int cells)
    {
        double workIfSmall = Math.Min(MostShorteningWorkIfSmall, ShorteningWorkPerCellIfSmall * cells);
        return Math.Max(ShorteningWorkPerCell * cells, workIfSmall);
    }

    private static Partition Smooth(
        Partition partition,
        double penaltyFactor,
        double workFactor,
        CancellationToken stop
    )
    {
        var smoothed = partition.Copy();
        int sweeps = (int)Math.Ceiling(SmoothingSweeps * workFactor);
        new BorderSmoother(smoothed, partition.Steps).Smooth(sweeps, penaltyFactor, stop);
        return smoothed;
    }

    private static long Untidiness(Partition partition) => partition.Walk + new BorderCost(partition).Total();
}
