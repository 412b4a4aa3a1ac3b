namespace Evacuation.Engine;

/// <summary>A way out of a compartment, through one gate, or half of a wide one, in one direction.</summary>
/// <param name="Gate">The gate.</param>
/// <param name="From">The compartment that it leads out of.</param>
/// <param name="To">The one that it leads into; <see cref="Compartment.None"/> for an exit.</param>
/// <param name="Cells">The cells just before the gate.</param>
/// <param name="Landing">The cell just behind the gate's middle; <see cref="Floor.None"/> for an exit.</param>
internal sealed record Port(int Gate, int From, int To, int[] Cells, int Landing)
{
    /// <summary>Stands for the index of a port where there is none: after an exit, or where no way leads out.</summary>
    public const int None = -1;

    public bool IsExit => To == Compartment.None;

    /// <summary>Set when there is no other way out of all that lies behind it.</summary>
    public bool IsOnlyWay { get; init; }

    /// <summary>The walk to it from each cell of its compartment, by <see cref="GateNetwork.PlaceOf"/>.</summary>
    public float[] Walks { get; init; } = [];
}
