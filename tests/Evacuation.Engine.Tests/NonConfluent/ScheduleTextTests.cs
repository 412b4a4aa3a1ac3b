using System.Text;

namespace Evacuation.Engine.Tests.NonConfluent;

public class ScheduleTextTests
{
    [Fact]
    public void A_schedule_shows_each_occupant_in_each_step() =>
        Assert.Equal("x<\n#^\n\nx<\n#.\n\nx.\n#.\n", Written(TextGrid.Parse("A.\n#.")));

    [Theory]
    [InlineData("A.\n#.")]
    [InlineData("\n\nA..\n\n  \n .B\n###")]
    [InlineData("....#...\n.A..#..B\n........\nCC#.....")]
    public void What_is_written_replays_in_the_same_steps(string text)
    {
        var grid = TextGrid.Parse(text);
        string written = Written(grid);
        int steps = NonConfluentPlanner.Plan(grid.Floor).Steps;
        Assert.Equal(steps, written.Split("\n\n").Length);
        Assert.Equal((steps, null), ScheduleText.Replay(grid, written.Split('\n')));
    }

    [Theory]
    [InlineData("A.", "x<//x.", 2)]
    [InlineData("A.", "/oo///x<// /x.//", 3)]
    [InlineData("A.", "><//x<//x.", 3)]
    [InlineData("A//B", "x//x", 1)]
    [InlineData("/A.", "/x<///x.", 2)]
    public void Waiting_swapping_and_spare_blank_lines_are_allowed(string grid, string schedule, int steps) =>
        Assert.Equal((steps, null), Replay(grid, schedule));

    [Theory]
    [InlineData("o<.", "Line 1, column 3: in step 1, someone is in this cell, which is marked empty.")]
    [InlineData("o<o", "Line 1, column 1: in step 1, two people end in this cell.")]
    [InlineData(">o<", "Line 1, column 2: in step 1, two people end in this cell.")]
    [InlineData("x<<//x<o", "Line 3, column 3: in step 2, nobody is in this cell, which is marked 'o'.")]
    [InlineData("x<<//xx.", "Line 3, column 2: in step 2, someone leaves from a cell that is no lane.")]
    [InlineData("x<^", "Line 1, column 3: in step 1, someone walks into a wall.")]
    [InlineData("x<<<", "Line 1, column 4: in step 1, the schedule has '<' where the grid has wall.")]
    [InlineData("x<</x<.", "Line 2, column 1: in step 1, the schedule has 'x' where the grid has wall.")]
    [InlineData("x#<", "Line 1, column 2: in step 1, this floor cell has no mark.")]
    [InlineData("x<<//x<", "Line 3, column 3: in step 2, this floor cell has no mark.")]
    [InlineData("x<<//x<.", "Line 3, column 1: in step 2, someone is still here at the end.")]
    public void A_broken_rule_is_named_with_its_place_in_the_text(string schedule, string fault) =>
        Assert.Equal(fault, Replay("A..", schedule).Fault?.ToString());

    [Fact]
    public void An_unknown_mark_is_bad_input()
    {
        var refusal = Assert.Throws<FormatException>(() => Replay("A.", "x<//x?"));
        Assert.StartsWith("Line 3, column 2: '?' has no meaning", refusal.Message);
    }

    [Fact]
    public void A_schedule_is_not_written_onto_another_grid()
    {
        var schedule = NonConfluentPlanner.Plan(TextGrid.Parse("A.").Floor);
        var otherGrid = TextGrid.Parse(".A");
        Assert.Throws<ArgumentException>(() => schedule.Write(otherGrid, Stream.Null));
    }

    private static (int Steps, PlanFault? Fault) Replay(string grid, string schedule) =>
        ScheduleText.Replay(TextGrid.Parse(grid.Replace('/', '\n')), schedule.Split('/'));

    private static string Written(TextGrid grid)
    {
        using var stream = new MemoryStream();
        NonConfluentPlanner.Plan(grid.Floor).Write(grid, stream);
        return Encoding.ASCII.GetString(stream.ToArray());
    }
}
