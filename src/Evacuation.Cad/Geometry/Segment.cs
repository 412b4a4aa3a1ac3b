namespace Evacuation.Cad.Geometry;

/// <summary>A straight piece between two points.</summary>
internal readonly record struct Segment(Vec2 A, Vec2 B)
{
    public double Length => A.DistanceTo(B);

    public Vec2 Middle => A.Towards(B, 0.5);

    public Vec2 Direction => (B - A).Unit;

    public Box Box => new(Math.Min(A.X, B.X), Math.Min(A.Y, B.Y), Math.Max(A.X, B.X), Math.Max(A.Y, B.Y));

    public static IEnumerable<Segment> Along(IReadOnlyList<Vec2> points, bool closed)
    {
        for (int i = 0; i < points.Count - (closed ? 0 : 1); i++)
            yield return new Segment(points[i], points[(i + 1) % points.Count]);
    }

    public Vec2 At(double share) => A.Towards(B, share);

    public Vec2 Nearest(Vec2 point)
    {
        Vec2 span = B - A;
        double along = (point - A).Dot(span);
        return along <= 0 ? A
            : along >= span.LengthSquared ? B
            : A + (span * (along / span.LengthSquared));
    }

    public double DistanceTo(Vec2 point) => point.DistanceTo(Nearest(point));

    public double DistanceTo(Segment other) =>
        Crosses(other)
            ? 0
            : Math.Min(
                Math.Min(DistanceTo(other.A), DistanceTo(other.B)),
                Math.Min(other.DistanceTo(A), other.DistanceTo(B))
            );

    public bool Crosses(Segment other) => Crossing(other) is not null;

    /// <summary>The share of this segment at which the other meets it, ends included. Parallel segments never meet.</summary>
    public double? Crossing(Segment other)
    {
        const double Slack = 1e-9;
        Vec2 span = B - A,
            otherSpan = other.B - other.A,
            offset = other.A - A;
        double denominator = span.Cross(otherSpan);
        double share = offset.Cross(otherSpan) / denominator,
            otherShare = offset.Cross(span) / denominator;
        return share is >= -Slack and <= 1 + Slack && otherShare is >= -Slack and <= 1 + Slack ? share : null;
    }
}
