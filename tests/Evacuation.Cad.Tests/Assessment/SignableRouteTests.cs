using Evacuation.Cad.Model;
using Evacuation.Cad.Output;
using Evacuation.Cad.Planning;

namespace Evacuation.Cad.Tests;

public sealed class SignableRouteTests : PlanningTest
{
    private static readonly PlanSettings Signed = new() { KeepsRooms = true };

    [Fact]
    public void Doors_side_by_side_share_a_stream_a_colour_and_a_sign()
    {
        Sketch lobby = Hall(
                30,
                24,
                [.. Enumerable.Range(0, 4).Select(door => ($"E{door}", 16.4 + (1.1 * door), 0.0, 0.0, 0.8))]
            )
            .Line("A-WALL", 0, 8, 7, 8)
            .Line("A-WALL", 9.5, 8, 30, 8);
        DrawingPlan plan = Plan(lobby, Signed, "x,y,people\n15,16,416");

        Assert.InRange(plan.Seconds!.Value - (104 / Flow(0.8)), 7, 12);
        Assert.Equal(plan.Seconds, plan.NearestSeconds);
        Assert.All(plan.Exits, exit => Assert.Equal(104, exit.People!.Value, 1e-6));
        Assert.Single(ExitColours.Of(plan.Result.Storeys[0].Plan).Distinct());
        Assert.Single(Folder.Rows("floor.signs.csv"), sign => sign.ContainsValue("exit"));
    }

    [Fact]
    public void A_double_door_with_a_pier_passes_one_stream_through_both_halves()
    {
        Sketch sketch = Hall(24, 10, ("Out", 24, 5, 90, 4))
            .Line("A-WALL", 12, 0, 12, 10)
            .Door("A-DOOR", 12, 3.5, 90, 1)
            .Door("A-DOOR", 12, 5, 90, 1);
        Assert.InRange(Plan(sketch, Signed, "x,y,people\n6,5,182").Seconds!.Value, 108, 115);
    }

