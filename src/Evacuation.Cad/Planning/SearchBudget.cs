namespace Evacuation.Cad.Planning;

/// <summary>
/// The time that some searches may take together, counted from when the budget is made. A plan needs several searches,
/// so the user's limit is dealt out among them, and what one leaves goes to the rest.
/// </summary>
internal sealed class SearchBudget
{
    private readonly SearchOptions options;
    private readonly TimeProvider clock;
    private readonly long start;

    public SearchBudget(SearchOptions options, TimeProvider clock, CancellationToken cancellation)
    {
        this.options = options;
        this.clock = clock;
        start = clock.GetTimestamp();
        Cancellation = cancellation;
    }

    public CancellationToken Cancellation { get; }

    /// <summary>Null if there is no limit.</summary>
    public TimeSpan? Remaining
    {
        get
        {
            TimeSpan? left = options.TimeLimit - clock.GetElapsedTime(start);
            return left < TimeSpan.Zero ? TimeSpan.Zero : left;
        }
    }

    /// <summary>The options for a search that starts now.</summary>
    public SearchOptions Options(double effort) => options with { Effort = effort, TimeLimit = Remaining };

    /// <summary>Is cancelled with the whole plan, or when the time is up.</summary>
    public CancellationTokenSource Deadline() => Options(options.Effort).Deadline(share: 1, Cancellation);

    /// <summary>Deals the time out among so many searches, of which some may run at once.</summary>
    public SearchTurns InTurns(int searches, int atOnce = 1) => new(this, searches, atOnce);

    /// <summary>A budget of one of some equal parts of what remains.</summary>
    public SearchBudget Part(int parts) => new(options with { TimeLimit = Remaining / parts }, clock, Cancellation);
}

/// <summary>Gives each of some searches, as it starts, its share of the time that remains.</summary>
internal sealed class SearchTurns(SearchBudget budget, int searches, int atOnce)
{
    private int started;

    public SearchBudget Next()
    {
        int waiting = searches - Interlocked.Increment(ref started);
        int rounds = 1 + (Math.Max(0, waiting) / atOnce);
        return budget.Part(rounds);
    }
}
