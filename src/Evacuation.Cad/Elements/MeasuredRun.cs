namespace Evacuation.Cad.Elements;

/// <summary>Where a stair of a model meets a floor.</summary>
/// <param name="Storey">The storey's place among those that are planned, from the lowest.</param>
/// <param name="Step">The edge of the last step. The floor lies to its left.</param>
/// <param name="Room">Tells the rooms of that storey apart.</param>
/// <param name="IsEnclosed">Whether that room is a stairwell.</param>
internal sealed record RunEnd(int Storey, Segment Step, int Room, bool IsEnclosed);

/// <summary>The flights and half landings from one storey of a model to another. Lengths are in metres.</summary>
/// <param name="Foot">On the lower storey.</param>
/// <param name="Head">On the upper, which need not be the next.</param>
/// <param name="Width">That of its narrowest flight.</param>
/// <param name="Rise">From floor to floor.</param>
/// <param name="Risers">How many it has.</param>
/// <param name="Outline">Convex, round its treads.</param>
internal sealed record MeasuredRun(RunEnd Foot, RunEnd Head, double Width, double Rise, int Risers, Vec2[] Outline)
{
    /// <summary>Set if it has no straight flight.</summary>
    public bool IsSpiral { get; init; }

    /// <summary>What its source calls it, if that is fit to name a stair.</summary>
    public string? Name { get; init; }
}
