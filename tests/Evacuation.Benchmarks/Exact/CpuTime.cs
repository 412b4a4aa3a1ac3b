namespace Evacuation.Benchmarks.Exact;

/// <summary>Measures processor time, which other work on the machine disturbs less than the clock.</summary>
internal static class CpuTime
{
    // Long enough that the timer's resolution and each collection count for little.
    private static readonly TimeSpan LeastBatch = TimeSpan.FromSeconds(0.5);

    /// <summary>The median seconds for one run of each action, over batches that take turns, after one round to warm up.</summary>
    public static double[] Medians(int rounds, params Action[] actions)
    {
        double[][] samples = [.. Enumerable.Range(0, rounds + 1).Select(_ => Array.ConvertAll(actions, Batch)).Skip(1)];
        return [.. actions.Select((_, action) => samples.Select(round => round[action]).Order().ElementAt(rounds / 2))];
    }

    /// <summary>The mean seconds for one run, over as many as fill a batch.</summary>
    private static double Batch(Action action)
    {
        GC.Collect();
        var start = Environment.CpuUsage.TotalTime;
        for (int runs = 1; ; runs++)
        {
            action();
            if (Environment.CpuUsage.TotalTime - start is var spent && spent >= LeastBatch)
                return spent.TotalSeconds / runs;
        }
    }
}
