namespace Evacuation.Engine;

/// <summary>One successor for each cell: the plan that signs can express.</summary>
/// <remarks>The cells whose routes end at one lane are its class, and their number is its load.</remarks>
public sealed class ConfluentPlan
{
    /// <summary>Takes the successors, which must form a forest rooted at the lanes.</summary>
    internal ConfluentPlan(Floor floor, int[] next, int lowerBound)
    {
        Floor = floor;
        Next = next;
        LowerBound = lowerBound;
        LaneOf = new int[next.Length];
        Array.Fill(LaneOf, Lane.None);
        LaneLoads = new int[floor.LaneCount];
        FindClasses();

        int lost = Array.IndexOf(LaneOf, Lane.None);
        if (lost >= 0)
            throw new InvalidOperationException($"The route from {floor.Cells[lost]} loops or crosses a wall.");
        Steps = LaneLoads.Max();
    }

    /// <summary>The steps until the floor is empty: the load of the busiest lane.</summary>
    public int Steps { get; }

    /// <summary>No confluent plan for this floor takes fewer steps.</summary>
    public int LowerBound { get; }

    /// <summary>Whether the plan meets its lower bound.</summary>
    public bool IsOptimal => Steps == LowerBound;

    internal Floor Floor { get; }

    /// <summary>Each cell's successor, or <see cref="Floor.None"/> on a lane.</summary>
    internal int[] Next { get; }

    /// <summary>The index of the lane at which each cell's route ends.</summary>
    internal int[] LaneOf { get; }

    internal int[] LaneLoads { get; }

    /// <summary>The cells whose capacity sets the lower bound; empty when the lanes themselves do.</summary>
    internal int[] Bottleneck { get; init; } = [];

    /// <summary>The only way out for a plan: a solver's mistake must stop here and not reach a sign.</summary>
    internal static ConfluentPlan Verified(Floor floor, int[] next, Bound bound)
    {
        var replay = PlanReplay.Of(floor, next);
        if (replay.Fault is { } fault)
            throw new InvalidOperationException($"The plan fails its replay at {fault.Place}: {fault.Reason}.");
        var plan = new ConfluentPlan(floor, next, bound.Steps) { Bottleneck = bound.Bottleneck };
        if (plan.Steps != replay.Steps || plan.Steps < bound.Steps)
        {
            throw new InvalidOperationException(
                $"The plan claims {plan.Steps} steps and a bound of {bound.Steps}, but its replay takes {replay.Steps}."
            );
        }

        return plan;
    }

    // Follows the arrows backwards from each lane.
    private void FindClasses()
    {
        var pending = new Stack<int>();
        for (int lane = 0; lane < Floor.LaneCount; lane++)
        {
            pending.Push(Floor.Lanes[lane].Cell);
            while (pending.TryPop(out int cell))
            {
                if (LaneOf[cell] != Lane.None)
                    throw new InvalidOperationException($"A route runs on past the lane at {Floor.Cells[cell]}.");
                LaneOf[cell] = lane;
                LaneLoads[lane]++;
                foreach (int other in Floor.Around(cell))
                {
                    if (other != Floor.None && Next[other] == cell)
                        pending.Push(other);
                }
            }
        }
    }
}
