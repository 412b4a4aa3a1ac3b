namespace Evacuation.Cad.Import;

/// <summary>Tells by shape what the lines of one layer look like.</summary>
internal sealed class WallShapes(IEnumerable<Piece> pieces)
{
    /// <summary>In metres: old masonry, and anything built since.</summary>
    public const double ThickestWall = 1.1,
        ThickestPartition = 0.45;

    /// <summary>How close a line must end to a wall to be joined to it, in metres.</summary>
    public const double Touch = 0.12;

    private const double ParallelSine = 0.05;

    /// <summary>Closer lines are one line drawn twice.</summary>
    private const double ThinnestPair = 0.008;

    private const double ShortestGoing = 0.2,
        LongestGoing = 0.42;
    private const int FewestTreads = 5;

    private readonly PieceIndex index = new(pieces);

    public static bool MayBeWall(Piece piece) => piece.Length >= 0.3 && !piece.Stroke.IsDashed;

    /// <summary>Whether most of the pieces' length lies on the outlines of areas as large and as wide as rooms.</summary>
    public static bool AreRoomOutlines(IReadOnlyCollection<Piece> pieces) =>
        pieces
            .GroupBy(piece => piece.Stroke)
            .Where(group => IsRoomOutline(group.Key))
            .Sum(group => group.Sum(piece => piece.Length))
        >= 0.6 * pieces.Sum(piece => piece.Length);

    /// <summary>Whether a line runs right through a wall, as a grid line, a beam or a duct does.</summary>
    public static bool RunsThrough(Piece piece, PieceIndex walls)
    {
        const double Overshoot = 0.7;
        if (piece.Length <= 2 * Overshoot)
            return false;
        var axis = new Axis(piece.Line);
        var core = new Segment(axis.World(Overshoot, 0), axis.World(piece.Length - Overshoot, 0));
        return walls
            .Near(core, 0)
            .Exists(wall =>
                axis.Local(wall.Line) is var (a, b) && Math.Min(a.Y, b.Y) < -0.25 && Math.Max(a.Y, b.Y) > 0.25
            );
    }

    /// <summary>Whether parallel lines run beside most of the piece, as a wall's other face does.</summary>
    public bool IsPaired(Piece piece, double thickest)
    {
        var axis = new Axis(piece.Line);
        IEnumerable<Segment> beside = index
            .Near(piece.Line, thickest)
            .Select(other => other.Line)
            .Where(line =>
                axis.IsParallel(line, ParallelSine)
                && Math.Abs(axis.Local(line.Nearest(piece.Line.Middle)).Y) >= ThinnestPair
            );
        return Spans.CoveredShare(Spans.OnAxis(axis, beside, thickest), 0, piece.Length) >= 0.5;
    }

    /// <summary>Whether the piece is one of a row of like lines, evenly spaced a stair's going apart.</summary>
    public bool IsTread(Piece piece)
    {
        if (piece.Length is < 0.7 or > 6)
            return false;
        var axis = new Axis(piece.Line.Middle, piece.Line.Direction);
        double reach = FewestTreads * LongestGoing;
        List<double> offsets =
        [
            .. from other in index.Near(new Segment(axis.World(0, -reach), axis.World(0, reach)), 0)
            let middle = axis.Local(other.Line.Middle)
            where
                axis.IsParallel(other.Line, ParallelSine)
                && Math.Abs(other.Length - piece.Length) < 0.3 * piece.Length
                && Math.Abs(middle.X) < 0.2 * piece.Length
            select middle.Y,
        ];
        return offsets
            .Select(Math.Abs)
            .Any(going =>
                going is >= ShortestGoing and <= LongestGoing && 1 + Row(going) + Row(-going) >= FewestTreads
            );

        int Row(double going) =>
            Enumerable
                .Range(1, FewestTreads)
                .TakeWhile(step => offsets.Exists(offset => Math.Abs(offset - (step * going)) < 0.04))
                .Count();
    }

    private static bool IsRoomOutline(Stroke stroke) => stroke is { IsClosed: true, Area: >= 2, MeanWidth: >= 0.55 };
}
