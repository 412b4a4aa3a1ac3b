namespace Evacuation.Engine;

/// <summary>Makes a balanced plan one that people would draw: short walks, then straight borders.</summary>
/// <remarks>
/// Idea: both stages let loads stray over the largest for a while, and level them afterwards. If that fails or undoes the gain,
/// the stage is repeated with less freedom, and in the end with none.
/// Guarantee: the largest load does not rise. Cost: about half that of balancing.
/// </remarks>
internal static class Tidying
{
    private const double ShorteningWorkPerCell = 150,
        ShorteningWorkPerCellIfSmall = 2000,
        SmallShorteningWork = 2e6;
    private const int SmoothingSweeps = 100;

    // Looks gain less from effort than steps do, and a plan that meets its bound should not be kept waiting.
    private const double MostCare = 4;

    // The factors by which straying costs more at each attempt.
    private static readonly double[] Firmness = [1, 20, 1e6];

    public static Partition Tidy(Partition balanced, int bound, double effort, CancellationToken stop)
    {
        double care = Math.Min(Math.Sqrt(effort), MostCare);
        var shortened = WithinLimit(balanced, bound, firmness => Shorten(balanced, firmness, care, stop), stop);
        return WithinLimit(shortened, bound, firmness => Smooth(shortened, firmness, care, stop), stop);
    }

    private static Partition WithinLimit(
        Partition before,
        int bound,
        Func<double, Partition> stage,
        CancellationToken stop
    )
    {
        for (int attempt = 0; attempt < Firmness.Length && !stop.IsCancellationRequested; attempt++)
        {
            var after = stage(Firmness[attempt]);
            bool strayed = after.Steps > before.Steps;
            ChainBalancer.Lower(after, before.Steps, stop);
            if (after.Steps > before.Steps)
                continue;

            // New borders may allow a step less. The attempt is made on a copy, since it roughens them even if it fails.
            var lower = after.Steps > bound ? new Partition(after.Floor, after.LaneOf) : after;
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

    private static Partition Shorten(Partition partition, double firmness, double care, CancellationToken stop)
    {
        var annealer = new ForestAnnealer(partition.Floor, StraightRoutes.Through(partition), seed: 0);
        int cells = partition.Floor.CellCount;
        double work =
            care
            * Math.Max(
                ShorteningWorkPerCell * cells,
                Math.Min(SmallShorteningWork, ShorteningWorkPerCellIfSmall * cells)
            );
        while (annealer.Work < work && !stop.IsCancellationRequested)
        {
            var climate = Climate.Shortening(annealer.Work / work);
            annealer.Round(climate with { Stiffness = climate.Stiffness * firmness }, partition.Steps, goal: 0, stop);
        }

        return new Partition(partition.Floor, annealer.Forest.FindLanes());
    }

    private static Partition Smooth(Partition partition, double firmness, double care, CancellationToken stop)
    {
        var smoothed = new Partition(partition.Floor, partition.LaneOf);
        new BorderSmoother(smoothed, partition.Steps).Smooth((int)Math.Ceiling(SmoothingSweeps * care), firmness, stop);
        return smoothed;
    }

    private static long Untidiness(Partition partition) => partition.Walk + new BorderCost(partition).Total();
}
