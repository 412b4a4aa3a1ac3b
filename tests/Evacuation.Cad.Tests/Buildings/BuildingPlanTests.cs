namespace Evacuation.Cad.Tests;

/// <summary>Holds the plans of buildings against calculations by hand.</summary>
public sealed class BuildingPlanTests : BuildingTest
{
    [Fact]
    public void Unequal_stairs_are_loaded_by_their_widths_and_alike_on_like_storeys()
    {
        Shaft wide = East with { Width = 2, Door = 1.8 };
        BuildingPlan plan = PlanOf([(Ground(West, wide), 0), .. Enumerable.Repeat((Upper(West, wide), 200), 6)]);

        AssertTime((1200 / (West.Flow + wide.Flow)) + Descent, plan);
        Assert.InRange(plan.Time.Nearest / plan.Time.Value, 1.3, 1.6);
        Assert.Equal(wide.Flow / West.Flow, plan.Stairs[1].People / plan.Stairs[0].People, 0.05);
        double[] byStorey = [.. plan.Storeys.Skip(1).Select(storey => storey.Plan!.Exits[0].People!.Value)];
        Assert.InRange(byStorey.Max() - byStorey.Min(), 0, 12);
    }

    [Fact]
    public void The_lower_storeys_leave_the_tall_stair_to_those_above()
    {
        BuildingPlan plan = PlanOf((Ground(West, East), 0), (Upper(West, East), 200), (Upper(West), 200));

        AssertTime((200 / West.Flow) + (1.5 * Descent), plan);
        Assert.Equal([("f0", "f2"), ("f0", "f1")], plan.Stairs.Select(stair => (stair.From, stair.To)));
        Assert.Empty(Warnings(plan));
    }

    [Fact]
    public void A_basement_goes_up_and_shares_the_street_door_with_those_who_come_down()
    {
        BuildingPlan plan = PlanOf(
            (Upper(West), 150),
            (West.WithExit(Upper(West), "Street", 1), 0),
            (Upper(West), 150)
        );

        AssertTime((300 / Flow(1)) + Descent, plan);
        Assert.Equal([-3.6, 0, 3.6], plan.Storeys.Select(storey => storey.Elevation));
        Assert.Equal(
            [("up", "Up to f1"), ("Leave", "Leave the stair here"), ("down", "Down to f1")],
            plan.Storeys.Select(storey => storey.Signs.Single(sign => sign.Text.Length > 0))
                .Select(sign => (sign.Text.StartsWith('L') ? "Leave" : sign.Arrow, sign.Text))
        );
    }

    [Fact]
    public void Flights_from_above_and_below_do_not_hinder_each_other_at_a_wide_door()
    {
        BuildingPlan plan = PlanOf((Upper(West), 150), (Ground(West), 0), (Upper(West), 150));

        AssertTime((150 / West.Flow) + Descent, plan);
        Assert.Empty(Warnings(plan));
    }

    [Fact]
    public void People_cross_a_storey_where_their_stair_ends_and_nowhere_else()
    {
        BuildingPlan plan = PlanOf((Ground(West), 0), (Upper(West, East), 50), (Upper(East), 100), (Upper(East), 100));

        AssertTime((250 / West.Flow) + Descent, plan);
        Assert.Equal([250, 200], plan.Stairs.Select(stair => stair.People), (one, other) => Math.Abs(one - other) < 1);
        Assert.Contains(plan.Storeys[1].Signs, sign => sign.Text == "Leave the stair here, and go on by stair ST1");
        Assert.Contains(plan.Storeys[3].Signs, sign => sign.Text == "Down to f1");
    }

    [Fact]
    public void Nobody_leaves_a_stair_half_way_although_the_other_is_free()
    {
        Sketch shutTop = East.Shut(Upper(West));
        BuildingPlan plan = PlanOf((Ground(West, East), 0), (Upper(West, East), 0), (shutTop, 200));

        AssertTime((200 / West.Flow) + (2 * Descent), plan);
        Assert.Equal(0, plan.Stairs[1].People, 6.0);
    }

