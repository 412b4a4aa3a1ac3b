namespace Evacuation.Engine;

/// <summary>The walks to an outlet from the cells of its compartment, in units of time.</summary>
/// <param name="Walks">From each cell, by its place, in cells.</param>
/// <param name="First">When the first of its people can be there; infinity if it has none.</param>
/// <param name="Last">When the last can.</param>
internal sealed record Approach(float[] Walks, double First, double Last);

/// <summary>A <see cref="Port"/> for a forecast. It may be new, or lead into a dead end.</summary>
/// <param name="Gate">Its gate. New ones are numbered on from the network's.</param>
/// <param name="From">The compartment that it leads out of.</param>
/// <param name="To">The one that it leads into; <see cref="Compartment.None"/> for an exit.</param>
/// <param name="Landing">The cell just behind it.</param>
/// <param name="Approach">It is worked out only once somebody may come this way.</param>
internal sealed record Outlet(int Gate, int From, int To, int Landing, Lazy<Approach> Approach)
{
    /// <summary>Its share of its gate's capacity.</summary>
    public double Share { get; init; } = 1;

    /// <summary>See <see cref="Engine.Gate.Delay"/>.</summary>
    public double Delay { get; init; }

    /// <summary>See <see cref="RoutingRules.Privacy"/>.</summary>
    public int Privacy { get; init; }

    public bool IsExit => To == Compartment.None;
}
