using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// The parts of a floor that lie behind a single cell and hold no lane. The rest of the floor is its core.
/// </summary>
/// <remarks>
/// Idea: a dead end must join the class of the core cell that it lies behind, so that cell can stand for it.
/// Guarantee: the floor's confluent plans have the same loads as the connected partitions of the weighted core.
/// Cost: linear.
/// </remarks>
internal sealed class DeadEnds
{
    private readonly Floor floor;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DeadEnds(Floor floor)
    {
        this.floor = floor;
        Host = new int[floor.CellCount];
        Weight = new int[floor.CellCount];
        var search = new CutVertexSearch(floor);
        foreach (int cell in search.Order)
        {
            int parent = search.Parent[cell];
            bool isParentInDeadEnd = parent != Floor.None && Host[parent] != parent;
            bool isInDeadEnd = isParentInDeadEnd || search.IsCutOffByParent[cell];
            Host[cell] = isInDeadEnd ? Host[parent] : cell;
            Weight[Host[cell]]++;
        }
    }

    /// <summary>The core cell through which each cell leaves; a core cell is its own host.</summary>
    public int[] Host { get; }

    /// <summary>For a core cell, the people that go wherever it goes, its own included. Zero in a dead end.</summary>
    public int[] Weight { get; }

    /// <summary>Whether this is a cell of the core. It may be <see cref="Floor.None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsInCore(int cell) => cell != Floor.None && Weight[cell] > 0;

    /// <summary>For each core cell, the fewest people that its route picks up after it. Zero in a dead end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] PeopleAhead()
    {
        var ahead = new int[floor.CellCount];
        var reached = new bool[floor.CellCount];
        var frontier = new PriorityQueue<int, int>();
        foreach (var lane in floor.Lanes)
        {
            reached[lane.Cell] = true;
            frontier.Enqueue(lane.Cell, Weight[lane.Cell]);
        }

        // Weights are on cells, so the first way found to a cell is the lightest.
        while (frontier.TryDequeue(out int cell, out int people))
        {
            foreach (int other in floor.Around(cell))
            {
                if (!IsInCore(other) || reached[other])
                    continue;
                reached[other] = true;
                ahead[other] = people;
                frontier.Enqueue(other, people + Weight[other]);
            }
        }

        return ahead;
    }
}
