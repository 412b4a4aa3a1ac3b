using System.Text.RegularExpressions;
using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests;

/// <summary>An option that two commands take means the same in both.</summary>
public sealed class SharedOptionTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("--effort", "0,5", true)]
    [InlineData("--effort", "1e-1", true)]
    [InlineData("--effort", "1,000", false)]
    [InlineData("--effort", "-1", false)]
    [InlineData("--effort", "NaN", false)]
    [InlineData("--time-limit", "2,5", true)]
    [InlineData("--time-limit", "1e7", false)]
    [InlineData("--time-limit", "soon", false)]
    [InlineData("--flow", "Non-Confluent", true)]
    [InlineData("--flow", "free", false)]
    public void Solve_and_plan_take_and_refuse_the_same_values_in_the_same_words(
        string option,
        string value,
        bool isTaken
    )
    {
        var solve = Run("solve", folder.Put("grid.txt", "A..\n..B\n"), option, value);
        var plan = Run("plan", folder.Put("floor.dxf", new Sketch().Shell().Bytes()), option, value);
        Assert.Equal(isTaken ? ExitStatus.Done : ExitStatus.BadInput, plan.Status);
        Assert.Equal((plan.Status, plan.Error), (solve.Status, solve.Error));
    }

    [Fact]
    public void The_help_has_the_everyday_commands_first_and_each_setting_once_under_its_topic()
    {
        Assert.Matches(@"(?s)Commands:\s+open .*inspect .*text grids:\s+solve .*generate ", Run("--help").Output);

        string help = Run("plan", "--help").Output;
        Assert.Matches(@"(?s)Options:\s+--out .*Exits:\s+--exit .*People:\s+--occupancy .*Search:\s+--effort ", help);
        Assert.Distinct(Regex.Matches(help, @"\n  --\S+").Select(option => option.Value));
    }

    [Fact]
    public void A_mistyped_option_of_solve_is_not_taken_for_a_file()
    {
        var (status, output, error) = Run("solve", folder.Put("grid.txt", "A.\n"), "--efort");
        Assert.Equal((ExitStatus.BadInput, ""), (status, output));
        Assert.Contains("There is no option '--efort'", error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_occupancy_and_a_head_count_together_are_refused()
    {
        string drawing = folder.Put("floor.dxf", new Sketch().Shell().Bytes());
        var (status, _, error) = Run("plan", drawing, "--occupancy", "office", "--people", "3");
        Assert.Equal(ExitStatus.BadInput, status);
        Assert.Contains("both say how many people", error, StringComparison.Ordinal);
    }
}
