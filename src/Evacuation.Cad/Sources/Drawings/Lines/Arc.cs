namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// A run of chords that follows a circle, however it was drawn: as an arc, a bulge, an ellipse, a spline or a polyline.
/// </summary>
/// <param name="Centre">The circle's centre.</param>
/// <param name="Points">The chords' ends, in order.</param>
internal sealed record Arc(Vec2 Centre, Vec2[] Points)
{
    /// <summary>Any three points lie on a circle, so it takes a fourth to show one.</summary>
    public const int FewestPoints = 4;

    // From one chord to the next: the turn in radians, and the ratio of their lengths.
    private const double GentlestTurn = 0.005;
    private const double SharpestTurn = 0.6;
    private const double LeastChordRatio = 0.4;
    private const double MostChordRatio = 2.5;

    /// <summary>How far a point may lie off the circle, as a share of the radius.</summary>
    private const double Roundness = 0.04;

    // In degrees.
    private const double SmallestQuarter = 70;
    private const double LargestQuarter = 110;

    public Vec2 Start => Points[0];
    public Vec2 End => Points[^1];
    public double Radius => Centre.DistanceTo(Start);
    public IEnumerable<Segment> Chords => Segment.Along(Points, closed: false);

    /// <summary>The angle swept, in degrees.</summary>
    public double Sweep { get; } = SweepOf(Centre, Points);

    public bool IsQuarter => Sweep is >= SmallestQuarter and <= LargestQuarter;

    /// <summary>It works in any unit.</summary>
    public static IEnumerable<Arc> FindIn(Vec2[] points, bool closed) =>
        points.Length < (closed ? FewestPoints + 1 : FewestPoints) ? [] : Follow(points, closed);

    private static IEnumerable<Arc> Follow(Vec2[] points, bool closed)
    {
        if (closed)
            points = OpenedAtSharpestCorner(points);

        int first = 0;
        while (first + FewestPoints <= points.Length)
        {
            int last = first + 1;
            int sense = Math.Sign(TurnAt(points, last));
            while (last + 1 < points.Length && ContinuesAt(points, last, sense))
                last++;

            if (last - first + 1 >= FewestPoints && Fit(points[first..(last + 1)]) is { } arc)
                yield return arc;
            first = last;
        }
    }

    private static double SweepOf(Vec2 centre, Vec2[] points)
    {
        double radians = Segment
            .Along(points, closed: false)
            .Sum(chord => AngleBetween(chord.A - centre, chord.B - centre));
        return double.RadiansToDegrees(Math.Abs(radians));
    }

    private static double AngleBetween(Vec2 from, Vec2 to) => Math.Atan2(from.Cross(to), from.Dot(to));

    /// <summary>Starting there keeps an arc from being split at the ring's seam.</summary>
    private static Vec2[] OpenedAtSharpestCorner(Vec2[] ring)
    {
        int corner = Enumerable.Range(0, ring.Length).MaxBy(i => Math.Abs(TurnAt(ring, i)));
        return [.. ring[corner..], .. ring[..(corner + 1)]];
    }

    private static double TurnAt(Vec2[] points, int at)
    {
        Vec2 before = points[(at + points.Length - 1) % points.Length];
        Vec2 after = points[(at + 1) % points.Length];
        double turn = AngleBetween(points[at] - before, after - points[at]);
        return double.IsFinite(turn) ? turn : 0;
    }

    private static bool ContinuesAt(Vec2[] points, int at, int sense)
    {
        if (TurnAt(points, at) * sense is not (> GentlestTurn and < SharpestTurn))
            return false;
        double ratio = points[at - 1].DistanceTo(points[at]) / points[at].DistanceTo(points[at + 1]);
        return ratio is > LeastChordRatio and < MostChordRatio;
    }

    /// <summary>The circle through the first, the middle and the last point, if the others lie on it too.</summary>
    private static Arc? Fit(Vec2[] points)
    {
        Vec2 start = points[0];
        Vec2 toMiddle = points[points.Length / 2] - start;
        Vec2 toEnd = points[^1] - start;
        Vec2 weighted = (toEnd * toMiddle.LengthSquared) - (toMiddle * toEnd.LengthSquared);
        Vec2 centre = start + (weighted.Left / (-2 * toMiddle.Cross(toEnd)));
        double radius = centre.DistanceTo(start);
        bool isRound = Array.TrueForAll(points, point =>
            Math.Abs(point.DistanceTo(centre) - radius) < Roundness * radius
        );
        return isRound ? new Arc(centre, points) : null;
    }
}