    [Fact]
    public void A_full_stair_holds_what_fits_and_the_storeys_clear_from_the_lowest_up()
    {
        BuildingPlan plan = PlanOf([(Ground(West), 0), .. Enumerable.Repeat((Upper(West), 150), 4)]);
        StairLoad stair = plan.Stairs.Single();

        // Each of four runs has 1.2 m by 10.5 m at 1.9 people to the square metre.
        Assert.InRange(stair.MostWaiting, 20, 4 * 24);
        Assert.InRange(stair.MostHeldBack, 300, 600);
        Assert.InRange(stair.LongestWait, 400, plan.Time.Value);
        Assert.Equal(plan.Time.Value, stair.Seconds, 0.01 * plan.Time.Value);

        // The first storey has half of the stair, but for the first seconds.
        Assert.Equal((2 * 150 / West.Flow) - Descent, plan.Storeys[1].Seconds!.Value, 12.0);
        Assert.True(plan.Storeys[1].Seconds < plan.Storeys[2].Seconds);
        Assert.InRange(plan.Storeys[4].Seconds!.Value, plan.Storeys[2].Seconds!.Value, plan.Time.Value - (3 * Descent));
    }

    [Fact]
    public void The_time_that_a_full_stair_adds_is_a_warning()
    {
        // The ground floor's people take half of the street door at first, and the stair cannot make that up.
        BuildingPlan plan = PlanOf(
            (West.WithExit(Upper(West), "Street", 1.3), 150),
            (Upper(West), 150),
            (Upper(West), 150)
        );

        Assert.Equal(["stair-full"], Warnings(plan));
        Assert.InRange(plan.Stairs[0].Seconds / plan.Time.Value, 1.03, 1.4);
        Assert.Contains("With the room that its queues take", plan.Summary, StringComparison.Ordinal);
    }

    [Fact]
    public void Closing_a_stair_gives_the_time_of_losing_it()
    {
        string[] paths = Save((Ground(West, East), 0), (Upper(West, East), 150), (Upper(West, East), 150));
        BuildingPlan closed = BuildingPlanner.Plan(paths, With("close=st1"));
        BuildingPlan open = BuildingPlanner.Plan(paths, With("lose-each=yes"));

        AssertTime((300 / East.Flow) + Descent, closed);
        Assert.Equal([0, 300], closed.Stairs.Select(stair => Math.Round(stair.People)));
        Assert.Equal(["At4", "At32", "ST1", "ST2"], open.Scenarios.Select(scenario => scenario.ExitId));
        Assert.Equal(closed.Time.Value, open.Scenarios[2].Time, 1.0);
        Assert.All(open.Scenarios, scenario => Assert.Equal(0, scenario.CutOffArea));
    }

    [Fact]
    public void Losing_the_only_way_of_a_hall_with_two_doors_counts_its_people()
    {
        Sketch ground = West.WithExit(East.Shut(West.Shut(Upper())), "Street", 2);
        BuildingPlan plan = BuildingPlanner.Plan(
            Save(
                (East.WithExit(ground, "Yard", 1).Exit("Front", 20, 0, 0, "2 m"), 40),
                (Upper(West, East), 200),
                (Upper(West), 90)
            ),
            With("lose-each=yes", "keep-rooms=no")
        );

        Dictionary<string, double> cutOff = plan.Scenarios.ToDictionary(
            scenario => scenario.ExitId,
            scenario => scenario.CutOffPeople
        );
        Assert.Equal(90, cutOff["ST1"], 1.0);
        Assert.Equal(38, cutOff["Front"], 1.0);
        Assert.InRange(cutOff["Street"], 0, 2);
        Assert.All(plan.Scenarios, scenario =>
            Assert.Equal(330, scenario.CutOffPeople + scenario.Loads.Values.Sum(), 0.01)
        );
    }

