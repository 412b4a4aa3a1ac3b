using System.Globalization;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace Evacuation.Cad.Tests;

public sealed class JuPedSimTests : BuildingTest
{
    private static readonly PlanSettings Settings = new()
    {
        People = 120,
        KeepsRooms = true,
        WritesJuPedSim = true,
    };

    [Fact]
    public void The_area_is_one_valid_polygon_within_the_walls_with_ground_beyond_each_exit()
    {
        Plan(Offices(), Settings);
        var area = (MultiPolygon)new WKTReader().Read(File.ReadAllText(Folder["floor.jupedsim/walkable.wkt"]));

        Assert.True(area.IsValid);
        Assert.Single(area.Geometries);
        Assert.True(area.Contains(Line(-3.2, 1, 27.2, 1)));
        Assert.True(area.Contains(Line(3, 1, 3, 6.9)));
        Assert.False(area.Contains(Line(4, 1, 4, 3)));
        Assert.False(area.Contains(Line(5, 4, 7, 4)));
        Assert.False(area.Intersects(Line(-1, 7.1, 25, 7.1)));
    }

    [Fact]
    public void Each_seed_places_everyone_apart_with_routes_that_give_the_plans_loads()
    {
        DrawingPlan plan = Plan(Offices(westWidth: 1.8, eastWidth: 0.8), Settings);
        List<Dictionary<string, string>> doors = Folder.Rows("floor.jupedsim/doors.csv");
        var crowds = Folder.Rows("floor.jupedsim/people.csv").GroupBy(row => row["seed"]).ToList();

        Assert.Equal(3, crowds.DistinctBy(crowd => crowd.First()["x"]).Count());
        foreach (var crowd in crowds)
        {
            List<Coordinate> places = [.. crowd.Select(row => new Coordinate(Number(row["x"]), Number(row["y"])))];
            Assert.Equal(120, places.Count);
            Assert.All(places, one => Assert.Single(places, other => other.Distance(one) < 0.4));
            Assert.InRange(crowd.Count(row => ExitOf(row["plan"]) == "West") - plan.Exits[0].People!.Value, -6, 6);
            Assert.InRange(crowd.Count(row => ExitOf(row["nearest"]) == "West"), 54, 66);
        }

        Assert.True(plan.Exits[0].People > 75);

        string ExitOf(string route) => doors[(int)Number(route.Split(' ')[^1][..^1]) - 1]["door"];
    }

    [Fact]
    public void Doors_side_by_side_have_one_bank()
    {
        Plan(Hall(20, 10, ("A", 4, 0, 0, 1), ("B", 5.5, 0, 0, 1), ("C", 15, 0, 0, 1)), Settings);

        Assert.Equal(["A", "A", "C"], Folder.Rows("floor.jupedsim/doors.csv").Select(door => door["bank"]));
    }

    [Fact]
    public void The_folder_goes_with_its_plan_unless_the_user_has_put_something_in_it()
    {
        Plan(Offices(), Settings);
        Plan(Offices(), Settings with { WritesJuPedSim = false });
        Assert.False(Directory.Exists(Folder["floor.jupedsim"]));

        Plan(Offices(), Settings);
        Folder.Put("floor.jupedsim/notes.txt", "mine");
        Plan(Offices(), Settings with { WritesJuPedSim = false });
        Assert.Equal(
            ["floor.jupedsim/notes.txt"],
            Folder.Files.Where(name => name.Contains('/', StringComparison.Ordinal))
        );
    }

    [Fact]
    public void It_is_refused_without_people_and_for_a_building()
    {
        string[] paths = Save((Ground(West), 10), (Upper(West), 10));
        var withoutPeople = Assert.Throws<BadInputException>(() => Plan(Offices(), Settings with { People = null }));
        var ofBuilding = Assert.Throws<BadInputException>(() => BuildingPlanner.Plan(paths, With("jupedsim=yes")));

        Assert.Contains("how many people", withoutPeople.Message, StringComparison.Ordinal);
        Assert.Contains("is for one floor", ofBuilding.Message, StringComparison.Ordinal);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static LineString Line(double x0, double y0, double x1, double y1) => new([new(x0, y0), new(x1, y1)]);
}
