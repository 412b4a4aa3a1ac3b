namespace Evacuation.Cad.Planning;

/// <summary>What limits the flow at a gate. The names, in lower case, are in the table of doors.</summary>
internal enum GateKind
{
    Exit,
    Door,
    Corridor,
    Flight,
}

/// <summary>A gate on a storey: a place that passes only so many people at once.</summary>
/// <param name="Id">Its exit's or opening's id; C1, C2 and so on in a corridor; F1, F2 and so on for a flight.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Line">From wall to wall.</param>
/// <param name="Passages">Through it, all the same way and in order along it. An exit has none.</param>
internal sealed record FloorGate(string Id, GateKind Kind, Segment Line, int[] Passages) : IHasLine
{
    /// <summary>
    /// The clear width in metres. It is less than the line where walls narrow the way just before it.
    /// </summary>
    public double Width { get; init; } = Line.Length;

    /// <summary>The metres of steps that it stands for.</summary>
    public double Run { get; init; }

    /// <summary>Set on a cross-section of a corridor that runs on, and not on a mere gap.</summary>
    public bool IsAlongCorridor { get; init; }

    /// <summary>Set on an exit that is the way on to a stair of a building.</summary>
    public bool IsStair { get; init; }

    public string Name =>
        Kind switch
        {
            GateKind.Exit when IsStair => $"Stair '{Id}'",
            GateKind.Exit => $"Exit '{Id}'",
            GateKind.Corridor when !IsAlongCorridor => $"Gap {Id}",
            _ => $"{Kind} {Id}",
        };
}
