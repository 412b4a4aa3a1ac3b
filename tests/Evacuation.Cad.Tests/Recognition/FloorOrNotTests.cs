using Evacuation.Cad.Assessment;

namespace Evacuation.Cad.Tests;

/// <summary>Courts, lifts and piers are not floor, and a plan that leaves much out says so.</summary>
public sealed class FloorOrNotTests
{
    [Theory]
    [InlineData("Roof terrace 2", false)]
    [InlineData("Innenhof", false)]
    [InlineData("Terrace restaurant", true)]
    [InlineData("Food court", true)]
    public void A_place_that_is_named_as_open_air_is_not_floor(string name, bool isFloor)
    {
        var floor = new Understood(House.WithDoor().WithAnnex().Text(name, 18, 4), House.Auto);
        Assert.Equal(isFloor, floor.Reaches(18, 4));
        Assert.Equal(!isFloor, floor.Codes.Contains("not-floor"));
        Assert.Single(floor.Storey.Exits);
        Assert.Empty(floor.Warnings);
    }

    [Fact]
    public void So_is_one_within_an_outline_on_such_a_layer_unless_the_user_gives_its_doorway()
    {
        Sketch sketch = House.WithDoor().WithAnnex().Box("Patio", 16.1, 0.1, 20.9, 7.9);
        Assert.False(new Understood(sketch, House.Auto).Reaches(18, 4));
        Assert.True(
            new Understood(sketch, House.Auto with { Openings = [sketch.LineAt(16, 3, 16, 4.8)] }).Reaches(18, 4)
        );
    }

    [Fact]
    public void The_outline_of_a_garden_round_the_house_names_none_of_its_rooms()
    {
        var floor = new Understood(House.WithDoor().WithAnnex().Box("Garden", -2, -2, 23, 10), House.Auto);
        Assert.True(floor.Reaches(18, 4));
        Assert.Empty(floor.Warnings);
    }

    [Fact]
    public void A_place_with_the_name_of_a_room_as_well_stays_floor_with_a_warning()
    {
        var floor = new Understood(
            House.WithDoor().WithAnnex().Text("Garden", 18, 5).Text("classroom", 18, 4),
            House.Auto
        );
        Assert.True(floor.Reaches(18, 4));
        Assert.Equal(["maybe-outdoors"], floor.Warnings);
    }

    [Fact]
    public void A_court_that_rooms_must_cross_stays_floor_with_a_warning()
    {
        var floor = new Understood(House.WithDoor().WithAnnex().Text("Courtyard", 11, 4), House.Auto);
        Assert.True(floor.Reaches(18, 4));
        Assert.Equal(["maybe-outdoors"], floor.Warnings);
    }

    [Theory]
    [InlineData("Aufzug", false, false)]
    [InlineData("", true, false)]
    [InlineData("Lift lobby", false, true)]
    [InlineData("Bedroom", true, true)]
    public void A_lift_car_is_told_by_its_name_or_its_cross(string name, bool isCrossed, bool isFloor)
    {
        Sketch sketch = House
            .Closed()
            .Line("Walls", 10, 7.9, 10, 5.5, 10.6, 5.5)
            .Line("Walls", 11.6, 5.5, 12.2, 5.5, 12.2, 7.9)
            .Text(name, 11, 7);
        if (isCrossed)
            sketch.Line("Pen1", 10.2, 5.8, 12, 7.7).Line("Pen1", 12, 5.8, 10.2, 7.7);

        var floor = new Understood(sketch, House.Auto);
        Assert.Equal(isFloor, floor.Reaches(11.1, 7));
        Assert.Empty(floor.Warnings);
    }

