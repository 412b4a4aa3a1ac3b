using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Geometry;

/// <summary>Local coordinates: X runs along a direction from an origin, and Y to its left.</summary>
internal readonly record struct Axis(Vec2 Origin, Vec2 Direction)
{
    public Axis(Segment along)
        : this(along.A, along.Direction) { }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec2 Local(Vec2 point) => new((point - Origin).Dot(Direction), Direction.Cross(point - Origin));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Segment Local(Segment segment) => new(Local(segment.A), Local(segment.B));

    public Vec2 World(double along, double left) => Origin + (Direction * along) + (Direction.Left * left);

    public Vec2 World(Vec2 local) => World(local.X, local.Y);

    /// <summary>The stretch of the axis itself between two distances from its origin.</summary>
    public Segment Between(double from, double to) => new(World(from, 0), World(to, 0));

    /// <summary>
    /// Whether a segment runs along this axis, either way, to within <paramref name="sine"/> of the angle.
    /// </summary>
    public bool IsParallel(Segment segment, double sine)
    {
        Vec2 span = segment.B - segment.A;
        double across = Direction.Cross(span);
        return across * across <= sine * sine * span.LengthSquared;
    }
}
