using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Tests;

/// <summary>What is made of a building's stairs, and what is said where they do not lead out.</summary>
public sealed class StackingTests : BuildingTest
{
    public static TheoryData<string, int> Kinds =>
        new()
        {
            { "dog-leg in an alcove", 0 },
            { "straight, with words", 0 },
            { "straight, in a stairwell", 0 },
            { "quarter turn", 1 },
            { "spiral", 2 },
        };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Each_kind_of_stair_joins_storeys_that_are_turned_and_moved(string kind, int guesses)
    {
        BuildingPlan plan = PlanOf((Shaft.Exit(Storey(0), "Front", 25, 2.4), 0), (Storey(1), 100), (Storey(2), 100));

        StairLoad stair = Assert.Single(plan.Stairs);
        Assert.Equal(
            ("f0", "f2", 1.2, 200),
            (stair.From, stair.To, Math.Round(stair.Width, 2), Math.Round(stair.People))
        );
        Assert.InRange(plan.Time.Value - (200 / West.Flow), Descent, 3.5 * Descent);
        Assert.Equal(Enumerable.Repeat("stair-assumed f0", guesses), Warnings(plan));

        Sketch Storey(int level)
        {
            var sketch = new Sketch { Degrees = 33 * level, Origin = (70 * level, -900 * level) };
            return Draw(
                sketch.Box("A-WALL", 0, 0, 30, 16).Line("A-WALL", 0, 11, 6, 11, 6, 16).Door("A-DOOR", 1, 11, 0),
                kind
            );
        }
    }

    [Theory]
    [InlineData(3.5, 4.0)]
    [InlineData(9.9, 9.3)]
    public void The_word_up_stands_at_the_foot(double word, double foot)
    {
        Sketch Storey() => Shaft.Flight(Upper(), 10, 4, 1.2, 20).Text("UP", 10.6, word);
        BuildingPlan plan = PlanOf((Storey().Exit("Front", 20, 0, 0, "2 m"), 0), (Storey(), 50));

        StairRun run = plan.Stairs.Single().Stair.Runs.Single();
        Assert.Equal(foot, run.Foot.Entrance.Step.Middle.Y, 0.05);
        Assert.Equal(13.3 - foot, run.Head.Entrance.Step.Middle.Y, 0.05);
    }

    [Fact]
    public void Nobody_walks_across_an_open_stair()
    {
        Sketch Storey() => Shaft.Flight(Upper(), 10, 4, 1.2, 20).Text("UP", 10.6, 3.5);
        BuildingPlan plan = PlanOf((Storey().Exit("Side", 0, 6.5, 90, "2 m"), 20), (Storey(), 50));

        foreach (var floor in plan.Storeys.Select(storey => storey.Plan!.Storeys[0].Floor))
        {
            var side = new Segment(new Vec2(10, 4.1), new Vec2(10, 9.2));
            IEnumerable<int> passages = Enumerable
                .Range(0, floor.Graph.Neighbours.Length)
                .Where(passage => floor.To(passage) != Floor.None);
            Assert.DoesNotContain(passages, passage =>
                new Segment(floor.Centre(passage / Side.Count), floor.Centre(floor.To(passage))).Meets(side)
            );
        }
    }

    [Fact]
    public void A_stair_door_that_is_tagged_leads_on_to_its_stair_and_names_it()
    {
        Sketch tagged = West.WithTag(West.Shut(Upper()), "North");
        BuildingPlan plan = PlanOf((Ground(West), 0), (tagged, 100), (tagged, 100));

        AssertTime((200 / West.Flow) + Descent, plan);
        Assert.Equal("North", plan.Stairs.Single().Name);
        Assert.Empty(Warnings(plan));
    }

