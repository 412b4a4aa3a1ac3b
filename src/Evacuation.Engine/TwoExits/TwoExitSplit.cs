namespace Evacuation.Engine;

/// <summary>An optimal confluent plan for a polygon with two exits.</summary>
/// <remarks>The part of the polygon that an exit serves is its class.</remarks>
public sealed class TwoExitSplit
{
    internal TwoExitSplit(long steps, IReadOnlyList<IReadOnlyList<GridPoint>> classes)
    {
        Steps = steps;
        Classes = classes;
    }

    /// <summary>
    /// The steps until the polygon is empty: the area of the larger class. No confluent plan takes fewer.
    /// </summary>
    public long Steps { get; }

    /// <summary>For each exit in turn, the corners of its class, anticlockwise.</summary>
    public IReadOnlyList<IReadOnlyList<GridPoint>> Classes { get; }
}
