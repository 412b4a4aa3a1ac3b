namespace Evacuation.Engine;

/// <summary>What a routing must respect beside being fast.</summary>
internal sealed record RoutingRules
{
    /// <summary>An exit that nobody may use; null for none.</summary>
    public int? ClosedExit { get; init; }

    /// <summary>The compartments that everyone leaves by the same port; null for none.</summary>
    public bool[]? KeptWhole { get; init; }

    /// <summary>Nobody walks further than this many cells, unless the nearest exit is further.</summary>
    public double LongestWalk { get; init; } = double.PositiveInfinity;

    /// <summary>The cells that must leave by a given exit.</summary>
    public IReadOnlyDictionary<int, int> FixedExits { get; init; } = new Dictionary<int, int>();
}
