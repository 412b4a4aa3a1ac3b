namespace Evacuation.Cad.Import;

/// <summary>A way out of the floor.</summary>
/// <param name="Id">Its name, unique in the drawing.</param>
/// <param name="Line">Jamb to jamb.</param>
internal sealed record Exit(string Id, Segment Line)
{
    /// <summary>The line carried on to the walls, so that nobody walks round it.</summary>
    public Segment Closure { get; init; } = Line;

    /// <summary>For an exit drawn as an area of the floor: its outline. Such an exit has no far side.</summary>
    public Vec2[]? Area { get; init; }

    /// <summary>The unit vector in which people leave; zero for an area.</summary>
    public Vec2 Outwards { get; init; }

    /// <summary>Rounding a millimetre up keeps a width of exactly two and a half cells at three lanes in any unit.</summary>
    public static int LanesFor(double width, double cellSize) =>
        Math.Max(1, (int)Math.Round((width + 0.001) / cellSize));
}

/// <summary>What kind of opening might be an exit.</summary>
internal enum CandidateKind
{
    OuterDoor,
    StairDoor,

    /// <summary>A bare gap in an outer wall, or a symbol that may be a window.</summary>
    OuterGap,
}

/// <summary>An opening that the user may want to name as an exit.</summary>
internal sealed record ExitCandidate(Segment Line, CandidateKind Kind)
{
    public string Description =>
        Kind switch
        {
            CandidateKind.OuterDoor => "outer door",
            CandidateKind.StairDoor => "stair door",
            _ => "outer gap or window",
        };
}
