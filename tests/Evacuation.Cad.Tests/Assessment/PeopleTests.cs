using System.Text;

namespace Evacuation.Cad.Tests;

public sealed class PeopleTests : PlanningTest
{
    private static readonly PlanSettings Plain = new();

    [Theory]
    [InlineData("Office", null, 168 / 13.9355)]
    [InlineData("office", "adb", 168 / 6.0)]
    [InlineData("2,5", null, 168 / 2.5)]
    public void An_occupancy_is_a_use_or_an_area(string occupancy, string? code, double people) =>
        Assert.Equal(people, Plan(Offices(), Plain with { Occupancy = occupancy, Code = code }).People!.Value, 1e-6);

    [Theory]
    [InlineData("room,people,use\nR1,12.5,\nR4,,classroom")]
    [InlineData("Room Schedule;;\r\n\r\nNAME;People;Use\r\n;;\r\nr1;12,5;\r\nr4;;CLASSROOM\r\nGrand total: 2;;\r\n")]
    [InlineData("\"Name\"\t\"Occupancy\"\n\"R1\"\t\"12.5\"\n\"R4\"\t\"Classroom\"")]
    [InlineData("sep=;\nx;y;people;use\n3,25;5;12,5;\n21;4,5;;1,8581")]
    public void A_rooms_file_may_be_saved_in_many_ways(string rooms) =>
        Assert.Equal(12.5 + (30 / 1.8581), Plan(Offices(), Plain, rooms).People!.Value, 1e-6);

