using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// Routes from different lanes to a region of the core, no two of which share a cell. Each ends at its first cell in
/// the region.
/// </summary>
/// <remarks>
/// Idea: successive shortest augmenting paths, over <see cref="SplitNode"/>s.
/// Guarantee: with <paramref name="lightest"/>, and a region that does not change, the routes after each addition pick
/// up the fewest people that so many routes can.
/// Cost: a label-correcting search for each route.
/// </remarks>
internal sealed class DisjointRoutes(Floor floor, int[] weight, bool[] region, bool lightest)
{
    private const int Unused = -2;
    private const int Unreached = int.MaxValue;

    // For a cell on a route, the next one towards the lane.
    private readonly int[] next = new int[floor.CellCount];

    // For each node: the people picked up on the best way to it, and the node before it on that way.
    private readonly int[] cost = new int[SplitNode.PerCell * floor.CellCount];
    private readonly int[] cameFrom = new int[SplitNode.PerCell * floor.CellCount];

    private readonly bool[] queued = new bool[SplitNode.PerCell * floor.CellCount];
    private readonly Queue<int> queue = new();

    /// <summary>The cell of the region at which each route ends.</summary>
    public List<int> Ends { get; } = [];

    /// <summary>The nodes visited so far.</summary>
    public long Work { get; private set; }

    /// <summary>The people outside the region whom the routes pick up.</summary>
    public long PickedUp()
    {
        long people = 0;
        foreach (int end in Ends)
        {
            for (int cell = next[end]; cell != Floor.None; cell = next[cell])
                people += weight[cell];
        }

        return people;
    }

    /// <summary>After <see cref="TryAdd"/> has failed: whether a further route could have passed the cell.</summary>
    public bool CanPass(int cell) => cost[SplitNode.WayOut(cell)] != Unreached;

    public void Clear()
    {
        Ends.Clear();
        Array.Fill(next, Unused);
    }

    /// <summary>Cuts the routes back after the region has grown.</summary>
    public void Trim()
    {
        var routes = Ends.ConvertAll(RouteFrom);
        Clear();
        foreach (var route in routes)
        {
            int end = route.FindLastIndex(cell => region[cell]);
            Ends.Add(route[end]);
            for (int at = end; at + 1 < route.Count; at++)
                next[route[at]] = route[at + 1];
            next[route[^1]] = Floor.None;
        }
    }

    /// <summary>Adds a route, moving the others if need be. Returns false if there is no room for one more.</summary>
    public bool TryAdd()
    {
        int end = Search();
        if (end == Floor.None)
            return false;
        Ends.Add(end);
        for (int node = SplitNode.WayIn(end); node != SplitNode.None; node = cameFrom[node])
        {
            if (!SplitNode.IsWayOut(node))
                next[SplitNode.CellOf(node)] = NextOnPath(node);
        }

        return true;
    }

    private int NextOnPath(int wayIn)
    {
        int before = cameFrom[wayIn];
        if (before == SplitNode.None)
            return Floor.None;

        // A path that goes backwards through a cell frees it.
        return before == SplitNode.Twin(wayIn) ? Unused : SplitNode.CellOf(before);
    }

    private List<int> RouteFrom(int end)
    {
        var route = new List<int>();
        for (int cell = end; cell != Floor.None; cell = next[cell])
            route.Add(cell);
        return route;
    }

    // Returns the free cell of the region that is cheapest to reach from a free lane, or Floor.None.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Search()
    {
        Array.Fill(cost, Unreached);
        foreach (var lane in floor.Lanes)
        {
            if (next[lane.Cell] == Unused)
                Reach(SplitNode.WayIn(lane.Cell), from: SplitNode.None, people: 0);
        }

        int end = Floor.None;
        while (queue.TryDequeue(out int node))
        {
            Work++;
            queued[node] = false;
            int cell = SplitNode.CellOf(node);
            if (SplitNode.IsWayOut(node))
                LeaveWayOut(node, cell);
            else if (next[cell] != Unused || !region[cell])
                LeaveWayIn(node, cell);
            else if (end == Floor.None || cost[node] < cost[SplitNode.WayIn(end)])
                end = cell;
        }

        return end;
    }

    // Goes through a free cell, or back along the route that uses it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LeaveWayIn(int node, int cell)
    {
        if (next[cell] == Unused)
            Reach(SplitNode.WayOut(cell), node, cost[node] + CostOf(cell));
        else if (next[cell] != Floor.None)
            Reach(SplitNode.WayOut(next[cell]), node, cost[node]);
    }

    // Goes on to the neighbours, or back through the cell if a route uses it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LeaveWayOut(int node, int cell)
    {
        if (next[cell] != Unused)
            Reach(SplitNode.WayIn(cell), node, cost[node] - CostOf(cell));
        foreach (int other in floor.Around(cell))
        {
            // A lane is in its own class, so no other route may enter it.
            if (other != Floor.None && weight[other] > 0 && floor.LaneDistance[other] > 0)
                Reach(SplitNode.WayIn(other), node, cost[node]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CostOf(int cell) => lightest ? weight[cell] : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(int node, int from, int people)
    {
        if (people >= cost[node])
            return;
        cost[node] = people;
        cameFrom[node] = from;
        if (!queued[node])
            queue.Enqueue(node);
        queued[node] = true;
    }
}
