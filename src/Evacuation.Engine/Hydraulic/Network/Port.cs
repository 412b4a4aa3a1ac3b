namespace Evacuation.Engine;

/// <summary>
/// A way out of a compartment, through one gate in one direction. People walk through the middle of an inner gate, and
/// to the nearest lane of an exit.
/// </summary>
/// <param name="gate">The gate.</param>
/// <param name="from">The compartment that it leads out of.</param>
/// <param name="to">The one that it leads into; <see cref="Compartment.None"/> for an exit.</param>
internal sealed class Port(int gate, int from, int to)
{
    /// <summary>Stands for the index of a port where there is none: after an exit, or where no way leads out.</summary>
    public const int None = -1;

    public int Gate => gate;
    public int From => from;
    public int To => to;
    public bool IsExit => to == Compartment.None;

    /// <summary>
    /// Whether people leave their storey by it: an exit, or the way on to a stair. A walk ends there.
    /// </summary>
    public bool HasLanes { get; init; }

    /// <summary>The cell just before an inner gate, or its lanes.</summary>
    public required Goal[] Goals { get; init; }

    /// <summary>The cell just before the gate.</summary>
    public int Threshold => Goals[0].Cell;

    /// <summary>The cell just behind it; <see cref="Floor.None"/> for an exit.</summary>
    public int Landing { get; init; } = Floor.None;

    /// <summary>The cell on which a walk goes on; <see cref="Floor.None"/> where it ends.</summary>
    public int NextOnStorey => HasLanes ? Floor.None : Landing;

    /// <summary>Whether it runs against the order of its gate's passages.</summary>
    public bool IsBackwards { get; init; }

    /// <summary>
    /// Set on a second port beside the middle one, by which another stream passes the same gate to another end.
    /// </summary>
    public Port? Beside { get; init; }

    /// <summary>The walk to it from each cell of its compartment, by <see cref="Compartments.PlaceOf"/>.</summary>
    public float[] Walks { get; set; } = [];
}
