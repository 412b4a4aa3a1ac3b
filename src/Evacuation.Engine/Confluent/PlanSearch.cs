namespace Evacuation.Engine;

/// <summary>The whole search, in order: bound, balance, settle small floors exactly, tidy, and draw the arrows.</summary>
/// <remarks>
/// Guarantee: never worse than the nearest-lane plan, and the same on any number of cores unless it is cut short.
/// Cost: about linear in the cells, times the effort.
/// </remarks>
internal sealed class PlanSearch
{
    // The share of the progress bar that balancing fills.
    private const double BalancingShare = 0.8;

    private readonly Floor floor;
    private readonly double effort;
    private readonly IProgress<SearchProgress>? progress;
    private readonly CancellationToken stop;
    private readonly int callingThread = Environment.CurrentManagedThreadId;

    private PlanSearch(Floor floor, double effort, IProgress<SearchProgress>? progress, CancellationToken stop) =>
        (this.floor, this.effort, this.progress, this.stop) = (floor, effort, progress, stop);

    public static (int[] Next, Bound Bound) Run(Floor floor, SearchOptions options, IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (options.TimeLimit == TimeSpan.Zero)
            stop.Cancel();
        else if (options.TimeLimit is { TotalMilliseconds: < int.MaxValue } limit)
            stop.CancelAfter(limit);
        return new PlanSearch(floor, options.Effort, progress, stop.Token).Run();
    }

    private (int[] Next, Bound Bound) Run()
    {
        var deadEnds = new DeadEnds(floor);
        var bound = ConfluentBound.Of(floor, deadEnds, stop);
        var best = NearestLanes.Divide(floor);
        Report(best.Steps, bound, 0);
        if (effort > 0)
        {
            if (best.Steps > bound.Steps)
                best = Balance(best, bound);
            if (best.Steps > bound.Steps)
                (best, bound) = ExactSearch.Improve(best, bound, deadEnds, effort, stop);
            Report(best.Steps, bound, BalancingShare);
            best = Tidying.Tidy(best, bound.Steps, effort, stop);
        }

        Report(best.Steps, bound, 1);
        return (StraightRoutes.Through(best), bound);
    }

    // Independent runs share the cores. The first in order to meet the bound wins, whichever is first in time, and stops those after it.
    private Partition Balance(Partition nearest, Bound bound)
    {
        double work = effort * Math.Max(300 * 10.0 * floor.CellCount, Math.Min(1.2e7, 2e4 * floor.CellCount));
        int runs = 2 * (int)Math.Clamp(Math.Sqrt(work / (200 * 10.0 * floor.CellCount)), 1, 32);
        int[] start = StraightRoutes.Through(nearest);
        var (best, bestRun) = (nearest, -1);
        var fractions = new double[runs];
        int taken = 0, lastNeeded = runs - 1, steps = nearest.Steps;
        var gate = new object();
        Task[] helpers = [.. Enumerable.Range(1, Math.Min(runs, Environment.ProcessorCount) - 1).Select(_ => Task.Factory.StartNew(TakeRuns, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        TakeRuns();
        Task.WaitAll(helpers, CancellationToken.None);
        return best;

        void TakeRuns()
        {
            for (int run; (run = Interlocked.Increment(ref taken) - 1) <= Volatile.Read(ref lastNeeded) && !stop.IsCancellationRequested;)
            {
                var found = BalanceRun.Run(floor, start, bound.Steps, work / runs, run, (reached, fraction) => CarryOn(run, reached, fraction), stop);
                lock (gate)
                {
                    if (found.Steps == bound.Steps ? run <= lastNeeded : found.Beats(best) || (!best.Beats(found) && run < bestRun))
                        (best, bestRun, lastNeeded) = (found, run, found.Steps == bound.Steps ? run : lastNeeded);
                }
            }
        }

        bool CarryOn(int run, int reached, double fraction)
        {
            lock (gate)
                (steps, fractions[run]) = (Math.Min(steps, reached), fraction);
            if (Environment.CurrentManagedThreadId == callingThread)
                Report(steps, bound, BalancingShare * fractions.Average());
            return run <= Volatile.Read(ref lastNeeded);
        }
    }

    private void Report(int steps, Bound bound, double fraction) => progress?.Report(new SearchProgress(steps, bound.Steps, fraction));
}
