namespace Evacuation.Engine;

/// <summary>What routes must respect beside being fast.</summary>
internal sealed record RoutingRules
{
    /// <summary>Whether all who pass a gate go on the same way, as one sign over it would send them.</summary>
    public bool KeepsStreams { get; init; }

    /// <summary>The compartments that everyone leaves by the same port; null for none.</summary>
    public bool[]? KeptWhole { get; init; }

    /// <summary>
    /// For each port, how bad it is to lead people through it into a room; null if it never is. Every route has the
    /// least sum that its start allows, so such a room is crossed only by those who have no other way.
    /// </summary>
    public int[]? Privacy { get; init; }

    /// <summary>
    /// Nobody walks further than this many cells, unless the nearest exit is further. It outranks the rules above.
    /// </summary>
    public double LongestWalk { get; init; } = double.PositiveInfinity;

    /// <summary>For each cell, a walk that is allowed in any case, as stricter rules had to; null for none.</summary>
    public float[]? AllowedWalks { get; init; }

    /// <summary>The cells that must leave by a given gate. They outrank privacy and the longest walk.</summary>
    public IReadOnlyDictionary<int, int> FixedExits { get; init; } = new Dictionary<int, int>();
}
