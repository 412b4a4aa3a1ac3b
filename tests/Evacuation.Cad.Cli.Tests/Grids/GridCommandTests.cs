using System.Text;
using System.Text.Json.Nodes;
using Evacuation.Cad.Cli.Tests.Exact;
using Evacuation.Engine;
using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests.Grids;

public class GridCommandTests : ExactCommandTest
{
    private const string RoomBehindADoor = "AAAAAA\n......\n##..##\n......\n......\n......\n......\n";

    [Fact]
    public void Solve_writes_a_plan_that_verify_accepts()
    {
        string grid = Save("room.txt", RoomBehindADoor);
        var solved = Json("solve", grid, "--flow", "confluent", "--out", PathOf("plans")).AsObject();
        solved.Remove("input");
        Assert.Equal(
            """
            {"cells":38,"lanes":6,"steps":15,"lower_bound":15,"optimal":true,
            "bottleneck":[{"line":2,"column":3},{"line":2,"column":4}]}
            """.ReplaceLineEndings(""),
            solved.ToJsonString()
        );
        var verified = Json("verify", grid, PathOf("plans/room.plan"));
        Assert.Equal((true, 15), ((bool)verified["valid"]!, (int)verified["steps"]!));
    }

    [Fact]
    public void The_summary_names_the_bottleneck()
    {
        string grid = Save("room.txt", RoomBehindADoor);
        Assert.Equal(
            $"{grid}: 38 cells, 6 lanes, 15 steps, optimal. Bottleneck at line:column 2:3, 2:4.",
            Run("solve", grid).Output.TrimEnd()
        );
    }

    [Theory]
    [InlineData("--effort")]
    [InlineData("--time-limit")]
    public void With_no_effort_or_no_time_the_plan_is_not_called_optimal(string flag) =>
        Assert.Contains(
            "12 steps, at most 100.0% over the best (lower bound 6)",
            Run("solve", Save("hall.txt", "ABC...\n......\n......"), flag, "0").Output
        );

    [Fact]
    public void A_bad_grid_gets_its_line_and_does_not_stop_the_rest()
    {
        var (status, output, error) = Run(
            "solve",
            Save("bad.txt", "A.\n.?"),
            PathOf("missing.txt"),
            Save("good.txt", "A."),
            "--json"
        );
        var lines = output.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)!).ToList();
        Assert.Equal((ExitStatus.BadInput, 3), (status, lines.Count));
        Assert.StartsWith("Line 2, column 2: '?'", (string)lines[0]["error"]!);
        Assert.Contains("missing.txt: There is no such file", error);
        Assert.Equal(2, (int)lines[2]["steps"]!);
    }

    [Fact]
    public void A_grid_saved_as_UTF16_is_read()
    {
        File.WriteAllText(PathOf("wide.txt"), RoomBehindADoor.ReplaceLineEndings("\r\n"), Encoding.Unicode);
        Assert.Equal(15, (int)Json("solve", PathOf("wide.txt"))["steps"]!);
    }

    [Theory]
    [InlineData("--effort", "-1")]
    [InlineData("--effort", "NaN")]
    [InlineData("--time-limit", "1,5,0")]
    [InlineData("--time-limit", "10s")]
    public void A_bad_number_is_refused(string flag, string value) =>
        AssertRefused($"{flag} takes a number", "solve", Save("a.txt", "A"), flag, value);

    [Fact]
    public void A_drawing_is_sent_to_the_right_command() =>
        AssertRefused("Use 'evac plan'", "solve", Save("floor.dxf", "0\nSECTION"));

    [Fact]
    public void Plans_never_overwrite_each_other() =>
        AssertRefused("would both write 'a.plan'", "solve", Save("a.txt", "A"), Save("a.grid", "A."), "--out", Folder);

    [Fact]
    public void A_plan_that_loops_fails_with_its_place()
    {
        var (status, output, _) = Run("verify", Save("a.txt", "A.."), Save("a.plan", "A><"));
        Assert.Equal(ExitStatus.Findings, status);
        Assert.Contains("not valid. Line 1, column 2: the arrows from here go round in a circle.", output);
    }

    [Theory]
    [InlineData("A.", "A?", "a.plan: Line 1, column 2")]
    [InlineData("A.", "", "a.plan: The plan is empty")]
    [InlineData("A<", "A.", "a.txt: Line 1, column 2")]
    public void Verify_names_the_file_that_it_cannot_read(string grid, string plan, string cause) =>
        AssertRefused(cause, "verify", Save("a.txt", grid), Save("a.plan", plan));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Progress_is_shown_only_to_a_person_and_is_wiped(bool watched)
    {
        const string Line = " 50%  12 steps, lower bound 10. Ctrl-C keeps this plan.";
        using var error = new StringWriter();
        using (var progress = new ProgressLine(new Terminal(TextWriter.Null, error, watched), quietTime: TimeSpan.Zero))
            progress.Report(new SearchProgress(12, 10, 0.5));
        Assert.Equal(watched ? $"\r{Line}\r{new string(' ', Line.Length)}\r" : "", error.ToString());
    }
}
