namespace Evacuation.Cad.Planning;

/// <summary>What limits the flow at a gate. The names, in lower case, are in the table of doors.</summary>
internal enum GateKind
{
    Exit,
    Door,
    Corridor,
}

/// <summary>A gate on a storey: a place that passes only so many people at once.</summary>
/// <param name="Id">Its exit's or opening's id, or C1, C2 and so on.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Line">From wall to wall.</param>
/// <param name="Passages">As in <see cref="Gate"/>.</param>
internal sealed record FloorGate(string Id, GateKind Kind, Segment Line, int[] Passages) : IHasLine
{
    public string Name => Kind == GateKind.Exit ? $"Exit '{Id}'" : $"{Kind} {Id}";
}
