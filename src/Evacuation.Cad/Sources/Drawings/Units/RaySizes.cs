using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Measures treads, walls, rooms and doorways by casting rays at right angles from a sample of lines. All its limits
/// are ratios, since the unit is not known.
/// </summary>
internal static class RaySizes
{
    /// <summary>Rays are cast against no more lines than this, which bounds the cost on any drawing.</summary>
    public const int MostLines = 20_000;

    /// <summary>Fewer treads or gaps than this may be chance.</summary>
    private const int FewestMeasures = 8;

    /// <summary>Gaps in single lines only cast doubt, and the first so many lines of the sample do for that.</summary>
    private const int MostGapLines = 30;

    /// <summary>A ray leaves a tread here, off the middle where the stair's arrow runs.</summary>
    private const double TreadRayAt = 0.3;
    private const double TreadSlack = 0.1;

    // A tread's length over its going.
    private const double NarrowestFlight = 2.5;
    private const double WidestFlight = 25;

    // A wall with two faces is thin beside the room, and beside its own length.
    private const double MostThicknessOfRoom = 0.25;
    private const double MostThicknessOfLength = 0.5;

    // A wall's end is about as long as the wall is thick, and faces a like one from further away than that.
    private const double ShortestEnd = 0.3;
    private const double LongestEnd = 3;
    private const double EndSlack = 0.2;
    private const double NarrowestGap = 1.5;

    // Stipple or exploded hatching is many strokes, far shorter than one of the longest walls, beside which other lines
    // are few.
    private const int FewestOfStipple = 500;
    private const int RankOfLongWall = 3;
    private const double LongestStrokeShare = 0.05;
    private const double MostShareBesideStipple = 0.1;

    /// <summary>A hit nearer than this share of a line's length is the line itself.</summary>
    private const double Itself = 1e-3;

    /// <summary>As many lines as rays are cast against, the longest first.</summary>
    public static IEnumerable<Segment> Longest(List<Segment> lines) =>
        lines.OrderByDescending(line => line.Length).Take(MostLines);

    /// <summary>A tread has a line as long as itself at the same distance on either side.</summary>
    public static IEnumerable<Yardstick> OfTreads(List<Segment> stairs)
    {
        Segment[] lines = [.. stairs.Take(MostLines)];
        var goings = new List<double>();
        foreach (Segment line in Sampling.Evenly(lines))
        {
            var (left, right) = Cast(lines, line, TreadRayAt);
            bool isEvenlySpaced = Math.Abs(left.Distance - right.Distance) < TreadSlack * left.Distance;
            bool isAsLong = Math.Abs(left.Length - line.Length) < TreadSlack * line.Length;
            if (isEvenlySpaced && isAsLong && line.Length / left.Distance is > NarrowestFlight and < WidestFlight)
                goings.Add(left.Distance);
        }

        return goings.Count >= FewestMeasures ? [new Yardstick(UsualSize.Treads, Sampling.Median(goings))] : [];
    }

    /// <summary>
    /// Stipple would pass for tiny rooms, so it is left out if what remains are walls with two faces.
    /// </summary>
    public static IEnumerable<Yardstick> OfWalls(List<Segment> all)
    {
        Segment[] walls = all.Count > MostLines ? [.. Longest(all)] : [.. all];
        if (walls.Length < FewestOfStipple)
            return Measure(walls);

        double longestStroke = LongestStrokeShare * Longest(all).ElementAt(RankOfLongWall).Length;
        Segment[] longer = Array.FindAll(walls, line => line.Length > longestStroke);
        bool mayBeStippled = longer.Length < MostShareBesideStipple * walls.Length;
        List<Yardstick> unstippled = mayBeStippled ? Measure(longer) : [];
        return unstippled.Exists(yardstick => yardstick.Usual == UsualSize.Walls) ? unstippled : Measure(walls);
    }

    /// <summary>
    /// From a point on a wall's face, the nearer line straight ahead or behind is its other face, and the farther is
    /// across the room.
    /// </summary>
    private static List<Yardstick> Measure(Segment[] walls)
    {
        List<double> nearer = [];
        List<double> farther = [];
        List<double> lengths = [];
        foreach (var (line, share) in EvenlyAlong(walls))
        {
            var (left, right) = Cast(walls, line, share);
            lengths.Add(line.Length);
            if (left.IsFound || right.IsFound)
                nearer.Add(Math.Min(left.Distance, right.Distance));
            if (left.IsFound && right.IsFound)
                farther.Add(Math.Max(left.Distance, right.Distance));
        }

        if (nearer.Count == 0)
            return [];

        const int TooFewRooms = Sampling.Size / 10;
        double thickness = Sampling.Median(nearer);
        double room = farther.Count > TooFewRooms ? Sampling.Median(farther) : thickness;
        bool hasTwoFaces =
            thickness <= MostThicknessOfRoom * room && thickness <= MostThicknessOfLength * Sampling.Median(lengths);

        // With single lines the nearer hit is across a room too.
        if (!hasTwoFaces)
            return [new Yardstick(UsualSize.Rooms, Math.Min(room, 2 * thickness)), .. OfGapsInLine(walls)];
        return
        [
            new Yardstick(UsualSize.Rooms, room),
            new Yardstick(UsualSize.Walls, thickness),
            .. OfGaps(walls, thickness),
        ];
    }

