namespace Evacuation.Geometry;

/// <summary>
/// An affine map, given by where it takes the three axes and the origin. It may mirror, shear or be singular.
/// </summary>
internal sealed record Transform(Vec3 AxisX, Vec3 AxisY, Vec3 AxisZ, Vec3 Origin)
{
    public static Transform Identity { get; } = new(Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ, default);

    /// <summary>The most by which a length in the XY plane grows, near enough for tolerances and line widths.</summary>
    public double Scale => Math.Max(AxisX.Plan.Length, AxisY.Plan.Length);

    public Vec3 Direction(Vec3 v) => (AxisX * v.X) + (AxisY * v.Y) + (AxisZ * v.Z);

    public Vec3 Point(Vec3 p) => Direction(p) + Origin;

    /// <summary>The map that undoes this one; null if it is singular.</summary>
    public Transform? Inverse()
    {
        // The rows of the inverse are the cross products of the axes, divided by the volume that those span.
        Vec3 rowX = AxisY.Cross(AxisZ);
        Vec3 rowY = AxisZ.Cross(AxisX);
        Vec3 rowZ = AxisX.Cross(AxisY);
        double volume = (rowX.X * AxisX.X) + (rowX.Y * AxisX.Y) + (rowX.Z * AxisX.Z);
        if (volume == 0)
            return null;
        var linear = new Transform(
            new Vec3(rowX.X, rowY.X, rowZ.X) * (1 / volume),
            new Vec3(rowX.Y, rowY.Y, rowZ.Y) * (1 / volume),
            new Vec3(rowX.Z, rowY.Z, rowZ.Z) * (1 / volume),
            Origin: default
        );
        return linear with { Origin = linear.Direction(Origin) * -1 };
    }

    /// <summary>This map applied after <paramref name="inner"/>.</summary>
    public Transform After(Transform inner)
    {
        if (ReferenceEquals(inner, Identity))
            return this;
        return new(Direction(inner.AxisX), Direction(inner.AxisY), Direction(inner.AxisZ), Point(inner.Origin));
    }
}
