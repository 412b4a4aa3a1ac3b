using Evacuation.Cad.Model;

namespace Evacuation.Cad.Tests;

/// <summary>Stairs are found by their treads, and offered where one leaves the floor for them.</summary>
public sealed class StairTests
{
    public static TheoryData<int> Poses => House.Poses;

    [Theory]
    [MemberData(nameof(Poses))]
    public void An_open_stair_is_offered_at_its_mouth_and_a_room_beside_it_is_not(int pose)
    {
        var floor = new Understood(
            Corridor(House.Posed(pose), "Walls").Treads("Stairs", 0.1, 1.4, 2, 10).Treads("Stairs", 1.6, 2.9, 2, 10)
        );
        Assert.Equal(WayOut.StairMouth, floor.Whole.Building.Candidates[0].Way);
        Assert.Equal(WayOut.StairMouth, floor.OfferedAt(1.5, 6));
        Assert.Equal(WayOut.StairHead, floor.OfferedAt(1.5, 4.52));
        Assert.Equal(2, floor.Whole.Building.Candidates.Count);
    }

    [Theory]
    [InlineData("Walls", "Stairs")]
    [InlineData("Walls", "Walls")]
    [InlineData("0", "0")]
    [InlineData("Walls", "Pen3")]
    [InlineData("Walls", "Furniture")]
    [InlineData("Walls", "Railing")]
    public void A_stair_on_any_layer_keeps_its_width_treads_and_direction(string walls, string treads)
    {
        var floor = new Understood(
            Corridor(new Sketch { Degrees = 30 }, walls).Treads(treads, 0.1, 1.4, 2, 10).Treads(treads, 1.6, 2.9, 2, 10)
        );
        Stair stair = Assert.Single(floor.Whole.Building.Storeys.Single().Stairs);
        Assert.Equal((false, 20), (stair.IsEnclosed, stair.Treads.Count));
        Assert.Equal(1.3, stair.Width, 1e-6);
        Assert.Equal([10, 10], stair.Flights.Select(flight => flight.Steps.Count));
        Assert.All(stair.Flights, flight => Assert.Equal(0, flight.Direction.Dot(floor.Metres(1, 0)), 1e-6));
        Assert.Equal(WayOut.StairMouth, floor.OfferedAt(1.5, 6));
    }

    [Fact]
    public void An_enclosed_stair_is_offered_first_at_its_door()
    {
        Sketch sketch = Corridor(new Sketch(), "Walls")
            .Treads("Walls", 0.1, 1.4, 2, 10)
            .Treads("Walls", 1.6, 2.9, 2, 10)
            .Box("Walls", 1.1, 5.9, 2.9, 6.1)
            .Door("Doors", 0.1, 6.1, 0, 1);
        var floor = new Understood(sketch);
        Assert.True(floor.Whole.Building.Storeys.Single().Stairs.Single().IsEnclosed);
        Assert.Equal(WayOut.StairDoor, floor.Whole.Building.Candidates[0].Way);
        Assert.Equal(WayOut.StairDoor, floor.OfferedAt(0.6, 6.1));
    }

