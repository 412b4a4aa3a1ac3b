namespace Evacuation.Cad.Batches;

/// <summary>Lets work start, first come first served, when it fits beside the work in hand. Work that can never fit runs alone.</summary>
/// <param name="bytes">The budget.</param>
/// <param name="measure">The bytes really in use, which count when the estimates were too low.</param>
internal sealed class MemoryBudget(long bytes, Func<long> measure)
{
    private readonly object gate = new();
    private long reserved;
    private int running, arrived, admitted;

    public long Bytes => bytes;

    public T Run<T>(long estimate, Func<T> work)
    {
        lock (gate)
        {
            for (int ticket = arrived++; ticket != admitted || (running > 0 && Math.Max(reserved, measure()) + estimate > bytes);)
                Monitor.Wait(gate);
            (admitted, running, reserved) = (admitted + 1, running + 1, reserved + estimate);
            Monitor.PulseAll(gate);
        }

        try
        {
            return work();
        }
        finally
        {
            lock (gate)
            {
                (running, reserved) = (running - 1, reserved - estimate);
                Monitor.PulseAll(gate);
            }
        }
    }
}
