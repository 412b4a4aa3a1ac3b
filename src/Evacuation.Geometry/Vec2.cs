namespace Evacuation.Geometry;

/// <summary>A point or a direction in a plane.</summary>
internal readonly record struct Vec2(double X, double Y)
{
    public double Length => Math.Sqrt(LengthSquared);

    public double LengthSquared => (X * X) + (Y * Y);

    /// <summary>Radians, counter-clockwise from +X.</summary>
    public double Angle => Math.Atan2(Y, X);

    /// <summary>The same length, a quarter turn counter-clockwise.</summary>
    public Vec2 Left => new(-Y, X);

    /// <summary>Length one; +X for the zero vector.</summary>
    public Vec2 Unit => Length is > 0 and var length ? this / length : new Vec2(1, 0);

    public static Vec2 AtAngle(double radians) => new(Math.Cos(radians), Math.Sin(radians));

    public static Vec2 operator +(Vec2 a, Vec2 b) => new(a.X + b.X, a.Y + b.Y);

    public static Vec2 operator -(Vec2 a, Vec2 b) => new(a.X - b.X, a.Y - b.Y);

    public static Vec2 operator -(Vec2 a) => new(-a.X, -a.Y);

    public static Vec2 operator *(Vec2 a, double factor) => new(a.X * factor, a.Y * factor);

    public static Vec2 operator /(Vec2 a, double divisor) => new(a.X / divisor, a.Y / divisor);

    public double Dot(Vec2 other) => (X * other.X) + (Y * other.Y);

    public double Cross(Vec2 other) => (X * other.Y) - (Y * other.X);

    public double DistanceTo(Vec2 other) => (other - this).Length;

    public Vec2 Towards(Vec2 other, double share) => this + ((other - this) * share);

    public override string ToString() => FormattableString.Invariant($"({X:0.###}, {Y:0.###})");
}
