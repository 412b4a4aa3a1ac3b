using System.Text.Json.Nodes;

namespace Evacuation.Cad.Cli.Tests;

public sealed class AdviseCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("--people 90 --keep-rooms")]
    public void The_options_of_each_change_make_plan_give_its_seconds(string settings)
    {
        string[] words =
        [
            folder.Put("floor.dxf", new Sketch().Shell().Bytes()),
            .. settings.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ];
        var (status, output, error) = InProcess.Run(["advise", .. words]);

        Assert.Equal(0, status);
        Assert.Equal(["floor.dxf"], folder.Files);
        Assert.Equal(settings.Length == 0, error.Contains("offices are assumed", StringComparison.Ordinal));
        JsonNode advice = JsonNode.Parse(output)!;
        Assert.NotEmpty(advice["changes"]!.AsArray());
        foreach (JsonNode change in advice["changes"]!.AsArray().OfType<JsonNode>())
        {
            IEnumerable<string> options = change["options"]!.AsArray().Select(word => (string)word!);
            JsonNode plan = JsonNode.Parse(InProcess.Run(["plan", .. words, .. options, "--json"]).Output)!;
            Assert.Equal((double)change["seconds"]!, (double)plan["seconds"]!);
            Assert.True((double)change["seconds"]! < (double)advice["seconds"]!);
        }
    }

    [Fact]
    public void The_report_gives_the_assumed_use_among_the_options_of_a_change()
    {
        InProcess.Run("advise", folder.Put("floor.dxf", new Sketch().Shell().Bytes()), "--out", folder["out"]);

        string report = File.ReadAllText(folder["out/floor.report.html"]);
        Assert.Contains("<code>--occupancy office --alter ", report, StringComparison.Ordinal);
    }

    [Fact]
    public void With_a_folder_it_writes_the_report_and_a_bad_input_has_its_line()
    {
        string path = folder.Put("floor.dxf", new Sketch().Shell().Text("<b>Hall", 5, 3).Bytes());
        Assert.Equal("", InProcess.Run("advise", path, "--people", "90", "--out", folder["out"], "--json").Error);
        string report = File.ReadAllText(folder["out/floor.report.html"]);
        Assert.Contains("outer wall of &apos;&lt;b&gt;Hall", report, StringComparison.Ordinal);

        var (status, output, _) = InProcess.Run("advise", folder["none.dxf"]);
        Assert.Equal(2, status);
        Assert.Contains("no such file", (string)JsonNode.Parse(output)!["error"]!, StringComparison.Ordinal);
    }
}
