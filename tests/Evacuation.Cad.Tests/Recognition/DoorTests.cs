namespace Evacuation.Cad.Tests;

public class DoorTests
{
    private static Sketch Solid => new Sketch().Shell().Line("A-WALL", 6, 0, 6, 6).Line("A-WALL", 6.2, 0, 6.2, 6);

    private static Sketch Gapped(double width = 0.9) =>
        new Sketch().Shell().Box("A-WALL", 6, 0, 6.2, 2).Box("A-WALL", 6, 2 + width, 6.2, 6);

    [Theory]
    [InlineData("A-DOOR")]
    [InlineData("A-WALL")]
    [InlineData("Layer7")]
    public void A_swing_opens_the_wall_that_runs_through_its_doorway_and_no_more(string layer)
    {
        var floor = new Understood(Solid.Door(layer, 6, 2, 90));
        Assert.True(floor.Reaches(8, 3));
        Assert.False(floor.Crosses(6.1, 0, 6.1, 1.98) || floor.Crosses(6.1, 2.92, 6.1, 6));
        Assert.Equal(0.9, floor.Storey.Openings.Single().Line.Length, 0.01);
        Assert.Contains("walls-opened", floor.Codes);
    }

    [Fact]
    public void A_door_in_a_corner_does_not_open_the_wall_that_its_leaf_rests_against()
    {
        var floor = new Understood(
            Solid.Line("A-WALL", 0, 1.95, 6, 1.95).Door("A-DOOR", 6, 2, 90),
            new PlanSettings { Exits = [Understood.Line(0, 4, 0, 5)] }
        );
        Assert.True(floor.Reaches(8, 3));
        Assert.False(floor.Reaches(3, 1));
    }

    [Fact]
    public void A_swing_that_could_belong_to_either_wall_opens_neither_and_says_so()
    {
        var floor = new Understood(
            Solid.Line("A-WALL", 0, 2, 6, 2).Arc("A-DOOR", 6, 2, 0.9, 90, 180),
            new PlanSettings { Exits = [Understood.Line(0, 4, 0, 5)] }
        );
        Assert.False(floor.Reaches(8, 3) || floor.Reaches(3, 1));
        Assert.Contains("door-unclear", floor.Codes);
    }

    [Fact]
    public void A_short_stretch_of_wall_beside_a_swing_is_not_taken_for_its_leaf()
    {
        Sketch sketch = Solid
            .Line("A-WALL", 0, 1.95, 5.1, 1.95, 6, 1.95)
            .Door("A-DOOR", 6, 2, 90)
            .Line("A-DOOR", 6, 2, 6, 2.9);
        Assert.False(
            new Understood(sketch, new PlanSettings { Exits = [Understood.Line(0, 4, 0, 5)] }).Crosses(0, 1.95, 6, 1.95)
        );
    }

    [Fact]
    public void A_double_door_is_one_doorway_and_a_tick_between_its_leaves_is_no_wall()
    {
        var floor = new Understood(
            Gapped(1.6)
                .Door("A-DOOR", 6, 2, 90, 0.8)
                .Arc("A-DOOR", 6, 3.6, 0.8, 180, 270)
                .Line("A-WALL", 5.95, 2.8, 6.05, 2.8)
        );
        Assert.Equal(1.6, floor.Storey.Openings.Single().Line.Length, 0.01);
        Assert.True(floor.Crosses(6.1, 2.5, 6.1, 3.1));
    }

    [Fact]
    public void A_swing_drawn_as_loose_lines_is_a_swing()
    {
        double[] arc =
        [
            .. Enumerable
                .Range(0, 9)
                .SelectMany(i =>
                    new[] { 6 - (0.9 * Math.Sin(i * Math.PI / 16)), 2 + (0.9 * Math.Cos(i * Math.PI / 16)) }
                ),
        ];
        Assert.True(new Understood(Solid.Line("A-DOOR", arc)).Reaches(8, 3));
    }

    [Fact]
    public void A_rounded_corner_and_a_casement_open_nothing()
    {
        Sketch sketch = Solid
            .Arc("A-WALL", 6, 1, 0.9, 90, 180)
            .Arc("A-WALL", 6, 1, 1.05, 90, 180)
            .Line("A-WALL", 6, 1, 5.1, 1)
            .Door("A-GLAZ", 6, 4, 90, width: 0.6);
        Assert.False(new Understood(sketch).Reaches(8, 3));
    }

    [Fact]
    public void A_line_on_a_door_layer_that_lies_on_a_wall_is_a_door() =>
        Assert.True(
            new Understood(new Sketch().Shell().Line("A-WALL", 6, 0, 6, 6).Line("Doors", 6, 2, 6, 3)).Reaches(8, 3)
        );

