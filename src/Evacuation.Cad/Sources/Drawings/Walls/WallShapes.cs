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

    // A flight of stairs.
    private const double ShortestTread = 0.7;
    private const double LongestTread = 6;
    private const double ShortestGoing = 0.2;
    private const double LongestGoing = 0.42;
    private const double GoingSlack = 0.04;
    private const int FewestTreads = 5;

    // How far the treads of a flight may differ in length, and be shifted sideways, as shares of their length.
    private const double TreadLengthSlack = 0.3;
    private const double TreadShiftSlack = 0.2;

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

    /// <summary>Whether the piece is one of a row of like lines, evenly spaced a stair's going apart.</summary>
    public bool IsTread(Piece piece)
    {
        if (piece.Length is < ShortestTread or > LongestTread)
            return false;

        List<double> offsets = OffsetsOfLikeLines(piece);
        foreach (double offset in offsets)
        {
            double going = Math.Abs(offset);
            if (going is not (>= ShortestGoing and <= LongestGoing))
                continue;

            int treads = 1 + TreadsInRow(offsets, going) + TreadsInRow(offsets, -going);
            if (treads >= FewestTreads)
                return true;
        }

        return false;
    }

    private static bool IsRoomOutline(Stroke stroke) =>
        stroke is { IsClosed: true, Area: >= SmallestRoom, MeanWidth: >= NarrowestRoom };

    private static int TreadsInRow(List<double> offsets, double going)
    {
        int count = 0;
        while (count < FewestTreads && offsets.Exists(offset => Math.Abs(offset - ((count + 1) * going)) < GoingSlack))
            count++;
        return count;
    }

    /// <summary>How far to the piece's left each line lies that could be a tread of the same flight.</summary>
    private List<double> OffsetsOfLikeLines(Piece piece)
    {
        const double Reach = FewestTreads * LongestGoing;
        var axis = new Axis(piece.Line.Middle, piece.Line.Direction);
        var offsets = new List<double>();
        foreach (Piece other in index.Near(new Segment(axis.World(0, -Reach), axis.World(0, Reach)), 0))
        {
            Vec2 middle = axis.Local(other.Line.Middle);
            bool isAsLong = Math.Abs(other.Length - piece.Length) < TreadLengthSlack * piece.Length;
            bool isAbreast = Math.Abs(middle.X) < TreadShiftSlack * piece.Length;
            if (isAsLong && isAbreast && axis.IsParallel(other.Line, ParallelSine))
                offsets.Add(middle.Y);
        }

        return offsets;
    }
}
