using System.Text.Json.Nodes;
using static Evacuation.Cad.Cli.Tests.Drawings.PlanCommandTests;
using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests.Drawings;

public sealed class LimitTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("self insert", "inserts itself", "remove that block")]
    [InlineData("deep", "64 deep", "Explode")]
    [InlineData("doubling", "20 million entities", "Export only")]
    [InlineData("minsert", "20 million entities", "Export only")]
    [InlineData("repeated polyline", "40 million points", "freeze")]
    [InlineData("repeated circle", "40 million points", "freeze")]
    [InlineData("NaN", "at most 1e15", "--ignore")]
    [InlineData("1e300", "at most 1e15", "--ignore")]
    [InlineData("vast floor", "about 12 million cells, and the limit is 5 million", "--region")]
    [InlineData("vast site", "40 million grid squares", "--region")]
    public void A_drawing_past_a_limit_is_refused_with_the_limit_and_the_way_out_and_can_still_be_inspected(
        string kind,
        string limit,
        string wayOut
    )
    {
        string path = folder.Put("floor.dxf", PastLimits.Drawing(kind));
        var (status, output, error) = Run("plan", path, "--units", "m");
        Assert.Equal((2, ""), (status, output));
        Assert.Contains(limit, error, StringComparison.Ordinal);
        Assert.Contains(wayOut, error, StringComparison.Ordinal);
        Assert.Equal(["floor.dxf"], folder.Files);

        (status, output, _) = Run("inspect", path, "--units", "m", "--json", "--out", folder["out"]);
        Assert.Equal(0, status);
        Assert.Contains(limit, (string)JsonNode.Parse(output)!["problem"]!, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_over_a_gigabyte_is_refused_unread()
    {
        using (FileStream file = File.Create(folder["floor.dxf"]))
            file.SetLength((1L << 30) + 1);
        var (status, _, error) = Run("plan", folder["floor.dxf"]);
        Assert.Equal(2, status);
        Assert.Contains("limit of 1 GB", error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_impossible_number_is_named_by_its_handle_and_does_no_harm_on_an_ignored_layer()
    {
        string path = folder.Put(
            "floor.dxf",
            new Sketch().Shell().Raw("0=LINE 5=2F 8=Scraps 10=NaN 20=0 11=1 21=1").Bytes()
        );
        Assert.Matches("'Scraps'.*LINE.*handle 2F", Run("plan", path).Error);
        Assert.Equal(240, (int)Json("plan", path, "--ignore", "Scraps")["cells"]!);
    }
}
