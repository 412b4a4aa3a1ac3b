namespace Evacuation.Engine;

/// <summary>A cell at which a walk ends, and the walk that is left from its centre.</summary>
internal readonly record struct Goal(int Cell, float Walk);

/// <summary>
/// An exit, a doorway or a cross-section of a corridor: a place that passes only so many people in a unit of time.
/// </summary>
/// <param name="Capacity">People per unit of time.</param>
/// <param name="Passages">
/// The passages through it, in order along it. All lead out of one compartment and into one. An exit has none.
/// </param>
internal sealed record Gate(double Capacity, int[] Passages)
{
    /// <summary>Stands for the index of a gate where there is none.</summary>
    public const int None = -1;

    /// <summary>The cells from which people leave by it, if it is an exit.</summary>
    public Goal[] Lanes { get; init; } = [];

    /// <summary>How much longer it takes to pass than level floor does, as a flight of steps will.</summary>
    public double Delay { get; init; }

    public bool IsExit => Lanes.Length > 0;
}
