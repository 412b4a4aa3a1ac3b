using System.Text;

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
    public void References_that_load_each_other_are_refused()
    {
        using var folder = new ScratchFolder();
        folder.Put("a.dxf", new Sketch().Xref("b", "b.dwg").Bytes());
        folder.Put("b.dxf", new Sketch().Xref("a", "a.dwg").Bytes());
        string path = folder.Put("floor.dxf", new Sketch().Shell().Xref("a", "a.dwg").Bytes());
        Assert.Contains(
            "inserts itself",
            Assert.Throws<BadInputException>(() => DrawingPlanner.Plan(path)).Message,
            StringComparison.Ordinal
        );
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
