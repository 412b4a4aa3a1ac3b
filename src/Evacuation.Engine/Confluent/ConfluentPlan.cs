namespace Evacuation.Engine;

/// <summary>One successor for each cell: the plan that signs can express.</summary>
public sealed class ConfluentPlan
{
    /// <summary>Takes the successors, which must form a forest rooted at the lanes.</summary>
    internal ConfluentPlan(Floor floor, int[] next, int lowerBound)
    {
        Floor = floor;
        Next = next;
        LowerBound = lowerBound;
        LaneOf = new int[next.Length];
        Array.Fill(LaneOf, Floor.None);
        var loads = new int[floor.LaneCount];
        var pending = new Stack<int>();
        for (int lane = 0; lane < loads.Length; lane++)
        {
            pending.Push(floor.Lanes[lane].Cell);
            while (pending.TryPop(out int cell))
            {
                if (LaneOf[cell] != Floor.None)
                    throw new InvalidOperationException($"A route runs on past the lane at {floor.Cells[cell]}.");
                LaneOf[cell] = lane;
                loads[lane]++;
                foreach (int other in floor.Around(cell))
                {
                    if (other != Floor.None && next[other] == cell)
                        pending.Push(other);
                }
            }
        }

        int lost = Array.IndexOf(LaneOf, Floor.None);
        if (lost >= 0)
            throw new InvalidOperationException($"The route from {floor.Cells[lost]} loops or crosses a wall.");
        LaneLoads = loads;
        Steps = loads.Max();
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
}
