using System.Text;

namespace Evacuation.Ifc.Tests;

public sealed class SyntaxTests
{
    private static readonly Extent Wall = new(0, -0.1, 10, 0.1);

    [Theory]
    [InlineData("it''s", "it's")]
    [InlineData("''''", "''")]
    [InlineData(@"a\\b", @"a\b")]
    [InlineData(@"\\X\\E4", @"\X\E4")]
    [InlineData(@"K\X\FCche", "Küche")]
    [InlineData(@"K\S\|che", "Küche")]
    [InlineData(@"\S\''", "§")]
    [InlineData(@"\PE\\S\P\PA\\S\d", "аä")]
    [InlineData(@"\X2\042D044204300436\X0\ 1", "Этаж 1")]
    [InlineData(@"\X2\D83DDEAA\X0\", "🚪")]
    [InlineData(@"\X4\0001F6AA\X0\", "🚪")]
    [InlineData(@"C:\models \X2\00", @"C:\models \X2\00")]
    [InlineData("K\u00C3\u00BCche", "Küche")]
    [InlineData("K\u00FCche", "Küche")]
    [InlineData("two\r\nlines", "twolines")]
    [InlineData("#99=(a,b); /* c", "#99=(a,b); /* c")]
    public void A_text_is_decoded(string written, string meant)
    {
        IfcModel model = IfcModel.Read(Models.OneWall().Edited("'NAME'", $"'{written}'"));
        Assert.Equal(meant, model.Only(ElementClass.Wall).Name);
    }

    [Fact]
    public void A_sketch_escapes_its_names()
    {
        const string Name = @"Café 'Этаж' \ 🚪";
        var sketch = new ModelSketch();
        sketch.Storey(Name, 0);
        Assert.Contains(@"'Caf\X2\00E9\X0\ ''", sketch.Text(), StringComparison.Ordinal);
        Assert.Equal(Name, sketch.Read().Storeys[0].Name);
    }

    [Theory]
    [InlineData(",", " ,\r\n\t")]
    [InlineData(",", "/* it's #999=(a); */,/**/")]
    [InlineData("(", " /* ( */ ( ")]
    [InlineData(")", "\n)")]
    [InlineData("=", " = ")]
    [InlineData("\n", "")]
    [InlineData("\n", "\r\n/* END-ISO-10303-21; */\r\n")]
    [InlineData(",$", ",*")]
    [InlineData("IFCWALL(", "IfcWallStandardCase(")]
    [InlineData("10.,", "1.E1,")]
    [InlineData("10.,", "+100.e-01,")]
    [InlineData("10.,", "10,")]
    [InlineData("10.,", "IFCLENGTHMEASURE(10.),")]
    [InlineData("'IFC4'", "'IFC2X_FINAL'")]
    [InlineData("ISO-10303-21;\nHEADER", "\u00EF\u00BB\u00BF\nISO-10303-21;\nHEADER")]
    [InlineData("DATA;", "DATA;#900=IFCSTYLEDITEM(#901,$,$);")]
    public void The_same_wall_may_be_written_in_other_ways(string old, string replacement)
    {
        IfcModel model = IfcModel.Read(Models.OneWall().Edited(old, replacement));
        Wall.Check(model.Only(ElementClass.Wall).Body.Solid.Cut(1));
    }

    [Theory]
    [InlineData("1.#INF")]
    [InlineData("1.0.5")]
    [InlineData("1 0.")]
    [InlineData("1.E999")]
    [InlineData("NaN")]
    public void What_only_starts_as_a_number_is_none(string written)
    {
        IfcModel model = IfcModel.Read(Models.OneWall().Edited("10.,", $"{written},"));
        Assert.Equal("one of its records lacks a number", model.Only(ElementClass.Wall).Body.Flaw);
    }

    [Fact]
    public void Records_may_come_in_any_order()
    {
        string[] lines = Models.OneWall().Text().Split('\n');
        int first = Array.FindIndex(lines, line => line.StartsWith('#'));
        Array.Reverse(lines, first, lines.Count(line => line.StartsWith('#')));
        IfcModel model = IfcModel.Read(Encoding.ASCII.GetBytes(string.Join('\n', lines)));
        Wall.Check(model.Only(ElementClass.Wall).Body.Solid.Cut(1));
    }

    [Fact]
    public void A_model_is_found_in_a_zip_file_among_other_files()
    {
        byte[] zip = StepWriter.Zip(
            ("notes.txt", [1]),
            ("__MACOSX/._A.IFC", [2]),
            ("a/A.IFC", Models.OneWall().Bytes())
        );
        Wall.Check(IfcModel.Read(zip).Only(ElementClass.Wall).Body.Solid.Cut(1));
    }
}
