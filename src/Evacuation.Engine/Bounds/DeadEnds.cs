using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>The parts of a floor that lie behind a single cell and hold no lane. Each must join that cell's class whole.</summary>
/// <remarks>
/// Idea: depth-first search for cut vertices, from an outside that touches every lane. What no cut vertex hides is the core.
/// Guarantee: the confluent plans of the floor have the same loads as the connected partitions of the weighted core. Cost: linear.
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
        int[] order = Search(out int[] parent, out bool[] hangs);
        foreach (int cell in order)
        {
            int above = parent[cell];
            Host[cell] = above != Floor.None && (hangs[cell] || Host[above] != above) ? Host[above] : cell;
            Weight[Host[cell]]++;
        }
    }

    /// <summary>The core cell through which each cell leaves; a core cell is its own host.</summary>
    public int[] Host { get; }

    /// <summary>For a core cell, the people that go wherever it goes, its own included. Zero in a dead end.</summary>
    public int[] Weight { get; }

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
                if (other == Floor.None || reached[other] || Weight[other] == 0)
                    continue;
                (reached[other], ahead[other]) = (true, people);
                frontier.Enqueue(other, people + Weight[other]);
            }
        }

        return ahead;
    }

    // Returns the cells in the order found. A cell hangs if nothing under it touches anything found before its parent.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Search(out int[] parent, out bool[] hangs)
    {
        int count = 0;
        int[] order = new int[floor.CellCount],
            found = new int[order.Length],
            earliest = new int[order.Length];
        var sidesDone = new byte[order.Length];
        (parent, hangs) = (new int[order.Length], new bool[order.Length]);
        Array.Fill(earliest, int.MaxValue);
        foreach (var lane in floor.Lanes)
            earliest[lane.Cell] = 0;
        foreach (var (root, _) in floor.Lanes)
        {
            if (found[root] > 0)
                continue;
            (order[count], found[root], parent[root]) = (root, ++count, Floor.None);
            for (int cell = root; cell != Floor.None; )
            {
                if (sidesDone[cell] == Side.Count)
                {
                    int above = parent[cell];
                    if (above != Floor.None)
                    {
                        (hangs[cell], earliest[above]) = (
                            earliest[cell] >= found[above],
                            Math.Min(earliest[above], earliest[cell])
                        );
                    }

                    cell = above;
                }
                else if (floor.Around(cell)[sidesDone[cell]++] is var other and not Floor.None)
                {
                    if (found[other] > 0)
                        earliest[cell] = Math.Min(earliest[cell], found[other]);
                    else
                        (order[count], found[other], parent[other], cell) = (other, ++count, cell, other);
                }
            }
        }

        return order;
    }
}