    [Fact]
    public void A_spiral_stair_is_found_among_the_walls()
    {
        Sketch sketch = Corridor(new Sketch(), "Walls").Box("Walls", 1.1, 5.9, 2.9, 6.1).Door("Doors", 0.1, 6.1, 0, 1);
        for (int step = 0; step < 12; step++)
        {
            var (sin, cos) = Math.SinCos(double.DegreesToRadians(22 * step));
            sketch.Line("Walls", 1.5 + (0.15 * cos), 3 + (0.15 * sin), 1.5 + (1.35 * cos), 3 + (1.35 * sin));
        }

        Stair stair = Assert.Single(new Understood(sketch).Whole.Building.Storeys.Single().Stairs);
        Assert.Equal((12, 0), (stair.Treads.Count, stair.Flights.Count));
        Assert.Equal(1.2, stair.Width, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Poses))]
    public void A_spiral_that_stands_open_in_a_hall_is_a_stair(int pose)
    {
        Stair stair = Assert.Single(StairsOf(Rays(Hall(pose), 0.15, 1.35, 22, 13)));
        Assert.Equal((false, 13, 0), (stair.IsEnclosed, stair.Treads.Count, stair.Flights.Count));
        Assert.Equal(1.2, stair.Width, 1e-6);
    }

    [Theory]
    [InlineData(-1.2, 1.2, 20, 9)] // A star.
    [InlineData(0.1, 1.2, 6, 30)] // A fan, too fine to tread on.
    [InlineData(0.2, 1.4, 60, 6)] // Spokes.
    [InlineData(0.5, 6, 6, 20)] // A sunburst in the floor.
    [InlineData(0.15, 1.35, 22, 4)] // A few steps.
    public void Other_radial_patterns_are_no_stairs(double inner, double outer, double degrees, int count) =>
        Assert.Empty(StairsOf(Rays(Hall(0), inner, outer, degrees, count)));

    [Theory]
    [InlineData(2, 7)]
    [InlineData(3, 7)]
    [InlineData(3, 3)]
    public void A_quarter_turn_is_one_stair_with_its_winders(int winders, int straight)
    {
        Sketch sketch = Hall(1);
        for (int step = 0; step < straight; step++)
        {
            double back = 10 - (0.28 * step);
            sketch.Line("Stairs", 10, back, 11, back).Line("Stairs", back, 10, back, 11);
        }

        for (int edge = 1; edge < winders; edge++)
        {
            var (sin, cos) = Math.SinCos(Math.PI / 2 * edge / winders);
            sketch.Line("Stairs", 10, 10, 10 + (cos / Math.Max(sin, cos)), 10 + (sin / Math.Max(sin, cos)));
        }

        Stair stair = Assert.Single(StairsOf(sketch));
        Assert.Equal(((2 * straight) + winders - 1, 2), (stair.Treads.Count, stair.Flights.Count));
    }

    [Fact]
    public void A_half_turn_is_one_stair_with_its_winders()
    {
        Sketch sketch = Rays(Hall(0), 0.1, 1.1, 30, 7)
            .Treads("Stairs", 8.9, 9.9, 8.6, 5)
            .Treads("Stairs", 10.1, 11.1, 8.6, 5);
        Stair stair = Assert.Single(StairsOf(sketch));
        Assert.Equal((17, 2), (stair.Treads.Count, stair.Flights.Count));
    }

    [Fact]
    public void A_wall_as_thick_as_a_tread_at_the_end_of_a_flight_stays()
    {
        Sketch sketch = House
            .Closed()
            .Line("Walls", 10, 6, 10, 1.44, 12.4, 1.44, 12.4, 6)
            .Treads("Walls", 10.2, 12.2, 1.72, 9);
        Assert.False(new Understood(sketch, House.Auto).Crosses(10.2, 1.44, 12.2, 1.44));
    }

    [Fact]
    public void A_few_steps_in_a_corridor_are_no_way_out() =>
        Assert.Empty(
            new Understood(Corridor(new Sketch(), "Walls").Treads("Stairs", 0.1, 2.9, 3, 4)).Whole.Building.Candidates
        );

    private static IReadOnlyList<Stair> StairsOf(Sketch sketch) =>
        new Understood(sketch).Whole.Building.Storeys.Single().Stairs;

    private static Sketch Hall(int pose) => House.Posed(pose).Box("Walls", 0, 0, 24, 20);

    /// <summary>Lines on a stair's layer that point away from (10, 10), some degrees apart.</summary>
    private static Sketch Rays(Sketch sketch, double inner, double outer, double degrees, int count)
    {
        for (int ray = 0; ray < count; ray++)
        {
            var (sin, cos) = Math.SinCos(double.DegreesToRadians(degrees * ray));
            sketch.Line("Stairs", 10 + (inner * cos), 10 + (inner * sin), 10 + (outer * cos), 10 + (outer * sin));
        }

        return sketch;
    }

    /// <summary>
    /// A corridor from y = 6 to 8, with a bay for a stair from x = 0 to 3, and a room with a doorway.
    /// </summary>
    private static Sketch Corridor(Sketch sketch, string walls) =>
        sketch
            .Box(walls, -0.1, -0.1, 16.1, 8.1)
            .Box(walls, 0.1, 0.1, 15.9, 7.9)
            .Ring(walls, 2.9, 0.1, 2.9, 6.1, 5, 6.1, 5, 5.9, 3.1, 5.9, 3.1, 0.1)
            .Box(walls, 6, 5.9, 15.9, 6.1);
}
