using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Tests;

public class RoleTests
{
    [Theory]
    [InlineData(
        "wall",
        "A-WALL",
        "I-Wall-Full",
        "Level 1$0$a-wall",
        "core|Außenwände",
        "TRENNWAENDE",
        "Murs porteurs",
        "墙体",
        "A210",
        "EF_25_10",
        "ExteriorWalls",
        "Стены"
    )]
    [InlineData("door", "A-DOOR-GLAZ", "Türen", "PUERTAS", "hcd_doors", "doors-plan$0$A-DOOR", "Porte", "ドア")]
    [InlineData("glazing", "A-GLAZ-CURT", "Fenêtres", "Curtain wall", "窗")]
    [InlineData("door-or-window", "A—门窗", "Doors & Windows", "Carpintería", "EF_25_30")]
    [InlineData(
        "ignored",
        "A-WALL-IDEN",
        "A-DOOR-HDLN",
        "A-ANNO-DIMS",
        "E-LITE-EXIT",
        "S-GRID",
        "jps-journeys",
        "S-STEM-WALL",
        "Outdoor spaces",
        "Exit signs"
    )]
    [InlineData("exit", "Exits", "Notausgang", "jps-exits_1", "出口")]
    [InlineData("railing", "A-FLOR-HRAL", "Geländer")]
    [InlineData("outline", "jps-walkablearea")]
    [InlineData("unknown", "0", "Pluma 8", "Struktur", "Layer 210", "wall-plan$0$L1", "Entrance")]
    public void Names_tell_roles(string role, params string[] names) =>
        Assert.All(names, name => Assert.Equal(role, Vocabulary.Of(name).Role.Word()));

    [Theory]
    [InlineData("I-FURN")]
    [InlineData("S-GRID")]
    [InlineData("A-AREA")]
    [InlineData("Layer7")]
    public void A_single_line_on_a_layer_that_is_not_for_walls_is_no_wall(string layer) =>
        Assert.True(new Understood(new Sketch().Shell().Line(layer, 6, 0, 6, 6)).Reaches(8, 3));

    [Theory]
    [InlineData("A-FLOR-HRAL")]
    [InlineData("Void")]
    [InlineData("A-GLAZ")]
    public void Railings_voids_and_glass_are_barriers_even_when_the_user_names_the_walls(string layer)
    {
        var floor = new Understood(
            new Sketch().Shell().Line(layer, 6, 0, 6, 6),
            new PlanSettings { WallLayers = ["a-wa*"] }
        );
        Assert.False(floor.Reaches(8, 3));
        Assert.Equal(24, floor.Whole.Findings.Single(finding => finding.Code == "cut-off").Area);
    }

    [Fact]
    public void Options_replace_the_automatic_choice()
    {
        Sketch sketch = new Sketch().Shell("Shell").Line("A-WALL", 6, 0, 6, 6).Box("I-FURN", 1, 2, 4, 4);
        var floor = new Understood(
            sketch,
            new PlanSettings { WallLayers = ["SHELL", "Typo"], ObstacleLayers = ["*furn"] }
        );
        Assert.True(floor.Reaches(8, 3));
        Assert.False(floor.Reaches(2.5, 3));
        Assert.Equal(["layer-not-found"], floor.Warnings);
    }

    [Fact]
    public void A_frozen_layer_counts_only_when_it_is_asked_for_by_name()
    {
        Sketch sketch = new Sketch().Shell().Layer("A-WALL-OLD", "70=1").Line("A-WALL-OLD", 6, 0, 6, 6);
        Assert.True(new Understood(sketch, new PlanSettings { WallLayers = ["A-WALL*"] }).Reaches(8, 3));
        Assert.Contains("hidden-layers", new Understood(sketch).Codes);
        Assert.False(new Understood(sketch, new PlanSettings { WallLayers = ["A-WALL", "A-WALL-OLD"] }).Reaches(8, 3));
    }

