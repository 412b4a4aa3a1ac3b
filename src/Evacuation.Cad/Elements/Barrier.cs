namespace Evacuation.Cad.Elements;

/// <summary>What a barrier is.</summary>
internal enum BarrierKind
{
    Wall,
    Column,
    Glazing,

    /// <summary>The edge of the walkable area.</summary>
    Outline,

    /// <summary>Something to walk round, whose inside is not floor.</summary>
    Obstacle,
    Railing,

    /// <summary>The edge of a hole in the floor.</summary>
    Void,
}

/// <summary>A straight line that nobody may cross.</summary>
internal sealed class Barrier(Segment line, BarrierKind kind) : ICuttable
{
    public Segment Line => line;
    public BarrierKind Kind => kind;

    /// <summary>The closed outline that it is, or was, a side of.</summary>
    public ClosedOutline? Outline { get; init; }

    /// <summary>Set when nothing but its shape says that it is a wall, so that it may be a kerb or a planter.</summary>
    public bool IsGuessed { get; init; }

    /// <summary>The handle or GUID that it has in its source, if any.</summary>
    public string? Origin { get; init; }

    /// <summary>
    /// Whether it keeps the outdoors out. Railings and furniture do not: a terrace within railings is outdoors.
    /// </summary>
    public bool Encloses => IsFabric(kind) || kind == BarrierKind.Void;

    BarrierKind? ICuttable.Blocks => kind;

    /// <summary>Whether it is part of the building's fabric, which doors are set in.</summary>
    public static bool IsFabric(BarrierKind kind) =>
        kind is BarrierKind.Wall or BarrierKind.Column or BarrierKind.Glazing or BarrierKind.Outline;

    /// <summary>The same barrier along another line: what is left of it beside a door, or a jamb for it.</summary>
    public Barrier Along(Segment other) =>
        new(other, kind)
        {
            Outline = Outline,
            IsGuessed = IsGuessed,
            Origin = Origin,
        };
}

/// <summary>A closed run of barriers: a wall's outline, a column, a room or a piece of furniture.</summary>
/// <param name="points">Its corners.</param>
/// <param name="length">The length of its sides.</param>
/// <param name="solid">See <see cref="Solid"/>.</param>
internal sealed class ClosedOutline(Vec2[] points, double length, IReadOnlyList<Vec2[]>? solid)
{
    public Vec2[] Points => points;
    public double Length => length;

    /// <summary>
    /// The loops that bound it, by the even-odd rule, if its source shows that its inside is no floor.
    /// </summary>
    public IReadOnlyList<Vec2[]>? Solid => solid;

    public double MeanWidth => MeanWidthOf(points, length);

    /// <summary>Twice the area over the length: the thickness of a long wall, or half the side of a square.</summary>
    public static double MeanWidthOf(Vec2[] ring, double length) => 2 * Math.Abs(Rings.SignedArea(ring)) / length;
}
