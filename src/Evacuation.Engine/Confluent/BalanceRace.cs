namespace Evacuation.Engine;

/// <summary>Shares independent runs among the cores and keeps the best.</summary>
/// <remarks>
/// Idea: the first run in order to meet the goal wins, whichever is first in time, and stops only those after it.
/// Guarantee: the winner does not depend on the number of cores or on their timing.
/// </remarks>
/// <param name="best">The partition to beat.</param>
/// <param name="runs">How many runs to make.</param>
/// <param name="report">Told the fewest steps so far and the share of the work done, on the calling thread.</param>
internal sealed class BalanceRace(Partition best, int runs, Action<int, double> report)
{
    public const int MostRuns = 64;

    private readonly object gate = new();
    private readonly double[] fractions = new double[runs];
    private int fewestSteps = best.Steps;
    private int bestRun = -1;
    private int taken;
    private volatile int lastNeeded = runs - 1;

    /// <summary>The most threads to use.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    public Partition Run(BalanceRun attempt, int firstSeed, CancellationToken stop)
    {
        // Threads of their own: on the pool they would hold up the timer behind a time limit.
        var others = new Task[Math.Min(runs, Threads) - 1];
        for (int at = 0; at < others.Length; at++)
        {
            others[at] = Task.Factory.StartNew(
                () => TakeRuns(attempt, firstSeed, reports: false, stop),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }

        try
        {
            TakeRuns(attempt, firstSeed, reports: true, stop);
        }
        catch
        {
            lastNeeded = -1;
            throw;
        }

        Task.WaitAll(others, CancellationToken.None);
        return best;
    }

    private void TakeRuns(BalanceRun attempt, int firstSeed, bool reports, CancellationToken stop)
    {
        for (int run; (run = Interlocked.Increment(ref taken) - 1) <= lastNeeded && !stop.IsCancellationRequested; )
        {
            var found = attempt.Run(firstSeed + run, (steps, fraction) => CarryOn(run, steps, fraction, reports), stop);
            lock (gate)
            {
                if (found.Steps <= attempt.Goal && run <= lastNeeded)
                    (best, bestRun, lastNeeded) = (found, run, run);
                else if (found.Steps > attempt.Goal && (found.Beats(best) || (!best.Beats(found) && run < bestRun)))
                    (best, bestRun) = (found, run);
            }
        }
    }

    private bool CarryOn(int run, int steps, double fraction, bool reports)
    {
        lock (gate)
        {
            fractions[run] = fraction;
            steps = fewestSteps = Math.Min(fewestSteps, steps);
            fraction = fractions.Average();
        }

        if (reports)
            report(steps, fraction);
        return run <= lastNeeded;
    }
}
