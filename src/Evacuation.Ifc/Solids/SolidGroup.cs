namespace Evacuation.Ifc;

/// <summary>The union of solids. They may overlap.</summary>
internal sealed class SolidGroup(IReadOnlyList<Solid> parts) : Solid
{
    public override double Low { get; } = parts.Select(part => part.Low).Append(double.PositiveInfinity).Min();
    public override double High { get; } = parts.Select(part => part.High).Append(double.NegativeInfinity).Max();
    public override IEnumerable<Mesh> Meshes => parts.SelectMany(part => part.Meshes);

    public static Solid Of(IReadOnlyList<Solid> parts) => parts is [var only] ? only : new SolidGroup(parts);

    public override IEnumerable<Surface> Surfaces() => parts.SelectMany(part => part.Surfaces());

    public override Footprint Shadow() => Footprint.Union(parts.Select(part => part.Shadow()));

    protected override Footprint Section(double height) => Footprint.Union(parts.Select(part => part.Cut(height)));
}
