namespace Evacuation.Engine;

/// <summary>
/// How hard to look for a better plan. The search always stops as soon as a plan meets its lower bound.
/// </summary>
public sealed record SearchOptions
{
    /// <summary>
    /// The work to spend, as a multiple of the default. Work is counted in operations, so the same effort gives the
    /// same plan on every machine. Zero gives the nearest-lane plan.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative or not finite.</exception>
    public double Effort
    {
        get;
        init
        {
            const string Rule = "Effort must be a finite number, zero or more.";
            if (!double.IsFinite(value) || value < 0)
                throw new ArgumentOutOfRangeException(nameof(Effort), value, Rule);
            field = value;
        }
    } = 1;

    /// <summary>
    /// When to give up and return the best plan so far. A search that is cut short may differ from run to run.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative.</exception>
    public TimeSpan? TimeLimit
    {
        get;
        init
        {
            if (value < TimeSpan.Zero)
                throw new ArgumentOutOfRangeException(nameof(TimeLimit), value, "A time limit cannot be negative.");
            field = value;
        }
    }

    /// <summary>
    /// The most threads for one search. It changes no result. A second thread often does work that is thrown away, so
    /// a batch gives its cores to other drawings.
    /// </summary>
    internal int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>
    /// Is cancelled with <paramref name="cancellation"/>, or when a share of the time limit has passed from now.
    /// </summary>
    internal CancellationTokenSource Deadline(double share, CancellationToken cancellation)
    {
        var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (TimeLimit is { TotalMilliseconds: < int.MaxValue } limit)
            deadline.CancelAfter(limit * share);
        if (TimeLimit == TimeSpan.Zero)
            deadline.Cancel();
        return deadline;
    }
}
