using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests.Drawings;

public sealed class SkippingTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public SkippingTests()
    {
        folder.Put("in/floor.dxf", Floor.Bytes());
        folder.Put("in/core.dxf", new Sketch().Line("A-WALL", 6, 0, 6, 3).Xref("inner", "inner.dwg").Bytes());
    }

    private static Sketch Floor => new Sketch().Shell().Xref("core", @"P:\job\Core.dwg");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_skipped_drawing_keeps_its_json_its_status_and_its_files()
    {
        var first = Plan("--json", "--strict");
        File.SetLastWriteTimeUtc(folder["out/floor.svg"], DateTime.UnixEpoch);
        Assert.Equal(1, first.Status);
        Assert.Equal(first, Plan("--json", "--strict"));
        Assert.Contains("warning [missing-xref]", Plan().Output, StringComparison.Ordinal);
        Assert.Equal(DateTime.UnixEpoch, File.GetLastWriteTimeUtc(folder["out/floor.svg"]));
    }

    [Theory]
    [InlineData("drawing")]
    [InlineData("own settings")]
    [InlineData("folder settings")]
    [InlineData("xref")]
    [InlineData("xref lost")]
    [InlineData("missing xref found")]
    [InlineData("output lost")]
    [InlineData("output edited")]
    [InlineData("receipt cut short")]
    [InlineData("killed while writing")]
    [InlineData("none", "--cell", "1")]
    [InlineData("none", "--per-zone")]
    [InlineData("none", "--effort", "2")]
    [InlineData("none", "--walls", "*WALL")]
    [InlineData("none", "--barrier", "8,0,8,1")]
    public void Any_change_plans_it_again_and_once(string change, params string[] options)
    {
        Assert.False(IsSkipped());
        Action apply = change switch
        {
            "drawing" => () => folder.Put("in/floor.dxf", Floor.Line("A-WALL", 8, 0, 8, 1).Bytes()),
            "own settings" => () => folder.Put("in/floor.evac.ini", "zone = 2"),
            "folder settings" => () => folder.Put("in/evac.ini", "method = nearest"),
            "xref" => () => folder.Put("in/core.dxf", new Sketch().Bytes()),
            "xref lost" => () => File.Delete(folder["in/core.dxf"]),
            "missing xref found" => () => folder.Put("in/INNER.dxf", new Sketch().Bytes()),
            "output lost" => () => File.Delete(folder["out/floor.cells.csv"]),
            "output edited" => () => File.AppendAllText(folder["out/floor.exits.csv"], "x"),
            "receipt cut short" => () =>
                folder.Put("out/.evac/floor.receipt", File.ReadAllBytes(folder["out/.evac/floor.receipt"])[..200]),
            "killed while writing" => () => folder.Put("out/floor.svg.partial", "<sv"),
            _ => () => Assert.NotEmpty(options),
        };
        apply();
        Assert.Equal((false, true), (IsSkipped(options), IsSkipped(options)));
        Assert.DoesNotContain(folder.Files, file => file.EndsWith(".partial", StringComparison.Ordinal));
    }

    [Fact]
    public void The_rooms_file_counts_by_its_content_and_not_by_its_folder()
    {
        string[] rooms = ["--rooms", folder.Put("rooms.csv", "x,y,people\n1,1,10")];
        Assert.Equal(
            (false, true),
            (IsSkipped(rooms), IsSkipped("--rooms", folder.Put("copy/rooms.csv", "x,y,people\n1,1,10")))
        );
        folder.Put("rooms.csv", "x,y,people\n1,1,20");
        Assert.False(IsSkipped(rooms));
    }

    [Fact]
    public void What_changes_no_plan_does_not_count()
    {
        Plan("--zone", "4");
        folder.Put("in/floor.dxf", Floor.Bytes());
        folder.Put("in/other.dxf", Floor.Bytes());
        folder.Put("in/evac.ini", "# The same setting from another place\nzone = 4");
        Directory.Move(folder["in"], folder["moved"]);
        Assert.Contains(
            "up to date",
            Run("plan", folder["moved/floor.dxf"], "--out", folder["out"]).Output,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("--force")]
    [InlineData("--time-limit", "0")]
    public void Force_or_a_time_limit_never_skips(params string[] options) =>
        Assert.Equal((false, false), (IsSkipped(options), IsSkipped(options)));

    private (int Status, string Output, string Error) Plan(params string[] options) =>
        Run(["plan", folder["in/floor.dxf"], "--out", folder["out"], .. options]);

    private bool IsSkipped(params string[] options)
    {
        var (status, output, error) = Plan(options);
        Assert.True(status == 0, error);
        return output.Contains("up to date", StringComparison.Ordinal);
    }
}
