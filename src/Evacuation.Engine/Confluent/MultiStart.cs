namespace Evacuation.Engine;

/// <summary>Shares independent runs among the cores and keeps the best.</summary>
/// <remarks>
/// Idea: the first run in order to meet the goal wins, whichever is first in time, and stops only those after it.
/// Guarantee: the winner does not depend on the number of cores or on their timing.
/// Cost: that of the runs.
/// </remarks>
/// <param name="best">The partition to beat.</param>
/// <param name="runs">How many runs to make.</param>
/// <param name="report">Told the fewest steps so far and the share of the work done, on the calling thread.</param>
internal sealed class MultiStart(Partition best, int runs, Action<int, double> report)
{
    public const int MostRuns = 64;

    // Comes before every run, so the partition to beat wins its ties.
    private const int NoRun = -1;

    private readonly object stateLock = new();
    private readonly double[] fractions = new double[runs];
    private int fewestSteps = best.Steps;
    private int bestRun = NoRun;
    private int runsTaken;
    private volatile int lastNeededRun = runs - 1;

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
            lastNeededRun = NoRun;
            throw;
        }

        Task.WaitAll(others, CancellationToken.None);
        return best;
    }

    private void TakeRuns(BalanceRun attempt, int firstSeed, bool reports, CancellationToken stop)
    {
        while (true)
        {
            int run = Interlocked.Increment(ref runsTaken) - 1;
            if (run > lastNeededRun || stop.IsCancellationRequested)
                return;
            var found = attempt.Run(firstSeed + run, (steps, fraction) => CarryOn(run, steps, fraction, reports), stop);
            KeepIfBest(found, run, attempt.Goal);
        }
    }

    private void KeepIfBest(Partition found, int run, int goal)
    {
        lock (stateLock)
        {
            bool meetsGoal = found.Steps <= goal;
            bool wins = meetsGoal ? run <= lastNeededRun : BeatsBest(found, run);
            if (!wins)
                return;
            best = found;
            bestRun = run;
            if (meetsGoal)
                lastNeededRun = run;
        }
    }

    // A tie goes to the earlier run.
    private bool BeatsBest(Partition found, int run) => found.Beats(best) || (!best.Beats(found) && run < bestRun);

    // Notes how far a run has come, and returns whether it is still needed.
    private bool CarryOn(int run, int steps, double fraction, bool reports)
    {
        int stepsOfAll;
        double fractionOfAll;
        lock (stateLock)
        {
            fractions[run] = fraction;
            fewestSteps = Math.Min(fewestSteps, steps);
            stepsOfAll = fewestSteps;
            fractionOfAll = fractions.Average();
        }

        if (reports)
            report(stepsOfAll, fractionOfAll);
        return run <= lastNeededRun;
    }
}
