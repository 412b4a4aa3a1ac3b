namespace Evacuation.Cad.Import;

/// <summary>What shows that there is a doorway.</summary>
internal enum DoorwayKind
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

/// <summary>An opening that people may pass, jamb to jamb.</summary>
internal sealed class Doorway(Segment line, DoorwayKind kind)
{
    public Segment Line { get; } = line;

    public DoorwayKind Kind { get; } = kind;

    /// <summary>The lines of its symbol. A panel's close the opening until it is known to be a door.</summary>
    public List<Piece> Symbol { get; init; } = [];

    /// <summary>Set on a panel that may as well be a window.</summary>
    public bool IsDoubtful { get; set; }

    /// <summary>Set when wall lines ran through it and were cut.</summary>
    public bool WasWalledUp { get; set; }

    /// <summary>Whether the other is the same opening, give or take the thickness of a wall.</summary>
    public static bool Coincide(Segment first, Segment second)
    {
        var axis = new Axis(first);
        return axis.IsParallel(second, 0.5)
            && Spans.OnAxis(axis, second, 0.65) is var (from, to)
            && Math.Min(to, first.Length) - Math.Max(from, 0) > 0.5 * Math.Min(first.Length, second.Length);
    }
}
