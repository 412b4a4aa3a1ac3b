using Evacuation.Cad.Output;
using Evacuation.Dxf;
using static Evacuation.Tests.Outlines;

namespace Evacuation.Cad.Tests;

/// <summary>What is floor in a model, and what is in the way.</summary>
public sealed class ModelFloorTests : ModelTest
{
    [Fact]
    public void An_atrium_is_no_floor_even_with_a_space_over_it_and_no_railing()
    {
        GroundFloor().Storey.DogLeg(DogLeg);
        StoreySketch upper = Storey("Upper", StoreyHeight, Well, Box(12, 2, 17, 7)).Storey;
        upper.Space(Box(12, 2, 17, 7), "1.1", "Open to below");
        upper.Space(Box(0.1, 0.1, 12, 7), "1.2", "Gallery");
        Roof(2 * StoreyHeight);
        BuildingPlan plan = PlanModel();

        Assert.Equal(BlockArea - 25 - (4.1 * 2.6), plan.Storeys[1].Area, 8.0);
        Assert.False(HasFloorAt(plan.Storeys[1], 14.5, 4.5));
        Assert.Equal(["room-without-floor Upper"], Warnings(plan));
    }

    [Fact]
    public void Railings_low_walls_curtain_walls_columns_and_unnamed_elements_are_in_the_way()
    {
        StoreySketch ground = GroundFloor().Storey;
        ground.Railing(Through(2, 2, 2, 8));
        ground.Wall(new Vec2(5, 2), new Vec2(5, 8), height: 0.6);
        ground.CurtainWall(new Vec2(13, 2), new Vec2(13, 8), bays: 4);
        ground.Wall(new Vec2(17, 2), new Vec2(17, 8)).Element.As("IFCBUILDINGELEMENTPROXY");
        ground.Wall(new Vec2(8, 5), new Vec2(9, 5), thickness: 1).Element.As("IFCCOLUMN");
        Roof(StoreyHeight);
        StoreyResult storey = PlanModel().Storeys.Single();

        Assert.All([2, 5, 13, 17], x => Assert.False(IsCrossed(storey, x, 2, x, 8)));
        Assert.False(HasFloorAt(storey, 8.5, 5));
        Assert.True(IsCrossed(storey, 11, 2, 11, 8));
    }

    [Fact]
    public void A_hatch_and_a_window_are_no_doorways_and_a_bare_opening_is()
    {
        WallSketch wall = GroundFloor().Storey.Wall(new Vec2(0, 5), new Vec2(20, 5));
        wall.Opening(3, width: 1.5, sill: 0.9).Window(10).Opening(16, width: 1.5);
        Roof(StoreyHeight);
        StoreyResult storey = PlanModel().Storeys.Single();

        Assert.False(IsCrossed(storey, 0, 5, 15, 5));
        Assert.True(IsCrossed(storey, 15, 5, 17, 5));
    }

    [Theory]
    [InlineData("Opening", false)]
    [InlineData("Precut", false)]
    [InlineData("None", true)]
    public void A_door_is_a_doorway_however_its_wall_makes_way(string hole, bool isWarned)
    {
        GroundFloor().Storey.Wall(new Vec2(0, 5), new Vec2(20, 5)).Door(4, hole: Enum.Parse<DoorHole>(hole));
        Roof(StoreyHeight);
        BuildingPlan plan = PlanModel();

        Assert.Equal(0.9, plan.Storeys[0].Plan!.Storeys[0].Storey.Openings.Single().Line.Length, 0.01);
        Assert.True(HasFloorAt(plan.Storeys[0], 10, 8));
        Assert.Equal(isWarned ? ["walls-opened Ground"] : [], Warnings(plan));
    }

    [Theory]
    [InlineData("nothing")]
    [InlineData("steps")]
    [InlineData("ramp")]
    public void A_raised_floor_is_left_only_by_its_steps_or_its_ramp(string way)
    {
        StoreySketch ground = GroundFloor().Storey;
        ground.Slab(Box(14, 0.1, 19.9, 9.9), z: 0.7);
        if (way == "steps")
            ground.Flight(new FlightSketch(new Vec2(14 - 0.84, 8), new Vec2(1, 0), Width: 1.5, Risers: 4));
        if (way == "ramp")
            ground.Ramp(new Vec2(6, 8), new Vec2(14, 8), width: 1.5, rise: 0.7);
        Roof(StoreyHeight);
        BuildingPlan plan = PlanModel();

        Assert.Equal(way != "nothing", HasFloorAt(plan.Storeys[0], 17, 5));
        Assert.Equal(way == "nothing" ? ["cut-off Ground"] : [], Warnings(plan));
        Assert.False(IsCrossed(plan.Storeys[0], 14, 0, 14, 7));
        Assert.Equal(way != "ramp", IsCrossed(plan.Storeys[0], 10, 7.25, 12, 7.25));
    }

