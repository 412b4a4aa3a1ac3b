using static Evacuation.Tests.IfcRecords;

namespace Evacuation.Ifc.Tests;

/// <summary>What cannot be read of one element leaves the rest of the model readable.</summary>
public sealed class FlawTests
{
    private static readonly Dictionary<string, StepRecord> Flawed = new()
    {
        ["IFCSPHERE #"] = new("IFCSPHERE", Axes(), 1.0),
        ["IFCCRANERAILASHAPEPROFILEDEF #"] = Extruded(Profile("IFCCRANERAILASHAPEPROFILEDEF", null, 1.0)),
        ["IFCCLOTHOID #"] = Extruded(Within(new StepRecord("IFCCLOTHOID", FlatAxes(), 1.0))),
        ["IFCCYLINDRICALSURFACE #"] = Clipped(Block(1, 1, 1), Half(new("IFCCYLINDRICALSURFACE", Axes(), 1.0), true)),
        ["too few points"] = Extruded(Within(Polyline(0, 0))),
        ["lacks a number"] = new("IFCBLOCK", Axes(), 1.0),
        ["lacks a reference"] = new("IFCFACETEDBREP", 1.0),
        ["past the end of its list"] = Triangles(BoxCorners()[1..], BoxFaces),
        ["no bounds"] = Half(Level(0), true),
        ["many kilometres"] = Block(1e6, 1, 1),
    };

    public static TheoryData<string> Reasons => [.. Flawed.Keys];

    [Theory]
    [MemberData(nameof(Reasons))]
    public void An_item_that_cannot_be_read_is_a_flaw_and_the_others_stay(string reason)
    {
        var sketch = new ModelSketch();
        StoreySketch storey = sketch.Storey("Ground", 0);
        storey.Element("IFCCOLUMN").Shaped(Flawed[reason]).Shaped(Block(2, 3, 2));
        storey.Element("IFCPLATE").Shaped(Flawed[reason]);
        IfcModel model = sketch.Read();
        IfcBody body = model.Only(ElementClass.Column).Body;

        Assert.Contains(reason, body.Flaw, StringComparison.Ordinal);
        Assert.Equal(body.Flaw, model.Only(ElementClass.Plate).Body.Flaw);
        new Extent(0, 0, 2, 3).Check(body.Solid.Cut(1));
    }

    [Fact]
    public void A_placement_that_cannot_be_read_leaves_no_body()
    {
        IfcModel model = IfcModel.Read(Models.OneWall().Edited("IFCLOCALPLACEMENT($", "IFCGRIDPLACEMENT($"));
        IfcBody body = model.Only(ElementClass.Wall).Body;
        Assert.Contains("IFCGRIDPLACEMENT", body.Flaw, StringComparison.Ordinal);
        Assert.True(body is { IsEmpty: true, Placement: null });
    }

    [Fact]
    public void A_line_among_the_solids_is_no_flaw() =>
        Assert.True(Models.BodyOf(Polyline(0, 0, 1, 1)) is { IsEmpty: true, Flaw: null });

    [Fact]
    public void A_record_that_fails_is_read_only_once()
    {
        int reads = 0;
        var wall = StepFile.Read(Models.OneWall().Bytes()).OfType("IFCWALL").Single();
        var nesting = new Nesting<int>("walls", Fail);

        Assert.Throws<UnreadableException>(() => nesting.Of(wall));
        Assert.Throws<UnreadableException>(() => nesting.Of(wall));
        Assert.Equal(1, reads);

        int Fail(Ifc.Record record)
        {
            reads++;
            throw record.Unsupported();
        }
    }
}
