namespace Evacuation.Cad.Tests;

public class EnvelopeTests
{
    [Theory]
    [InlineData(0.9)]
    [InlineData(3)]
    public void A_bare_gap_in_the_facade_is_shut_at_the_inner_face(double width)
    {
        Sketch sketch = new Sketch()
            .Line("A-WALL", 2, 0, 0, 0, 0, 6)
            .Line("A-WALL", 10, 6, 10, 0, 3, 0)
            .Exit("Main", 2.5, 0, 0)
            .Box("A-WALL", 0, 6, 4, 6.7)
            .Box("A-WALL", 4 + width, 6, 10, 6.7);
        var floor = new Understood(sketch);
        Assert.Equal(240, floor.Floor.CellCount);
        Assert.Equal(ExitCandidateKind.OuterGap, floor.Whole.Building.Candidates.Single().Kind);
    }

    [Fact]
    public void An_outer_door_that_is_no_exit_stays_shut()
    {
        var floor = new Understood(new Sketch().Shell().Door("A-DOOR", 7, 6, 0));
        Assert.Equal(240, floor.Floor.CellCount);
        Assert.Contains("outer-openings-closed", floor.Codes);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(14)]
    public void The_ground_between_two_wings_is_outdoors_although_both_have_doors_to_it(double width)
    {
        double east = 6 + width;
        Sketch sketch = new Sketch()
            .Line("A-WALL", 2, 0, 0, 0, 0, 20, 6, 20, 6, 6, east, 6, east, 20, east + 6, 20, east + 6, 0, 3, 0)
            .Exit("Main", 2.5, 0, 0)
            .Door("A-DOOR", 6, 12, 90)
            .Door("A-DOOR", east, 12, 90);
        var floor = new Understood(sketch);
        Assert.False(floor.Reaches(6 + (width / 2), 12));
        Assert.True(floor.Reaches(east + 3, 18));
    }

    [Fact]
    public void A_long_hall_behind_a_row_of_piers_is_indoors()
    {
        Sketch sketch = new Sketch()
            .Line("A-WALL", 2, 0, 0, 0, 0, 6)
            .Line("A-WALL", 44, 6, 44, 0, 3, 0)
            .Exit("Main", 2.5, 0, 0);
        for (int pier = 0; pier < 7; pier++)
            sketch.Box("A-WALL", 7 * pier, 6, (7 * pier) + 2, 7.5);
        var floor = new Understood(sketch);
        Assert.True(floor.Reaches(39.5, 4));
        Assert.False(floor.Reaches(39.5, 8.5));
    }

    [Fact]
    public void A_rooms_outline_keeps_it_indoors_however_wide_its_window()
    {
        Sketch sketch = new Sketch()
            .Line("A-WALL", 2, 0, 0, 0, 0, 6, 1, 6)
            .Line("A-WALL", 9, 6, 10, 6, 10, 0, 3, 0)
            .Exit("Main", 2.5, 0, 0)
            .Box("A-AREA", 0, 0, 10, 6);
        Assert.True(new Understood(sketch).Reaches(5, 4));
    }

    [Fact]
    public void A_corridor_with_an_open_end_is_still_floor()
    {
        Sketch sketch = new Sketch()
            .Line("A-WALL", 2, 0, 0, 0, 0, 6, 10, 6, 10, 2, 30, 2)
            .Line("A-WALL", 30, 0, 3, 0)
            .Exit("Main", 2.5, 0, 0);
        Assert.True(new Understood(sketch).Reaches(26, 1));
    }

    [Fact]
    public void A_balcony_within_railings_is_outdoors() =>
        Assert.False(
            new Understood(
                new Sketch().Shell().Door("A-DOOR", 7, 6, 0).Line("Railing", 5, 6, 5, 9, 10, 9, 10, 6)
            ).Reaches(7, 8)
        );

    [Fact]
    public void Kerbs_that_look_like_walls_do_not_make_the_forecourt_floor()
    {
        Sketch sketch = new Sketch()
            .Shell()
            .Door("A-DOOR", 7, 0, 0)
            .Line("Layer7", 0, 0, 0, -12, 10, -12, 10, 0)
            .Line("Layer7", 0.2, 0, 0.2, -11.8, 9.8, -11.8, 9.8, 0);
        var floor = new Understood(sketch);
        Assert.False(floor.Reaches(5, -6));
        Assert.True(floor.Reaches(5, 3));
    }

    [Fact]
    public void A_sheet_frame_and_stray_lines_are_ignored()
    {
        Sketch sketch = new Sketch()
            .Line("0", 2, 0, 0, 0, 0, 6, 14, 6, 14, 0, 3, 0)
            .Exit("Main", 2.5, 0, 0, "1 m")
            .Box("0", -8, -8, 40, 25)
            .Line("0", 9e4, 9e4, 9e4 + 1, 9e4);
        var floor = new Understood(sketch);
        Assert.Equal(28 * 12, floor.Floor.CellCount);
        Assert.Contains("frame-ignored", floor.Codes);
    }

    [Fact]
    public void A_wall_line_too_long_for_a_building_is_reported()
    {
        Assert.Contains("long-lines", new Understood(new Sketch().Shell().Line("A-WALL", -2000, 3, 2000, 3)).Codes);
        Assert.DoesNotContain(
            "long-lines",
            new Understood(new Sketch().Shell().Line("A-GRID", -2000, 3, 2000, 3)).Codes
        );
    }

    [Fact]
    public void Every_plan_with_an_exit_gets_a_grid_of_its_own_and_one_without_is_reported()
    {
        Sketch sketch = new Sketch()
            .Shell()
            .Line("A-WALL", 40, 0, 48, 6, 42, 14, 34, 8, 38.8, 1.6)
            .Exit("Other", 39.4, 0.8, -53.13)
            .Box("A-WALL", 70, 0, 80, 6)
            .Line("A-WALL", 75, 0, 75, 6)
            .Door("A-DOOR", 75, 2, 90);
        var floor = new Understood(sketch);
        Assert.Equal([240, 400, 0], floor.Whole.Building.Storeys.Select(storey => storey.Floor.CellCount));
        Assert.Equal(["plan-without-exit"], floor.Warnings);
        Assert.Empty(new Understood(sketch, new PlanSettings { Region = Understood.Line(-1, -1, 11, 7) }).Warnings);
    }

    [Fact]
    public void The_hollows_of_thick_walls_and_piers_are_not_reported_as_rooms()
    {
        Sketch sketch = new Sketch()
            .Ring("A-WALL", 2, 0, 0, 0, 0, 6, 10, 6, 10, 0, 3, 0, 3, -1, 11, -1, 11, 7, -1, 7, -1, -1, 2, -1)
            .Exit("Main", 2.5, 0, 0)
            .Box("A-WALL", 5, 2, 7.5, 3.8);
        var floor = new Understood(sketch);
        Assert.Empty(floor.Warnings);
        Assert.Contains("narrow-spaces", floor.Codes);
    }
}
