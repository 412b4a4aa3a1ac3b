using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Routes from different lanes to a region of the core, no two of which share a cell. Each ends at its first cell in the region.</summary>
/// <remarks>
/// Idea: successive shortest augmenting paths. Node 2c is the way into cell c and node 2c + 1 the way out of it.
/// Guarantee: with <paramref name="lightest"/>, and a region that does not change, the routes after each addition pick up the fewest
/// people that so many routes can. Cost: a label-correcting search for each route.
/// </remarks>
internal sealed class DisjointRoutes(Floor floor, int[] weight, bool[] region, bool lightest)
{
    private const int Unused = -2;
    private const int Unreached = int.MaxValue;

    // For a cell on a route, the next one towards the lane.
    private readonly int[] next = new int[floor.CellCount];
    private readonly int[] cost = new int[2 * floor.CellCount];
    private readonly int[] cameFrom = new int[2 * floor.CellCount];
    private readonly bool[] queued = new bool[2 * floor.CellCount];
    private readonly Queue<int> queue = new();

    /// <summary>The cell of the region at which each route ends.</summary>
    public List<int> Ends { get; } = [];

    /// <summary>The nodes visited so far.</summary>
    public long Work { get; private set; }

    /// <summary>The people outside the region whom the routes pick up.</summary>
    public long PickedUp() => Ends.Sum(end => RouteFrom(end).Skip(1).Sum(cell => (long)weight[cell]));

    /// <summary>After <see cref="TryAdd"/> has failed: whether a further route could have passed the cell.</summary>
    public bool CanPass(int cell) => cost[(2 * cell) + 1] != Unreached;

    public void Clear()
    {
        Ends.Clear();
        Array.Fill(next, Unused);
    }

    /// <summary>Cuts the routes back after the region has grown.</summary>
    public void Trim()
    {
        int[][] routes = [.. Ends.Select(end => RouteFrom(end).ToArray())];
        Clear();
        foreach (int[] route in routes)
        {
            int end = Array.FindLastIndex(route, cell => region[cell]);
            Ends.Add(route[end]);
            for (int at = end; at < route.Length; at++)
                next[route[at]] = at + 1 < route.Length ? route[at + 1] : Floor.None;
        }
    }

    /// <summary>Adds a route, moving the others if need be. Returns false if there is no room for one more.</summary>
    public bool TryAdd()
    {
        int end = Search();
        if (end == Floor.None)
            return false;
        Ends.Add(end);
        for (int node = 2 * end; node != Floor.None; node = cameFrom[node])
        {
            if (node % 2 == 0)
            {
                next[node / 2] =
                    cameFrom[node] == Floor.None ? Floor.None
                    : cameFrom[node] == node + 1 ? Unused
                    : cameFrom[node] / 2;
            }
        }

        return true;
    }

    private IEnumerable<int> RouteFrom(int end)
    {
        for (int cell = end; cell != Floor.None; cell = next[cell])
            yield return cell;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Search()
    {
        Array.Fill(cost, Unreached);
        foreach (var (cell, _) in floor.Lanes)
        {
            if (next[cell] == Unused)
                Reach(2 * cell, Floor.None, 0);
        }

        int end = Floor.None;
        for (; queue.TryDequeue(out int node); Work++)
        {
            queued[node] = false;
            int cell = node / 2,
                people = lightest ? weight[cell] : 0;
            if (node % 2 == 1)
            {
                if (next[cell] != Unused)
                    Reach(node - 1, node, cost[node] - people);
                foreach (int other in floor.Around(cell))
                {
                    // A lane is in its own class, so no other route may enter it.
                    if (other != Floor.None && weight[other] > 0 && floor.LaneDistance[other] > 0)
                        Reach(2 * other, node, cost[node]);
                }
            }
            else if (next[cell] >= 0)
            {
                Reach((2 * next[cell]) + 1, node, cost[node]);
            }
            else if (next[cell] == Unused && !region[cell])
            {
                Reach(node + 1, node, cost[node] + people);
            }
            else if (next[cell] == Unused && (end == Floor.None || cost[node] < cost[2 * end]))
            {
                end = cell;
            }
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(int node, int from, int people)
    {
        if (people >= cost[node])
            return;
        (cost[node], cameFrom[node]) = (people, from);
        if (!queued[node])
            queue.Enqueue(node);
        queued[node] = true;
    }
}
