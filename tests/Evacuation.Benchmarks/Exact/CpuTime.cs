namespace Evacuation.Benchmarks.Exact;

/// <summary>Measures processor time, which other work on the machine disturbs less than the clock.</summary>
internal static class CpuTime
{
    // Long enough that the timer's resolution and each collection count for little.
    private static readonly TimeSpan LeastBatch = TimeSpan.FromSeconds(0.5);

    /// <summary>The median seconds for one run of each action, over batches that take turns.</summary>
    public static double[] Medians(int rounds, params Action[] actions)
    {
        // One round to warm up.
        foreach (var action in actions)
            Batch(action);

        double[][] samples = Array.ConvertAll(actions, _ => new double[rounds]);
        for (int round = 0; round < rounds; round++)
        {
            for (int action = 0; action < actions.Length; action++)
                samples[action][round] = Batch(actions[action]);
        }

        return Array.ConvertAll(samples, seconds => seconds.Order().ElementAt(rounds / 2));
    }

    /// <summary>The mean seconds for one run, over as many as fill a batch.</summary>
    private static double Batch(Action action)
    {
        GC.Collect();
        var start = Environment.CpuUsage.TotalTime;
        for (int runs = 1; ; runs++)
        {
            action();
            var spent = Environment.CpuUsage.TotalTime - start;
            if (spent >= LeastBatch)
                return spent.TotalSeconds / runs;
        }
    }
}
