using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static Evacuation.Cad.Tests.GeoJson.FeatureSketch;

namespace Evacuation.Cad.Tests.GeoJson;

public sealed class ElementsBuildingTests : ElementsTest
{
    [Fact]
    public void The_example_in_the_docs_gives_what_they_say()
    {
        string docs = File.ReadAllText(Path.Combine(Checkout.Root, "docs", "geojson.md"));
        string example = Regex.Match(docs, "```json(.*?)```", RegexOptions.Singleline).Groups[1].Value;

        BuildingPlan plan = PlanBuilding(Folder.Put("house.elements.geojson", example));

        AssertNoWarnings(plan.Findings);
        Assert.Contains(
            plan.Summary[..plan.Summary.IndexOf(',', StringComparison.Ordinal)],
            docs,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Treads_give_a_stair_its_storeys_and_its_width_and_ids_come_back()
    {
        BuildingPlan plan = PlanBuilding(House().StraightStair());

        StairLoad stair = Assert.Single(plan.Stairs);
        Assert.Equal(("Main", "Ground", "First"), (stair.Name, stair.From, stair.To));
        Assert.Equal(1.2, stair.Width, 0.01);
        Assert.Equal(30, stair.People, 0.01);
        Assert.Equal(17, stair.Stair.Runs[0].Risers);
        AssertNoWarnings(plan.Findings);
        Assert.Equal("door-1", Assert.Single(Written("exit")).Attributes["id"]);
        var studio = Assert.Single(Written("room", "First"), room => "room-1".Equals(room.Attributes["id"]));
        Assert.Equal(30m, studio.Attributes["people"]);
    }

    [Fact]
    public void Nobody_walks_over_the_opening_or_through_the_flight()
    {
        PlanBuilding(House().StraightStair());

        // The first 0.7 m at each end is the way on to it.
        AssertNobodyIn(Rectangle(5, 4, 8.7, 5.2), "First");
        AssertNobodyIn(Rectangle(5.8, 4, 9.4, 5.2), "Ground");
    }

    [Fact]
    public void Flights_and_landings_in_features_of_their_own_are_one_stair_through_all_storeys()
    {
        FeatureSketch tower = House().DogLeg().DogLeg(from: StoreyHeight).Storey("Second", 2 * StoreyHeight).Shell();

        BuildingPlan plan = PlanBuilding(tower.Area(new { kind = "room", people = 20 }, 0, 0, 20, 10));

        StairLoad stair = Assert.Single(plan.Stairs);
        Assert.Equal(("Ground", "Second"), (stair.From, stair.To));
        Assert.Equal(50, stair.People, 0.01);
        AssertNoWarnings(plan.Findings);
    }

    [Fact]
    public void An_enclosed_stair_is_no_room_that_is_crossed()
    {
        FeatureSketch house = House().DogLeg();
        foreach (string storey in new[] { "Ground", "First" })
        {
            house.On(storey).Line(new { kind = "wall" }, 3, 0.95, 8.55, 0.95, 8.55, 3.65, 3, 3.65, 3, 0.95);
            house.Line(new { kind = "door" }, 3, 1.8, 3, 2.8);
        }

        BuildingPlan plan = PlanBuilding(house);

        Assert.Equal(30, Assert.Single(plan.Stairs).People, 0.01);
        Assert.All(plan.Stairs[0].Stair.Landings, landing => Assert.True(landing.Entrance.IsEnclosed));
        AssertNoWarnings(plan.Findings);
    }

    [Fact]
    public void A_walking_line_gives_the_plan_that_its_treads_do()
    {
        double ofTreads = PlanBuilding(House().StraightStair()).Time.Value;
        double[][] downwards =
        [
            [9.48, 4.6, StoreyHeight],
            [5, 4.6, 0],
        ];

        BuildingPlan plan = PlanBuilding(House().Add(new { kind = "stair", width = 1.2 }, "LineString", downwards));

        Assert.Equal(ofTreads, plan.Time.Value, 0.1);
        Assert.Contains(plan.Findings, finding => finding.Code == FindingCodes.StairAssumed);
    }

    [Fact]
    public void A_spiral_that_winds_over_its_own_foot_is_used_with_a_warning()
    {
        const double Turn = 0.42;
        IEnumerable<double[][][]> treads =
            from step in Enumerable.Range(0, 16)
            let corners = new (double Radius, int Edge)[] { (0.15, 0), (1.2, 0), (1.2, 1), (0.15, 1), (0.15, 0) }
            select new[] { Array.ConvertAll(corners, corner => At(corner.Radius, step + corner.Edge, step + 1)) };

        BuildingPlan plan = PlanBuilding(House().Add(new { kind = "stair" }, "MultiPolygon", treads));

        Assert.Equal(30, Assert.Single(plan.Stairs).People, 0.01);
        Assert.Contains("spiral", Warning(plan.Findings, FindingCodes.StairAssumed).Message, StringComparison.Ordinal);

        static double[] At(double radius, int edge, int risers) =>
            [7 + (radius * Math.Cos(edge * Turn)), 5 + (radius * Math.Sin(edge * Turn)), 0.176 * risers];
    }

    [Fact]
    public void A_narrow_turning_stair_is_used_however_it_lies_on_the_grid()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 20; trial++)
        {
            double x = 6 + random.NextDouble();
            double y = 5 + random.NextDouble();
            var (sine, cosine) = Math.SinCos(trial % 2 * random.NextDouble() * Math.Tau);
            double[][] line = [At(-2.7, 0, 0), At(-0.4, 0, 1.5), At(0, 0, 1.5), At(0, 0.4, 1.5), At(0, 2.7, 3)];

            BuildingPlan plan = PlanBuilding(House().Add(new { kind = "stair", width = 0.8 }, "LineString", line));

            Assert.Equal(30, Assert.Single(plan.Stairs).People, 0.01);
            AssertNoWarnings(plan.Findings);

            double[] At(double along, double left, double height) =>
                [x + (along * cosine) - (left * sine), y + (along * sine) + (left * cosine), height];
        }
    }

