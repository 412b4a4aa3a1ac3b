namespace Evacuation.Engine;

/// <summary>One of the streams that meet on a landing: from its storey, or from another landing.</summary>
/// <param name="mostRate">The most people that it can bring in a unit of time.</param>
internal sealed class Inflow(double mostRate)
{
    public double MostRate => mostRate;

    /// <summary>Those who come from a storey, as they would if nothing held them back.</summary>
    public CurvePoint[] Curve { get; init; } = [];

    /// <summary>The landing that it comes from; null if it comes from a storey.</summary>
    public Merge? Source { get; init; }

    /// <summary>The time that the walk from that landing takes.</summary>
    public double Delay { get; init; }

    /// <summary>How many can be between the two landings at once.</summary>
    public double Room { get; init; }

    /// <summary>How many have come up to the landing by each tick.</summary>
    public List<double> Arrived { get; } = [0];

    /// <summary>How many of them have crossed it.</summary>
    public List<double> Crossed { get; } = [0];

    public double WaitingAt(int tick) => Arrived[tick] - Crossed[tick];
}
