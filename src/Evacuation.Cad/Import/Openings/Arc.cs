namespace Evacuation.Cad.Import;

/// <summary>A run of chords that follows a circle, however it was drawn: as an arc, a bulge, an ellipse, a spline or a polyline.</summary>
/// <param name="Centre">The circle's centre.</param>
/// <param name="Points">The chords' ends, in order.</param>
internal sealed record Arc(Vec2 Centre, Vec2[] Points)
{
    private const double SharpestTurn = 0.6,
        GentlestTurn = 0.005;

    /// <summary>How far a point may lie off the circle, as a share of the radius.</summary>
    private const double Roundness = 0.04;

    public Vec2 Start => Points[0];

    public Vec2 End => Points[^1];

    public double Radius => Centre.DistanceTo(Start);

    /// <summary>The angle swept, in degrees.</summary>
    public double Sweep { get; } =
        double.RadiansToDegrees(
            Math.Abs(
                Segment
                    .Along(Points, closed: false)
                    .Sum(chord =>
                        Math.Atan2((chord.A - Centre).Cross(chord.B - Centre), (chord.A - Centre).Dot(chord.B - Centre))
                    )
            )
        );

    public bool IsQuarter => Sweep is >= 70 and <= 110;

    /// <summary>It works in any unit.</summary>
    public static IEnumerable<Arc> FindIn(Vec2[] points, bool closed)
    {
        if (closed)
        {
            // Starting at the sharpest corner keeps an arc from being split at the seam.
            Vec2[] ring = points;
            int corner = Enumerable
                .Range(0, ring.Length)
                .MaxBy(i =>
                    Math.Abs(Turn(ring[(i + ring.Length - 1) % ring.Length], ring[i], ring[(i + 1) % ring.Length]))
                );
            points = [.. ring[corner..], .. ring[..(corner + 1)]];
        }

        for (int first = 0; first + 3 < points.Length; )
        {
            int last = first + 1;
            int way = Math.Sign(Turn(points[first], points[last], points[last + 1]));
            while (last + 1 < points.Length && Continues(points[last - 1], points[last], points[last + 1], way))
                last++;
            if (last - first >= 3 && Fit(points[first..(last + 1)]) is { } arc)
                yield return arc;
            first = last;
        }
    }

    private static double Turn(Vec2 a, Vec2 b, Vec2 c) =>
        Math.Atan2((b - a).Cross(c - b), (b - a).Dot(c - b)) is var turn && double.IsFinite(turn) ? turn : 0;

    private static bool Continues(Vec2 a, Vec2 b, Vec2 c, int way) =>
        Turn(a, b, c) * way is > GentlestTurn and < SharpestTurn
        && a.DistanceTo(b) / b.DistanceTo(c) is > 0.4 and < 2.5;

    private static Arc? Fit(Vec2[] points)
    {
        Vec2 a = points[0],
            b = points[points.Length / 2] - a,
            c = points[^1] - a;
        Vec2 centre = a + (((c * b.LengthSquared) - (b * c.LengthSquared)).Left / (-2 * b.Cross(c)));
        double radius = centre.DistanceTo(a);
        return Array.TrueForAll(points, point => Math.Abs(point.DistanceTo(centre) - radius) < Roundness * radius)
            ? new Arc(centre, points)
            : null;
    }
}