    [Fact]
    public void A_limit_on_travel_holds_as_far_as_the_stair()
    {
        Shaft wide = East with { Width = 2.4, Door = 2 };
        string[] paths = Save((Ground(West, wide), 0), (Upper(West, wide), 200), (Upper(West, wide), 200));
        BuildingPlan free = BuildingPlanner.Plan(paths);
        BuildingPlan limited = BuildingPlanner.Plan(paths, With("max-travel=23"));

        Assert.InRange(LongestRoute(free), 25, 60);
        Assert.InRange(LongestRoute(limited), 20, 23);
        Assert.InRange(limited.Time.Value, free.Time.LowerBound, limited.Time.Nearest);

        static double LongestRoute(BuildingPlan plan) =>
            plan.Storeys.Max(storey => storey.Plan!.Exits.Max(exit => exit.LongestRoute));
    }

    [Fact]
    public void A_room_can_be_sent_to_a_stair()
    {
        Sketch upper = Upper(West, East).Line("A-WALL", 0, 9, 6, 9, 6, 14).Door("A-DOOR", 4, 9, 0).Text("Board", 3, 12);
        string[] paths = Save((Ground(West, East), 0), (upper, 0));
        Folder.Put("board.csv", "room,people,exit\nBoard,30,ST2");
        Folder.Put("f1.evac.ini", "rooms = board.csv");

        Assert.Equal([0, 30], BuildingPlanner.Plan(paths).Stairs.Select(stair => Math.Round(stair.People)));
    }

    [Fact]
    public void A_code_sizes_stairs_and_street_doors_for_the_busiest_storey()
    {
        BuildingPlan plan = BuildingPlanner.Plan(
            Save((Ground(West), 0), (Upper(West), 140), (Upper(West), 170)),
            With("code=ibc")
        );

        IEnumerable<(double, double, bool)> stairChecks =
            from storey in plan.Storeys
            from check in storey.Checks
            where check.Name == "stair-width"
            select (check.Figure, check.Limit, check.Passes);
        Assert.Equal([(157, 140, true), (157, 170, false)], stairChecks);
        Assert.StartsWith(
            "With 165 people, hall",
            plan.Storeys[2].Checks.Single(check => check.Name == "room-exits").Statement,
            StringComparison.Ordinal
        );
        CodeCheck street = plan.Storeys[0].Checks.Single(check => check.Name == "door-width");
        Assert.Equal((392, 170, true), (street.Figure, street.Limit, street.Passes));
    }

    [Fact]
    public void Travel_on_an_open_stair_counts_and_in_a_stairwell_does_not()
    {
        Assert.InRange(Travel(isEnclosed: true), 35, 42);
        Assert.InRange(Travel(isEnclosed: false), 80, 95);

        double Travel(bool isEnclosed)
        {
            Sketch Storey() => isEnclosed ? Upper(West) : Shaft.Flight(Upper(), 4, 4, 1.2, 20).Text("UP", 4.6, 3.5);
            string[] paths = Save((Storey().Exit("Front", 38, 0, 0, "2 m"), 0), (Storey(), 20));
            return BuildingPlanner
                .Plan(paths, With("code=ibc"))
                .Storeys[1]
                .Checks.Single(check => check.Name == "travel")
                .Figure;
        }
    }

    [Fact]
    public void Every_cell_leads_to_an_exit_and_jumps_only_on_a_stair()
    {
        BuildingPlan plan = PlanOf(
            (Upper(East), 30),
            (Ground(West, East), 30),
            (Upper(West, East), 60),
            (Upper(West), 60)
        );
        plan.WriteFiles(Folder["out"]);
        Dictionary<string, Dictionary<string, string>> cells = Folder
            .Rows("out/f0.cells.csv")
            .ToDictionary(row => row["cell"]);

        foreach (Dictionary<string, string> start in cells.Values)
        {
            Dictionary<string, string> cell = start;
            for (int steps = 0; cell["next"].Length > 0; steps++)
            {
                Dictionary<string, string> next = cells[cell["next"]];
                Assert.True(
                    steps < 500
                        && (
                            next["storey"] == cell["storey"]
                            || (cell["stair"].Length > 0 && cell["stair"] == next["stair"])
                        )
                );
                cell = next;
            }

            Assert.Equal(("f1", start["exit"]), (cell["storey"], cell["exit"]));
        }
    }
}
