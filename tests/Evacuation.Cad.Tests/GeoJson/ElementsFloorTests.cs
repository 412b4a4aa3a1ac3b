using System.Text.Json.Nodes;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Dxf;
using static Evacuation.Cad.Tests.GeoJson.FeatureSketch;

namespace Evacuation.Cad.Tests.GeoJson;

public sealed class ElementsFloorTests : ElementsTest
{
    [Fact]
    public void People_walk_round_obstacles_and_flights_and_within_a_railing_there_is_floor()
    {
        FeatureSketch floor = Floor()
            .Area(new { kind = "obstacle" }, 2, 3, 4, 7)
            .StraightStair()
            .Area(new { kind = "railing" }, 14, 3, 18, 7);

        DrawingPlan plan = PlanFloor(Put(floor.Json()));

        AssertNobodyIn(Rectangle(2.1, 3.1, 3.9, 6.9));
        AssertNobodyIn(Rectangle(5.1, 4.1, 9.4, 5.1));
        Assert.Equal(16, Warning(plan.Findings, FindingCodes.CutOff).Area!.Value, 2.0);
    }

    [Theory]
    [InlineData(4.7)]
    [InlineData(4.9)]
    [InlineData(5.1)]
    public void No_route_is_drawn_through_the_end_of_a_free_standing_wall(double end)
    {
        FeatureSketch floor = new FeatureSketch()
            .Area(new { kind = "wall" }, 0.1, 0.1, 23.9, 5.9)
            .Line(new { kind = "exit" }, 0, 2.4, 0, 3.6)
            .Area(new { kind = "wall" }, 2, 6 - end, 2.5, end);

        PlanFloor(Put(floor.Json()), new PlanSettings { People = 50, KeepsRooms = true });

        AssertNobodyIn(Rectangle(2.05, 6.05 - end, 2.45, end - 0.05));
    }

    [Fact]
    public void A_door_may_be_its_outline()
    {
        FeatureSketch floor = new FeatureSketch().Shell().Area(new { kind = "exit" }, -0.1, 4, 0.1, 5.5);

        Assert.Equal(1.5, Assert.Single(PlanFloor(Put(floor.Json())).Exits).Width, 0.01);
    }

    [Theory]
    [InlineData("""{"kind":"wal","id":"x1"}""", FindingCodes.UnreadableEntities)]
    [InlineData("""{"id":"x1"}""", FindingCodes.UnreadableEntities)]
    [InlineData("""{"kind":"door","id":"x1"}""", FindingCodes.UnreadableEntities)]
    [InlineData("""{"kind":"unread","id":"x1","reason":"a mesh"}""", FindingCodes.ElementNotCut)]
    [InlineData("""{"layer":"A-WALL","id":"x1"}""", FindingCodes.LayersNotUsed)]
    [InlineData("""{"kind":"room","id":"x1","people":9}""", FindingCodes.PeopleAssumed)]
    public void What_is_not_used_is_a_warning_that_names_it(string properties, string code)
    {
        DrawingPlan plan = PlanFloor(Put(Floor().Area(JsonNode.Parse(properties)!, 8, 4, 10, 6).Json()));

        Finding finding = Warning(plan.Findings, code);
        Assert.Contains("'x1'", finding.Message, StringComparison.Ordinal);
        Assert.Equal(new DrawingPoint(9, 5), finding.Place);
    }

    [Fact]
    public void A_misspelt_property_is_named()
    {
        DrawingPlan plan = PlanFloor(Put(Floor().Area(new { kind = "room", peopel = 5 }, 0, 0, 20, 10).Json()));

        Assert.Contains(plan.Findings, finding => finding.Message.Contains("'peopel'", StringComparison.Ordinal));
    }

    [Fact]
    public void Walls_of_two_storeys_in_one_floor_are_a_warning()
    {
        FeatureSketch floor = Floor();
        foreach (double height in new[] { 0, 3 })
            floor.Add(new { kind = "wall" }, "LineString", new double[][] { [9, 1, height], [9, 4, height] });

        Warning(PlanFloor(Put(floor.Json())).Findings, FindingCodes.StoreysAssumed);
    }

    [Fact]
    public void Lines_that_have_lost_their_layers_are_a_warning()
    {
        FeatureSketch floor = new FeatureSketch()
            .Area(new { layer = "0" }, 0, 0, 20, 10)
            .Area(new { layer = "0" }, 0.2, 0.2, 19.8, 9.8)
            .Line(new { kind = "exit" }, 0.1, 4, 0.1, 5);

        Warning(PlanFloor(Put(floor.Json())).Findings, FindingCodes.WallsByShape);
    }

    [Fact]
    public void A_drawings_lines_give_the_drawings_plan()
    {
        string office = RawDxf.Sample("office.dxf");
        var settings = new PlanSettings { Occupancy = "office" };
        DrawingPlan direct = DrawingPlanner.Plan(office, settings);
        var sketch = new FeatureSketch();
        List<Trace> traces = [];
        foreach (Shape shape in ((RecognisedDrawing)direct.Result.Source).Shapes.Where(one => one.Layer != "A-EXIT"))
        {
            shape.Trace(tolerance: 5, traces);
            foreach (Trace trace in traces)
            {
                var points = trace.Points.Concat(trace.Points.Take(trace.IsClosed ? 1 : 0));
                sketch.Line(new { layer = shape.Layer }, [.. points.SelectMany(point => new[] { point.X, point.Y })]);
            }
        }

        foreach (ExitLoad exit in direct.Exits)
        {
            var (from, to) = direct.Result.Scale.Line(exit.Exit.Line);
            sketch.Line(
                new
                {
                    kind = "exit",
                    name = exit.Id,
                    id = $"id-{exit.Id}",
                },
                from.X,
                from.Y,
                to.X,
                to.Y
            );
        }

        sketch.Add(new { layer = "Räume", text = "Büro 平面" }, "Point", new[] { 1500, 3900 });

        DrawingPlan plan = PlanFloor(Put(sketch.Json("mm")), settings);

        Assert.Equal(direct.CellCount, plan.CellCount);
        Assert.Equal(direct.Seconds!.Value, plan.Seconds!.Value, 0.03 * direct.Seconds.Value);
        Assert.Equal(direct.Exits.Select(exit => $"id-{exit.Id}"), plan.Exits.Select(exit => exit.SourceId));
        Assert.Contains(plan.Rooms, room => room.Names.Contains("Büro 平面"));
        Assert.Contains(((RecognisedDrawing)plan.Result.Source).Layers, layer => layer.Name == "Räume");
    }
}