    [Fact]
    public void Reference_levels_and_foundations_are_no_storeys_and_the_finish_is_the_floor()
    {
        Model.Storey("Top of slab", 2.2);
        Model.Storey("Foundation", -1.2).Slab(Block);
        Model.Storey("Twin", 0);
        GroundFloor().Storey.Slab(Box(0.1, 0.1, 19.9, 9.9), z: 0.15).As("IFCCOVERING", "FLOORING");
        Roof(StoreyHeight);
        BuildingPlan plan = PlanModel();

        Assert.Equal([("Ground", 0.15)], plan.Storeys.Select(storey => (storey.Name, storey.Elevation)));
        Assert.Empty(Warnings(plan));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_model_without_slabs_has_floor_within_its_walls_and_says_so(bool hasSpaces)
    {
        StoreySketch ground = Model.Storey("Ground", 0);
        ground.Walls(Block)[0].Door(10);
        if (hasSpaces)
            ground.Space(Box(0.1, 0.1, 19.9, 9.9), "1", "Hall");
        BuildingPlan plan = PlanModel();

        Assert.Equal(BlockArea, plan.Storeys.Single().Area, 8.0);
        Assert.Equal(["floor-assumed Ground"], Warnings(plan));
        Assert.All(FindingLines(SheetOf(plan)), line => Assert.True(line.IsClosed));
    }

    [Fact]
    public void A_room_that_is_not_planned_is_striped_and_the_legend_keeps_off_it()
    {
        StoreySketch ground = GroundFloor().Storey;
        ground.Slab(Box(-25, -25, 45, 35));
        ground.Space(Box(0, 10.5, 20, 30), "2", "Store");
        Roof(StoreyHeight);
        Sheet sheet = SheetOf(PlanModel());

        NewEntity frame = sheet.Entities.Except(sheet.WithoutLegend).First(entity => entity is NewPolyline);
        Assert.Contains(FindingLines(sheet), line => !line.IsClosed);
        Assert.DoesNotContain(FindingLines(sheet), line => Sheet.ExtentOf(line).Overlaps(Sheet.ExtentOf(frame)));
    }

    [Fact]
    public void An_element_that_cannot_be_cut_is_a_warning_with_its_guid_and_place()
    {
        StoreySketch ground = GroundFloor().Storey;
        ground.Wall(new Vec2(4, 6), new Vec2(9, 6)).Element.Named("Folly").Shaped(new StepRecord("IFCSECTIONEDSPINE"));
        Roof(StoreyHeight);
        Finding finding = Assert.Single(PlanModel().Findings, found => found.Severity == Severity.Warning);

        Assert.Equal(
            (FindingCodes.ElementNotCut, "Ground", new DrawingPoint(4, 6)),
            (finding.Code, finding.Storey, finding.Place)
        );
        Assert.Matches(@"^IFCWALL [\w$]{22} 'Folly' .*IFCSECTIONEDSPINE", finding.Message);
    }

    [Theory]
    [InlineData("ignore=IfcBuildingElementProxy")]
    [InlineData("ignore=scre*")]
    [InlineData("opening=3,5,4,5")]
    public void The_user_can_clear_the_way(string setting)
    {
        GroundFloor()
            .Storey.Wall(new Vec2(0, 5), new Vec2(20, 5))
            .Element.As("IFCBUILDINGELEMENTPROXY")
            .Named("Screen");
        Roof(StoreyHeight);

        Assert.Equal(["cut-off Ground"], Warnings(PlanModel()));
        Assert.Empty(Warnings(PlanModel(setting)));
    }

    [Fact]
    public void A_massing_block_stops_nobody_and_is_a_warning()
    {
        GroundFloor()
            .Storey.Wall(new Vec2(-1, 5), new Vec2(21, 5), thickness: 12)
            .Element.As("IFCBUILDINGELEMENTPROXY");
        Roof(StoreyHeight);
        BuildingPlan plan = PlanModel();

        Assert.Equal(BlockArea, plan.Storeys.Single().Area, 8.0);
        Assert.Equal(["element-not-cut Ground"], Warnings(plan));
    }

    private static Sheet SheetOf(BuildingPlan plan) =>
        new BuildingSheets(plan.Result, RunLoad.Of(plan.Result)).Storeys.Single().Sheet;

    private static IEnumerable<NewPolyline> FindingLines(Sheet sheet) =>
        sheet.WithoutLegend.OfType<NewPolyline>().Where(line => line.Layer == OutputLayers.Findings.Name);
}
