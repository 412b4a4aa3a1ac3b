namespace Evacuation.Engine;

/// <summary>How to search for the ends of the border between two exit classes. Both ways find the optimum.</summary>
public enum TwoExitMethod
{
    /// <summary>Moves one pointer along each side of the boundary: O(n log n) for n vertices.</summary>
    TwoPointer,

    /// <summary>Tries every pair of boundary intervals: O(n² log n).</summary>
    Naive,
}