    [Fact]
    public void A_door_set_in_a_line_of_a_nameless_layer_makes_that_line_a_wall()
    {
        var floor = new Understood(new Sketch().Shell().Line("Layer7", 6, 0, 6, 6).Door("A-DOOR", 6, 2, 90));
        Assert.True(floor.Reaches(8, 3));
        Assert.False(floor.Crosses(6, 3, 6, 6));
    }

    [Theory]
    [InlineData("A-DOOR")]
    [InlineData("Layer7")]
    public void A_window_stays_shut_on_any_layer_if_the_room_has_a_door(string layer)
    {
        Sketch sketch = new Sketch()
            .Shell()
            .Box("A-WALL", 6, 0, 6.2, 1)
            .Box("A-WALL", 6, 1.9, 6.2, 3.5)
            .Box("A-WALL", 6, 5, 6.2, 6)
            .Door("A-DOOR", 6, 1, 90)
            .Line(layer, 6.05, 3.5, 6.05, 5)
            .Line(layer, 6.15, 3.5, 6.15, 5);
        var floor = new Understood(sketch);
        Assert.True(floor.Reaches(8, 3));
        Assert.False(floor.Crosses(6.1, 3.5, 6.1, 5));
        Assert.Contains("openings-closed", floor.Codes);
    }

    [Fact]
    public void A_doubtful_symbol_that_is_a_rooms_only_way_out_is_opened_with_a_warning()
    {
        var floor = new Understood(Gapped().Box("Doors&Windows", 6.08, 2, 6.12, 2.9));
        Assert.True(floor.Reaches(8, 3));
        Assert.Equal(["door-assumed"], floor.Warnings);
    }

    [Fact]
    public void A_leaf_that_stands_open_without_a_swing_does_not_shut_the_corridor() =>
        Assert.True(
            new Understood(
                Gapped().Line("A-WALL", 4, 0, 4, 4).Box("A-DOOR", 5.1, 1.96, 6, 2).Door("A-DOOR", 8, 6, 180),
                new PlanSettings { Exits = [Understood.Line(4.5, 0, 5.5, 0)] }
            )
                is var floor
                && floor.Reaches(8, 3)
                && floor.Warnings is ["exit-in-wall"]
                && floor.Crosses(5.2, 2, 6, 2)
        );

    [Fact]
    public void Long_glass_on_a_door_layer_is_a_wall() =>
        Assert.False(new Understood(new Sketch().Shell().Box("A-DOOR", 6, 0, 6.03, 6)).Reaches(8, 3));

    [Theory]
    [InlineData(0.35, false)]
    [InlineData(0.6, true)]
    public void A_gap_is_a_way_only_if_a_person_fits(double width, bool isWay)
    {
        foreach (double at in new[] { 2, 2.1, 2.2, 2.3, 2.4 })
        {
            Assert.Equal(
                isWay,
                new Understood(
                    new Sketch().Shell().Line("A-WALL", 6, 0, 6, at).Line("A-WALL", 6, at + width, 6, 6)
                ).Reaches(8, 3)
            );
        }
    }

    [Fact]
    public void Nobody_walks_inside_a_thick_wall_whose_ends_are_drawn_open()
    {
        Sketch sketch = new Sketch()
            .Shell()
            .Line("A-WALL", 6, 0, 6, 1)
            .Line("A-WALL", 6.55, 0, 6.55, 1)
            .Line("A-WALL", 6, 2, 6, 6)
            .Line("A-WALL", 6.55, 2, 6.55, 6);
        Assert.False(new Understood(sketch).Crosses(6, 4, 6.55, 4));
    }

    [Fact]
    public void The_user_can_open_a_wall_and_shut_a_door()
    {
        Assert.True(
            new Understood(Solid, new PlanSettings { Openings = [Understood.Line(6.1, 2, 6.1, 3)] }).Reaches(8, 3)
        );
        Assert.False(
            new Understood(
                Gapped().Door("A-DOOR", 6, 2, 90),
                new PlanSettings { Barriers = [Understood.Line(6, 2, 6, 2.9)] }
            ).Reaches(8, 3)
        );
    }

    [Fact]
    public void Closed_outlines_with_no_doors_are_refused_for_that_reason()
    {
        Sketch sketch = new Sketch().Box("Facade", -0.3, -0.3, 24.3, 7);
        for (int room = 0; room < 6; room++)
            sketch.Box("Zones", 4 * room, 0, (4 * room) + 3.9, 5);
        Assert.Contains("no openings", new Understood(sketch).Problem, StringComparison.Ordinal);
    }
}