    [Theory]
    [InlineData("Store", "", false)]
    [InlineData("Küche", "", false)]
    [InlineData("1.04", "", false)]
    [InlineData("Lobby", "", true)]
    [InlineData("Store", "yes", true)]
    [InlineData("Lobby", "no", false)]
    public void A_room_beside_a_narrowing_is_crossed_only_if_it_is_a_passage(string name, string cross, bool isCrossed)
    {
        string rooms = $"x,y,people,cross\n7,5,200,\n23,6,,{cross}";
        DrawingPlan plan = Plan(Bypass(name), Signed, rooms);
        Assert.Equal(
            isCrossed,
            plan.RouteFrom(new DrawingPoint(7, 5))!.Points.Any(point => point is { X: > 19, Y: > 3.2 })
        );
        Assert.InRange(plan.Seconds!.Value / plan.SecondsLowerBound!.Value, 1, 1.02);
        Assert.DoesNotContain(plan.Findings, finding => finding.Message.Contains(name, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Store", Severity.Warning)]
    [InlineData("1.04", Severity.Info)]
    public void A_room_that_is_the_only_way_is_crossed_and_that_is_said(string name, Severity severity)
    {
        PlanSettings settings = Signed with { People = 60, Barriers = [Understood.Line(23.5, 0, 23.5, 3.2)] };
        Finding finding = Assert.Single(Plan(Bypass(name), settings).Findings, finding =>
            finding.Code == FindingCodes.RoomsCrossed
        );
        Assert.Equal(severity, finding.Severity);
    }

    [Fact]
    public void Under_a_code_nobody_with_a_legal_way_is_sent_further_than_it_allows()
    {
        Sketch sketch = Hall(100, 14, ("Near", 0, 7, 90, 1), ("Far", 100, 1.6, 90, 2.4))
            .Line("A-WALL", 14, 14, 14, 3.2, 100, 3.2);
        const string rooms = "x,y,people\n7,7,160";
        Assert.InRange(Plan(sketch, Signed, rooms).Exits.Max(exit => exit.LongestRoute), 80, 100);

        DrawingPlan plan = Plan(sketch, Signed with { Code = "ibc" }, rooms);
        Assert.InRange(plan.Exits.Max(exit => exit.LongestRoute), 40, 60.96);
        Assert.True(plan.Time.WithoutRules < 0.8 * plan.Seconds);
    }

    [Fact]
    public void A_room_is_divided_where_only_that_keeps_it_within_the_longest_travel()
    {
        Sketch room = Hall(11, 8, ("West", 0, 4, 90, 1), ("East", 11, 4, 90, 1));
        Assert.InRange(Plan(room, Signed with { People = 20 }).Exits.Max(exit => exit.LongestRoute), 10, 12);
        Assert.InRange(
            Plan(room, Signed with { People = 20, LongestTravel = 8 }).Exits.Max(exit => exit.LongestRoute),
            0,
            8
        );
    }

    [Theory]
    [InlineData("office", "3")]
    [InlineData("school", "classroom")]
    public void The_cost_of_the_rules_is_measured_against_the_plan_without_them(string sample, string occupancy)
    {
        string path = RawDxf.Sample($"{sample}.dxf");
        PlanSettings settings = PlanSettings.ForDrawing(path) with { Occupancy = occupancy };
        PlanTime kept = DrawingPlanner.Plan(path, settings with { KeepsRooms = true }).Time;
        PlanTime free = DrawingPlanner.Plan(path, settings with { KeepsRooms = false }).Time;

        Assert.Equal(free.Value, kept.WithoutRules);
        Assert.InRange(free.Value, free.LowerBound, kept.Value + 1e-9);
        Assert.InRange(kept.Value / kept.LowerBound, 1, 1.03);
    }

    [Fact]
    public void In_steps_the_sample_office_keeps_its_optimum_and_its_corridor_out_of_the_training_room()
    {
        DrawingPlan plan = DrawingPlanner.Plan(RawDxf.Sample("office.dxf"), new PlanSettings());
        StoreyPlan storey = plan.Result.Storeys[0].Plan;
        Assert.True(plan.IsOptimal);

        // A step in and out again at one door only evens the lanes.
        Space training = storey.Storey.Spaces.All.Single(space => storey.Storey.NameOf(space) == "'Training'");
        Vec2[] doors = [.. storey.Storey.OpeningsOf(training).Select(door => door.Line.Middle)];
        foreach (int start in storey.Floor.AllCells.Where(cell => storey.Storey.SpaceOf(cell) != training))
        {
            for (int cell = start; cell != Floor.None; cell = storey.Plan.Next[cell])
            {
                Assert.True(
                    storey.Storey.SpaceOf(cell) != training || doors.Min(storey.Floor.Centre(cell).DistanceTo) < 1
                );
            }
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData(100)]
    public void Drawn_routes_pass_the_middle_of_each_door_and_keep_to_the_middle_of_the_corridor(int? people)
    {
        StoreyPlan plan = Plan(Offices(), Signed with { People = people }).Result.Storeys[0].Plan;
        List<List<Vec2>> routes = new RouteLines(plan, spacing: 4).Pick();
        Assert.All(plan.Storey.Openings, door => Assert.Contains(routes, route => route.Contains(door.Line.Middle)));

        List<Vec2> betweenDoors =
        [
            .. routes
                .SelectMany(route => Segment.Along(route, closed: false))
                .Where(leg => leg.Length > 4)
                .Select(leg => leg.Middle)
                .Where(point => point.Y < 2),
        ];
        Assert.NotEmpty(betweenDoors);
        Assert.All(betweenDoors, point => Assert.InRange(point.Y, 0.7, 1.35));
    }

    [Fact]
    public void Regions_that_only_a_wall_parts_have_different_colours()
    {
        // Each of twenty rooms in a row has its own exit, and one long room runs behind them all.
        Sketch terrace = Hall(
                60,
                8,
                [
                    ("Back", 30, 8, 0, 1),
                    .. Enumerable.Range(0, 20).Select(room => ($"R{room}", 1.5 + (3 * room), 0.0, 0.0, 1.0)),
                ]
            )
            .Line("A-WALL", 0, 4, 60, 4);
        for (int room = 1; room < 20; room++)
            terrace.Line("A-WALL", 3 * room, 0, 3 * room, 4);

        StoreyPlan plan = Plan(terrace, new PlanSettings { Method = PlanMethod.Nearest }).Result.Storeys[0].Plan;
        Dictionary<string, int> colours = plan
            .Storey.Exits.Zip(ExitColours.Of(plan))
            .ToDictionary(pair => pair.First.Id, pair => pair.Second);
        Assert.All(Enumerable.Range(1, 19), room =>
            Assert.Equal(3, new[] { "Back", $"R{room}", $"R{room - 1}" }.DistinctBy(id => colours[id]).Count())
        );
    }

    [Fact]
    public void The_legend_names_no_option()
    {
        string path = Folder.Put("floor.dxf", Offices().Line("A-WALL", 0, 4, 6, 4).Bytes());
        DrawingPlan plan = DrawingPlanner.Plan(path, Signed with { People = 300, LongestTravel = 8 });
        Sheet sheet = PlanSheet.Draw(plan.Result, Backdrop.Of(plan.Result.Understanding));
        List<string> texts = [.. sheet.Entities.OfType<Dxf.NewText>().Select(text => text.Text)];
        Assert.Contains(texts, text => text.Contains("reaches no exit", StringComparison.Ordinal));
        Assert.DoesNotContain(texts, text => text.Contains("--", StringComparison.Ordinal));
    }

    /// <summary>
    /// A hall, and a corridor that narrows to 1 m. A room beside it has a door of 1.2 m on either side.
    /// </summary>
    private static Sketch Bypass(string name) =>
        new Sketch()
            .Line("A-WALL", 0, 0, 34, 0, 34, 3.2, 14, 3.2, 14, 10, 0, 10, 0, 0)
            .Line("A-WALL", 19, 3.2, 19, 8, 28, 8, 28, 3.2)
            .Line("A-WALL", 23.5, 0, 23.5, 3.2)
            .Door("A-DOOR", 23.5, 1.1, 90, 1)
            .Door("A-DOOR", 20, 3.2, 0, 1.2)
            .Door("A-DOOR", 26, 3.2, 0, 1.2)
            .Exit("Main", 34, 1.6, 90, "2 m")
            .Text(name, 23.5, 6);
}
