namespace Evacuation.Ifc;

/// <summary>What a solid shares with another.</summary>
internal sealed class Intersection(Solid first, Solid second) : Solid
{
    public override double Low { get; } = Math.Max(first.Low, second.Low);
    public override double High { get; } = Math.Min(first.High, second.High);
    public override IEnumerable<Mesh> Meshes => first.Meshes;

    public override IEnumerable<Surface> Surfaces() => Within(first, second).Concat(Within(second, first));

    public override Footprint Shadow() => first.Shadow() & second.Shadow();

    protected override Footprint Section(double height) =>
        first.Cut(height) is { IsEmpty: false } section ? section & second.Cut(height) : Footprint.Empty;

    private static IEnumerable<Surface> Within(Solid solid, Solid other) =>
        from surface in solid.Surfaces()
        select surface with
        {
            Area = surface.Area & (other.Cut(surface.Low - Hair) | other.Cut(surface.High + Hair)),
        };
}
