namespace Evacuation.Cad.Batches;

/// <summary>Lets work start, first come first served, when it fits beside the work in hand. Work that can never fit runs alone.</summary>
/// <param name="bytes">The budget.</param>
/// <param name="measure">The bytes really in use, which count when the estimates were too low.</param>
internal sealed class MemoryBudget(long bytes, Func<long> measure)
{
    private readonly object gate = new();
    private long reserved;
    private int running,
        arrived,
        admitted;

    public long Bytes => bytes;

    /// <summary>The work is given a way to correct its estimate, which waits until the new one fits.</summary>
    public T Run<T>(long estimate, Func<Action<long>, T> work)
    {
        Enter(estimate);
        try
        {
            return work(corrected =>
            {
                // Letting go first means that two who both grow cannot wait for each other.
                Leave(estimate);
                Enter(estimate = corrected);
            });
        }
        finally
        {
            Leave(estimate);
        }
    }

    private void Enter(long estimate)
    {
        lock (gate)
        {
            for (
                int ticket = arrived++;
                ticket != admitted || (running > 0 && Math.Max(reserved, measure()) + estimate > bytes);

            )
            {
                Monitor.Wait(gate);
            }

            (admitted, running, reserved) = (admitted + 1, running + 1, reserved + estimate);
            Monitor.PulseAll(gate);
        }
    }

    private void Leave(long estimate)
    {
        lock (gate)
        {
            (running, reserved) = (running - 1, reserved - estimate);
            Monitor.PulseAll(gate);
        }
    }
}
