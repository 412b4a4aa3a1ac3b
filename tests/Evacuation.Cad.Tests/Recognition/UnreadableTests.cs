using System.Text;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Tests;

public class UnreadableTests
{
    [Fact]
    public void Proxies_and_missing_references_are_warnings() =>
        Assert.Equal(
            ["missing-xref", "missing-block", "unreadable-entities"],
            new Understood(
                new Sketch().Shell().Xref("core", "core.dwg").Raw("0=INSERT 2=GONE 0=ACAD_PROXY_ENTITY 8=A-WALL")
            ).Warnings
        );

    [Fact]
    public void A_reference_that_lies_beside_the_drawing_is_loaded()
    {
        using var folder = new ScratchFolder();
        folder.Put("Core.DXF", new Sketch().Line("A-WALL", 6, 0, 6, 6).Bytes());
        DrawingPlan plan = DrawingPlanner.Plan(
            folder.Put("floor.dxf", new Sketch().Shell().Xref("core", @"P:\job\core.dwg").Bytes())
        );
        Assert.Equal(12 * 12, plan.CellCount);
        Assert.Equal(["cut-off"], plan.Findings.Select(finding => finding.Code));
    }

    [Fact]
    public void A_wall_behind_a_wipeout_stays_and_is_noted()
    {
        var floor = new Understood(new Sketch().Shell().Line("A-WALL", 6, 0, 6, 6).Raw("0=WIPEOUT 8=A-DOOR"));
        Assert.False(floor.Reaches(8, 3));
        Assert.Contains("unreadable-entities", floor.Codes);
    }

    [Fact]
    public void If_every_layer_is_off_all_are_read_except_the_frozen()
    {
        Sketch sketch = new Sketch()
            .Layer("0", "62=-7")
            .Layer("A-WALL", "62=-7")
            .Layer("A-WALL-OLD", "62=-7 70=1")
            .Shell()
            .Line("A-WALL-OLD", 6, 0, 6, 6);
        foreach (
            PlanSettings settings in new PlanSettings[]
            {
                new(),
                new() { WallLayers = ["A-WALL"] },
            }
        )
        {
            var floor = new Understood(sketch, settings);
            Assert.True(floor.Reaches(8, 3));
            Assert.Equal(["hidden-layers"], floor.Warnings);
        }
    }

    [Theory]
    [InlineData("", 1, "")]
    [InlineData("230=0 210=1", 2, "unreadable-entities")]
    public void An_exit_tag_outside_a_clip_is_no_exit_unless_the_clip_is_unreadable(
        string normal,
        int exits,
        string warning
    )
    {
        const string Identity = "40=1 40=0 40=0 40=0 40=0 40=1 40=0 40=0 40=0 40=0 40=1 40=0";
        const string Blocks = """
            0=BLOCK 2=EXIT 0=ENDBLK
            0=BLOCK 2=FLOORS
            0=LWPOLYLINE 8=A-WALL 10=2 20=0 10=0 20=0 10=0 20=6 10=10 20=6 10=10 20=0 10=3 20=0
            0=INSERT 2=EXIT 10=2.5 0=ATTRIB 2=ID 1=Shown 0=SEQEND
            0=INSERT 2=EXIT 10=52.5 0=ATTRIB 2=ID 1=Hidden 0=SEQEND
            0=ENDBLK
            """;
        string objects = $"""
            0=DICTIONARY 5=B 330=A 0=DICTIONARY 5=C 330=B
            0=SPATIAL_FILTER 5=D 330=C 71=1 10=-1 20=-1 10=11 20=7 {normal} {Identity} {Identity}
            """;
        var file = new DxfFile(RawDxf.File("0=INSERT 5=A 2=FLOORS", Blocks, objects: objects), path: null);
        FindingLog log = FindingLog.WithoutPlaces();
        VisibleContent content = VisibleContent.Of(file, new PlanSettings(), log);
        Assert.Equal(exits, ExitTags.Find(content, log).Count);
        Assert.Equal(exits, content.Labels(new DrawingScale(1)).Count());
        Assert.Equal(warning, string.Join(' ', log.Findings.Select(finding => finding.Code)));
    }

    [Theory]
    [InlineData("office.dxf")]
    [InlineData("hall.dxf")]
    [InlineData("cabin.dxf")]
    public void Damaged_samples_are_read_or_refused_and_never_crash(string sample)
    {
        string[] values =
        [
            "",
            "0",
            "-1",
            "1e14",
            "-1e9",
            "1e-300",
            "NaN",
            "99999",
            "2147483647",
            "INSERT",
            "ENDSEC",
            "ENDBLK",
            "HATCH",
            "SPLINE",
            "MLINE",
            "POLYLINE",
            "EXIT",
            "A-WALL",
        ];
        byte[] text = File.ReadAllBytes(RawDxf.Sample(sample));
        byte[] binary = RawDxf.ToBinary(text, shortCodes: false);
        int imported = 0;
        for (int seed = 0; seed < 90; seed++)
        {
            var random = new Random(seed);
            List<string> lines = [.. Encoding.Latin1.GetString(text).Split('\n')];
            byte[] damaged = [.. seed % 3 == 0 ? binary : text];
            for (int i = 0; i < 8; i++)
            {
                damaged[random.Next(damaged.Length)] = (byte)random.Next(256);
                int at = 2 * random.Next((lines.Count / 2) - 2);
                lines[at + 1] = values[random.Next(values.Length)];
                lines.RemoveRange(2 * random.Next((lines.Count / 2) - 2), 2);
            }

            try
            {
                byte[] bytes =
                    seed % 3 == 0 || seed % 10 == 1 ? damaged : Encoding.Latin1.GetBytes(string.Join('\n', lines));
                imported += Understood.Of(bytes, new PlanSettings()).Problem is null ? 1 : 0;
            }
            catch (BadInputException refusal)
            {
                Assert.NotEmpty(refusal.Message);
            }
        }

        Assert.InRange(imported, 15, 89);
    }
}
