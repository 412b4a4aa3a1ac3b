namespace Evacuation.Cad.Stacking;

/// <summary>What two storeys have in common. Each share is of the storey for which it is larger.</summary>
/// <param name="Axis">The placement.</param>
/// <param name="Walls">The share of the walls that lie on the other's.</param>
/// <param name="Stairs">The share of the stairs that meet; none unless one storey is within the other.</param>
/// <param name="Within">The share of the walls that are within the other's footprint.</param>
internal sealed record Agreement(Axis Axis, double Walls, double Stairs, double Within)
{
    /// <summary>Stairs that meet make up for so much of the walls that do not, as under a set-back tower.</summary>
    private const double StairWeight = 0.5;

    public double Share => Within * (Walls + ((1 - Walls) * StairWeight * Stairs));
}

/// <summary>Measures and improves placements of one storey over another. Lengths are in metres.</summary>
internal sealed class Overlay(StoreyShape lower, StoreyShape upper)
{
    /// <summary>A placement that was voted for may be off by this much.</summary>
    public const double RoughReach = 0.15;

    /// <summary>Lines this near are one face of a wall, and not its two faces.</summary>
    private const double Reach = 0.06;

    /// <summary>A stair's middle moves by half a flight where a storey shows only some of its treads.</summary>
    private const double StairReach = 2;

    /// <summary>A storey with this share within another stands on it. Wrong stairs meet with more overhang.</summary>
    private const double LeastWithin = 0.9;

    /// <summary>A turn that moves no wall further than this is noise.</summary>
    private const double LeastTurn = 0.02;

    /// <summary>Holds a placement still in a direction in which no wall does, as one point would.</summary>
    private const double Damping = 1;

    /// <summary>Each round of refining heeds only nearer walls, so that those that merely lie near let go.</summary>
    private static readonly double[] Reaches = [RoughReach, 0.1, Reach, 0.03];

    public StoreyShape Lower => lower;
    public StoreyShape Upper => upper;
    public bool IsEmpty => lower.Walls.Length == 0 || upper.Walls.Length == 0;

    private double Radius => upper.Extent.Diagonal.Length / 2;

    /// <summary>The furthest that two placements put a corner of the upper storey apart.</summary>
    public double Between(Axis first, Axis second) =>
        upper.Extent.Corners.Max(corner => first.Local(corner).DistanceTo(second.Local(corner)));

    public double RoughShareAt(Axis axis) =>
        upper.Length <= lower.Length
            ? ShareOn(lower, upper.RoughPoints, axis, RoughReach)
            : ShareOn(upper, lower.RoughPoints, Placements.Inverse(axis), RoughReach);

    public double StairShareAt(Axis axis)
    {
        int met = upper.StairMiddles.Select(axis.Local).Count(IsOverStair);
        int fewer = Math.Min(lower.StairMiddles.Length, upper.StairMiddles.Length);
        return met == 0 ? 0 : Math.Min(1, (double)met / fewer);

        bool IsOverStair(Vec2 place) => Array.Exists(lower.StairMiddles, stair => stair.DistanceTo(place) < StairReach);
    }

    public Agreement AgreementAt(Axis axis)
    {
        Axis back = Placements.Inverse(axis);
        double walls = Math.Max(ShareOn(lower, upper.Points, axis, Reach), ShareOn(upper, lower.Points, back, Reach));
        double within = Math.Max(ShareWithin(lower, upper.Points, axis), ShareWithin(upper, lower.Points, back));
        return new Agreement(axis, walls, within >= LeastWithin ? StairShareAt(axis) : 0, within);
    }

    /// <summary>Draws the upper walls on to those that they lie near.</summary>
    public Axis Refined(Axis rough)
    {
        Axis axis = Reaches.Aggregate(rough, Nudged);
        Vec2 middle = upper.Extent.Middle;
        bool isUnturned = Math.Abs(Placements.TurnOf(axis)) * Radius < LeastTurn;
        return isUnturned ? Placements.Taking(middle, axis.Local(middle), 0) : axis;
    }

    private static WallPoint Placed(WallPoint point, Axis axis) =>
        new(axis.Local(point.Place), Placements.Turned(axis, point.Direction));

    private static double ShareOn(StoreyShape other, WallPoint[] points, Axis axis, double reach) =>
        (double)points.Count(point => other.WallAt(Placed(point, axis), reach) is not null) / points.Length;

    private static double ShareWithin(StoreyShape other, WallPoint[] points, Axis axis) =>
        (double)points.Count(point => other.Covers(axis.Local(point.Place))) / points.Length;

    /// <summary>One step of least squares, for a shift in X and Y and a small turn about the middle.</summary>
    private Axis Nudged(Axis axis, double reach)
    {
        Vec2 pivot = axis.Local(upper.Extent.Middle);
        double radius = Radius;
        var forX = new Vec3(Damping, 0, 0);
        var forY = new Vec3(0, Damping, 0);
        var forTurn = new Vec3(0, 0, Damping);
        Vec3 pull = default;
        foreach (WallPoint point in upper.Points.Select(point => Placed(point, axis)))
        {
            if (lower.WallAt(point, reach) is not { } wall)
                continue;

            Vec2 normal = wall.Direction.Left;
            var effect = new Vec3(normal.X, normal.Y, (point.Place - pivot).Cross(normal) / radius);
            forX += effect * effect.X;
            forY += effect * effect.Y;
            forTurn += effect * effect.Z;
            pull += effect * (wall.A - point.Place).Dot(normal);
        }

        // Cramer's rule.
        double determinant = forX.Dot(forY.Cross(forTurn));
        Vec2 shift = new Vec2(pull.Dot(forY.Cross(forTurn)), pull.Dot(forTurn.Cross(forX))) / determinant;
        double turn = pull.Dot(forX.Cross(forY)) / determinant / radius;
        return Placements.Taking(upper.Extent.Middle, pivot + shift, Placements.TurnOf(axis) + turn);
    }
}