    [Fact]
    public void Upper_floors_alone_have_no_exit()
    {
        Sketch tagged = West.WithTag(West.Shut(Upper()), "North");
        var fault = Assert.Throws<BadInputException>(() => PlanOf((tagged, 100), (tagged, 100)));

        Assert.Equal(ProblemCodes.NoExits, fault.Code);
        Assert.Contains("all lead on to stairs", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_exit_above_the_ground_is_a_warning()
    {
        BuildingPlan plan = PlanOf((Ground(West), 0), (Shaft.Exit(Upper(West), "Bridge", 30, 2), 100));

        Assert.Equal(["exit-above-ground f1"], Warnings(plan));
        Assert.InRange(plan.Storeys[1].Exits.Single().People!.Value, 50, 100);
    }

    [Fact]
    public void A_storey_with_only_a_lift_is_named_with_its_people()
    {
        BuildingPlan plan = BuildingPlanner.Plan(
            Save((Ground(West), 0), (Upper(West), 40), (WithLift(Upper()), 70)),
            With("code=ibc")
        );

        Assert.Contains("no-way-out f2", Warnings(plan));
        Assert.Equal(
            (40, 70, null),
            (Math.Round(plan.People), plan.Storeys[2].StrandedPeople, plan.Storeys[2].Seconds)
        );
        Assert.StartsWith(
            "There is no way out from 'f2', and that leaves out 70 people.",
            plan.Summary,
            StringComparison.Ordinal
        );
        Assert.False(plan.Storeys[2].Checks.Single().Passes);
    }

    [Fact]
    public void A_lift_is_no_way_out_even_if_it_is_tagged_as_one()
    {
        BuildingPlan plan = PlanOf(
            (Ground(West), 0),
            (WithLift(Upper(West)).Exit("Car", 21.25, 11.5, 0, "0.9 m"), 100)
        );

        AssertTime((100 / West.Flow) + Descent, plan);
        Assert.Equal(["exit-leads-nowhere f1"], Warnings(plan));
    }

    [Fact]
    public void A_stair_into_a_closed_stairwell_takes_nobody_down()
    {
        BuildingPlan plan = PlanOf((East.Shut(Ground(West)), 0), (Upper(West, East), 200));

        AssertTime((200 / West.Flow) + Descent, plan);
        Assert.Equal(["stair-leads-nowhere f0"], Warnings(plan));
    }

    [Fact]
    public void A_stair_that_meets_none_is_a_warning_and_a_few_steps_over_each_other_are_no_stair()
    {
        Sketch Split(Sketch sketch) => Shaft.Flight(sketch, 20, 6, 3, 6);
        BuildingPlan plan = PlanOf((Split(Ground(West)), 0), (Split(Upper(West, East)), 100));

        Assert.Single(plan.Stairs);
        Assert.Equal(["stair-leads-nowhere f1", "stair-leads-nowhere f1"], Warnings(plan));
    }

    [Fact]
    public void A_storey_of_another_building_does_not_fit()
    {
        Sketch other = new Sketch().Ring("A-WALL", 0, 0, 9, -4, 17, 3, 13, 12, 2, 9);

        Assert.Contains("storeys-do-not-fit f1", Warnings(PlanOf((Ground(West), 10), (other, 10))));
    }

    [Fact]
    public void The_building_file_adds_a_stair_without_treads_and_sets_heights_and_origins()
    {
        Sketch moved = West.WithDoor(
            West.Walls(new Sketch { Origin = (100, 50), Degrees = 90 }.Box("A-WALL", 0, 0, 40, 14))
        );
        Save((West.WithExit(West.WithDoor(West.Walls(Upper())), "Street", 2), 0), (moved, 100));
        string file = Folder.Put(
            "annex.building.ini",
            """
            format = 1
            [storey Street level]
            drawing = f0.dxf
            origin = 0,0
            elevation = 10
            [storey Gallery]
            drawing = f1.dxf
            origin = 100,50
            turn = 90
            elevation = 20
            [stair Missed]
            from = Street level
            to = Gallery
            at = 5.2,3
            width = 1
            """
        );
        BuildingPlan plan = BuildingPlanner.Plan([file]);

        double descent = ((1.863 * 10) + 4) / 0.95;
        AssertTime((100 / (1.01 * 0.7)) + descent, plan);
        Assert.Equal(
            ("Missed", "Street level", "Gallery"),
            (plan.Stairs[0].Name, plan.Stairs[0].From, plan.Stairs[0].To)
        );
        Assert.Empty(Warnings(plan));
    }

    [Fact]
    public void A_given_stair_cannot_have_the_name_of_an_exit()
    {
        Save((Ground(West), 0), (Upper(West), 100));
        string file = Folder.Put(
            "annex.building.ini",
            """
            [storey A]
            drawing = f0.dxf
            [storey B]
            drawing = f1.dxf
            [stair at4]
            from = A
            to = B
            at = 5.2,3
            """
        );

        var fault = Assert.Throws<BadInputException>(() => BuildingPlanner.Plan([file]));
        Assert.Contains("both called 'at4'", fault.Message, StringComparison.Ordinal);
    }

    private static Sketch WithLift(Sketch sketch) =>
        sketch
            .Line("A-WALL", 20, 14, 20, 11.5, 22.5, 11.5, 22.5, 14)
            .Door("A-DOOR", 20.8, 11.5, 0)
            .Text("LIFT", 21.2, 13);

    private static Sketch Draw(Sketch sketch, string kind)
    {
        switch (kind)
        {
            case "dog-leg in an alcove":
                Shaft.Flight(Shaft.Flight(sketch, 12, 8, 1.2, 10), 13.3, 8, 1.2, 10);
                return sketch.Line("A-WALL", 12, 7, 12, 12, 14.5, 12, 14.5, 7);
            case "straight, with words":
                return Shaft.Flight(sketch, 12, 5, 1.2, 20).Text("UP", 12.6, 4.5).Text("DN", 12.6, 10.8);
            case "straight, in a stairwell":
                return Shaft
                    .Flight(sketch, 12, 8.5, 1.2, 20)
                    .Line("A-WALL", 12, 16, 12, 6.5, 14.8, 6.5, 14.8, 16)
                    .Door("A-DOOR", 13, 6.5, 0, 1.2);
            case "quarter turn":
                for (int step = 0; step < 10; step++)
                    sketch.Line("S-STRS", 26.2 + (0.28 * step), 14.8, 26.2 + (0.28 * step), 16);
                return Shaft.Flight(sketch, 28.8, 12.2, 1.2, 10);
            default:
                foreach (var (sin, cos) in Enumerable.Range(0, 14).Select(step => Math.SinCos(0.38 * step)))
                    sketch.Line("S-STRS", 15 + (0.15 * cos), 8 + (0.15 * sin), 15 + (1.35 * cos), 8 + (1.35 * sin));
                return sketch;
        }
    }
}
