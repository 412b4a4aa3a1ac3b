namespace Evacuation.Cad.Sources.Drawings;

/// <summary>Tells by shape what the lines of one layer look like. Lengths are in metres.</summary>
internal sealed class WallShapes(IEnumerable<Piece> pieces)
{
    /// <summary>Old masonry.</summary>
    public const double ThickestWall = 1.1;

    /// <summary>Anything built since.</summary>
    public const double ThickestPartition = 0.45;

    /// <summary>How close a line must end to a wall to be joined to it.</summary>
    public const double Touch = 0.12;

    /// <summary>A shorter line is a wall's end or a fitting, and says nothing by its shape.</summary>
    public const double ShortestFace = 0.3;

    /// <summary>Lines within 3 degrees are parallel.</summary>
    private const double ParallelSine = 0.05;

    /// <summary>Closer lines are one line drawn twice.</summary>
    private const double ThinnestPair = 0.008;

    /// <summary>A second face runs beside at least this share of the first.</summary>
    private const double LeastPairedShare = 0.5;

    // A room's outline, in square metres and metres, and how much of a layer must be such outlines.
    private const double SmallestRoom = 2;
    private const double NarrowestRoom = 0.55;
    private const double LeastOutlineShare = 0.6;

    // A line runs through a wall if it goes on this far beyond it, and the wall goes on this far to both sides.
    private const double Overshoot = 0.7;
    private const double WallOvershoot = 0.25;

    private readonly LineIndex<Piece> index = new(pieces);

    public static bool MayBeWall(Piece piece) => piece.Length >= ShortestFace && !piece.Stroke.IsDashed;

    /// <summary>
    /// Whether most of the pieces' length lies on the outlines of areas as large and as wide as rooms.
    /// </summary>
    public static bool AreRoomOutlines(IReadOnlyCollection<Piece> pieces)
    {
        var outlines = pieces.GroupBy(piece => piece.Stroke).Where(stroke => IsRoomOutline(stroke.Key));
        return outlines.Sum(outline => outline.TotalLength()) >= LeastOutlineShare * pieces.TotalLength();
    }

    /// <summary>Whether a line runs right through a wall, as a grid line, a beam or a duct does.</summary>
    public static bool RunsThrough(Piece piece, LineIndex<Piece> walls)
    {
        if (piece.Length <= 2 * Overshoot)
            return false;

        var axis = new Axis(piece.Line);
        List<Piece> crossed = walls.Near(axis.Between(Overshoot, piece.Length - Overshoot), 0);
        return crossed.Exists(wall => axis.Local(wall.Line).Box is { MinY: < -WallOvershoot, MaxY: > WallOvershoot });
    }

    /// <summary>Whether parallel lines run beside most of the piece, as a wall's other face does.</summary>
    public bool IsPaired(Piece piece, double thickest)
    {
        var axis = new Axis(piece.Line);
        IEnumerable<Segment> faces = index.Lines.LinesNear(piece.Line, thickest).Where(IsOtherFace);
        return new Interval(0, piece.Length).ShareCoveredBy(Interval.OnAxis(axis, faces, thickest)) >= LeastPairedShare;

        bool IsOtherFace(Segment line) =>
            axis.IsParallel(line, ParallelSine)
            && Math.Abs(axis.Local(line.Nearest(piece.Line.Middle)).Y) >= ThinnestPair;
    }

    private static bool IsRoomOutline(Stroke stroke) =>
        stroke is { IsClosed: true, Area: >= SmallestRoom, MeanWidth: >= NarrowestRoom };
}
