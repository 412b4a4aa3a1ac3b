using Evacuation.Cad.Model;

namespace Evacuation.Cad.Tests;

/// <summary>Glass stops a route, and paving, ducts, hatching and stipple neither stop one nor turn the grid.</summary>
public sealed class WallOrNotTests
{
    public static TheoryData<int> Poses => House.Poses;

    [Theory]
    [MemberData(nameof(Poses))]
    public void A_free_standing_glass_screen_on_a_nameless_layer_stops_routes(int pose)
    {
        Sketch sketch = House.Closed(pose);
        for (int pane = 0; pane < 6; pane++)
            sketch.Box("Pen7", 10.985, 1.025 + pane, 11.015, 1.975 + pane);

        var floor = new Understood(sketch, House.Auto);
        Assert.False(floor.Crosses(11, 1.1, 11, 6.9));
        Assert.True(floor.Reaches(14, 4));
    }

    [Fact]
    public void So_does_a_single_line_on_the_layer_of_the_windows()
    {
        Sketch sketch = House
            .Open()
            .Line("Pen7", 15.9, 3, 15.9, 4.8)
            .Line("Pen7", 16, 3, 16, 4.8)
            .Line("Pen7", 16.1, 3, 16.1, 4.8)
            .Line("Pen7", 11, 2, 11, 6);
        Assert.False(new Understood(sketch, House.Auto).Crosses(11, 2.1, 11, 5.9));
    }

    [Theory]
    [InlineData("Pen2")]
    [InlineData("Walls")]
    public void Paving_that_is_drawn_stone_by_stone_is_no_wall(string layer)
    {
        Sketch sketch = House.Closed(pose: 1);
        for (int stone = 0; stone < 21 * 7; stone++)
        {
            var (x, y) = (stone % 21 < 9 ? 6.5 + (stone % 21) : -21.2 + (stone % 21), 0.5 + (stone / 21));
            sketch.Box(layer, x, y, x + 1, y + 1);
        }

        var floor = new Understood(sketch, House.Auto);
        Assert.Equal(new Understood(House.Closed(pose: 1), House.Auto).Floor.CellCount, floor.Floor.CellCount);
    }

    [Fact]
    public void A_table_with_a_double_edge_is_no_screen() =>
        Assert.True(
            new Understood(
                House.Closed().Box("Pen7", 9, 3, 12, 5).Box("Pen7", 9.03, 3.03, 11.97, 4.97),
                House.Auto
            ).Reaches(10.5, 4)
        );

    [Theory]
    [InlineData("Pen2", 1)]
    [InlineData("Pen2", 0.3)]
    [InlineData("Walls", 0.6)]
    public void A_paving_grid_is_no_wall_and_no_stair(string layer, double tile)
    {
        Sketch sketch = House.Closed(pose: 1);
        for (double x = 6.1 + tile; x < 15.8; x += tile)
            sketch.Line(layer, x, 0.1, x, 7.9);
        for (double y = 0.1 + tile; y < 7.8; y += tile)
            sketch.Line(layer, 6.1, y, 15.9, y);

        var floor = new Understood(sketch, House.Auto);
        Assert.Equal(new Understood(House.Closed(pose: 1), House.Auto).Floor.CellCount, floor.Floor.CellCount);
        Assert.Empty(floor.Storey.Treads);
    }

    [Fact]
    public void A_duct_that_runs_through_a_wall_is_none_nor_are_its_branches()
    {
        Sketch sketch = House.Closed().Box("Pen5", 1, 6, 15, 6.3);
        foreach (double x in new[] { 3, 8, 10, 12, 14 })
            sketch.Box("Pen5", x, 0.1, x + 0.15, 6);

        var floor = new Understood(sketch, House.Auto);
        Assert.True(floor.Crosses(12.07, 1, 12.07, 5));
        Assert.True(floor.Reaches(15, 2));
    }

    [Fact]
    public void Exploded_hatching_does_not_turn_the_grid()
    {
        Sketch sketch = new Sketch().Shell().Box("A-WALL", 0, 6, 10, 7.2);
        for (double x = 0; x < 8.8; x += 0.05)
            sketch.Line("A-WALL", x, 6, x + 1.2, 7.2);

        Assert.Equal(new Vec2(1, 0), new Understood(sketch).Floor.Frame.Axis.Direction);
    }

