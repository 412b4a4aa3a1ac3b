using Evacuation.Cad.Problems;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Dxf;

namespace Evacuation.Cad.Tests;

/// <summary>Each drawing holds one line, on a layer of its own name, and the references that a test gives it.</summary>
public sealed class XrefTests : IDisposable
{
    private const int Attached = 4;
    private const int Overlaid = 12;

    private readonly ScratchFolder folder = new();
    private readonly FindingLog log = FindingLog.WithoutPlaces();

    private string Findings => string.Join(' ', log.Findings.Select(finding => $"{finding.Severity}:{finding.Code}"));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_base_point_of_a_reference_lands_on_its_insert()
    {
        folder.Put("a.dxf", RawDxf.File("0=LINE 10=101 20=52", header: "9=$INSBASE 10=100 20=50 30=0"));
        folder.Put("floor.dxf", RawDxf.File("0=INSERT 2=a 10=10 41=2 42=2", "0=BLOCK 2=a 70=4 1=a.dwg 0=ENDBLK"));
        var traces = new List<Trace>();
        Read().Shapes.Single().Trace(tolerance: 1, traces);
        Assert.Equal(new Vec2(12, 4), traces.Single().Points[0]);
    }

    [Theory]
    [InlineData(Attached, "floor a b", "")]
    [InlineData(Overlaid, "floor a", "Info:missing-xref")]
    public void Only_an_attachment_shows_inside_a_reference(int kind, string drawn, string findings)
    {
        Put("floor", Overlaid, "a.dwg");
        Put("a", kind, "b.dwg");
        Put("b", Attached);
        Assert.Equal(drawn, Drawn());
        Assert.Equal(findings, Findings);
    }

    [Fact]
    public void Drawings_that_overlay_each_other_are_drawn_once_each()
    {
        Put("floor", Overlaid, "a.dwg", "b.dwg");
        Put("a", Overlaid, "b.dwg", "floor.dwg");
        Put("b", Overlaid, "a.dwg");
        Assert.Equal("floor a b", Drawn());
        Assert.DoesNotContain("Warning", Findings, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.dwg", "Info")]
    [InlineData(@"..\floor.dwg", "Info")]
    [InlineData("floor.dwg", "Warning")]
    [InlineData(@"P:\job\floor.dwg", "Warning")]
    [InlineData("b.dwg", "Warning")]
    public void A_circle_is_broken_and_is_a_warning_if_it_may_be_another_file(string back, string severity)
    {
        Put("floor", Attached, @"refs\a.dwg");
        Put("a", Attached, "b.dwg");
        Put("b", Attached, back);
        Assert.Equal("floor a b", Drawn());
        Assert.Equal($"{severity}:missing-xref", Findings);
    }

    [Theory]
    [InlineData(@"..\arch\a.dwg", @"..\elec\a.dwg", "Warning:missing-xref")]
    [InlineData("/arch/a.dwg", "arch/a.dwg", "Warning:missing-xref")]
    [InlineData(@".\arch\a.dwg", "elec/../Arch/A.DWG", "")]
    public void One_file_for_two_places_is_a_warning(string first, string second, string findings)
    {
        Put("floor", Attached, first, second);
        Put("a", Attached);
        Assert.Equal("floor a a", Drawn());
        Assert.Equal(findings, Findings);
    }

    [Theory]
    [InlineData(1000, "")]
    [InlineData(1, "Info:unit-doubtful")]
    public void Only_the_scale_of_its_insert_converts_the_unit_of_a_reference(int scale, string findings)
    {
        const string Block = "0=BLOCK 2=a 70=4 1=a.dwg 0=ENDBLK";
        folder.Put("a.dxf", RawDxf.File("0=LINE", header: "9=$INSUNITS 70=6"));
        folder.Put("floor.dxf", RawDxf.File($"0=INSERT 2=a 41={scale} 42={scale}", Block, header: "9=$INSUNITS 70=4"));
        Assert.Equal(scale, Read().Shapes.Single().Transform.Scale);
        Assert.Equal(findings, Findings);
    }

    [Theory]
    [InlineData("", 1, 0)]
    [InlineData("0=LAYER 2=a|TAGS 62=7", 1, 1)]
    [InlineData("0=LAYER 2=a|TAGS 62=7", 0, 0)]
    public void A_tag_on_a_layer_that_is_off_in_a_reference_is_no_exit_unless_the_host_shows_it(
        string hostLayer,
        int overrides,
        int exits
    )
    {
        folder.Put(
            "a.dxf",
            new Sketch().Layer("TAGS", "62=-7").Line("a", 0, 0, 1, 0).Exit("E", 0, 0, 0, layer: "TAGS").Bytes()
        );
        byte[] floor = RawDxf.File(
            "0=INSERT 2=a",
            "0=BLOCK 2=a 70=4 1=a.dwg 0=ENDBLK",
            tables: $"0=TABLE 2=LAYER {hostLayer} 0=ENDTAB",
            header: $"9=$VISRETAIN 70={overrides}"
        );
        folder.Put("floor.dxf", floor);
        Assert.Equal(exits, ExitTags.Find(Read(), log).Count);
    }

    [Theory]
    [InlineData("0.9", "900")]
    [InlineData("0.9 m", "0.9 m")]
    public void A_tag_in_a_reference_gives_a_bare_width_in_the_unit_of_that_reference(string stated, string read)
    {
        folder.Put("a.dxf", new Sketch().Exit("E", 0, 0, 0, stated).Bytes());
        folder.Put("floor.dxf", RawDxf.File("0=INSERT 2=a 41=1000 42=1000", "0=BLOCK 2=a 70=4 1=a.dwg 0=ENDBLK"));
        Assert.Equal(read, ExitTags.WidthOf(Read().Flat.Placements[^1]));
    }

    [Fact]
    public void A_reference_whose_layers_are_all_off_is_read_with_a_warning()
    {
        Put("floor", Attached, "a.dwg");
        folder.Put("a.dxf", new Sketch().Layer("a", "62=-7").Line("a", 0, 0, 1, 0).Bytes());
        Assert.Equal("floor a", Drawn());
        Assert.Equal("Warning:hidden-layers", Findings);
    }

    private void Put(string name, int kind, params string[] references)
    {
        IEnumerable<string> inserts = references.Select((_, i) => $"0=INSERT 2=X{i}");
        IEnumerable<string> blocks = references.Select((path, i) => $"0=BLOCK 2=X{i} 70={kind} 1={path} 0=ENDBLK");
        folder.Put(
            $"{name}.dxf",
            RawDxf.File($"0=LINE 8={name} {string.Join(' ', inserts)}", string.Join(' ', blocks))
        );
    }

    private VisibleContent Read() => VisibleContent.Of(DxfFile.Open(folder["floor.dxf"]), new PlanSettings(), log);

    private string Drawn() => string.Join(' ', Read().Shapes.Select(shape => Vocabulary.WithoutXref(shape.Layer)));
}
