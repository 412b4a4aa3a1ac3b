using System.Runtime.CompilerServices;

namespace Evacuation.Ifc;

/// <summary>Reads points, directions and the coordinate systems that are made of them, in the file's unit.</summary>
internal static class Frames
{
    /// <summary>Two unit vectors whose cross product is shorter than this are parallel.</summary>
    private const double Parallel = 1e-9;

    /// <summary>A point or a direction. One in a plane gets a Z of zero.</summary>
    public static Vec3 Point(Record point) => Coordinates(point[0]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Vec3 Coordinates(Value list)
    {
        Value.Enumerator items = list.GetEnumerator();
        double x = items.MoveNext()
            ? items.Current.Number
            : throw new UnreadableException("a point has no coordinates");
        double y = items.MoveNext() ? items.Current.Number : 0;
        double z = items.MoveNext() ? items.Current.Number : 0;
        return new Vec3(x, y, z);
    }

    public static Vec3 Direction(Value direction, Vec3 ifUnset) =>
        direction.OptionalRecord is { } record && Point(record) is { Length: > 0 } given ? given.Unit : ifUnset;

    /// <summary>An IfcAxis2Placement in two or three dimensions, or none.</summary>
    public static Transform Placement(Value placement) =>
        placement.OptionalRecord switch
        {
            null => Transform.Identity,
            { Type: "IFCAXIS2PLACEMENT3D" } axes => Around(
                Direction(axes[1], Vec3.UnitZ),
                Direction(axes[2], Vec3.UnitX),
                Point(axes[0].Record)
            ),
            { Type: "IFCAXIS2PLACEMENT2D" } axes => Around(
                Vec3.UnitZ,
                Direction(axes[1], Vec3.UnitX),
                Point(axes[0].Record)
            ),
            { } other => throw other.Unsupported(),
        };

    /// <summary>An IfcCartesianTransformationOperator of any kind. It may mirror, and scale each axis apart.</summary>
    public static Transform Operator(Record map)
    {
        bool isSpatial = map.Type.Contains("3D", StringComparison.Ordinal);
        Vec3 up = isSpatial ? Direction(map[4], Vec3.UnitZ) : Vec3.UnitZ;

        // In a plane an unset axis follows from the other. In space an unset Y stays near +Y, even if that mirrors.
        Vec3 axisX = Direction(map[0], isSpatial ? Vec3.UnitX : Direction(map[1], Vec3.UnitY).Cross(up));
        Transform axes = Around(up, axisX, Point(map[2].Record));
        Vec3 towardsY = Direction(map[1], isSpatial ? Vec3.UnitY : axes.AxisY);
        double mirror = towardsY.Dot(axes.AxisY) < -Parallel ? -1 : 1;

        double scale = map[3].OptionalNumber ?? 1;
        double scaleY = map[isSpatial ? 5 : 4].OptionalNumber ?? scale;
        double scaleZ = map[6].OptionalNumber ?? scale;
        return new Transform(axes.AxisX * scale, axes.AxisY * (mirror * scaleY), axes.AxisZ * scaleZ, axes.Origin);
    }

    /// <summary>The right-handed axes with some Z, whose X is as near to a direction as can be.</summary>
    public static Transform Around(Vec3 axisZ, Vec3 towardsX, Vec3 origin)
    {
        if (axisZ.Cross(towardsX).Length < Parallel)
            towardsX = axisZ.Cross(Vec3.UnitX).Length < Parallel ? Vec3.UnitY : Vec3.UnitX;
        Vec3 axisY = axisZ.Cross(towardsX).Unit;
        return new Transform(axisY.Cross(axisZ), axisY, axisZ, origin);
    }
}
