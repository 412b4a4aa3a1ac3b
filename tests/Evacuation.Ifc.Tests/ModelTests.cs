using System.Text;
using System.Text.RegularExpressions;

namespace Evacuation.Ifc.Tests;

public sealed partial class ModelTests
{
    private const int Decimals = 4;

    [Theory]
    [InlineData(".MILLI.", 0.001)]
    [InlineData(".CENTI.", 0.01)]
    [InlineData(".DECI.", 0.1)]
    [InlineData(".KILO.", 1000)]
    public void Lengths_are_scaled_by_their_prefix(string prefix, double metres)
    {
        IfcModel model = IfcModel.Read(Models.OneWall().Edited("$,.METRE.", $"{prefix},.METRE."));
        Assert.Equal(2.8 * metres, model.Only(ElementClass.Wall).Body.Solid.High, Decimals);
    }

    [Fact]
    public void Survey_coordinates_are_measured_from_a_round_origin_nearby()
    {
        var sketch = new ModelSketch
        {
            SiteOrigin = new(512_345, 5_432_100, 250),
            SiteDegrees = 90,
            Unit = SketchUnit.Millimetre,
        };
        IfcModel model = Models.OneWall(sketch).Read();

        Assert.Equal(new Vec2(512_000, 5_432_000), model.Origin);
        Assert.Equal(new IfcStorey("Ground", Height: 250, Elevation: 0), model.Storeys[0]);
        new Extent(344.9, 100, 345.1, 110).Check(model.Only(ElementClass.Wall).Body.Solid.Cut(251));
    }

    [Fact]
    public void Survey_coordinates_may_be_in_every_corner_and_one_stray_wall_does_not_count()
    {
        ModelSketch sketch = Models.OneWall();
        sketch.Storeys[0].Slab(Outlines.Box(700_010, 20, 700_015, 24));
        sketch.Storeys[0].Element("IFCWALL").Shaped(Brep(Faces(BoxFaces, x: 700_010)));
        IfcModel model = sketch.Read();

        Assert.Equal(new Vec2(700_000, 0), model.Origin);
        new Extent(10, 20, 15, 24).Check(model.Only(ElementClass.Slab).Body.Solid.Shadow());
        Assert.Single(model.Elements, element => element.Body.Flaw is not null);
    }

    [Fact]
    public void Storeys_are_sorted_by_height()
    {
        var sketch = new ModelSketch();
        sketch.Storey("First", 3);
        sketch.Storey("Cellar", -2.5);
        Assert.Equal([new("Cellar", -2.5, -2.5), new("First", 3, 3)], sketch.Read().Storeys);
    }

    [Theory]
    [InlineData(nameof(DoorHole.Opening), 2, 1.8)]
    [InlineData(nameof(DoorHole.Precut), 1.8, 1.8)]
    [InlineData(nameof(DoorHole.None), 2, 2)]
    public void A_door_stands_in_its_wall_with_or_without_an_opening(string hole, double body, double lessOpenings)
    {
        var sketch = new ModelSketch { Unit = SketchUnit.Foot };
        sketch.Storey("Ground", 0).Wall(new(2, 0), new(2, 10)).Door(at: 3, width: 1, hole: Enum.Parse<DoorHole>(hole));
        IfcModel model = sketch.Read();
        IfcElement wall = model.Only(ElementClass.Wall);
        IfcElement door = model.Only(ElementClass.Door);

        Assert.Equal(body, wall.Body.Solid.Cut(1).Area, Decimals);
        Assert.Equal(lessOpenings, wall.LessOpenings().Cut(1).Area, tolerance: 0.001);
        Assert.Equal(1, door.OverallWidth!.Value, Decimals);
        Assert.Equal(hole == nameof(DoorHole.Opening) ? wall : null, door.Host?.Host);
        Assert.Equal("Ground", door.Storey?.Name);
        new Extent(1.975, 2.5, 2.025, 3.5).Check(door.Body.Solid.Cut(1));
    }

    [Fact]
    public void The_parts_of_a_stair_know_their_parent_and_its_storey()
    {
        var sketch = new ModelSketch();
        sketch
            .Storey("Ground", 0)
            .DogLeg(new(new(0, 0), new(1, 0), Width: 1, Risers: 16, Going: 0.3), turnsLeft: false);
        IfcElement landing = sketch.Read().Only(ElementClass.Slab);

        Assert.Equal(["IFCSLAB", "IFCSTAIR"], landing.Lineage.Select(element => element.Type));
        Assert.Equal(("LANDING", "Ground"), (landing.PredefinedType, landing.Storey?.Name));
        Assert.True(landing.Parent is { HasParts: true, Body: { IsEmpty: true, Flaw: null } });
        Assert.Equal(8 * 0.175, landing.Body.Solid.High, Decimals);
        new Extent(2.1, -1.6, 3.6, 0.5).Check(landing.Body.Solid.Shadow());
    }

    [Theory]
    [InlineData("IFCDOOR", "GATE")]
    [InlineData("IFCWINDOW", "SKYLIGHT")]
    [InlineData("IFCSTAIRFLIGHT", "WINDER")]
    [InlineData("IFCCOVERING", "FLOORING")]
    [InlineData("IFCSPACE", "EXTERNAL")]
    public void A_predefined_type_is_read_from_where_its_class_has_it(string type, string predefined)
    {
        var sketch = new ModelSketch();
        sketch.Storey("Ground", 0).Add(new SketchElement(type, predefined));
        Assert.Equal(["", predefined], sketch.Read().Elements.Select(element => element.PredefinedType));
    }

    [Theory]
    [InlineData("$0")]
    [InlineData("IFCPROPERTYSETDEFINITIONSET(($0))")]
    public void Properties_are_found_in_one_set_or_in_a_list_of_sets(string written)
    {
        var sketch = new ModelSketch();
        sketch
            .Storey("Ground", 0)
            .Element("IFCDOOR")
            .With("FireExit", true)
            .With("IsExternal", false)
            .With("Tag", "D1");
        string text = RelatedSet().Replace(sketch.Text(), written);
        IfcElement door = IfcModel.Read(Encoding.ASCII.GetBytes(text)).Only(ElementClass.Door);

        Assert.Equal("T", door.Property("fireexit")?.Word);
        Assert.True(door.Property("IsExternal")?.IsFalse);
        Assert.Equal("D1", door.Property("Tag")?.Text);
        Assert.Null(door.Property("Other"));
    }

    [Theory]
    [InlineData("'Body','SweptSolid'", false)]
    [InlineData("$,'SweptSolid'", false)]
    [InlineData("'Reference','SweptSolid'", false)]
    [InlineData("'Clearance','SweptSolid'", true)]
    [InlineData("$,'Curve2D'", true)]
    public void Only_a_representation_that_may_be_a_body_is_read(string written, bool isEmpty)
    {
        IfcModel model = IfcModel.Read(Models.OneWall().Edited("'Body','SweptSolid'", written));
        Assert.Equal(isEmpty, model.Only(ElementClass.Wall).Body.IsEmpty);
    }

    [GeneratedRegex(@"(?<=IFCRELDEFINESBYPROPERTIES.*\),)#\d+")]
    private static partial Regex RelatedSet();
}
