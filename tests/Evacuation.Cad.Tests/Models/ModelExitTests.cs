using static Evacuation.Tests.Outlines;

namespace Evacuation.Cad.Tests;

/// <summary>Which outer doors of a model are ways out.</summary>
public sealed class ModelExitTests : ModelTest
{
    private static readonly (string, object)[] SaysExternal = [("IsExternal", true)];

    [Fact]
    public void Doors_to_a_balcony_to_thin_air_and_between_rooms_are_no_exits_whatever_they_say()
    {
        StoreySketch ground = GroundFloor().Storey;
        ground.DogLeg(DogLeg);
        ground.Wall(new Vec2(15, 0), new Vec2(15, 10)).Door(5, properties: SaysExternal);
        var (upper, walls) = Storey("Upper", StoreyHeight, Well);
        walls[0].Door(4, properties: SaysExternal).Door(16, properties: SaysExternal);
        upper.Slab(Box(2, -2, 6, 0));
        Roof(2 * StoreyHeight);
        BuildingPlan plan = PlanModel();

        Assert.Equal(["Ground 10,0"], ExitsOf(plan));
        Assert.False(HasFloorAt(plan.Storeys[1], 4, -1));
        Assert.Empty(Warnings(plan));
    }

    [Fact]
    public void A_closed_court_is_neither_floor_nor_a_way_out()
    {
        Vec2[] court = Box(6, 2, 14, 8);
        GroundFloor().Storey.Walls(court)[0].Door(4);
        Model.Storey("Roof", StoreyHeight).Slab(Block, [court], kind: SlabKind.Roof);
        BuildingPlan plan = PlanModel();

        Assert.Equal(["Ground 10,0"], ExitsOf(plan));
        Assert.False(HasFloorAt(plan.Storeys[0], 10, 5));
        Assert.Equal(["not-floor Ground"], Warnings(plan));
        Assert.True(HasFloorAt(PlanModel("opening=9.55,2,10.45,2").Storeys[0], 10, 5));
    }

    [Fact]
    public void A_railing_or_a_sunken_yard_before_a_door_bars_it_and_a_fence_round_the_grounds_does_not()
    {
        Model.Storey("Cellar", -3).Slab(Box(20, 0, 24, 10));
        var (ground, walls) = GroundFloor();
        walls[1].Door(5);
        walls[2].Door(10);
        ground.Railing(Through(9.3, 10.15, 10.7, 10.15));
        ground.Railing(Through(-9, -9, 30, -9, 30, 20, -9, 20, -9, -9));
        Roof(StoreyHeight);

        Assert.Equal(["Ground 10,0"], ExitsOf(PlanModel()));
    }

    [Fact]
    public void A_revolving_door_is_a_warning()
    {
        GroundFloor().Walls[1].Door(5, 2.4, name: "Revolving door 2400");
        Roof(StoreyHeight);

        Assert.Equal(["door-assumed Ground"], Warnings(PlanModel()));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_covered_porch_is_outdoors_and_the_door_behind_it_is_the_exit(bool hasSpace)
    {
        StoreySketch ground = Model.Storey("Ground", 0);
        if (hasSpace)
            ground.Space(Box(8.1, 0, 10.9, 2.9), "0.1", "Arrival");
        ground.Slab(Block);
        ground.Walls(Through(0, 0, 8, 0, 8, 3, 11, 3, 11, 0, 20, 0, 20, 10, 0, 10))[2].Door(1.5);
        Roof(StoreyHeight);

        Assert.Equal(["Ground 10,3"], ExitsOf(PlanModel()));
    }

    [Theory]
    [InlineData(20, true)]
    [InlineData(8, false)]
    public void An_outside_stair_is_a_way_out_if_it_reaches_the_ground(int risers, bool isExit)
    {
        GroundFloor().Storey.DogLeg(DogLeg);
        var (upper, walls) = Storey("Upper", StoreyHeight, Well);
        walls[0].Door(18);
        upper.Slab(Box(17, -1.6, 19, 0));
        var foot = new Vec2(17 - ((risers - 1) * 0.28), -0.9);
        upper.Flight(new FlightSketch(foot, new Vec2(1, 0), Width: 1.2, risers) { Z = -risers * 0.175 });
        Roof(2 * StoreyHeight);
        BuildingPlan plan = PlanModel();

        Assert.Equal(isExit, ExitsOf(plan).Contains("Upper 18,0"));
        Assert.Equal(isExit ? ["exit-above-ground Upper"] : [], Warnings(plan));
    }

    [Fact]
    public void On_a_slope_each_storey_has_its_exits_where_the_terrain_meets_it()
    {
        Model.Terrain(Box(-20, -20, 40, 0), elevation: -0.1).Terrain(Box(-20, 10, 40, 30), StoreyHeight - 0.1);
        var (ground, below) = GroundFloor();
        ground.DogLeg(DogLeg);
        below[2].Door(3);
        WallSketch[] above = Storey("Upper", StoreyHeight, Well).Walls;
        above[0].Door(3);
        above[2].Door(3);
        Roof(2 * StoreyHeight);
        BuildingPlan plan = PlanModel();

        Assert.Equal(["Ground 10,0", "Upper 17,10"], ExitsOf(plan));
        Assert.Empty(Warnings(plan));
    }

    [Fact]
    public void Unasked_only_an_outer_fire_exit_is_one()
    {
        WallSketch[] walls = GroundFloor().Walls;
        Roof(StoreyHeight);
        var fault = Assert.Throws<BadInputException>(Unasked);
        Assert.Equal(ProblemCodes.NoExits, fault.Code);

        walls[1].Door(5, properties: [("FireExit", true)]);
        Assert.Equal(["Ground 20,5"], ExitsOf(Unasked()));

        BuildingPlan Unasked() => BuildingPlanner.Plan([Folder.Put("model.ifc", Model.Bytes())]);
    }

    [Fact]
    public void The_user_shuts_one_door_and_gives_another_that_the_model_shows_no_ground_for()
    {
        var (ground, below) = GroundFloor();
        ground.DogLeg(DogLeg);
        below[1].Door(5);
        Storey("Upper", StoreyHeight, Well).Walls[0].Door(3);
        Roof(2 * StoreyHeight);
        Folder.Put("model.ifc", Model.Bytes());
        string file = Folder.Put(
            "site.building.ini",
            """
            exits = auto
            barrier = 20,4.5,20,5.5
            [storey upper]
            drawing = model.ifc
            exit = 2.55,0,3.45,0
            """
        );
        BuildingPlan plan = BuildingPlanner.Plan([file]);

        Assert.Equal(["Ground 10,0", "Upper 3,0"], ExitsOf(plan));
        Assert.Contains("exit-above-ground Upper", Warnings(plan));
    }

    [Fact]
    public void Two_leaves_in_one_gap_are_one_exit()
    {
        Storey("Ground", 0).Walls[0].Door(9.5, 1).Door(10.5, 1);
        Roof(StoreyHeight);

        Assert.Equal(2, PlanModel().Storeys[0].Exits.Single().Width, 0.02);
    }
}
