namespace Evacuation.Cad.Sources.Drawings;

/// <summary>The case for a door being shut along one radius of its swing.</summary>
/// <param name="Score">Zero if it cannot be.</param>
/// <param name="Doorway">Jamb to jamb, if it is.</param>
/// <param name="Partner">The other leaf of a double door.</param>
/// <param name="IsAmongSills">Whether it is drawn as part of a window, so that it may be a casement.</param>
internal sealed record SwingReading(double Score, Segment Doorway, Swing? Partner = null, bool IsAmongSills = false);

/// <summary>
/// Weighs the evidence that a radius of a swing is its doorway. The doorway ends at a jamb or at a second leaf, lies in
/// a gap, and has no leaf drawn on it. Lengths are in metres.
/// </summary>
internal sealed class SwingJudge
{
    /// <summary>How far from a leaf's tip its jamb may be, frame and all.</summary>
    public const double JambReach = 0.25;

    /// <summary>
    /// By how much one reading of a swing must beat the other: a leaf or a gap will do, a threshold alone will not.
    /// </summary>
    public const double ClearLead = 1;

    /// <summary>For ending at a jamb, without which there is no door.</summary>
    private const double JambScore = 2;

    /// <summary>For meeting a second leaf tip to tip, which hardly happens by chance.</summary>
    private const double PartnerScore = 3;

    /// <summary>For lying in a gap of the wall.</summary>
    private const double GapScore = 2.5;

    /// <summary>For a gap with a short line across it, which may be a threshold or a stub of wall.</summary>
    private const double ThresholdScore = 0.75;

    /// <summary>Against a radius with a leaf on it, since doors are drawn open.</summary>
    private const double LeafPenalty = 1.5;

    // The two leaves of a double door meet this closely, and point at each other to within 14 degrees.
    private const double TipReach = 0.15;
    private const double FacingCosine = -0.97;

    /// <summary>The jamb is looked for this far beyond the tip.</summary>
    private const double BeyondTip = 0.05;

    // A line across the doorway is looked for this near its middle part, and must cover its very middle.
    private const double AcrossReach = 0.3;
    private const double AcrossSine = 0.2;
    private static readonly Interval MiddlePart = new(0.3, 0.7);
    private static readonly Interval VeryMiddle = new(0.4, 0.6);

    /// <summary>Glass beside a door is often on the door's layer. A longer line there may be a jamb.</summary>
    private const double LongestDoorFitting = 0.3;

    private const double NarrowestGlazedLeaf = 0.7;

    /// <summary>A shorter line beside a doorway is its frame, and does not show which way the wall runs.</summary>
    private const double ShortestJamb = 0.1;

    // A nameless line that carries on from a doorway: its length, where it is looked for, and how parallel it is.
    private const double ShortestNamelessWall = 0.5;
    private const double BeyondJamb = 0.3;
    private const double InLineSine = 0.1;

    private readonly List<Swing> swings;
    private readonly LineIndex<Piece> fabric;
    private readonly LineIndex<Piece> nameless;

    /// <summary>The start and the end of each swing's arc, in turn.</summary>
    private readonly SegmentIndex tips;

    public SwingJudge(List<Swing> swings, Linework linework, bool mayAddWalls)
    {
        this.swings = swings;
        HashSet<Piece> symbols = [.. swings.SelectMany(swing => swing.ArcPieces.Concat(swing.Leaves))];
        fabric = new LineIndex<Piece>(linework.Pieces.Where(piece => MayBeJamb(piece) && !symbols.Contains(piece)));
        nameless = new LineIndex<Piece>(
            linework.Pieces.Where(piece => mayAddWalls && MayBeNamelessWall(piece) && !symbols.Contains(piece))
        );
        tips = new SegmentIndex(
            swings.SelectMany(swing => new[] { swing.Arc.Start, swing.Arc.End }).Select(Segment.OfPoint)
        );
    }

