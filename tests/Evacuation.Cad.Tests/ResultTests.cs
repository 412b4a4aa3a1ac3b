namespace Evacuation.Cad.Tests;

/// <summary>What a host can read of a plan. The tests use the public API alone.</summary>
public sealed class ResultTests : PlanningTest
{
    [Fact]
    public void With_people_the_time_is_in_seconds_and_beats_the_nearest_exit()
    {
        DrawingPlan plan = Plan(Offices(0.8, 1.6), new PlanSettings { People = 400 });
        Assert.Equal(TimeMeasure.Seconds, plan.Time.Measure);
        Assert.Equal(
            (plan.Seconds, plan.SecondsLowerBound, plan.NearestSeconds),
            (plan.Time.Value, plan.Time.LowerBound, plan.Time.Nearest)
        );
        Assert.InRange(plan.Time.Value, plan.Time.LowerBound, 0.9 * plan.Time.Nearest);
        Assert.StartsWith($"400 people are out in {plan.Time} of movement", plan.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Without_people_the_time_is_in_steps()
    {
        PlanTime time = Plan(Offices(), new PlanSettings()).Time;
        Assert.Equal(
            (TimeMeasure.Steps, "168 steps", 168.0, (double?)null),
            (time.Measure, time.ToString(), time.LowerBound, time.WithoutRules)
        );
    }

    [Fact]
    public void Checks_and_scenarios_are_data()
    {
        DrawingPlan plan = Plan(
            Offices(),
            new PlanSettings
            {
                People = 600,
                Code = "ibc",
                LosesEachExit = true,
            }
        );
        CodeCheck count = plan.Checks.Single(check => check.Name == "exit-count");
        Assert.Equal((false, 2.0, 3.0, "exits"), (count.Passes, count.Figure, count.Limit, count.Unit));
        Assert.Contains(plan.Findings, finding =>
            finding.Code == FindingCodes.CodePrefix + count.Name && finding.Place == count.Place
        );

        LostExitScenario west = plan.Scenarios[0];
        Assert.Equal(("West", 0.0, 0.0), (west.ExitId, west.Loads["West"], west.CutOffArea));
        Assert.Equal(600, west.Loads["East"], 1e-6);
        Assert.InRange(west.Time, 1.9 * plan.Time.Value, 2.1 * plan.Time.Value);
    }

    [Fact]
    public void Rooms_have_their_names_people_exits_and_outlines()
    {
        DrawingPlan plan = Plan(Offices(), new PlanSettings { KeepsRooms = true }, "room,people\nR1,12\nR4,20");
        PlannedRoom last = plan.Rooms.Single(room => room.Names.Contains("R4"));
        Assert.Equal((SpaceKind.Room, 30.0, "East"), (last.Kind, last.Area, last.ExitIds.Single()));
        Assert.Equal(20, last.People!.Value, 1e-9);
        Assert.Equal(plan.Seconds, last.Seconds);
        Assert.Equivalent(
            new DrawingPoint[] { new(18, 2), new(24, 2), new(24, 7), new(18, 7) },
            last.Outline.Single(),
            strict: true
        );

        // From the far corner to the door is 5.5 m, and on to the exit some 3 m.
        Assert.InRange(last.LongestRoute!.Length, 8.5, 9.5);
        Assert.Equal(plan.Exits.Max(exit => exit.LongestRoute), plan.Rooms.Max(room => room.LongestRoute!.Length));
    }

    [Fact]
    public void A_room_that_is_cut_off_is_listed_without_an_exit()
    {
        DrawingPlan plan = Plan(
            new Sketch().Shell().Line("A-WALL", 6, 0, 6, 6).Text("Store", 8, 3),
            new PlanSettings { People = 10 }
        );
        PlannedRoom store = plan.Rooms.Single(room => room.Names.Contains("Store"));
        Assert.Equal((24.0, 0, (double?)null), (store.Area, store.ExitIds.Count, store.People));
        Assert.Null(store.LongestRoute);
        Assert.Null(plan.RouteFrom(new DrawingPoint(8, 3)));
        Assert.Equal(24, plan.Findings.Single(finding => finding.Code == FindingCodes.CutOff).Area);
    }

    [Fact]
    public void A_route_leads_through_the_rooms_door_to_its_exit_and_is_as_long_as_it_says()
    {
        DrawingPlan plan = Plan(Offices(), new PlanSettings { Method = PlanMethod.Nearest });
        EscapeRoute route = plan.RouteFrom(new DrawingPoint(5.7, 6.7))!;
        Assert.Equal(("West", new DrawingPoint(5.75, 6.75), 0.0), (route.ExitId, route.Points[0], route.Points[^1].X));

        var legs = route.Points.Zip(route.Points.Skip(1)).ToList();
        Assert.Equal(
            route.Length,
            legs.Sum(leg => double.Hypot(leg.First.X - leg.Second.X, leg.First.Y - leg.Second.Y)),
            0.05
        );
        var (from, to) = legs.Single(leg => leg.First.Y > 2 && leg.Second.Y < 2);
        Assert.InRange(double.Lerp(from.X, to.X, (from.Y - 2) / (from.Y - to.Y)), 2.5, 3.5);
    }

    [Fact]
    public void The_floor_is_a_polygon_with_an_edge_for_each_lane()
    {
        FloorOutline outline = Plan(Offices(1, 1.5), new PlanSettings { Method = PlanMethod.Nearest })
            .Outlines.Single();
        Assert.Equal(4, outline.Parts.Single().Single().Count);
        Assert.Equal((2, 3), (outline.ExitEdges["West"].Count, outline.ExitEdges["East"].Count));
        Assert.All(outline.ExitEdges["East"], edge => Assert.Equal((24, 24), (edge.From.X, edge.To.X)));
    }

    [Fact]
    public void An_inspection_offers_exits_that_the_settings_take()
    {
        string path = Folder.Put("floor.dxf", new Sketch().Box("A-WALL", 0, 0, 10, 6).Door("A-DOOR", 2, 0, 0).Bytes());
        DrawingInspection inspection = DrawingPlanner.Inspect(path);
        Assert.Equal(ProblemCodes.NoExits, inspection.Problem!.Code);
        Assert.Equal(ProblemCodes.NoExits, Assert.Throws<BadInputException>(() => inspection.Plan()).Code);

        PossibleExit door = Assert.Single(inspection.PossibleExits);
        Assert.Equal(ExitCandidateKind.OuterDoor, door.Kind);
        Assert.Equal(240, DrawingPlanner.Plan(path, new PlanSettings { Exits = [door.Line] }).CellCount);
    }

    [Fact]
    public void A_host_can_read_settings_as_the_command_does()
    {
        Folder.Put("evac.ini", "cell = 0.25\noccupancy = office");
        Folder.Put("floor.evac.ini", "cell = 0.4");
        PlanSettings settings = PlanSettings
            .ForDrawing(Folder["floor.dxf"])
            .With([new("people", "12"), new("close", "A"), new("close", "B")]);
        Assert.Equal((0.4, (int?)12, (string?)null), (settings.CellSize, settings.People, settings.Occupancy));
        Assert.Equal(["A", "B"], settings.ClosedExits);
        Assert.Equal(
            ProblemCodes.BadSetting,
            Assert.Throws<BadInputException>(() => settings.With([new("cell", "wide")])).Code
        );
    }

    [Fact]
    public void The_docs_explain_every_code()
    {
        string docs = File.ReadAllText(Path.Combine(Checkout.Root, "docs", "findings.md"));
        IEnumerable<string> codes = typeof(FindingCodes)
            .GetFields()
            .Concat(typeof(ProblemCodes).GetFields())
            .Select(field => (string)field.GetRawConstantValue()!);
        Assert.All(codes, code => Assert.Contains($"`{code}", docs, StringComparison.Ordinal));
    }
}
