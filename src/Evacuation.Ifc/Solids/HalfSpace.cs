namespace Evacuation.Ifc;

/// <summary>All of space behind a plane. It serves only to clip other solids, so it has no faces.</summary>
/// <param name="origin">A point of the plane.</param>
/// <param name="outwards">The unit vector out of the solid, at right angles to the plane.</param>
internal sealed class HalfSpace(Vec3 origin, Vec3 outwards) : Solid
{
    /// <summary>A section ends this many metres from the model's origin, beyond every element.</summary>
    private const double Endless = 2 * IfcLimits.FarthestPoint;

    /// <summary>A slope that is only rounding.</summary>
    private const double Noise = 1e-9;

    public override double Low => double.NegativeInfinity;
    public override double High => double.PositiveInfinity;
    public override IEnumerable<Mesh> Meshes => [];

    public override IEnumerable<Surface> Surfaces() =>
        outwards.Plan.Length < Mesh.LevelSlope ? [new Surface(Shadow(), origin.Z, origin.Z)] : [];

    public override Footprint Shadow() => UpTo(Endless);

    protected override Footprint Section(double height)
    {
        // Like every solid, a level one has its bottom and not its top.
        if (outwards.Plan.Length < Noise)
            return (height < origin.Z) == (outwards.Z > 0) ? Shadow() : Footprint.Empty;

        double atOrigin = outwards.Dot(origin) - (outwards.Z * height);
        double edge = atOrigin / outwards.Plan.Length;
        return edge > -Endless ? UpTo(Math.Min(edge, Endless)) : Footprint.Empty;
    }

    /// <summary>All of the plan as far as some distance outwards.</summary>
    private Footprint UpTo(double edge)
    {
        Vec2 ahead = outwards.Plan.Unit;
        Vec2 side = ahead.Left * Endless;
        Vec2[] corners =
        [
            (ahead * edge) - side,
            (ahead * edge) + side,
            (ahead * -Endless) + side,
            (ahead * -Endless) - side,
        ];
        return Footprint.Within(corners);
    }
}