    [Fact]
    public void Hollow_piers_are_one_warning_after_the_room_that_is_cut_off()
    {
        Sketch sketch = new Sketch()
            .Line("Walls", 2, 0, 0, 0, 0, 30, 40, 30, 40, 0, 3, 0)
            .Exit("Main", 2.5, 0, 0, "1 m")
            .Line("Walls", 35, 30, 35, 26, 40, 26);
        for (int pier = 0; pier < 24; pier++)
        {
            var (x, y) = (4 + (5 * (pier % 6)), 4 + (6 * (pier / 6)));
            sketch.Line("Walls", x, y, x + 2, y, x + 2, y + 2, x, y + 2, x, y);
        }

        Finding[] cutOff = [.. new Understood(sketch).Whole.Findings.Where(finding => finding.Code == "cut-off")];
        Assert.Equal([0, 24], cutOff.Select(finding => finding.Lines.Count));
        Assert.Equal(20, cutOff[0].Area!.Value, 1.0);
    }

    [Fact]
    public void Past_five_rooms_that_are_cut_off_the_rest_are_one_warning()
    {
        Sketch sketch = new Sketch()
            .Line("Walls", 2, 0, 0, 0, 0, 20, 36, 20, 36, 0, 3, 0)
            .Exit("Main", 2.5, 0, 0, "1 m")
            .Line("Walls", 0, 16, 36, 16);
        for (int x = 4; x < 36; x += 4)
            sketch.Line("Walls", x, 16, x, 20);

        Finding[] cutOff = [.. new Understood(sketch).Whole.Findings.Where(finding => finding.Code == "cut-off")];
        Assert.Equal([0, 0, 0, 0, 0, 4], cutOff.Select(finding => finding.Lines.Count));
        Assert.Equal(144, cutOff.Sum(finding => finding.Area!.Value), 1.0);
    }

    [Fact]
    public void Such_a_warning_counts_for_each_storey_that_it_has_a_place_in()
    {
        var sketch = new Sketch();
        foreach (var (y, rooms) in new[] { (0, 7), (100, 1) })
        {
            sketch.Line("Walls", 2, y, 0, y, 0, y + 20, 36, y + 20, 36, y, 3, y).Exit("", 2.5, y, 0, "1 m");
            for (int x = 0; x < 4 * rooms; x += 4)
                sketch.Line("Walls", x, y + 16, x + 4, y + 16, x + 4, y + 20);
        }

        var (_, _, building, findings, _) = new Understood(sketch).Whole;
        Assert.Equal(
            [6, 1],
            building.Storeys.Select(storey => Assessor.UnplannedBeside(storey, building.Storeys, findings).Count())
        );
    }

    [Fact]
    public void A_plan_of_a_sliver_is_a_warning()
    {
        Sketch sketch = new Sketch().Shell().Line("A-WALL", 1.5, 0, 1.5, 2, 4, 2, 4, 0);
        Assert.Contains("little-planned", new Understood(sketch).Warnings);
    }

    [Fact]
    public void A_room_with_a_fill_on_the_wall_layer_is_not_dropped_in_silence()
    {
        Sketch sketch = new Sketch().Shell().Raw("0=SOLID 8=A-WALL 10=7 20=0 11=10 21=0 12=7 22=6 13=10 23=6");
        Assert.Equal(["cut-off"], new Understood(sketch).Warnings);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(5, true)]
    public void A_drawing_five_times_too_large_is_doubted(double times, bool isDoubted)
    {
        Sketch sketch = new Sketch { MetresPerUnit = 1 / times }
            .Line("Walls", 0, 3, 0, 0, 16, 0, 16, 8, 0, 8, 0, 4)
            .Line("Walls", 6, 0, 6, 3)
            .Line("Walls", 6, 4, 6, 8)
            .Line("Exit", 0, 3, 0, 4);
        Assert.Equal(isDoubted, new Understood(sketch).Warnings.Contains("unit-doubtful"));
    }

    [Fact]
    public void So_is_one_with_doors_that_would_pass_for_feet() =>
        Assert.Contains("unit-doubtful", new Understood(Enlarged()).Warnings);

    private static Sketch Enlarged() =>
        new Sketch { MetresPerUnit = 0.2 }
            .Shell()
            .Line("A-WALL", 6, 0, 6, 6)
            .Door("Doors", 6, 1, 90)
            .Door("Doors", 6, 3, 90)
            .Door("Doors", 6, 5, 90);
}
