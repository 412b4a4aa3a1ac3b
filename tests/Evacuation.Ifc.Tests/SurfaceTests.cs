using static Evacuation.Tests.IfcRecords;

namespace Evacuation.Ifc.Tests;

public sealed class SurfaceTests
{
    private const int Decimals = 3;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_flight_has_a_level_surface_for_each_tread(bool isTriangulated)
    {
        var sketch = new ModelSketch { IsTriangulated = isTriangulated };
        sketch.Storey("First", 3).Flight(new(new(5, 1), new(0, 1), Width: 1.2, Risers: 4, Rise: 0.2, Going: 0.3));
        Solid flight = sketch.Read().Only(ElementClass.Stair).Body.Solid;

        // The first is the foot that it stands on.
        Assert.Equal([(3, 0.324), (3.2, 0.36), (3.4, 0.36), (3.6, 0.36)], Levels(flight));
        new Extent(4.4, 1.6, 5.6, 1.9).Check(flight.Surfaces().MaxBy(tread => tread.High)!.Area);
        new Extent(4.4, 1, 5.6, 1.9).Check(flight.Shadow());
    }

    [Theory]
    [InlineData(0.5, 2)]
    [InlineData(2, 0)]
    public void A_slope_is_a_surface_only_if_it_is_gentle(double rise, int surfaces)
    {
        var sketch = new ModelSketch();
        sketch.Storey("Ground", 0).Ramp(new(0, 0), new(6, 0), width: 2, rise);
        Solid ramp = sketch.Read().Only(ElementClass.Ramp).Body.Solid;

        Assert.Equal(surfaces, ramp.Surfaces().Count());
        Assert.All(ramp.Surfaces(), slope => Assert.Equal(rise, slope.High - slope.Low, Decimals));
        Assert.Equal(rise / 2, ramp.Meshes.Single().TopAt(new Vec2(3, 0))!.Value, Decimals);
        Assert.Null(ramp.Meshes.Single().TopAt(new Vec2(7, 0)));
        new Extent(0, -1, 6, 1).Check(ramp.Shadow());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_hole_in_a_slab_is_missing_from_its_faces_and_its_shadow(bool isTriangulated)
    {
        var sketch = new ModelSketch { IsTriangulated = isTriangulated };
        sketch.Storey("First", 3).Slab(Outlines.Box(0, 0, 5, 4), holes: [Outlines.Box(1, 1, 3, 2)]);
        IfcElement slab = sketch.Read().Only(ElementClass.Slab);

        Assert.Equal(isTriangulated ? 18 : 20, slab.Body.Solid.Shadow().Area);
        Assert.Equal([(2.8, 18), (3, 18)], Levels(slab.LessOpenings()));
        new Extent(0, 0, 5, 4, Area: 18).Check(slab.LessOpenings().Shadow());
    }

    [Fact]
    public void A_recess_has_a_floor_and_lets_no_light_through()
    {
        Solid recessed = Models.SolidOf(Boolean("DIFFERENCE", Block(4, 2, 1), Block(1, 1, 1, Axes(1, 0, 0.5))));
        Assert.Equal([(0, 8), (0.5, 1), (1, 7)], Levels(recessed));
        Assert.Equal(8, recessed.Shadow().Area);
    }

    [Fact]
    public void A_recess_from_below_has_a_ceiling()
    {
        Solid recessed = Models.SolidOf(Boolean("DIFFERENCE", Block(4, 2, 1), Block(1, 1, 1, Axes(1, 0, -0.5))));
        Assert.Equal([(0, 7), (0.5, 1), (1, 8)], Levels(recessed));
    }

    [Fact]
    public void A_level_clip_makes_a_new_top()
    {
        StepRecord bounded = BoundedHalf(Level(1), agrees: false, Axes(), Ring(-1, -1, 1, -1, 1, 3, -1, 3));
        Assert.Equal([(0, 8), (1, 8)], Levels(Models.SolidOf(Clipped(Block(4, 2, 3), Half(Level(1), false)))));
        Assert.Equal([(0, 8), (1, 2), (3, 6)], Levels(Models.SolidOf(Clipped(Block(4, 2, 3), bounded))));
    }

    [Fact]
    public void An_intersection_has_the_lower_top_and_the_higher_bottom()
    {
        StepRecord common = Boolean("INTERSECTION", Block(2, 2, 3), Block(2, 2, 1, Axes(1, 0, 1)));
        Assert.Equal([(1, 2), (2, 2)], Levels(Models.SolidOf(common)));
    }

    [Fact]
    public void A_slanted_solid_shades_all_that_it_leans_over()
    {
        Solid leaning = Models.SolidOf(Extruded(Rectangle(2, 2), 5, direction: Direction(3, 0, 4)));
        new Extent(-1, -1, 4, 1).Check(leaning.Shadow());
    }

    [Theory]
    [InlineData("cylinder with a seam", 4 * Math.PI)]
    [InlineData("cylinder without a seam", 4 * Math.PI)]
    [InlineData("every other face flipped", 6)]
    [InlineData("whole revolution", 3 * Math.PI)]
    [InlineData("profile with voids", 13.5)]
    public void An_upright_solid_has_two_faces_as_large_as_its_shadow(string name, double area)
    {
        const double ChordLoss = 0.05;
        Solid solid = Models.SolidOf(SectionCase.All.Single(known => known.Name == name).Item);
        Assert.Equal(area, solid.Shadow().Area, ChordLoss);
        Assert.Equal([0, 2], Levels(solid).Select(level => level.Height));
        Assert.All(Levels(solid), level => Assert.Equal(area, level.Area, ChordLoss));
    }

    private static List<(double Height, double Area)> Levels(Solid solid) =>
        [
            .. from surface in solid.Surfaces()
            where surface.IsLevel && !surface.Area.IsEmpty
            group surface.Area by Math.Round(surface.Low, Decimals) into level
            orderby level.Key
            select (level.Key, Math.Round(Footprint.Union(level).Area, Decimals)),
        ];
}
