using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Tests;

/// <summary>Which settings hold where in a building, and what is refused.</summary>
public sealed class BuildingInputTests : BuildingTest
{
    [Fact]
    public void A_typical_floor_is_modelled_once_and_all_are_offices_if_none_has_people()
    {
        string[] paths = Save((Ground(West), 0), (Upper(West), 0));
        BuildingPlan plan = BuildingPlanner.Plan(
            [paths[0], paths[1], paths[1], paths[1]],
            new BuildingOptions { StoreyHeight = 3 }
        );

        Assert.Equal(
            [("f0", 0), ("f1", 3), ("f1-2", 6), ("f1-3", 9)],
            plan.Storeys.Select(storey => (storey.Name, storey.Elevation))
        );
        Assert.Same(plan.Storeys[1].Stacked.Plans, plan.Storeys[3].Stacked.Plans);
        Assert.All(plan.Storeys, storey => Assert.Equal(storey.Area / 13.9355, storey.People, 0.01));
        Assert.Contains(plan.Findings, finding => finding is { Code: FindingCodes.PeopleAssumed, Storey: null });
    }

    [Fact]
    public void A_drawings_own_people_hold_and_the_buildings_go_to_the_other_storeys()
    {
        string[] paths = Save((Ground(West), 0), (Upper(West), 25), (Upper(West), 0));

        Assert.Equal([0, 25, 0], People());
        Assert.Equal([100, 25, 100], People("people=200"));
        Assert.Equal([56, 25, 56], People("occupancy=10"));

        IEnumerable<double> People(params string[] settings) =>
            BuildingPlanner.Plan(paths, With(settings)).Storeys.Select(storey => Math.Round(storey.People));
    }

    [Fact]
    public void One_drawing_for_every_storey_has_its_people_on_each_and_the_exit_on_the_lowest()
    {
        string path = Save((Upper(West), 40))[0];
        BuildingPlan plan = BuildingPlanner.Plan([path, path, path], With("exit=20,0,22,0"));

        Assert.Equal(
            [(40, 1), (40, 0), (40, 0)],
            plan.Storeys.Select(storey => (Math.Round(storey.People), storey.Exits.Count))
        );
    }

    [Fact]
    public void Outer_doors_are_exits_on_the_ground_floor_only()
    {
        byte[] storey = Upper(West).Door("A-DOOR", 20, 0, 0, 1.2).Bytes();
        string[] names = ["basement", "ground floor", "level 1"];
        BuildingPlan plan = BuildingPlanner.Plan(
            names.Select(name => Folder.Put($"{name}.dxf", storey)),
            With("exits=auto")
        );

        Assert.Equal([0, 1, 0], plan.Storeys.Select(own => own.Exits.Count));
    }

    [Fact]
    public void One_drawing_holds_the_storeys_over_their_titles_with_one_rooms_file()
    {
        var sheet = new Sketch();
        foreach (
            var (x, title) in new[]
            {
                (0, "2. Obergeschoss"),
                (60, "Erdgeschoss"),
                (120, "1. Obergeschoss"),
                (180, "Variante"),
            }
        )
        {
            var shaft = new Shaft(x + 4, 1.2);
            shaft.WithDoor(
                shaft.Shut(sheet.Box("A-WALL", x, 0, x + 40, 14).Text(title, x + 20, -4).Text($"Saal {x}", x + 20, 8))
            );
        }

        string rooms = Folder.Put("rooms.csv", "room,people\nSaal 0,30\nSaal 120,50");
        string path = Folder.Put("sheet.dxf", sheet.Bytes());
        BuildingPlan plan = BuildingPlanner.Plan([path], With("exit=80,0,82,0", "barrier=50,0,50,5", $"rooms={rooms}"));

        Assert.Equal(
            [("Erdgeschoss", 0), ("1. Obergeschoss", 50), ("2. Obergeschoss", 30)],
            plan.Storeys.Select(storey => (storey.Name, Math.Round(storey.People)))
        );
        Finding[] warnings = [.. plan.Findings.Where(finding => finding.Severity == Severity.Warning)];
        Assert.Contains(warnings, warning => warning.Message.Contains("179,-1,221,15", StringComparison.Ordinal));
        Assert.Single(warnings, warning => warning.Message.Contains("in no storey's region", StringComparison.Ordinal));
    }

    [Fact]
    public void Exits_of_one_name_are_told_apart_by_their_storeys()
    {
        string[] paths = Save((Ground(West), 30), (Ground(West), 30));

        Assert.Equal(["f0/At4", "f1/At4"], BuildingPlanner.Plan(paths).Result.Exits.Select(exit => exit.Name));
        Assert.Equal(
            ["f0"],
            BuildingPlanner.Plan(paths, With("close=f1/At4")).Result.Exits.Select(exit => exit.Storey.Name)
        );
    }

    [Fact]
    public void Names_that_run_downwards_are_a_warning()
    {
        string[] paths =
        [
            Folder.Put("level 2.dxf", Ground(West).Bytes()),
            Folder.Put("level 1.dxf", Upper(West).Bytes()),
        ];

        Assert.Equal(["storeys-assumed"], Warnings(BuildingPlanner.Plan(paths)));
    }

    [Theory]
    [InlineData("close=North", "the stairs and exits are 'At4', 'ST1'")]
    [InlineData("close=At4", "leaves no way out of the building")]
    [InlineData("barrier=0,0,1,1", "'barrier' is about one drawing")]
    [InlineData("flow=non-confluent", "planned in seconds")]
    [InlineData("occupancy=crowded", "not 'crowded'")]
    public void A_setting_that_cannot_hold_is_refused(string setting, string reason)
    {
        string[] paths = Save((Ground(West), 0), (Upper(West), 0));

        Assert.Contains(
            reason,
            Assert.Throws<BadInputException>(() => BuildingPlanner.Plan(paths, With(setting))).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Storeys_cannot_differ_in_what_the_plan_shares()
    {
        string[] paths = Save((Ground(West), 0), (Upper(West), 0));
        Folder.Put("f0.evac.ini", "speed = 1");
        Folder.Put("f1.evac.ini", "speed = 0.8");

        Assert.Contains(
            "'speed = 1' and another 'speed = 0.8'",
            Assert.Throws<BadInputException>(() => BuildingPlanner.Plan(paths)).Message,
            StringComparison.Ordinal
        );
        Assert.Equal(0.9, BuildingPlanner.Plan(paths, With("speed=0.9")).Result.Settings.WalkingSpeed);
    }

    [Fact]
    public void Too_many_storeys_are_refused_before_any_is_read()
    {
        IEnumerable<string> paths = Enumerable.Repeat(Folder["absent.dxf"], StackedBuilding.MostStoreys + 1);
        var fault = Assert.Throws<BadInputException>(() => BuildingPlanner.Plan(paths));

        Assert.Equal(
            (ProblemCodes.TooLarge, "The building has 201 storeys, and the limit is 200."),
            (fault.Code, fault.Message)
        );
    }
}
