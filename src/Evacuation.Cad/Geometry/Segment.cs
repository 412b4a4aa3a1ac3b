using System.Runtime.CompilerServices;
using NetTopologySuite.Algorithm;

namespace Evacuation.Cad.Geometry;

/// <summary>A straight piece between two points.</summary>
internal readonly record struct Segment(Vec2 A, Vec2 B)
{
    /// <summary>A line shorter than this, in metres, is a point that rounding has smeared.</summary>
    public const double ShortestLine = 1e-6;

    /// <summary>
    /// Lines that miss each other by no more than this, as a share of their length or in metres, meet. A sight line
    /// that grazes a jamb is then blocked in any unit and at any angle.
    /// </summary>
    private const double Slack = 1e-9;

    public double Length => A.DistanceTo(B);
    public Vec2 Middle => A.Towards(B, 0.5);
    public Vec2 Direction => (B - A).Unit;
    public Segment Reversed => new(B, A);
    public Vec2[] Ends => [A, B];
    public Box Box => new(Math.Min(A.X, B.X), Math.Min(A.Y, B.Y), Math.Max(A.X, B.X), Math.Max(A.Y, B.Y));

    /// <summary>A point, for a search that takes segments.</summary>
    public static Segment OfPoint(Vec2 point) => new(point, point);

    public static IEnumerable<Segment> Along(IReadOnlyList<Vec2> points, bool closed)
    {
        int count = closed ? points.Count : points.Count - 1;
        for (int i = 0; i < count; i++)
            yield return new Segment(points[i], points[(i + 1) % points.Count]);
    }

    public Segment Moved(Vec2 shift) => new(A + shift, B + shift);

    public Vec2 At(double share) => A.Towards(B, share);

    public Segment Part(Interval shares) => new(At(shares.From), At(shares.To));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec2 Nearest(Vec2 point)
    {
        Vec2 span = B - A;
        double along = (point - A).Dot(span);
        if (along <= 0)
            return A;
        return along >= span.LengthSquared ? B : A + (span * (along / span.LengthSquared));
    }

    public double DistanceTo(Vec2 point) => point.DistanceTo(Nearest(point));

    public double DistanceTo(Segment other)
    {
        if (CrossesAtAnAngle(other))
            return 0;
        double fromItsEnds = Math.Min(DistanceTo(other.A), DistanceTo(other.B));
        double fromOwnEnds = Math.Min(other.DistanceTo(A), other.DistanceTo(B));
        return Math.Min(fromItsEnds, fromOwnEnds);
    }

    /// <summary>Whether the two have a point in common: they cross, touch or overlap along one line.</summary>
    public bool Meets(Segment other) =>
        HoldsInLine(other.A) && HoldsInLine(other.B) ? Overlaps(other) : CrossesAtAnAngle(other);

    // A record would print Reversed too, without end.
    public override string ToString() => $"{A} to {B}";

    private bool HoldsInLine(Vec2 point)
    {
        Vec2 span = B - A;
        double across = span.Cross(point - A);
        return across * across <= Slack * Slack * span.LengthSquared;
    }

    // Along one line there is no crossing to divide for, so NetTopologySuite decides. It allocates, but this is rare.
    private bool Overlaps(Segment other)
    {
        if (!Box.Grown(Slack).Overlaps(other.Box))
            return false;
        double distance = DistanceComputer.SegmentToSegment(
            A.ToCoordinate(),
            B.ToCoordinate(),
            other.A.ToCoordinate(),
            other.B.ToCoordinate()
        );
        return distance <= Slack;
    }

    private bool CrossesAtAnAngle(Segment other)
    {
        Vec2 span = B - A;
        Vec2 otherSpan = other.B - other.A;
        Vec2 offset = other.A - A;
        double denominator = span.Cross(otherSpan);
        double share = offset.Cross(otherSpan) / denominator;
        double otherShare = offset.Cross(span) / denominator;
        return share is >= -Slack and <= 1 + Slack && otherShare is >= -Slack and <= 1 + Slack;
    }
}
