using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Tests;

/// <summary>A host's elements are taken as they are, and its problems are put in a host's words.</summary>
public sealed class HostFloorTests : PlanningTest
{
    private static readonly FloorElement Shell = Element(ElementKind.Wall, 0, 0, 10, 0, 10, 6, 0, 6, 0, 0);
    private static readonly FloorElement Main = Element(ElementKind.Exit, 2, 0, 3, 0) with { Name = "Main" };

    public static TheoryData<string, string> SettingsOfDrawings =>
        new()
        {
            { "walls", "A-WALL" },
            { "walls", "*WALL*" },
            { "doors", "A-DOOR" },
            { "ignore", "A-AREA-IDEN" },
            { "obstacles", "I-FURN" },
            { "close", "West" },
            { "exit", "0,0.5,0,1.5" },
            { "exits", "auto" },
            { "opening", "6,4,6,5" },
            { "barrier", "2.5,2,3.5,2" },
            { "region", "-1,-1,25,8" },
            { "units", "m" },
        };

    [Theory]
    [MemberData(nameof(SettingsOfDrawings))]
    public void The_settings_that_read_a_floor_also_plan_it(string name, string value)
    {
        string path = Folder.Put("floor.dxf", Offices().Line("I-FURN", 8, 4, 10, 4).Bytes());
        AssertSameEitherWay(path, new PlanSettings { Method = PlanMethod.Nearest }.With([new(name, value)]));
    }

    [Fact]
    public void So_do_settings_that_name_a_wall_layer_of_the_drawings_own()
    {
        string path = Folder.Put("floor.dxf", new Sketch().Shell("PEN-3").Bytes());
        AssertSameEitherWay(path, new PlanSettings { WallLayers = ["PEN-3"] });
    }

    [Fact]
    public void An_exit_that_was_closed_for_the_reading_stays_closed()
    {
        string path = Folder.Put("floor.dxf", Offices().Bytes());
        IFloorSource floor = DrawingPlanner.ReadFloor(path, new PlanSettings { ClosedExits = ["West"] });
        Assert.Equal("East", DrawingPlanner.PlanFloor(floor).Exits.Single().Id);
    }

    [Fact]
    public void A_curved_wall_is_a_wall_even_if_it_looks_like_a_door()
    {
        // A booth against a partition: a quarter circle, and a straight side where a door's leaf would be.
        IEnumerable<Vec2> curve = Enumerable
            .Range(0, 9)
            .Select(i => new Vec2(6, 2) + Vec2.AtAngle(Math.PI / 2 * (1 + (i / 8.0))));
        FloorElement booth = new(ElementKind.Wall, [.. curve.Select(point => new DrawingPoint(point.X, point.Y))]);
        DrawingPlan plan = Plan(
            null,
            Shell,
            Main,
            Element(ElementKind.Wall, 6, 0, 6, 6),
            booth,
            Element(ElementKind.Wall, 5, 2, 6, 2)
        );
        Assert.Null(plan.RouteFrom(new DrawingPoint(8, 3)));
        Assert.Equal(24, plan.Findings.Single(finding => finding.Code == FindingCodes.CutOff).Area);
    }

    [Fact]
    public void A_hosts_ids_come_back_with_its_exits_and_rooms()
    {
        FloorElement room = Element(ElementKind.Room, 0, 0, 10, 0, 10, 6, 0, 6) with
        {
            Name = "Hall",
            SourceId = "room-guid",
        };
        DrawingPlan plan = Plan(null, Shell, Main with { SourceId = "door-guid" }, room);
        Assert.Equal(("door-guid", "room-guid"), (plan.Exits.Single().SourceId, plan.Rooms.Single().SourceId));
    }

    [Fact]
    public void A_rooms_name_stands_inside_it_whatever_its_shape()
    {
        FloorElement horseshoe = Element(ElementKind.Room, 0, 0, 10, 0, 10, 6, 8, 6, 8, 2, 2, 2, 2, 6, 0, 6) with
        {
            Name = "U",
        };
        var settings = new PlanSettings { RoomsFile = Folder.Put("rooms.csv", "room,use\nU,1") };
        Assert.Equal(36, Plan(settings, Shell, Main, horseshoe).People!.Value, 1e-9);
    }

