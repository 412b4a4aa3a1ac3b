namespace Evacuation.Cad.Stacking;

/// <summary>
/// A placement is an <see cref="Axis"/> whose local coordinates are the lower drawing's. Turns are in radians,
/// counter-clockwise.
/// </summary>
internal static class Placements
{
    /// <summary>Turns within about a third of a degree are the same one, measured twice.</summary>
    private const double SameTurn = 0.006;

    public static Axis Unmoved { get; } = new(default, new Vec2(1, 0));

    /// <summary>Turns the upper drawing, and puts one of its points over one of the lower.</summary>
    public static Axis Taking(Vec2 upper, Vec2 lower, double turn)
    {
        var turned = new Axis(default, Vec2.AtAngle(-turn));
        return turned with { Origin = upper - turned.World(lower) };
    }

    /// <summary>The placement of the lower drawing on the upper.</summary>
    public static Axis Inverse(Axis axis) =>
        new(axis.Local(default(Vec2)), axis.Direction with { Y = -axis.Direction.Y });

    public static double TurnOf(Axis axis) => -axis.Direction.Angle;

    public static Vec2 Turned(Axis axis, Vec2 direction) => (axis with { Origin = default }).Local(direction);

    public static bool IsUnturned(Axis axis) => TurnAlike(axis, Unmoved);

    public static bool TurnAlike(Axis first, Axis second) => first.Direction.DistanceTo(second.Direction) < SameTurn;
}
