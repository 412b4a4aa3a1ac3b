using static Evacuation.Tests.Outlines;

namespace Evacuation.Cad.Tests;

/// <summary>How a model's stairs are found from their treads.</summary>
public sealed class ModelStairTests : ModelTest
{
    [Theory]
    [InlineData(true, true)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void A_dog_leg_is_measured_and_takes_its_time_by_hand(bool hasWell, bool hasTopTread)
    {
        var (ground, walls) = GroundFloor();
        walls[3].Door(2, width: 2.4);
        ground.DogLeg(DogLeg with { HasTopTread = hasTopTread }).With("NumberOfRiser", 3);
        Storey("Upper", StoreyHeight, hasWell ? [Well] : []);
        Roof(2 * StoreyHeight);
        BuildingPlan plan = PlanModel("people=200");

        var run = OnlyRun(plan);
        Assert.Equal((1.2, 3.5, 20), (Math.Round(run.Width, 2), Math.Round(run.Rise!.Value, 2), run.Risers));
        Assert.InRange(plan.Stairs[0].Seconds - (plan.Stairs[0].People / West.Flow), 0.9 * Descent, 1.5 * Descent);
        Assert.False(HasFloorAt(plan.Storeys[0], 8.3, 8.6));
        Assert.False(HasFloorAt(plan.Storeys[1], 6.6, 9.3));
        Assert.DoesNotContain(Warnings(plan), warning => !warning.StartsWith("stair-full", StringComparison.Ordinal));
    }

    [Fact]
    public void Loose_flights_and_a_plain_slab_between_them_are_one_stair()
    {
        StoreySketch ground = GroundFloor().Storey;
        ground.Flight(new FlightSketch(new Vec2(5, 8), new Vec2(1, 0), Width: 1.4, Risers: 10));
        ground.Slab(Box(7.52, 7.3, 9, 8.7), z: 1.75);
        ground.Flight(new FlightSketch(new Vec2(9, 8), new Vec2(1, 0), Width: 1.1, Risers: 10) { Z = 1.75 });
        Storey("Upper", StoreyHeight, Box(6, 7.2, 11.52, 8.8));
        Roof(2 * StoreyHeight);

        var run = OnlyRun(PlanModel());
        Assert.Equal((1.1, 20), (Math.Round(run.Width, 2), run.Risers));
        Assert.Equal(
            (5, 11.52),
            (Math.Round(run.Foot.Entrance.Step.Middle.X, 2), Math.Round(run.Head.Entrance.Step.Middle.X, 2))
        );
    }

    [Fact]
    public void A_stair_goes_up_from_a_basement_and_down_from_above()
    {
        Storey("Cellar", -StoreyHeight).Storey.DogLeg(DogLeg);
        var ground = Storey("Ground", 0, Well);
        ground.Walls[0].Door(10, 2.4);
        ground.Storey.DogLeg(DogLeg);
        Storey("First", StoreyHeight, Well).Storey.DogLeg(DogLeg);
        Storey("Second", 2 * StoreyHeight, Well);
        Roof(3 * StoreyHeight);
        BuildingPlan plan = PlanModel("people=80");

        StairLoad stair = Assert.Single(plan.Stairs);
        Assert.Equal(("Cellar", "Second"), (stair.From, stair.To));
        Assert.Equal(plan.People - plan.Storeys[1].People, stair.People, 0.01);
        Assert.Equal(stair.Stair.Runs[1].Head, stair.Stair.Runs[2].Foot);
    }

    [Fact]
    public void Half_flights_join_split_levels()
    {
        StoreySketch low = Model.Storey("Low", 0, clearHeight: 5);
        low.Walls(Block)[0].Door(5);
        low.Slab(Box(0, 0, 12, 10));
        low.Flight(new FlightSketch(new Vec2(12 - 1.96, 5), new Vec2(1, 0), Width: 1.2, Risers: 8));
        StoreySketch high = Model.Storey("High", 1.4);
        high.Slab(Box(12, 0, 20, 10));
        Roof(5);
        BuildingPlan plan = PlanModel();

        Assert.Equal(1.4, OnlyRun(plan).Rise!.Value, 0.01);
        Assert.False(HasFloorAt(plan.Storeys[0], 16, 5));
        Assert.False(HasFloorAt(plan.Storeys[1], 5, 5));
        Assert.Empty(Warnings(plan));
    }

    [Fact]
    public void A_mezzanine_that_has_no_storey_gets_one()
    {
        StoreySketch hall = Model.Storey("Hall", 0, clearHeight: 7);
        hall.Walls(Block)[0].Door(5);
        hall.Slab(Block);
        hall.Slab(Box(12, 0, 20, 10), z: 2.8);
        hall.Flight(new FlightSketch(new Vec2(12 - 4.2, 5), new Vec2(1, 0), Width: 1, Risers: 16));
        Roof(7);

        Assert.Equal(
            ["Hall", "Hall +2.80"],
            PlanModel().Storeys.Where(storey => storey.People > 0).Select(storey => storey.Name)
        );
    }

    [Fact]
    public void A_stair_that_ends_in_the_air_takes_nobody_and_the_building_file_can_add_one()
    {
        GroundFloor().Storey.Flight(DogLeg with { Risers = 10 });
        Storey("Upper", StoreyHeight, Well);
        Roof(2 * StoreyHeight);
        Assert.Equal(["stair-leads-nowhere Ground", "no-way-out Upper"], Warnings(PlanModel()));

        string file = Folder.Put(
            "added.building.ini",
            """
            exits = auto
            [storey Ground]
            drawing = model.ifc
            [storey Upper]
            drawing = model.ifc
            people = 30
            [stair Added]
            from = Ground
            to = Upper
            at = 15,5
            width = 1
            """
        );
        Assert.Equal(30, BuildingPlanner.Plan([file]).Stairs.Single().People, 0.01);
    }

    [Fact]
    public void A_stair_that_forks_counts_its_shared_flight_once()
    {
        StoreySketch ground = GroundFloor().Storey;
        ground.Flight(new FlightSketch(new Vec2(10, 5.48), new Vec2(0, 1), Width: 2, Risers: 10));
        ground.Slab(Box(9, 8, 11, 9.5), z: 1.75);
        ground.Flight(new FlightSketch(new Vec2(11, 8.75), new Vec2(1, 0), Width: 1.5, Risers: 10) { Z = 1.75 });
        ground.Flight(new FlightSketch(new Vec2(9, 8.75), new Vec2(-1, 0), Width: 1.5, Risers: 10) { Z = 1.75 });
        Storey("Upper", StoreyHeight, Box(6.48, 5, 13.52, 9.9));
        Roof(2 * StoreyHeight);
        BuildingPlan plan = PlanModel();

        Assert.Equal(1.5, OnlyRun(plan).Width, 0.01);
        Assert.Equal(["stair-leads-nowhere Upper"], Warnings(plan));
    }

    [Fact]
    public void The_two_flights_of_a_scissor_stair_are_two_stairs()
    {
        StoreySketch ground = GroundFloor().Storey;
        ground.Flight(new FlightSketch(new Vec2(5, 8), new Vec2(1, 0), Width: 1.2, Risers: 20));
        ground.Flight(
            new FlightSketch(
                new Vec2(10.32, 6.65),
                new Vec2(-1, 0),
                Width: 1.2,
                Risers: 21,
                Rise: StoreyHeight / 21,
                Going: 0.266
            )
        );
        Storey("Upper", StoreyHeight, Box(5, 6, 10.32, 8.6));
        Roof(2 * StoreyHeight);

        Assert.Equal([20, 21], PlanModel().Stairs.Select(stair => stair.Stair.Runs.Single().Risers));
    }

    [Fact]
    public void A_stair_with_a_wall_across_it_takes_nobody()
    {
        StoreySketch ground = GroundFloor().Storey;
        ground.DogLeg(DogLeg);
        ground.Wall(new Vec2(6.5, 7), new Vec2(6.5, 8.65));
        Storey("Upper", StoreyHeight, Well);
        Roof(2 * StoreyHeight);

        Assert.Contains("no-way-out Upper", Warnings(PlanModel()));
    }

    [Fact]
    public void A_region_leaves_out_the_stairs_beyond_it()
    {
        GroundFloor().Storey.DogLeg(DogLeg);
        Storey("Upper", StoreyHeight, Well);
        Roof(2 * StoreyHeight);
        BuildingPlan plan = PlanModel("region=-1,-1,21,6");

        Assert.Equal(19.8 * 5.9, plan.Storeys[0].Area, 8.0);
        Assert.Equal(["no-way-out Upper"], Warnings(plan));
    }

    [Fact]
    public void Steep_risers_are_a_warning()
    {
        GroundFloor().Storey.Flight(new FlightSketch(new Vec2(5, 8), new Vec2(1, 0), Width: 1, Risers: 14, Rise: 0.25));
        Storey("Upper", StoreyHeight, Box(5, 7.4, 8.64, 8.6));
        Roof(2 * StoreyHeight);

        Finding warning = Assert.Single(PlanModel().Findings, finding => finding.Severity == Severity.Warning);
        Assert.Contains("250 mm", warning.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_ramp_between_storeys_is_in_the_way_and_a_warning()
    {
        GroundFloor().Storey.Ramp(new Vec2(1, 8), new Vec2(19, 8), width: 2, rise: StoreyHeight);
        Storey("Upper", StoreyHeight, Box(5, 7, 19, 9));
        Roof(2 * StoreyHeight);
        BuildingPlan plan = PlanModel();

        Assert.False(HasFloorAt(plan.Storeys[0], 6, 8));
        Assert.Equal(["stair-leads-nowhere Ground", "no-way-out Upper"], Warnings(plan));
    }
}
