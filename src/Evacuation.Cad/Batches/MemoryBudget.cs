namespace Evacuation.Cad.Batches;

/// <summary>
/// Lets work start, first come first served, when it fits beside the work in hand. Work that can never fit runs alone.
/// </summary>
/// <param name="bytes">The budget.</param>
/// <param name="measure">The bytes really in use, which count when the estimates were too low.</param>
internal sealed class MemoryBudget(long bytes, Func<long> measure)
{
    private readonly object sync = new();
    private long reserved;
    private int running;
    private int nextTicket;
    private int ticketServed;

    public long Bytes => bytes;

    /// <summary>The work is given a way to correct its estimate, which waits until the new one fits.</summary>
    public T Run<T>(long estimate, Func<Action<long>, T> work)
    {
        Enter(estimate);
        try
        {
            return work(Correct);
        }
        finally
        {
            Leave(estimate);
        }

        // Letting go first means that two who both grow cannot wait for each other.
        void Correct(long corrected)
        {
            Leave(estimate);
            estimate = corrected;
            Enter(estimate);
        }
    }

    private void Enter(long estimate)
    {
        lock (sync)
        {
            int ticket = nextTicket++;
            while (ticket != ticketServed || !Fits(estimate))
                Monitor.Wait(sync);

            ticketServed++;
            running++;
            reserved += estimate;
            Monitor.PulseAll(sync);
        }
    }

    private bool Fits(long estimate) => running == 0 || Math.Max(reserved, measure()) + estimate <= bytes;

    private void Leave(long estimate)
    {
        lock (sync)
        {
            running--;
            reserved -= estimate;
            Monitor.PulseAll(sync);
        }
    }
}
