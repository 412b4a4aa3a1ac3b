using Evacuation.Cad.Model;

namespace Evacuation.Cad.Tests;

public class ExitTests
{
    private static Sketch Room => new Sketch().Line("A-WALL", 2, 0, 0, 0, 0, 6, 10, 6, 10, 0, 3.5, 0);

    [Theory]
    [InlineData(null, 1.5, 3)]
    [InlineData("1.2", 1.2, 2)]
    [InlineData("1,25 m", 1.25, 3)]
    [InlineData("900mm", 0.9, 2)]
    [InlineData("1,200 mm", 1.2, 2)]
    [InlineData("3'-6\"", 1.0668, 2)]
    [InlineData("0.4", 0.4, 1)]
    public void A_tag_gives_its_width_or_has_it_measured(string? width, double metres, int lanes)
    {
        Storey storey = new Understood(Room.Exit("Main", 2.75, 0, 0, width)).Storey;
        Assert.Equal(metres, storey.Exits.Single().Line.Length, 1e-6);
        Assert.Equal((240, lanes), (storey.Floor.CellCount, storey.Floor.Graph.LaneCount));
    }

    [Theory]
    [InlineData("900", 2.75, 0, "WIDTH '900'")]
    [InlineData("wide", 2.75, 0, "WIDTH 'wide'")]
    [InlineData(null, 7, 0, "stands in no opening")]
    [InlineData("1 m", 30, 30, "touches no floor")]
    [InlineData("1 m", 5, 8.5, "touches no floor")]
    public void A_tag_that_cannot_be_used_stops_the_plan_and_is_named(string? width, double x, double y, string reason)
    {
        string? problem = new Understood(
            Room.Exit("Back", x, y, 0, width),
            new PlanSettings { MetresPerUnit = 1 }
        ).Problem;
        Assert.Contains(reason, problem, StringComparison.Ordinal);
        Assert.Contains("'Back'", problem, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("EXIT_2", "0", true)]
    [InlineData("Notausgang", "0", true)]
    [InlineData("EXIT_SIGN", "0", false)]
    [InlineData("Exit~Light", "0", false)]
    [InlineData("EXIT", "E-LITE", false)]
    public void Signs_and_lights_are_not_exits(string block, string layer, bool isExit) =>
        Assert.Equal(isExit, new Understood(Room.Exit("", 2.75, 0, 0, null, block, layer)).Problem is null);

    [Fact]
    public void Lines_and_thin_outlines_on_an_exit_layer_are_exits()
    {
        Assert.Equal(3, new Understood(Room.Line("Exits", 2, 0, 3.5, 0)).Floor.Graph.LaneCount);
        Assert.Equal(3, new Understood(Room.Box("Exits", 2, -0.1, 3.5, 0.1)).Floor.Graph.LaneCount);
    }

    [Fact]
    public void Given_exits_replace_tagged_ones_and_one_in_a_solid_wall_is_a_warning()
    {
        var floor = new Understood(new Sketch().Shell(), new PlanSettings { Exits = [Understood.Line(10, 2, 10, 4)] });
        Assert.Equal(("E1", new Vec2(1, 0)), (floor.Storey.Exits.Single().Id, floor.Storey.Exits.Single().Outwards));
        Assert.Equal(["exit-in-wall"], floor.Warnings);
    }

    [Fact]
    public void Exits_of_one_name_are_told_apart() =>
        Assert.Equal(
            ["Main", "main-2", "E1"],
            new Understood(
                new Sketch().Shell().Exit("main", 10, 3, 90, "1 m").Exit("", 0, 3, 90, "1 m")
            ).Storey.Exits.Select(exit => exit.Id)
        );

    [Fact]
    public void A_stairwell_is_beyond_its_exit_even_if_it_is_larger_than_the_room()
    {
        Sketch sketch = new Sketch()
            .Box("A-WALL", 0, 0, 10, 6)
            .Line("A-WALL", 4, 0, 4, 2)
            .Line("A-WALL", 4, 3, 4, 6)
            .Exit("Stair", 4, 2.5, 90);
        for (int tread = 0; tread < 12; tread++)
            sketch.Line("S-STRS", 6 + (0.28 * tread), 0, 6 + (0.28 * tread), 5.9);
        var floor = new Understood(sketch);
        Assert.True(floor.Reaches(2, 3));
        Assert.False(floor.Reaches(8, 3));
        Assert.Empty(floor.Warnings);
    }

    [Fact]
    public void Every_lane_of_an_exit_in_a_deep_reveal_can_carry_people()
    {
        Sketch sketch = new Sketch()
            .Line("A-WALL", 2.1, -0.9, 2.1, 0, 0, 0, 0, 6, 10, 6, 10, 0, 3.4, 0, 3.4, -0.9)
            .Exit("Main", 2.75, -0.9, 0, "1.3 m");
        ConfluentPlan plan = ConfluentPlanner.Plan(new Understood(sketch).Floor.Graph);
        Assert.Equal(3, plan.LaneLoads.Length);
        Assert.All(plan.LaneLoads, load => Assert.InRange(load, 75, 90));
    }

    [Fact]
    public void Without_tags_the_doors_are_offered_as_options_and_never_assumed()
    {
        Sketch sketch = new Sketch()
            .Box("A-WALL", 0, 0, 10, 6)
            .Door("A-DOOR", 2, 0, 0)
            .Line("A-WALL", 7, 0, 7, 6)
            .Door("A-DOOR", 7, 4.5, 90);
        for (int tread = 0; tread < 10; tread++)
            sketch.Line("S-STRS", 7, 1 + (0.28 * tread), 10, 1 + (0.28 * tread));
        string? problem = new Understood(sketch).Problem;
        Assert.Contains("--exit 2,0,2.9,0    # 1: outer door", problem, StringComparison.Ordinal);
        Assert.Contains("--exit 7,4.5,7,5.4    # 2: stair door", problem, StringComparison.Ordinal);

        var automatic = new Understood(sketch, new PlanSettings { OuterDoorsAreExits = true });
        Assert.Equal(2.45, automatic.Storey.Exits.Single().Line.Middle.X, 1e-6);
        Assert.Contains("exits-assumed", automatic.Codes);
    }

    [Fact]
    public void A_bare_gap_is_listed_but_never_taken_automatically()
    {
        string? problem = new Understood(
            new Sketch().Line("A-WALL", 2, 0, 0, 0, 0, 6, 10, 6, 10, 0, 3, 0),
            new PlanSettings { OuterDoorsAreExits = true }
        ).Problem;
        Assert.Contains("--exits auto found no outer door", problem, StringComparison.Ordinal);
        Assert.Contains("# 1: outer gap or window", problem, StringComparison.Ordinal);
    }
}
