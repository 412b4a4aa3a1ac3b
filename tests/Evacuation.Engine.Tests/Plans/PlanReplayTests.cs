using Evacuation.Engine.Tests.NonConfluent;

namespace Evacuation.Engine.Tests.Plans;

public class PlanReplayTests
{
    [Fact]
    public void The_steps_are_those_of_moving_everyone_one_step_at_a_time()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var floor = WalledFloors.Make(seed, 12, 9, 3);
            int[] next = ConfluentPlanner.Plan(floor, new SearchOptions { Effort = 0.01 }).Next;
            var replay = PlanReplay.Of(floor, next);
            Assert.Equal(Simulate(floor, next), (replay.Steps, replay.Walk));
        }
    }

    [Fact]
    public void An_arrow_through_a_thin_wall_is_a_fault()
    {
        const int None = Floor.None;
        var floor = new Floor(
            [new(0, 0), new(1, 0), new(2, 0)],
            [None, None, None, None, 2, None, None, None, None, None, 1, None],
            [new(0, 0), new(2, 1)]
        );
        Assert.Equal(new Cell(1, 0), PlanReplay.Of(floor, [None, 0, None]).Fault?.Place);
        Assert.Null(PlanReplay.Of(floor, [None, 2, None]).Fault);
    }

    [Theory]
    [InlineData("A<</^#^/^<B", null)]
    [InlineData("A<<\r/^ ^  \r/^<B\r//", null)]
    [InlineData("A></^#^/^<B", "Line 1, column 2: the arrows from here go round in a circle.")]
    [InlineData("A<^/^#^/^<B", "Line 1, column 3: the arrow points into a wall.")]
    [InlineData("A<</>#^/^<B", "Line 2, column 1: the arrow points into a wall.")]
    [InlineData("A<</^^^/^<B", "Line 2, column 2: the plan has '^' where the grid has wall.")]
    [InlineData("A<</^#^/^<B/^", "Line 4, column 1: the plan has '^' where the grid has wall.")]
    [InlineData("A<A/^#^/^<B", "Line 1, column 3: the plan has 'A' where it needs an arrow.")]
    [InlineData("A<./^#^/^<B", "Line 1, column 3: the plan has '.' where it needs an arrow.")]
    [InlineData("A<</^#^/^<<", "Line 3, column 3: the plan has '<' where it needs the lane 'B'.")]
    [InlineData("A<</^#^", "Line 3, column 1: the plan has ' ' where it needs an arrow.")]
    public void A_written_plan_is_held_against_its_grid(string plan, string? fault)
    {
        var replay = PlanText.Replay(TextGrid.Parse("A..\n.#.\n..B"), plan.Replace('/', '\n'));
        Assert.Equal((fault, fault is null ? 7 : 0), (replay.Fault?.ToString(), replay.Steps));
    }

    private static (int Steps, long Walk) Simulate(Floor floor, int[] next)
    {
        var occupied = Enumerable.Range(0, floor.CellCount).ToHashSet();
        int steps = 0;
        int walk = 0;
        while (occupied.Count > 0)
        {
            steps++;
            occupied.ExceptWith(floor.Lanes.Select(lane => lane.Cell));
            var unmoved = occupied.ToList();
            while (true)
            {
                int mover = unmoved.FindIndex(cell => !occupied.Contains(next[cell]));
                if (mover < 0)
                    break;
                occupied.Remove(unmoved[mover]);
                occupied.Add(next[unmoved[mover]]);
                unmoved.RemoveAt(mover);
                walk++;
            }
        }

        return (steps, walk);
    }
}