    [Fact]
    public void On_layer_0_walls_are_told_from_doors_treads_grid_lines_and_furniture()
    {
        Sketch sketch = new Sketch()
            .Ring(
                "0",
                2,
                0,
                0,
                0,
                0,
                6,
                10,
                6,
                10,
                0,
                3,
                0,
                3,
                -0.3,
                10.3,
                -0.3,
                10.3,
                6.3,
                -0.3,
                6.3,
                -0.3,
                -0.3,
                2,
                -0.3
            )
            .Exit("Main", 2.5, -0.15, 0)
            .Box("0", 6, 0, 6.1, 2)
            .Box("0", 6, 2.9, 6.1, 6)
            .Door("0", 6, 2, 90)
            .Line("0", -2, 4.6, 12, 4.6)
            .Raw("0=LINE 8=0 6=DASHED 10=4 20=0 11=4 21=6")
            .InBlock("B1", "0", block => block.Box("0", 0.5, 1.5, 2.5, 3.5));
        for (int tread = 0; tread < 7; tread++)
            sketch.Line("0", 7.5 + (0.28 * tread), 0, 7.5 + (0.28 * tread), 1.5);
        var floor = new Understood(sketch);
        Assert.All(new[] { (8, 3), (8, 5.5), (8.3, 0.7), (1.5, 2.5) }, point =>
            Assert.True(floor.Reaches(point.Item1, point.Item2), $"{point}")
        );
        Assert.False(floor.Crosses(6.05, 3, 6.05, 6));
    }

    [Fact]
    public void A_short_run_of_wall_between_two_openings_is_not_taken_for_furniture() =>
        Assert.False(
            new Understood(
                new Sketch()
                    .Shell("0")
                    .Box("0", 5, 2, 5.4, 4)
                    .Box("0", 5.4, 2, 6.4, 2.4)
                    .Box("0", 5.4, 3.6, 6, 4)
                    .Box("0", 6, 3.6, 6.5, 4)
            ).Crosses(5.2, 2.1, 5.2, 3.9)
        );

    [Fact]
    public void Of_nameless_layers_the_one_with_the_exit_in_it_holds_the_walls()
    {
        Sketch sketch = new Sketch().Shell("Pen3");
        for (int shelf = 0; shelf < 8; shelf++)
            sketch.Box("Pen1", 1 + shelf, 1.5, 1.5 + shelf, 4.5);
        var floor = new Understood(sketch, new PlanSettings { Exits = [Understood.Line(2, 0, 3, 0)] });
        Assert.Equal(Role.Wall, floor.RoleOf("Pen3"));
        Assert.Equal(240, floor.Floor.CellCount);
    }

    [Fact]
    public void Double_lines_on_a_nameless_layer_that_join_the_walls_are_walls()
    {
        var floor = new Understood(new Sketch().Shell().Line("Layer7", 6, 0, 6, 6).Line("Layer7", 6.1, 0, 6.1, 6));
        Assert.False(floor.Reaches(8, 3));
        Assert.Contains("walls-by-shape", floor.Codes);
    }

    [Fact]
    public void Room_outlines_that_cross_a_doorway_do_not_shut_it() =>
        Assert.True(
            new Understood(
                new Sketch()
                    .Shell()
                    .Line("A-WALL", 6, 0, 6, 2)
                    .Line("A-WALL", 6, 3, 6, 6)
                    .Box("Labs", 0, 0, 5.95, 6)
                    .Box("Labs", 6.05, 0, 10, 6)
            ).Reaches(8, 3)
        );

    [Fact]
    public void A_block_named_for_a_door_is_one_on_the_wall_layer_too() =>
        Assert.True(
            new Understood(
                new Sketch()
                    .Shell()
                    .Line("A-WALL", 6, 0, 6, 2)
                    .Line("A-WALL", 6, 3, 6, 6)
                    .InBlock("DOOR_4", "A-WALL", door => door.Box("0", 5.98, 2, 6.02, 3))
            ).Reaches(8, 3)
        );

    [Fact]
    public void JuPedSim_layers_plan_as_they_are()
    {
        var floor = new Understood(
            new Sketch()
                .Box("jps-walkablearea", 0, 0, 10, 6)
                .Box("jps-obstacles", 4, 1, 7, 5)
                .Box("jps-exits", 8, 2, 9.5, 3)
                .Box("jps-distributions", 0.5, 0.5, 3, 3)
        );
        Assert.Equal((240 - 48, 3), (floor.Floor.CellCount, floor.Floor.Graph.LaneCount));
        Assert.Empty(floor.Codes);
    }
}
