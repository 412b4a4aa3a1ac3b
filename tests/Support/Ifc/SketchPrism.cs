namespace Evacuation.Tests;

/// <summary>The one kind of solid that a sketch draws, in metres.</summary>
/// <param name="Frame">Its profile lies in the XY plane of this, and is extruded along Z.</param>
/// <param name="Outline">Its profile.</param>
/// <param name="Depth">How far it is extruded.</param>
internal sealed record SketchPrism(Transform Frame, Vec2[] Outline, double Depth)
{
    /// <summary>Outlines in its profile's plane that are cut right through it.</summary>
    public IReadOnlyList<Vec2[]> Cuts { get; init; } = [];

    public static SketchPrism Upright(Vec2[] plan, double bottom, double height) =>
        new(Transform.Identity with { Origin = Vec3.UnitZ * bottom }, plan, height);

    /// <summary>From a side view in X and Z, with half its width to either side of the X axis.</summary>
    public static SketchPrism Sideways(Vec2[] side, double width) =>
        new(new Transform(Vec3.UnitX, Vec3.UnitZ, Vec3.UnitY * -1, Vec3.UnitY * (width / 2)), side, width);

    /// <summary>The pieces of its profile, each a counter-clockwise outline and then its holes.</summary>
    public List<Vec2[][]> Pieces()
    {
        Vec2[] outline = Rings.SignedArea(Outline) > 0 ? Outline : [.. Enumerable.Reverse(Outline)];
        Vec2[][] whole = [outline];
        if (Cuts.Count == 0)
            return [whole];

        Footprint left = Footprint.Within(Outline) - Footprint.Union(Cuts.Select(cut => Footprint.Within(cut)));
        return left.Pieces().ConvertAll(piece => piece.Rings.OrderByDescending(AreaOf).ToArray());

        static double AreaOf(Vec2[] ring) => Rings.SignedArea(ring);
    }
}
