namespace Evacuation.Dxf;

/// <summary>The coordinates in which a flat entity is written.</summary>
internal static class ObjectCoordinates
{
    /// <summary>
    /// The format's own limit: a unit normal whose X and Y are both less than this counts as vertical.
    /// </summary>
    private const double NearlyVertical = 1.0 / 64;

    /// <summary>Those of an extrusion direction, by the format's arbitrary axis algorithm.</summary>
    public static Transform OfExtrusion(Vec3 extrusion, double elevation = 0)
    {
        Vec3 normal = extrusion.Unit;
        if (normal == Vec3.UnitZ && elevation == 0)
            return Transform.Identity;
        Vec3 reference = IsVertical(normal) ? Vec3.UnitY : Vec3.UnitZ;
        Vec3 axisX = reference.Cross(normal).Unit;
        Vec3 axisY = normal.Cross(axisX).Unit;
        return new Transform(axisX, axisY, normal, normal * elevation);
    }

    public static bool IsVertical(Vec3 normal) =>
        Math.Abs(normal.X) < NearlyVertical && Math.Abs(normal.Y) < NearlyVertical;
}
