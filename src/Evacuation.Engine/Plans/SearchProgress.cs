namespace Evacuation.Engine;

/// <summary>How far a search has come.</summary>
public sealed class SearchProgress
{
    internal SearchProgress(int steps, int lowerBound, double fraction)
    {
        Steps = steps;
        LowerBound = lowerBound;
        Fraction = fraction;
    }

    /// <summary>
    /// The steps of the best plan so far. A search for real people does not minimise these: read <see cref="Seconds"/>.
    /// </summary>
    public int Steps { get; }

    /// <summary>The best lower bound on the steps that is proven so far.</summary>
    public int LowerBound { get; }

    /// <summary>
    /// The seconds of the best plan so far, as the search estimates them; null in a search for steps. The last report
    /// has the real figure.
    /// </summary>
    public double? Seconds { get; internal init; }

    /// <summary>No plan takes fewer seconds; null in a search for steps.</summary>
    public double? SecondsLowerBound { get; internal init; }

    /// <summary>The share of the effort that has been spent, from 0 to 1.</summary>
    public double Fraction { get; }
}
