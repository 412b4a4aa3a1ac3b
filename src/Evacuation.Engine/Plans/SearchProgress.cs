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

    /// <summary>The steps of the best plan so far.</summary>
    public int Steps { get; }

    /// <summary>The best lower bound proven so far.</summary>
    public int LowerBound { get; }

    /// <summary>The share of the effort that has been spent, from 0 to 1.</summary>
    public double Fraction { get; }
}