    [Fact]
    public void A_region_keeps_a_part_of_a_hosts_floor_and_says_if_it_cuts_a_wall()
    {
        FloorElement[] twoFloors =
        [
            Shell,
            Main,
            Element(ElementKind.Wall, 20, 0, 30, 0, 30, 6, 20, 6, 20, 0),
            Element(ElementKind.Exit, 22, 0, 23, 0),
        ];
        DrawingPlan whole = Plan(new PlanSettings { Region = Understood.Line(-1, -1, 11, 7) }, twoFloors);
        Assert.Equal((240, 0), (whole.CellCount, whole.Findings.Count));

        DrawingPlan cut = Plan(new PlanSettings { Region = Understood.Line(-1, -1, 21, 7) }, twoFloors);
        Assert.Contains(cut.Findings, finding => finding.Code == FindingCodes.RegionCutsWalls);
    }

    [Fact]
    public void A_host_is_never_told_to_pass_an_option()
    {
        FloorElement door = Element(ElementKind.Door, 2, 0, 3, 0);
        BadInputException noExits = Assert.Throws<BadInputException>(() => Plan(null, Shell, door));
        BadInputException stranded = Assert.Throws<BadInputException>(() =>
            Plan(null, Shell, Element(ElementKind.Exit, 40, 0, 41, 0))
        );
        BadInputException badCell = Assert.Throws<BadInputException>(() =>
            Plan(new PlanSettings { CellSize = 5 }, Shell, Main)
        );
        Assert.Equal(
            (ProblemCodes.NoExits, ProblemCodes.BadExit, ProblemCodes.BadSetting),
            (noExits.Code, stranded.Code, badCell.Code)
        );
        Assert.Contains("2,0,3,0", noExits.Message, StringComparison.Ordinal);
        Assert.Equal(new DrawingPoint(40.5, 0), stranded.Place);

        var rules = new PlanSettings { LongestTravel = 3 };
        DrawingPlan plan = Plan(
            rules,
            Shell,
            Main,
            Element(ElementKind.Wall, 6, 0, 6, 6),
            Element(ElementKind.Door, 2, 6, 3, 6)
        );
        Assert.Equal(
            [FindingCodes.CutOff, FindingCodes.TravelTooFar, FindingCodes.OuterOpeningsClosed],
            plan.Findings.Select(finding => finding.Code)
        );
        Assert.Equal(Understood.Line(2, 6, 3, 6), plan.Findings[^1].Lines.Single());

        string report = File.ReadAllText(
            plan.WriteFiles(Folder.Root).Single(path => path.EndsWith(".html", StringComparison.Ordinal))
        );
        string[] messages =
        [
            noExits.Message,
            stranded.Message,
            badCell.Message,
            plan.Summary,
            .. plan.Findings.Select(finding => finding.Message),
        ];
        Assert.All(messages, message => Assert.DoesNotMatch("--[a-z]|evac ", message));
        Assert.DoesNotMatch("--(exit|opening|max-travel|units)", report);
    }

    [Fact]
    public void No_remedy_for_a_host_names_an_option()
    {
        IEnumerable<Phrase> phrases = typeof(Remedies)
            .GetProperties()
            .Concat(typeof(Terms).GetProperties())
            .Select(property => (Phrase)property.GetValue(null)!);
        Assert.All(phrases, phrase => Assert.DoesNotMatch("--[a-z]|evac ", phrase.For(Audience.Host)));
    }

    private static void AssertSameEitherWay(string path, PlanSettings settings)
    {
        DrawingPlan direct = DrawingPlanner.Plan(path, settings);
        DrawingPlan hosted = DrawingPlanner.PlanFloor(DrawingPlanner.ReadFloor(path, settings), settings);
        Assert.Equal(
            direct.Exits.Select(exit => (exit.Id, exit.Cells)),
            hosted.Exits.Select(exit => (exit.Id, exit.Cells))
        );
        Assert.Equal(Warnings(direct), Warnings(hosted));

        static IEnumerable<string> Warnings(DrawingPlan plan) =>
            plan.Findings.Where(finding => finding.Severity == Severity.Warning).Select(finding => finding.Code);
    }

    private static FloorElement Element(ElementKind kind, params double[] metres) =>
        new(kind, [.. metres.Chunk(2).Select(point => new DrawingPoint(point[0], point[1]))]);

    private static DrawingPlan Plan(PlanSettings? settings, params FloorElement[] elements) =>
        DrawingPlanner.PlanFloor(new Level(elements), settings);

    private sealed class Level(FloorElement[] elements) : IFloorSource
    {
        public string Name => "Level";
        public double MetresPerUnit => 1;

        public IEnumerable<FloorElement> GetElements() => elements;
    }
}
