using Evacuation.Cad.Model;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Tests;

public sealed class StoreyAlignerTests
{
    private const string Wall = "A-WALL";

    [Theory]
    [InlineData(0, 0.2, 0)]
    [InlineData(0, 131.7, -48.2)]
    [InlineData(90, -20, 300)]
    [InlineData(180, 5, 5)]
    [InlineData(-37.3, 512_345.6, 5_412_345.7)]
    public void A_storey_is_found_whatever_its_origin_and_turn(double degrees, double x, double y)
    {
        Sketch upper = Offices(new Sketch { Degrees = degrees, Origin = (x, y) }, 4);
        StoreyFit fit = AssertAligned(Offices(new Sketch(), 4), upper);
        Assert.InRange(fit.Share, 0.99, 1);
        Assert.False(fit.IsAmbiguous);
    }

    [Fact]
    public void Drawings_that_agree_are_not_moved_at_all() =>
        Assert.Equal(Placements.Unmoved, AssertAligned(Offices(new Sketch(), 4), Offices(new Sketch(), 4, 50)).Axis);

    [Fact]
    public void Different_stairs_are_not_matched_at_the_cost_of_the_walls() =>
        AssertAligned(Offices(new Sketch(), 4), Offices(new Sketch { Origin = (70, 9) }, 50));

    [Fact]
    public void A_floor_with_other_partitions_fits()
    {
        Sketch upper = Stair(new Sketch { Degrees = 20, Origin = (9, 9) }.Box(Wall, 0, 0, 60, 20), 4, 0);
        for (double x = 9.3; x < 58; x += 3.7)
            upper.Line(Wall, x, 0, x, 8).Line(Wall, x, 11, x, 20);
        Assert.InRange(AssertAligned(Offices(new Sketch(), 4), upper).Share, 0.7, 1);
    }

    [Fact]
    public void A_set_back_tower_stands_on_its_core_and_not_in_a_corner()
    {
        Sketch podium = Stair(new Sketch().Box(Wall, 0, 0, 90, 60), 40, 25);
        Sketch tower = Stair(new Sketch { Origin = (-300, 12) }.Box(Wall, 33, 20, 53, 38), 40, 25);
        Assert.InRange(AssertAligned(podium, tower).Share, StoreyAligner.LeastShare, 1);
    }

    [Fact]
    public void A_symmetrical_building_is_not_turned()
    {
        Sketch upper = new Sketch { Origin = (100, 50) }.Box(Wall, 0, 0, 30, 12);
        Assert.False(AssertAligned(new Sketch().Box(Wall, 0, 0, 30, 12), upper).IsAmbiguous);
    }

    [Fact]
    public void A_bay_that_fits_in_several_places_is_ambiguous()
    {
        Sketch row = new Sketch().Box(Wall, 0, 0, 30, 8).Line(Wall, 10, 0, 10, 8).Line(Wall, 20, 0, 20, 8);
        Sketch bay = new Sketch { Origin = (100, 50) }.Box(Wall, 0, 0, 10, 8);
        Assert.True(StoreyAligner.Align(Plans(row), Plans(bay)).IsAmbiguous);
    }

    [Fact]
    public void Another_building_does_not_fit()
    {
        Sketch other = new Sketch().Ring(Wall, 0, 0, 33, 4, 41, 37, 12, 45, -6, 22);
        double share = StoreyAligner.Align(Plans(Offices(new Sketch(), 4)), Plans(other)).Share;
        Assert.InRange(share, 0, StoreyAligner.LeastShare);
    }

    [Fact]
    public void A_given_placement_is_measured_as_it_is()
    {
        IReadOnlyList<Storey> plans = Plans(Offices(new Sketch(), 4));
        Assert.Equal(1, StoreyAligner.ShareAt(plans, plans, Placements.Unmoved), 3);
        Assert.InRange(StoreyAligner.ShareAt(plans, plans, new Axis(new(7.5, 3), new(1, 0))), 0, 0.1);
        Assert.Equal(0, StoreyAligner.Align(plans, []).Share);
    }

    private static IReadOnlyList<Storey> Plans(Sketch sketch) => new Understood(sketch).Whole.Building.Storeys;

    private static StoreyFit AssertAligned(Sketch lower, Sketch upper)
    {
        StoreyFit fit = StoreyAligner.Align(Plans(lower), Plans(upper));
        foreach (var corner in new Box(0, 0, 60, 20).Corners)
        {
            var (x, y) = upper.At(corner.X, corner.Y);
            Assert.InRange(fit.Axis.Local(point: new(x, y)).DistanceTo(corner), 0, 0.02);
        }

        return fit;
    }

    /// <summary>60 by 20 m, with rooms along the north side and stairs against the south wall.</summary>
    private static Sketch Offices(Sketch sketch, params double[] stairs)
    {
        sketch.Box(Wall, 0, 0, 60, 20).Line(Wall, 0, 15, 16, 15, 16, 20).Line(Wall, 51, 20, 51, 15, 60, 15);
        sketch.Line(Wall, 5, 15, 5, 20).Line(Wall, 12, 15, 12, 20);
        return stairs.Aggregate(sketch, (drawn, x) => Stair(drawn, x, 0));
    }

    private static Sketch Stair(Sketch sketch, double x, double y)
    {
        sketch.Box(Wall, x, y, x + 2.7, y + 6.3);
        for (int step = 0; step < 10; step++)
        {
            double edge = y + 2.5 + (0.28 * step);
            sketch.Line("S-STRS", x + 0.1, edge, x + 1.3, edge).Line("S-STRS", x + 1.4, edge, x + 2.6, edge);
        }

        return sketch;
    }
}
