namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Finds the treads of stairs by shape, whatever their layer: like lines that follow each other a going apart, in a
/// straight flight or round a turn. Lengths are in metres.
/// </summary>
internal sealed class TreadFinder
{
    public const double ShortestTread = 0.7;
    private const double LongestTread = 6;
    private const double ShortestGoing = 0.2;
    private const double LongestGoing = 0.42;
    private const double GoingSlack = 0.04;
    private const int FewestTreads = 5;

    /// <summary>Shelves and slatted benches have a few such lines too.</summary>
    private const int FewestAmongFurniture = 8;

    // How far the treads of a flight may differ in length, and be shifted sideways, as shares of their length.
    private const double LengthSlack = 0.3;
    private const double ShiftSlack = 0.2;

    // Treads within 3 degrees are parallel. A winder turns by more, and by at most 33 degrees.
    private const double ParallelSine = 0.05;
    private const double SharpestWinderSine = 0.55;

    // The outer face of a stairwell's end wall is this much longer than a tread, and has long sides at its corners.
    private const double LeastWallOverhang = 0.15;
    private const double ShortestSideWall = 1;
    private const double Corner = 0.02;

    private readonly SegmentIndex index;
    private readonly int fewest;

    private TreadFinder(IEnumerable<Piece> layer, int fewest)
    {
        index = new SegmentIndex(layer.Lines());
        this.fewest = fewest;
    }

    public static Revision Find(Linework linework)
    {
        var revision = new Revision();
        foreach (var layer in linework.Pieces.Where(MayBeTread).GroupBy(piece => piece.Layer))
        {
            var finder = new TreadFinder(layer, layer.Key.Role == Role.Furniture ? FewestAmongFurniture : FewestTreads);
            revision.Assign(layer.Where(finder.IsTread), Role.Stair);
        }

        return revision;
    }

    private static bool MayBeTread(Piece piece) =>
        piece.Length >= ShortestTread
        && piece.Role is not (Role.Stair or Role.Ignored or Role.Pattern or Role.Obstacle or Role.Exit)
        && piece.Stroke.Fill is null;

    private static bool IsAsLong(Segment tread, Segment other) =>
        Math.Abs(other.Length - tread.Length) < LengthSlack * tread.Length;

    private bool IsTread(Piece piece)
    {
        if (piece.Length > LongestTread || (piece.Stroke.IsDashed && piece.Role == Role.Unknown))
            return false;

        List<Segment> row = LikeLinesAbreast(piece.Line);
        if (!IsInStraightFlight(piece.Line, row) && !IsWinder(piece.Line))
            return false;

        return !piece.Role.IsBarrier() || !IsEndWall(piece.Line, row);
    }

    /// <summary>The lines that could be treads of the same straight flight.</summary>
    private List<Segment> LikeLinesAbreast(Segment tread)
    {
        double reach = fewest * LongestGoing;
        var axis = new Axis(tread.Middle, tread.Direction);
        return index.LinesNear(new Segment(axis.World(0, -reach), axis.World(0, reach)), 0).FindAll(IsLike);

        bool IsLike(Segment other) =>
            IsAsLong(tread, other)
            && Math.Abs(axis.Local(other.Middle).X) < ShiftSlack * tread.Length
            && axis.IsParallel(other, ParallelSine);
    }

    private bool IsInStraightFlight(Segment tread, List<Segment> row)
    {
        if (row.Count < fewest)
            return false;

        var axis = new Axis(tread);
        List<double> offsets = row.ConvertAll(other => axis.Local(other.Middle).Y);
        return offsets
            .Select(Math.Abs)
            .Any(going => going is >= ShortestGoing and <= LongestGoing && 1 + InRow(going) + InRow(-going) >= fewest);

        int InRow(double going)
        {
            int count = 0;
            while (count < fewest && offsets.Exists(offset => Math.Abs(offset - ((count + 1) * going)) < GoingSlack))
                count++;
            return count;
        }
    }

    private bool IsWinder(Segment tread) =>
        1 + WindersFrom(tread, tread.Direction.Left) + WindersFrom(tread, -tread.Direction.Left) >= fewest;

    /// <summary>How many treads follow one, each turned against the last in the same sense.</summary>
    private int WindersFrom(Segment tread, Vec2 heading)
    {
        int count = 0;
        int sense = 0;
        while (count < fewest && NextWinder(tread, heading) is { } next)
        {
            Vec2 turned = next.Direction.Left * Math.Sign(next.Direction.Left.Dot(heading));
            int turn = Math.Sign(heading.Cross(turned));
            if (sense == -turn)
                break;

            (tread, heading, sense) = (next, turned, turn);
            count++;
        }

        return count;
    }

    private Segment? NextWinder(Segment tread, Vec2 heading)
    {
        var axis = new Axis(tread);
        Segment ahead = new Axis(tread.Middle, heading).Between(ShortestGoing, LongestGoing);
        foreach (Segment other in index.LinesNear(ahead, 0))
        {
            bool turns = !axis.IsParallel(other, ParallelSine) && axis.IsParallel(other, SharpestWinderSine);
            bool follows =
                other.Middle.DistanceTo(tread.Middle) <= LongestGoing && !other.Meets(tread.Part(new(0.2, 0.8)));
            if (turns && follows && IsAsLong(tread, other))
                return other;
        }

        return null;
    }

    /// <summary>A wall may be as thick as a tread is deep, and taking its outer face for one would open it.</summary>
    private bool IsEndWall(Segment line, List<Segment> row)
    {
        var axis = new Axis(line);
        bool overhangs = row.Count(other => other.Length < line.Length - LeastWallOverhang) >= FewestTreads - 1;
        return overhangs && line.Ends.All(end => index.LinesNear(Segment.OfPoint(end), Corner).Exists(IsSideWall));

        bool IsSideWall(Segment other) => other.Length >= ShortestSideWall && !axis.IsParallel(other, ParallelSine);
    }
}
