using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Tests;

/// <summary>The settings that add to what a drawing says, where others replace it.</summary>
public sealed class AdditionTests : BuildingTest
{
    [Fact]
    public void An_added_exit_stands_beside_the_tagged_ones_or_names_one()
    {
        PlanSettings settings = Settings("add-exit=Yard: gate: 11,0,12.5,0", "add-exit=Street:\u00A024,0.5,24,1.5");
        var floor = new Understood(Offices().Door("A-DOOR", 11, 0, 0, 1.5), settings);

        Assert.Equal(["West", "Street", "Yard: gate"], floor.Storey.Exits.Select(exit => exit.Id));
        Assert.Equal(1.5, floor.Storey.Exits[2].Width, 0.01);
        Assert.Empty(floor.Warnings);
    }

    [Fact]
    public void An_added_exit_without_a_storey_is_the_ground_floors()
    {
        string[] paths = Save((Ground(West), 10), (Upper(West), 10));
        BuildingPlan plan = BuildingPlanner.Plan(paths, With("add-exit=Side:40,6,40,8"));

        Assert.Equal(["At4", "Side"], plan.Storeys[0].Exits.Select(exit => exit.Id));
        Assert.Empty(plan.Storeys[1].Exits);
    }

    [Fact]
    public void A_layers_role_leaves_the_other_layers_theirs()
    {
        Sketch sketch = new Sketch().Shell().Line("A-FURN", 6, 0, 6, 4).Line("OLD", 8, 2, 8, 6).Layer("OLD", "62=-7");
        var floor = new Understood(sketch, Settings("layer=a-furn: Wall", "layer=OLD:railing", "layer=Gone:wall"));

        Assert.Equal((Role.Wall, Role.Wall), (floor.RoleOf("A-WALL"), floor.RoleOf("A-FURN")));
        Assert.False(floor.Crosses(6, 0, 6, 4));
        Assert.False(floor.Crosses(8, 2, 8, 6));
        Assert.Equal([FindingCodes.LayerNotFound], floor.Warnings);
    }

    [Theory]
    [InlineData("layer=A-WALL", "a layer and its role")]
    [InlineData("layer=A-WALL:fence", "wall or glazing")]
    [InlineData("add-exit=Main", "four numbers")]
    public void A_bad_value_is_refused(string setting, string expected) =>
        Assert.Contains(
            expected,
            Assert.Throws<BadInputException>(() => Settings(setting)).Message,
            StringComparison.Ordinal
        );

    private static PlanSettings Settings(params string[] settings) => new PlanSettings().With(With(settings).Settings);
}
