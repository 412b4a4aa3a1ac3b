namespace Evacuation.Cad.Elements;

/// <summary>What shows that there is a doorway. The names, in lower case, are in the JSON of an inspection.</summary>
internal enum DoorKind
{
    Swing,

    /// <summary>A door symbol without a swing: a sliding door, a shut leaf or a plain line.</summary>
    Panel,

    /// <summary>A bare gap in a wall.</summary>
    Gap,

    /// <summary>The user's word.</summary>
    Given,

    /// <summary>A door of a host's model.</summary>
    Known,
}

/// <summary>How sure it is that a symbol is a door, from the surest.</summary>
internal enum DoorDoubt
{
    None,

    /// <summary>It is drawn as a door is, in a way or on a layer that windows may share.</summary>
    LikelyDoor,

    /// <summary>It may as well be a window.</summary>
    MayBeWindow,
}

/// <summary>The side of its line to which a door opens.</summary>
internal enum DoorSwing
{
    /// <summary>It has no leaf, or the source does not say.</summary>
    Unknown,
    ToLeft,
    ToRight,
    BothWays,
}

/// <summary>A doorway as a source has it, jamb to jamb. Whether people may use it is for the building to say.</summary>
internal sealed record Door(Segment Line, DoorKind Kind) : IHasLine
{
    /// <summary>In metres. A wider symbol between two rooms is a glass wall.</summary>
    public const double WidestInner = 3.1;

    /// <summary>Two lines of one opening differ by at most 30 degrees.</summary>
    private const double SameOpeningSine = 0.5;

    /// <summary>They lie at most this far apart, in metres: the thickness of a wall.</summary>
    private const double SameOpeningOffset = 0.65;

    /// <summary>And they share more than this of the shorter one.</summary>
    private const double SameOpeningShare = 0.5;

    public DoorSwing Swing { get; init; }

    /// <summary>A panel's own lines, which close the opening until it is known to be a door.</summary>
    public IReadOnlyList<Barrier> Symbol { get; init; } = [];

    /// <summary>Only a panel is ever in doubt.</summary>
    public DoorDoubt Doubt { get; init; }

    public bool IsDoubtful => Doubt != DoorDoubt.None;

    /// <summary>
    /// Panels of one family were recognised on the same evidence, so if many of them are windows, any may be.
    /// </summary>
    public string? Family { get; init; }

    /// <summary>Set when wall lines ran through it and were cut.</summary>
    public bool WasWalledUp { get; init; }

    /// <summary>The handle or GUID that it has in its source, if any.</summary>
    public string? Origin { get; init; }

    /// <summary>Its swing, as seen along another line in its doorway.</summary>
    private DoorSwing SwingAlong(Segment line) =>
        (Swing, IsReversed: line.Direction.Dot(Line.Direction) < 0) switch
        {
            (DoorSwing.ToLeft, true) => DoorSwing.ToRight,
            (DoorSwing.ToRight, true) => DoorSwing.ToLeft,
            _ => Swing,
        };

    /// <summary>The side of an opening's line to which those of some doors open that stand in it.</summary>
    public static DoorSwing SwingAt(Segment opening, IEnumerable<Door> doors)
    {
        List<DoorSwing> swings =
        [
            .. doors.Where(door => Coincide(door.Line, opening)).Select(door => door.SwingAlong(opening)).Distinct(),
        ];
        return swings is [DoorSwing only] ? only : DoorSwing.Unknown;
    }

    /// <summary>Whether two lines are the same opening, give or take the thickness of a wall.</summary>
    public static bool Coincide(Segment first, Segment second)
    {
        var axis = new Axis(first);
        if (!axis.IsParallel(second, SameOpeningSine))
            return false;
        if (Interval.OnAxis(axis, second, SameOpeningOffset) is not { } along)
            return false;

        double shared = along.OverlapWith(new Interval(0, first.Length));
        return shared > SameOpeningShare * Math.Min(first.Length, second.Length);
    }

    public static bool IsAmong(Segment door, IEnumerable<Segment> lines) => lines.Any(line => Coincide(line, door));
}
