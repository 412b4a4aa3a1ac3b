using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;
using static Evacuation.Tests.IfcRecords;

namespace Evacuation.Ifc.Tests;

public sealed partial class RefusalTests
{
    // Where the fields are in an entry of a zip file's directory.
    private const int FlagsField = 8;
    private const int ChecksumField = 16;
    private const int SizeField = 24;

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("<?xml version=\"1.0\"?><ifcXML/>", "IFC as XML")]
    [InlineData("0\nSECTION\n", "not an IFC file")]
    [InlineData("PK", "zip file is damaged")]
    public void What_is_no_model_is_refused(string text, string reason) =>
        Refused(reason, Encoding.ASCII.GetBytes(text));

    [Theory]
    [InlineData("'IFC4'", "'AUTOMOTIVE_DESIGN'", "not an IFC file")]
    [InlineData("'IFC4'", "'IFC5'", "schema IFC5 cannot be read")]
    [InlineData("IFCBUILDINGSTOREY", "IFCBRIDGEPART", "no building with storeys")]
    [InlineData("IFCPROJECT", "IFCPROJECTLIBRARY", "no building with storeys")]
    [InlineData(".LENGTHUNIT.", ".TIMEUNIT.", "in what unit its lengths are")]
    [InlineData("'NAME'", "#9999", "refers to #9999, which is not in the file")]
    [InlineData("'NAME'", "#18446744073709551617", "which is not in the file")]
    [InlineData("'NAME'", "'NAME", "is damaged")]
    [InlineData("\n#2=", "\n#1=", "two records have the number #1")]
    [InlineData(";\n#2=", "\n#2=", "record #1 runs into the next")]
    [InlineData("\n#2=", "\n2=", "line 9 is no record")]
    [InlineData("\n#2=", "\n/* #2=", "cut short")]
    public void A_damaged_model_is_refused(string old, string replacement, string reason) =>
        Refused(reason, Models.OneWall().Edited(old, replacement));

    [Fact]
    public void A_file_that_is_cut_short_anywhere_is_refused()
    {
        byte[] whole = Models.OneWall().Bytes();
        for (int length = "ISO-10303-21".Length; length < whole.Length - ";\n".Length; length++)
            Refused("cut short", whole[..length]);

        byte[] zip = Models.OneWall().Zipped();
        for (int length = "PK".Length; length < zip.Length; length++)
            Refused("cut short", zip[..length]);
    }

    [Fact]
    public void A_zip_file_must_hold_one_model()
    {
        byte[] model = Models.OneWall().Bytes();
        Refused("holds no .ifc file", StepWriter.Zip(("a.txt", model)));
        Refused("holds 2 models", StepWriter.Zip(("a.ifc", model), ("b.ifc", model)));
        Refused("IFC as XML", StepWriter.Zip(("a.ifcxml", model)));
        Refused("not an IFC file", StepWriter.Zip(("a.ifc", StepWriter.Zip(("b.ifc", model)))));
    }

    [Theory]
    [InlineData(SizeField, (1u << 30) + 1, "more than the limit of 1 GB")]
    [InlineData(SizeField, 100_000u, "zip file is damaged")]
    [InlineData(SizeField, 100u, "zip file is damaged")]
    [InlineData(ChecksumField, 1u, "zip file is damaged")]
    [InlineData(FlagsField, 1u, "has a password")]
    public void A_zip_file_is_held_to_what_it_declares(int field, uint value, string reason)
    {
        byte[] zip = Models.OneWall().Zipped();
        int entry = zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        BinaryPrimitives.WriteUInt32LittleEndian(zip.AsSpan(entry + field), value);
        Assert.Equal(value > 1 << 30, Refused(reason, zip).IsTooLarge);
    }

    [Fact]
    public void A_placement_within_itself_is_refused()
    {
        string text = OutermostPlacement().Replace(Models.OneWall().Text(), "$1=IFCLOCALPLACEMENT($1");
        Refused("refers to itself", Encoding.ASCII.GetBytes(text));
    }

    [Fact]
    public void An_element_that_is_its_own_part_is_refused()
    {
        var sketch = new ModelSketch();
        sketch.Storey("Ground", 0).DogLeg(new(new(0, 0), new(1, 0), Width: 1, Risers: 16));
        string text = Aggregation().Replace(sketch.Text(), "$1,($1,");
        Refused("a part of itself", Encoding.ASCII.GetBytes(text));
    }

    [Fact]
    public void A_shape_within_itself_is_refused()
    {
        const string Reason = "refers to itself";
        Refused(Reason, file => file.AddCircular(self => Mapped(Shape(self))));
        Refused(Reason, file => file.AddCircular(self => Clipped(self, Half(Level(1), true))));
        Refused(Reason, file => file.AddCircular(self => Clipped(Block(1, 1, 1), self)));
        Refused(Reason, file => file.Add(Extruded(file.AddCircular(self => Profile("IFCMIRROREDPROFILEDEF", self)))));
        Refused(Reason, file => file.Add(Extruded(Within(file.AddCircular(self => Composite(Segment(self)))))));
    }

    [Fact]
    public void Mapped_items_that_double_at_each_of_40_levels_are_refused()
    {
        IfcException refusal = Refused("40 million points", file => Doubled(file, Block(1, 1, 1), levels: 40));
        Assert.True(refusal.IsTooLarge);
    }

    [Fact]
    public void The_faces_of_a_mapped_mesh_count_and_not_only_its_corners()
    {
        StepRecord mesh = Triangles(BoxCorners(), Enumerable.Repeat(BoxFaces[1], 10_000));
        Refused("40 million points", file => Doubled(file, mesh, levels: 13));
    }

    [Fact]
    public void Mapped_items_that_nest_too_deep_are_refused() =>
        Refused("nested more than 64 deep", file => Nested(file, Block(1, 1, 1), 1000, inner => Mapped(Shape(inner))));

    [Fact]
    public void Curves_that_double_at_each_of_40_levels_are_refused() =>
        Refused("more than 100000 points", file => file.Add(Extruded(Within(DoubledCurve(file, levels: 40)))));

    [Fact]
    public void A_profile_that_repeats_a_long_curve_is_refused_before_it_is_copied() =>
        Refused("40 million points", file =>
        {
            StepId curve = DoubledCurve(file, levels: 15);
            StepRecord holed = Profile("IFCARBITRARYPROFILEDEFWITHVOIDS", curve, Enumerable.Repeat(curve, 100_000));
            return file.Add(Extruded(Profile("IFCMIRROREDPROFILEDEF", holed)));
        });

    [Fact]
    public void A_spline_with_far_too_many_knots_falls_back_on_its_control_points()
    {
        const int Many = 60_000;
        IfcBody body = Models.BodyOf(file =>
        {
            StepId origin = file.Add(Point(0, 0));
            object[] controls = [Point(2, 0), Point(0, 2), .. Enumerable.Repeat<object>(origin, Many)];
            IEnumerable<int> knots = Enumerable.Repeat(Many, Many);
            StepId spline = file.Add("IFCBSPLINECURVEWITHKNOTS", 2, controls, null, false, false, knots, knots, null);
            return file.Add(Extruded(Within(spline)));
        });
        Assert.Equal(2, body.Solid.Cut(1).Area);
    }

    private static StepId Doubled(StepWriter file, StepRecord item, int levels) =>
        Nested(file, item, levels, inner => Mapped(Shape(inner, inner)));

    private static StepId DoubledCurve(StepWriter file, int levels) =>
        Nested(file, Polyline(0, 0, 1, 1), levels, inner => Composite(Segment(inner), Segment(inner)));

    private static StepId Nested(StepWriter file, StepRecord innermost, int levels, Func<StepId, StepRecord> wrap) =>
        Enumerable.Range(0, levels).Aggregate(file.Add(innermost), (inner, _) => file.Add(wrap(inner)));

    private static IfcException Refused(string reason, byte[] bytes) => Refused(reason, () => IfcModel.Read(bytes));

    private static IfcException Refused(string reason, Func<StepWriter, StepId> item) =>
        Refused(reason, () => Models.BodyOf(item));

    private static IfcException Refused(string reason, Func<object> read)
    {
        IfcException refusal = Assert.Throws<IfcException>(read);
        Assert.Contains(reason, refusal.Message, StringComparison.Ordinal);
        return refusal;
    }

    [GeneratedRegex(@"(#\d+)=IFCLOCALPLACEMENT\(\$")]
    private static partial Regex OutermostPlacement();

    [GeneratedRegex(@"(?<=IFCRELAGGREGATES.*)(#\d+),\(")]
    private static partial Regex Aggregation();
}
