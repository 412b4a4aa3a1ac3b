namespace Evacuation.Ifc;

/// <summary>A solid less another.</summary>
internal sealed class Difference(Solid whole, Solid taken) : Solid
{
    /// <summary>
    /// In metres. What is taken grows by this, or one that is flush with a face would leave a film of it.
    /// </summary>
    private const double Rounding = 0.0005;

    public override double Low { get; } = whole.Low;
    public override double High { get; } = whole.High;
    public override IEnumerable<Mesh> Meshes => whole.Meshes;

    public override IEnumerable<Surface> Surfaces()
    {
        foreach (Surface surface in whole.Surfaces())
        {
            Footprint gone = taken.Cut(surface.Low - Hair) | taken.Cut(surface.High + Hair);
            if (!surface.IsLevel)
                gone |= taken.Cut((surface.Low + surface.High) / 2);
            yield return surface with
            {
                Area = surface.Area - gone,
            };
        }

        // A recess has a floor or a ceiling of its own. The top of an intersection is made from such a ceiling.
        foreach (Surface recess in taken.Surfaces().Where(surface => surface.IsLevel))
        {
            yield return recess with
            {
                Area = recess.Area & (Cut(recess.Low - Hair) | Cut(recess.Low + Hair)),
            };
        }
    }

    /// <summary>What is taken counts only where it goes right through.</summary>
    public override Footprint Shadow()
    {
        Footprint all = whole.Shadow();
        if (all.IsEmpty)
            return all;
        return all - (taken.Cut(Low + Hair) & taken.Cut(High - Hair));
    }

    protected override Footprint Section(double height) =>
        whole.Cut(height) is { IsEmpty: false } section ? section - taken.Cut(height).Grown(Rounding) : Footprint.Empty;
}
