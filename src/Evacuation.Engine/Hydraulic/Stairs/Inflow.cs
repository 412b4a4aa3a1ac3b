namespace Evacuation.Engine;

/// <summary>One of the streams that meet on a landing: from its storey, or down or up a flight.</summary>
/// <param name="port">The link that brings it.</param>
/// <param name="mostRate">The most people that it can bring in a unit of time.</param>
internal sealed class Inflow(int port, double mostRate)
{
    public int Port => port;
    public double MostRate => mostRate;

    /// <summary>The landing at the other end of its flight; null if it comes from a storey.</summary>
    public Merge? Source { get; init; }

    /// <summary>How many have come up to the landing by each tick.</summary>
    public List<double> Arrived { get; } = [0];

    /// <summary>How many of them have crossed it.</summary>
    public List<double> Crossed { get; } = [0];

    public double WaitingAt(int tick) => Arrived[tick] - Crossed[tick];
}