    /// <summary>
    /// A wall's end that faces another of the same thickness, across a gap, is a doorway or a window.
    /// </summary>
    private static IEnumerable<Yardstick> OfGaps(Segment[] walls, double thickness)
    {
        Segment[] ends = Array.FindAll(walls, line =>
            line.Length > ShortestEnd * thickness && line.Length < LongestEnd * thickness
        );
        var gaps = new List<double>();
        foreach (Segment end in Sampling.Evenly(ends))
        {
            var (left, right) = Cast(walls, end, 0.5);
            if (IsLikeEnd(left, end) && IsLikeEnd(right, end))
                gaps.Add(Math.Min(left.Distance, right.Distance));
        }

        return gaps.Count >= FewestMeasures ? [new Yardstick(UsualSize.Gaps, Sampling.Median(gaps, Math.Sqrt))] : [];
    }

    /// <summary>Where walls are single lines, a doorway is a gap between two that are in line.</summary>
    private static IEnumerable<Yardstick> OfGapsInLine(Segment[] walls)
    {
        List<double> gaps =
        [
            .. Sampling
                .Evenly(walls)
                .Take(MostGapLines)
                .SelectMany(line => new[] { line, line.Reversed })
                .Select(line => GapBeyond(line, walls))
                .OfType<double>(),
        ];
        return [new Yardstick(UsualSize.Gaps, Sampling.Median(gaps)) { IsSlight = true }];
    }

    /// <summary>Null if the line's end touches another, or none carries it on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double? GapBeyond(Segment line, Segment[] walls)
    {
        var axis = new Axis(line.B, line.Direction);
        double touch = Itself * line.Length;
        double nearest = double.PositiveInfinity;
        foreach (Segment other in walls)
        {
            Box local = axis.Local(other).Box;
            if (local.MinY > touch || local.MaxY < -touch || other == line || other == line.Reversed)
                continue;

            if (other.DistanceTo(line.B) <= touch)
                return null;

            if (local.Height <= touch && local.MinX > 0)
                nearest = Math.Min(nearest, local.MinX);
        }

        return double.IsFinite(nearest) ? nearest : null;
    }

    private static bool IsLikeEnd(Hit hit, Segment end) =>
        Math.Abs(hit.Length - end.Length) < EndSlack * end.Length && hit.Distance > NarrowestGap * end.Length;

    /// <summary>Places at even distances along all the lines laid end to end.</summary>
    private static IEnumerable<(Segment Line, double Share)> EvenlyAlong(Segment[] lines)
    {
        double total = lines.Sum(line => line.Length);
        double passed = 0;
        int taken = 0;
        foreach (Segment line in lines)
        {
            passed += line.Length;
            for (; NextPlace() < passed; taken++)
                yield return (line, (passed - NextPlace()) / line.Length);
        }

        double NextPlace() => (taken + 0.5) * total / Sampling.Size;
    }

    /// <summary>The first line hit on each side by a ray at right angles to <paramref name="from"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (Hit Left, Hit Right) Cast(Segment[] lines, Segment from, double share)
    {
        var axis = new Axis(from.At(share), from.Direction);
        double nearest = Itself * from.Length;
        var left = new Hit(double.PositiveInfinity, 0);
        Hit right = left;
        foreach (Segment line in lines)
        {
            var (a, b) = axis.Local(line);
            bool crossesRay = (a.X > 0) != (b.X > 0);
            if (!crossesRay)
                continue;

            double offset = a.Y - (a.X * (b.Y - a.Y) / (b.X - a.X));
            if (offset > nearest && offset < left.Distance)
                left = new Hit(offset, line.Length);
            else if (-offset > nearest && -offset < right.Distance)
                right = new Hit(-offset, line.Length);
        }

        return (left, right);
    }

    /// <summary>How far a ray went, and the length of the line that stopped it.</summary>
    private readonly record struct Hit(double Distance, double Length)
    {
        public bool IsFound => double.IsFinite(Distance);
    }
}
