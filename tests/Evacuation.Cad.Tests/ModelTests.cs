using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Modelling;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Dxf;
using NetTopologySuite.Geometries;

namespace Evacuation.Cad.Tests;

public sealed class ModelTests : PlanningTest
{
    [Fact]
    public void A_storey_is_divided_into_spaces_that_openings_join()
    {
        Storey storey = new Understood(Offices()).Storey;
        (string, SpaceKind, double)[] expected =
        [
            ("R1", SpaceKind.Corridor, 48),
            ("R2", SpaceKind.Room, 30),
            ("R3", SpaceKind.Room, 30),
            ("R4", SpaceKind.Room, 30),
            ("R5", SpaceKind.Room, 30),
        ];
        Assert.Equal(expected, storey.Spaces.All.SkipLast(1).Select(space => (space.Id, space.Kind, space.Shape.Area)));
        Assert.Equal(["D1", "D2", "D3", "D4"], storey.Openings.Select(opening => opening.Id));
        Assert.Equal(
            ["R2 R1", "R3 R1", "R4 R1", "R5 R1"],
            storey.Openings.Select(opening => string.Join(' ', opening.Spaces.Select(space => space.Id)))
        );
        Assert.All(storey.Openings, opening => Assert.Equal(1, opening.ClearWidth, 1e-6));
    }

    [Fact]
    public void The_outdoors_is_a_space_with_the_building_as_its_hole()
    {
        Space outdoors = new Understood(Offices()).Storey.Spaces.All[^1];
        Assert.Equal(SpaceKind.Outdoors, outdoors.Kind);
        Assert.Equal(24 * 7, new Polygon(Assert.Single(outdoors.Shape.Holes)).Area, 1e-6);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(37, false)]
    [InlineData(200, true)]
    public void A_door_knows_the_side_to_which_it_opens(double degrees, bool isMirrored)
    {
        // The leaf is hinged at (6, 2), shuts northwards, and stands open to the west.
        var sketch = new Sketch { Degrees = degrees, IsMirrored = isMirrored };
        var floor = new Understood(sketch.Shell().Line("A-WALL", 6, 0, 6, 6).Door("A-DOOR", 6, 2, 90));
        Door door = Assert.Single(floor.Storey.Openings).Door;
        bool westIsLeft = new Axis(door.Line).Local(floor.Metres(5, 2.5)).Y > 0;
        Assert.Equal(westIsLeft ? DoorSwing.ToLeft : DoorSwing.ToRight, door.Swing);
    }

    [Fact]
    public void A_door_with_a_half_circle_swings_both_ways()
    {
        Sketch sketch = new Sketch()
            .Shell()
            .Line("A-WALL", 6, 0, 6, 2)
            .Line("A-WALL", 6, 2.9, 6, 6)
            .Arc("A-DOOR", 6, 2, 0.9, 0, 180);
        Assert.Equal(DoorSwing.BothWays, Assert.Single(new Understood(sketch).Storey.Openings).Door.Swing);
    }

    [Fact]
    public void A_stairwell_beyond_an_exit_is_a_stair_with_its_treads()
    {
        Sketch sketch = new Sketch()
            .Box("A-WALL", 0, 0, 13, 6)
            .Line("A-WALL", 10, 0, 10, 6)
            .Exit("Stair", 10, 1, 90, "1 m");
        for (int tread = 0; tread < 10; tread++)
            sketch.Line("S-STRS", 10.2, 2.5 + (0.28 * tread), 12.8, 2.5 + (0.28 * tread));

        Stair stair = Assert.Single(new Understood(sketch).Storey.Stairs);
        Assert.Equal(("ST1", 10, false), (stair.Id, stair.Treads.Count, stair.Space.ReachesExit));
        Assert.Equal(18, stair.Space.Shape.Area, 1e-6);
    }

    [Fact]
    public void The_outline_is_rectilinear_and_has_its_holes_its_thin_walls_and_its_exits()
    {
        Sketch sketch = new Sketch { Degrees = 30 }
            .Shell()
            .Box("A-COLS", 4, 2, 5, 3)
            .Line("A-WALL", 7, 6, 7, 4);
        var floor = new Understood(sketch);
        var (shape, thinWalls, exits) = floor.Storey.Outline;
        Polygon polygon = Assert.IsType<Polygon>(Assert.Single(shape.Geometries));
        Assert.Equal((5, 1), (polygon.Shell.NumPoints, polygon.NumInteriorRings));
        Assert.Equal(59, polygon.Area, 1e-6);
        Assert.Equal(2, thinWalls.Length, 1e-6);

        var (exit, edges) = Assert.Single(exits);
        Assert.Equal(1, edges.Length, 1e-6);
        Assert.All(edges.Coordinates, end => Assert.Equal(0, exit.Line.DistanceTo(end.ToVec2()), 1e-6));
    }

    [Fact]
    public void The_parts_of_a_drawing_know_the_handles_that_they_came_from()
    {
        string path = RawDxf.Sample("office.dxf");
        Storey storey = DrawingPlanner.Inspect(path).Understanding.Building.Storeys.Single();
        Dictionary<string, Entity> entities = DxfFile
            .Open(path)
            .Document.ModelSpace.ToDictionary(entity => $"{entity.Handle:X}");
        Assert.All(storey.Exits, exit => Assert.Equal(exit.Id, ((InsertEntity)entities[exit.Origin!]).Attribute("ID")));
        Assert.All(storey.Barriers, barrier => Assert.Contains(barrier.Origin!, entities));

        List<Opening> doors = [.. storey.Openings.Where(opening => !opening.IsBare)];
        Assert.NotEmpty(doors);
        Assert.All(doors, opening =>
            Assert.Contains("DOOR", entities[opening.Door.Origin!].Layer, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Another_exit_needs_no_reading_and_changes_no_earlier_result()
    {
        var settings = new PlanSettings();
        StoreyElements elements = DrawingReader
            .Recognise(new DxfFile(Offices().Bytes(), null), settings)
            .Value.Elements!;
        Storey before = BuildingModeller.Build(elements, settings).Value.Storeys.Single();

        var north = new ExitMark("North", new Segment(new Vec2(2, 7), new Vec2(3, 7)));
        Storey changed = BuildingModeller.Build(elements with { Exits = [north] }, settings).Value.Storeys.Single();
        Storey again = BuildingModeller.Build(elements, settings).Value.Storeys.Single();

        Assert.Equal("North", changed.Exits.Single().Id);
        Assert.Equal(before.Barriers.Lines(), again.Barriers.Lines());
        Assert.Equal(before.Floor.Graph.Neighbours, again.Floor.Graph.Neighbours);
        Assert.Equal(
            before.Spaces.All.Select(space => (space.Id, space.Area)),
            changed.Spaces.All.Select(space => (space.Id, space.Area))
        );
    }

    [Fact]
    public void The_parts_of_separate_plans_have_ids_of_their_own()
    {
        Sketch sketch = Offices()
            .Box("A-WALL", 40, 0, 50, 6)
            .Exit("Annex", 45, 0, 0, "1 m")
            .Box("A-WALL", -30, 0, -20, 6);
        IReadOnlyList<Storey> storeys = new Understood(sketch).Whole.Building.Storeys;
        Assert.Equal(["P3", "P1", "P2"], storeys.Select(storey => storey.Id));
        Assert.Equal(["P3-R1", "P1-R1", "P2-R1"], storeys.Select(storey => storey.Spaces.All[0].Id));
    }
}