    public SwingReading Judge(Swing swing, SwingRadius radius)
    {
        Swing? partner = PartnerAt(radius.Line);
        Segment doorway = partner is null ? radius.Line : new Segment(swing.Hinge, partner.Hinge);
        var noDoor = new SwingReading(0, doorway);
        if (partner is null && !IsHung(swing, radius.Line))
            return noDoor;

        if (swing.IsAjar && !IsInLineWithWall(radius.Line) && (radius.HasLeaf || !swing.Role.IsDoorLike()))
            return noDoor;

        // A casement swings like a door, and has its sill across the opening. It is narrower than a glazed door.
        List<Piece> across = LinesAcross(radius.Line);
        bool isAmongSills = across.Count > 0 && swing.Role == Role.Glazing;
        if (isAmongSills && (!swing.Arc.IsQuarter || swing.Arc.Radius < NarrowestGlazedLeaf))
            return noDoor;

        // Furniture has arcs too, such as a shower in a corner, but stands in no gap.
        bool isWalledUp = across.Exists(line => line.Length >= doorway.Length + (2 * JambReach));
        bool isDrawnAsDoor = !radius.HasLeaf && (swing.Arc.IsQuarter || swing.IsAjar);
        if (isWalledUp && !swing.Role.IsDoorLike() && !isDrawnAsDoor)
            return noDoor;

        double score = JambScore;
        if (partner is not null)
            score += PartnerScore;
        if (!isWalledUp)
            score += across.Count == 0 ? GapScore : ThresholdScore;
        if (radius.HasLeaf)
            score -= LeafPenalty;
        return new SwingReading(score, doorway, partner, isAmongSills);
    }

    /// <summary>
    /// Lines of nameless layers that carry on from a doorway where no known wall does: a door is set in them, so they
    /// are walls.
    /// </summary>
    public List<Piece> NamelessWalls(Segment doorway)
    {
        var walls = new List<Piece>();
        Axis[] outwards = [new(doorway.B, doorway.Direction), new(doorway.A, -doorway.Direction)];
        foreach (Axis axis in outwards)
        {
            Vec2 beyond = axis.World(BeyondJamb, 0);
            if (!fabric.Lines.AnyWithin(beyond, JambReach))
            {
                walls.AddRange(
                    nameless.Near(beyond, JambReach).Where(piece => axis.IsParallel(piece.Line, InLineSine))
                );
            }
        }

        return walls;
    }

    private static bool MayBeJamb(Piece piece) =>
        piece.Role.IsBarrier() || (piece.Role.IsDoorLike() && piece.Length > LongestDoorFitting);

    private static bool MayBeNamelessWall(Piece piece) =>
        piece
            is {
                Role: Role.Unknown or Role.UnsureWall,
                Length: > ShortestNamelessWall,
                Stroke: { IsDashed: false, IsSymbol: false }
            };

    private Swing? PartnerAt(Segment radius)
    {
        foreach (int tip in tips.Near(radius.B, TipReach))
        {
            Swing other = swings[tip / 2];
            Vec2 itsDirection = (tips.Segments[tip].A - other.Hinge).Unit;
            if (itsDirection.Dot(radius.Direction) < FacingCosine)
                return other;
        }

        return null;
    }

    /// <summary>
    /// Whether a single leaf has a jamb to shut against, and, unless its layer says that it is a door, one to hang on.
    /// </summary>
    private bool IsHung(Swing swing, Segment radius)
    {
        bool hasJamb = fabric.Lines.AnyWithin(new Axis(radius).World(radius.Length + BeyondTip, 0), JambReach);
        if (swing.Role.IsDoorLike())
            return hasJamb || NamelessWalls(radius).Count > 0;
        return hasJamb && fabric.Lines.AnyWithin(swing.Hinge, JambReach);
    }

    private bool IsInLineWithWall(Segment radius)
    {
        var axis = new Axis(radius);
        return fabric
            .Near(radius, JambReach)
            .Exists(piece => piece.Length > ShortestJamb && axis.IsParallel(piece.Line, InLineSine));
    }

    private List<Piece> LinesAcross(Segment radius)
    {
        var axis = new Axis(radius);
        return fabric
            .Near(radius.Part(MiddlePart), AcrossReach)
            .FindAll(piece => !piece.Role.IsDoorLike() && CoversMiddle(piece.Line));

        bool CoversMiddle(Segment line) =>
            axis.IsParallel(line, AcrossSine)
            && Interval.OnAxis(axis, line, AcrossReach) is { } along
            && along.From < VeryMiddle.From * radius.Length
            && along.To > VeryMiddle.To * radius.Length;
    }
}