    [Theory]
    [InlineData("0", "0", 15)]
    [InlineData("0", "0", 30)]
    [InlineData("Walls", "Doors", 15)]
    public void A_door_that_is_drawn_ajar_opens_along_its_wall(string walls, string doors, double degrees)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(90 + degrees));
        Sketch sketch = new Sketch()
            .Shell(walls)
            .Line(walls, 6, 0, 6, 6)
            .Arc(doors, 6, 2, 0.8, 90, 90 + degrees)
            .Line(doors, 6, 2, 6 + (0.8 * cos), 2 + (0.8 * sin));
        var floor = new Understood(sketch);
        Opening door = Assert.Single(floor.Storey.Openings);
        Assert.Equal(6, door.Line.Middle.X, 1e-3);
        Assert.True(floor.Reaches(8, 3));
    }

    [Fact]
    public void Long_double_lines_that_were_not_taken_as_walls_are_a_warning()
    {
        var floor = new Understood(House.Closed().Box("Pen4", 8, 4, 14, 4.25), House.Auto);
        Assert.Equal(["layers-not-used"], floor.Warnings);
    }

    [Fact]
    public void A_piece_of_wall_with_moulded_ends_is_no_furniture()
    {
        Sketch sketch = House
            .Closed(walls: "0", doors: "0")
            .Line("0", 10, 3, 10, 5)
            .Line("0", 10.45, 3, 10.45, 5)
            .Arc("0", 10.225, 3, 0.225, 180, 360)
            .Arc("0", 10.225, 5, 0.225, 0, 180);
        Assert.False(new Understood(sketch, House.Auto).Crosses(10.225, 3, 10.225, 5));
    }

    [Fact]
    public void Nobody_walks_into_a_wall_through_a_gap_in_one_face()
    {
        Sketch sketch = new Sketch()
            .Line("Walls", 2, 0, 0, 0, 0, 6, 4, 6)
            .Line("Walls", 5.5, 6, 10, 6, 10, 0, 3, 0)
            .Line("Walls", 0, 6, 0, 6.6, 10, 6.6, 10, 6)
            .Exit("Main", 2.5, 0, 0, "1 m");
        Assert.False(new Understood(sketch).Crosses(8, 6, 8, 6.6));
    }

    [Fact]
    public void Stipple_is_thinned_and_still_stops_routes()
    {
        const int Strokes = 8000;
        var random = new Random(1);
        Sketch sketch = new Sketch().Shell();
        for (int i = 0; i < Strokes; i++)
        {
            var (x, y) = (5.9 + (0.2 * random.NextDouble()), 5 * random.NextDouble());
            var (sin, cos) = Math.SinCos(Math.Tau * random.NextDouble());
            sketch.Line("A-WALL", x, y, x + (0.05 * cos), y + (0.05 * sin));
        }

        var floor = new Understood(sketch, new PlanSettings { MetresPerUnit = 1 });
        Assert.InRange(floor.Storey.Barriers.Count, 1, Strokes / 20);
        Assert.False(floor.Crosses(6, 0, 6, 4.9));
        Assert.True(floor.Reaches(8, 3));
    }

    [Fact]
    public void Stipple_does_not_change_the_unit()
    {
        var random = new Random(1);
        Sketch sketch = new Sketch { MetresPerUnit = 0.001, HeaderUnit = 4 }
            .Box("Walls", 0, 0, 20, 10)
            .Box("Walls", -0.2, -0.2, 20.2, 10.2);
        for (int i = 0; i < 8000; i++)
        {
            var (x, y) = (20 * random.NextDouble(), 10.05 + (0.1 * random.NextDouble()));
            var (sin, cos) = Math.SinCos(Math.Tau * random.NextDouble());
            sketch.Line("Walls", x, y, x + (0.05 * cos), y + (0.05 * sin));
        }

        Assert.Equal(0.001, new Understood(sketch).Whole.Scale.MetresPerUnit);
    }

    [Fact]
    public void Very_many_small_outlines_on_a_nameless_layer_are_left_out_with_a_note()
    {
        Sketch sketch = new Sketch()
            .Line("Walls", 2, 0, 0, 0, 0, 60, 60, 60, 60, 0, 3, 0)
            .Exit("Main", 2.5, 0, 0, "1 m");
        for (int i = 0; i < 101 * 101; i++)
        {
            var (x, y) = (2 + (0.55 * (i % 101)), 2 + (0.55 * (i / 101)));
            sketch.Box("Pen1", x, y, x + 0.45, y + 0.45);
        }

        var floor = new Understood(sketch, new PlanSettings { MetresPerUnit = 1 });
        Assert.Equal(120 * 120, floor.Floor.CellCount);
        Assert.Contains(floor.Whole.Findings, finding =>
            finding.Message.StartsWith("The many small outlines", StringComparison.Ordinal)
        );
    }
}
