using System.Text;
using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests.Exact;

public class ScheduleCommandTests : ExactCommandTest
{
    [Theory]
    [InlineData("--flow", "non-confluent")]
    [InlineData("--flow", "non-confluent", "--method", "time-expanded")]
    [InlineData("--method", "time-expanded")]
    public void Solve_writes_a_schedule_that_verify_accepts(params string[] options)
    {
        string grid = Save("comb.txt", Run("generate", "comb", "--exits", "2", "--size", "3").Output);
        var result = Json(["solve", grid, "--out", Folder, .. options]);
        Assert.Equal((11, 11, true), ((int)result["steps"]!, (int)result["lower_bound"]!, (bool)result["optimal"]!));
        Assert.Equal("""{"exit":"B","cells":11,"load":[1,1,1,1,1,1,1,1,1,1,1]}""", result["exits"]![1]!.ToJsonString());
        Assert.Equal(11, (int)Json("verify", grid, PathOf("comb.plan"))["steps"]!);
    }

    [Fact]
    public void The_text_result_says_when_each_exit_is_done() =>
        Assert.Contains(
            "Exit B: 2 out, the last in step 2.",
            Run("solve", Save("two.txt", "A...#.B"), "--flow", "non-confluent").Output
        );

    [Fact]
    public void A_large_schedule_is_verified_line_by_line()
    {
        string grid = Save("hall.txt", "AA" + string.Join('\n', Enumerable.Repeat(new string('.', 60), 60))[2..]);
        Assert.Equal(1800, (int)Json("solve", grid, "--flow", "non-confluent", "--out", Folder)["steps"]!);
        Assert.InRange(new FileInfo(PathOf("hall.plan")).Length, 6_000_000, 7_000_000);
        Assert.Equal(1800, (int)Json("verify", grid, PathOf("hall.plan"))["steps"]!);
    }

    [Fact]
    public void A_schedule_saved_on_windows_is_read()
    {
        File.WriteAllText(PathOf("a.plan"), "x<\r\n\r\nx.\r\n", Encoding.Unicode);
        Assert.Equal(2, (int)Json("verify", Save("a.txt", "A."), PathOf("a.plan"))["steps"]!);
    }

    [Fact]
    public void A_schedule_that_breaks_a_rule_fails_and_an_unreadable_one_is_bad_input()
    {
        string grid = Save("a.txt", "A.");
        var (status, output, _) = Run("verify", grid, Save("a.plan", "o<"));
        Assert.Equal(ExitStatus.Findings, status);
        Assert.Contains("Line 1, column 1: in step 1, two people end in this cell.", output);
        AssertRefused("'?' has no meaning in a schedule", "verify", grid, Save("b.plan", "x?"));
    }

    [Fact]
    public void The_reference_method_refuses_what_would_not_fit() =>
        AssertRefused("GiB", "solve", Save("long.txt", "A" + new string('.', 20_000)), "--method", "time-expanded");

    [Fact]
    public void A_method_must_go_with_its_flow() =>
        AssertRefused(
            "--method naive goes with --flow confluent",
            "solve",
            Save("a.txt", "A."),
            "--method",
            "naive",
            "--flow",
            "non-confluent"
        );
}