    [Theory]
    [InlineData(1200, "Büro")]
    [InlineData(1252, "Büro")]
    [InlineData(1251, "Кабинет")]
    [InlineData(936, "会议室")]
    public void A_code_page_is_told_by_the_names_that_match(int page, string name)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.Unicode;
        string rooms = Folder.Put(
            "rooms.csv",
            [.. encoding.Preamble, .. encoding.GetBytes($"room;people\r\n{name};7")]
        );
        Assert.Equal(7, Plan(Offices().Text(name, 9, 4), Plain with { RoomsFile = rooms }).People!.Value, 1e-6);
    }

    [Theory]
    [InlineData("room,people\nR1,1\nR9,3", "Row 3: 'R9' matches no room")]
    [InlineData("x,y,people\n50,50,3", "Row 2: the point 50,50 lies on no floor")]
    [InlineData("room,people\nStore,3", "matches 2 rooms")]
    [InlineData("room,people\nR1,\"1,000\"", "thousands")]
    [InlineData("room,people\nR1,1,5", "more fields")]
    [InlineData("room,people\nR1,many", "not a number")]
    [InlineData("room,people\nR1,-3", "impossible")]
    [InlineData("room,use\nR1,dungeon", "no use 'dungeon'")]
    [InlineData("room,exit\nR1,North", "no open exit 'North'")]
    [InlineData("room,cross\nR1,perhaps", "must be yes or no, not 'perhaps'")]
    [InlineData("a,b\n1,2", "no header")]
    public void A_row_that_cannot_be_used_is_an_error_that_names_it(string rooms, string message) =>
        Assert.Contains(
            message,
            Assert
                .Throws<BadInputException>(() => Plan(Offices().Text("Store", 9, 4).Text("Store", 15, 4), Plain, rooms))
                .Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_head_count_fills_what_the_rooms_file_leaves_and_otherwise_that_is_said_to_be_empty()
    {
        Assert.Equal(50, Plan(Offices(), Plain with { People = 10 }, "room,people\nR1,40").People!.Value, 1e-6);
        Assert.Contains(Plan(Offices(), Plain, "room,people\nR1,40").Findings, finding =>
            finding.Code == "people-assumed"
        );
    }

    [Fact]
    public void A_fixed_exit_is_kept_even_if_it_is_the_far_one() =>
        Assert.Equal(
            [0, 20],
            Plan(Offices(), Plain, "room,people,exit\nR1,20,east")
                .Exits.Select(exit => Math.Round(exit.People!.Value, 6))
        );

    [Fact]
    public void Fixed_exits_whose_ways_must_cross_are_refused() =>
        Assert.Contains(
            "by fixed signs",
            Assert
                .Throws<BadInputException>(() => Plan(Offices(), Plain, "room,people,exit\nR1,20,East\nR4,20,West"))
                .Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void An_inner_door_limits_the_flow_and_is_named_as_the_bottleneck()
    {
        DrawingPlan plan = Plan(Offices(1.6, 1.6), Plain, "room,people\nR2,91");
        Assert.InRange(plan.Seconds!.Value, 100, 110);
        Assert.Equal(new Vec2(9, 2), Assert.Single(plan.Result.Storeys[0].Plan.Bottlenecks));
        Assert.Contains(Folder.Rows("floor.doors.csv"), door =>
            (door["x"], door["width_m"], door["people"]) == ("9", "1", "91")
        );
    }

    [Fact]
    public void A_corridor_narrower_than_its_exit_limits_the_flow()
    {
        Sketch sketch = new Sketch()
            .Line("A-WALL", 0, 0, 0, 10, 10, 10, 10, 1.3, 25, 1.3, 25, 4, 28, 4)
            .Line("A-WALL", 0, 0, 28, 0)
            .Exit("Out", 28, 2, 90, "4 m")
            .Box("A-AREA", 0, 0, 10, 10);
        Assert.InRange(Plan(sketch, Plain, "x,y,people\n5,5,260").Seconds!.Value, 200, 220);
    }

    [Theory]
    [InlineData("A-WALL", 0.5)]
    [InlineData("Railing", 1)]
    public void A_gap_that_is_no_doorway_limits_the_flow(string layer, double width)
    {
        Sketch sketch = new Sketch()
            .Line("A-WALL", 0, 0, 0, 10, 20, 10, 20, 8)
            .Line("A-WALL", 0, 0, 20, 0, 20, 2)
            .Exit("Out", 20, 5, 90, "6 m")
            .Line(layer, 10, 0, 10, 5)
            .Line(layer, 10, 5 + width, 10, 10);
        Assert.InRange(Plan(sketch, Plain with { People = 200 }).Seconds!.Value - (100 / (1.3 * (width - 0.3))), 5, 12);
    }

    [Fact]
    public void Losing_each_exit_gives_times_loads_and_the_area_cut_off()
    {
        DrawingPlan plan = Plan(Offices().Line("A-WALL", 18, 0, 18, 2), Plain with { LosesEachExit = true });
        Assert.Equal(
            [(0, 126), (1, 42)],
            plan.Result.Storeys[0].Plan.LostExits.Select(scenario => (scenario.Exit, scenario.CutOffArea))
        );
        Assert.Equal(2, plan.Findings.Count(finding => finding.Code == "only-exit"));

        Plan(Offices(), Plain with { LosesEachExit = true, People = 91 });
        Assert.All(Folder.Rows("floor.scenarios.csv"), row =>
            Assert.Equal(
                (row["exit"] == row["lost_exit"] ? "0" : "91", "0", "10"),
                (row["people"], row["cut_off_m2"], row["seconds"][..2])
            )
        );
    }

    [Theory]
    [InlineData("exits are 'East', 'West'", "North")]
    [InlineData("leaves no exit", "East", "West")]
    public void Closing_needs_a_real_exit_and_must_leave_one(string message, params string[] exits) =>
        Assert.Contains(
            message,
            Assert.Throws<BadInputException>(() => Plan(Offices(), Plain with { ClosedExits = exits })).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData(null)]
    [InlineData(300)]
    public void Kept_rooms_have_one_exit_and_a_corridor_is_never_split_along_its_length(int? people)
    {
        DrawingPlan plan = Plan(Offices(1, 1.5), Plain with { KeepsRooms = true, People = people });
        var site = plan.Result.Storeys[0].Plan;
        Assert.All(
            Enumerable
                .Range(0, plan.CellCount)
                .GroupBy(cell => site.Floor.Centre(cell) is var at && at.Y > 2 ? -1 - Math.Floor(at.X / 6) : at.X),
            cells => Assert.Single(cells.DistinctBy(site.ExitOf))
        );
        Assert.True(plan.Time.WithoutRules <= plan.Time.Value);
    }

    [Fact]
    public void A_doorway_that_leads_to_two_exits_is_pointed_out()
    {
        // Two lanes of five take 40% of the floor: more than one room with its corridor, and less than two.
        Assert.Contains(Plan(Offices(1, 1.5), Plain).Findings, finding => finding.Code == "rooms-divided");
        Assert.DoesNotContain(Plan(Offices(), Plain).Findings, finding => finding.Code == "rooms-divided");
        Assert.Empty(Plan(Offices(1, 1.5), Plain with { KeepsRooms = true }).Result.Storeys[0].Plan.DividedDoorways());
    }

    [Theory]
    [InlineData(null)]
    [InlineData(300)]
    public void A_cap_on_travel_is_kept_where_it_can_be_and_reported_where_it_cannot(int? people)
    {
        PlanSettings settings = Plain with { People = people };
        Assert.True(Plan(Offices(0.6, 1.6), settings).Exits.Max(exit => exit.LongestRoute) > 20);
        Assert.True(
            Plan(Offices(0.6, 1.6), settings with { LongestTravel = 17 }).Exits.Max(exit => exit.LongestRoute) <= 17
        );
        Assert.Contains(Plan(Offices(0.6, 1.6), settings with { LongestTravel = 8 }).Findings, finding =>
            finding.Code == "travel-too-far"
        );
    }
}