    [Fact]
    public void The_unit_the_place_and_the_turn_change_nothing()
    {
        double plain = PlanBuilding(House().DogLeg()).Time.Value;
        var (sine, cosine) = Math.SinCos(0.5);
        JsonObject far = House()
            .DogLeg()
            .Json("mm", 1000, (x, y) => (500_000 + (x * cosine) - (y * sine), 6_000_000 + (x * sine) + (y * cosine)));

        BuildingPlan plan = PlanBuilding(Put(far));

        Assert.Equal(plain, plan.Time.Value, 0.05 * plain);
        Assert.InRange(Assert.Single(Written("exit")).Geometry.Centroid.Y, 6e9, 6e9 + 10_000);
        Assert.All(Written("region", "First"), region => Assert.Equal(3m, region.Attributes["elevation_m"]));
    }

    [Theory]
    [InlineData("short", "highest tread")]
    [InlineData("walled at its head", "highest tread")]
    [InlineData("walled across", "wall across it")]
    [InlineData("outside", "lowest tread")]
    public void A_stair_that_cannot_be_used_is_a_warning_and_strands_its_storey(string fault, string reason)
    {
        FeatureSketch house = fault switch
        {
            "short" => House().Flight("Main", 5, 4, 0, treads: 12),
            "walled at its head" => House().StraightStair().Line(new { kind = "wall" }, 9.6, 3, 9.6, 6),
            "walled across" => House().StraightStair().On("Ground").Line(new { kind = "wall" }, 5.9, 3, 5.9, 6),
            _ => House().Flight("Main", 25, 4, 0, treads: 16),
        };

        BuildingPlan plan = PlanBuilding(house);

        Assert.Empty(plan.Stairs);
        Assert.Contains(
            reason,
            Warning(plan.Findings, FindingCodes.StairLeadsNowhere).Message,
            StringComparison.Ordinal
        );
        Assert.StartsWith("There is no way out from 'First'", plan.Summary, StringComparison.Ordinal);
    }

    [Fact]
    public void A_stair_that_is_given_twice_counts_once()
    {
        double[][] line =
        [
            [5, 4.6, 0],
            [9.48, 4.6, StoreyHeight],
        ];
        FeatureSketch house = House().StraightStair().StraightStair();

        BuildingPlan plan = PlanBuilding(house.Add(new { kind = "stair", width = 1.2 }, "LineString", line));

        Assert.Equal(30, Assert.Single(plan.Stairs).People, 0.01);
    }

    [Fact]
    public void Steps_from_the_floor_are_walked_on_and_a_platform_is_not()
    {
        FeatureSketch house = House().StraightStair().Flight("Steps", 12, 1, 0, 3).Flight("Platform", 12, 7, 0.7, 3);

        AssertNoWarnings(PlanBuilding(house).Findings);

        AssertNobodyIn(Rectangle(12, 7, 12.8, 8.2), "Ground");
        Assert.Contains(Written("region", "Ground"), region => region.Geometry.Contains(Rectangle(12, 1, 12.8, 2.2)));
    }

    [Fact]
    public void What_no_slab_covers_is_a_void()
    {
        FeatureSketch house = House().StraightStair().Area(new { kind = "floor" }, 9.48, 0, 20, 10);

        BuildingPlan plan = PlanBuilding(house);

        Assert.Equal(30, Assert.Single(plan.Stairs).People, 0.01);
        Assert.InRange(Warning(plan.Findings, FindingCodes.RoomWithoutFloor).Area!.Value, 75, 95);
        AssertNobodyIn(Rectangle(0.5, 0.5, 8.7, 9.5), "First");
    }

    [Fact]
    public void An_outer_door_upstairs_is_not_taken_as_an_exit()
    {
        FeatureSketch house = House().StraightStair().Line(new { kind = "door" }, 20, 4, 20, 5);
        house.On("Ground").Line(new { kind = "door" }, 20, 4, 20, 5);

        BuildingPlan plan = PlanBuilding(house, ("exits", "auto"));

        Assert.Equal([2, 0], plan.Storeys.Select(storey => storey.Exits.Count));
    }

    [Fact]
    public void An_exit_upstairs_is_used_with_a_warning()
    {
        BuildingPlan plan = PlanBuilding(House().StraightStair().Line(new { kind = "exit" }, 20, 4, 20, 5));

        Assert.Equal("First", Warning(plan.Findings, FindingCodes.ExitAboveGround).Storey);
    }

    [Fact]
    public void A_storey_with_rooms_and_no_walls_is_a_warning()
    {
        FeatureSketch house = House().StraightStair().Storey("Attic", 6).Area(new { kind = "room" }, 0, 0, 5, 5);

        BuildingPlan plan = PlanBuilding(house.Storey("Roof", 9));

        Assert.Equal(["Ground", "First"], plan.Storeys.Select(storey => storey.Name));
        Assert.Contains(
            "'Attic'",
            Warning(plan.Findings, FindingCodes.RoomWithoutFloor).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_file_without_storeys_is_one_storey_whose_rooms_have_their_people()
    {
        BuildingPlan plan = PlanBuilding(Floor().Area(new { kind = "room", people = 44 }, 0, 0, 20, 10));

        Assert.Equal(44, plan.People, 0.01);
    }
}
