using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Finds a way out for the unrouted people, keeping cells as far under their capacity as it easily can.</summary>
/// <remarks>
/// Idea: in each round rank the nodes by their cheapest way to a lane, where a cell costs more the fuller it is and earlier traffic
/// may be undone. Then send people down the ranks, nearest first, and let no cell gain more than a share of its capacity. Node 2c is
/// the way into cell c and node 2c + 1 the way out of it.
/// Guarantee: a maximum flow, since rounds go on until one serves nobody. Cost: linear for each round, plus the routes' lengths.
/// </remarks>
internal sealed class TrafficRouter(Traffic traffic)
{
    private const int SharesOfCapacity = 4;
    private const int FullCellCost = 30;

    // Above the dearest arc, so that the queue can be a ring of buckets.
    private const int Buckets = 32;
    private const int CutOff = int.MaxValue;

    private readonly int[] neighbours = traffic.Floor.Neighbours;
    private readonly int[] load = traffic.Load;
    private readonly int[] arrivals = traffic.Arrivals;
    private readonly int[] limit = new int[traffic.Load.Length];
    private readonly int[] cost = new int[traffic.Load.Length];
    private readonly int[] rank = new int[2 * traffic.Load.Length];
    private readonly List<int> sources = [];
    private readonly Arc[] onward = new Arc[2 * traffic.Load.Length];
    private readonly int[] path = new int[2 * traffic.Load.Length];
    private readonly Queue<int>[] buckets = [.. Enumerable.Range(0, Buckets).Select(_ => new Queue<int>())];

    // Traffic under this is dear to undo: ways that hang on it fill at once, and the rounds would run into hundreds.
    private int thin;
    private int ranked;

    /// <summary>Returns the number of people for whom there is no way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Route()
    {
        int unrouted = traffic.Unrouted.Sum();
        for (int before = int.MaxValue; unrouted > 0 && unrouted < before; )
        {
            before = unrouted;
            int share = (traffic.EarlySteps / SharesOfCapacity) + 1;
            thin = Math.Min(share, unrouted);
            for (int cell = 0; cell < limit.Length; cell++)
                limit[cell] = Math.Min(traffic.Capacity(cell), load[cell] + share);
            Rank(unrouted);
            foreach (int cell in sources)
            {
                for (; traffic.Unrouted[cell] > 0 && Send(2 * cell); unrouted--)
                    traffic.Unrouted[cell]--;
            }
        }

        return unrouted;
    }

    private static bool IsWayOut(int node) => (node & 1) != 0;

    // Dijkstra's search from the lanes, which come first, until it has everyone. Only ways in are queued: arcs from ways out are free.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rank(int unrouted)
    {
        Array.Fill(cost, int.MaxValue);
        Array.Fill(rank, CutOff);
        sources.Clear();
        ranked = 0;
        foreach (var lane in traffic.Floor.Lanes)
            RankWayOut(lane.Cell, 0, default);
        for (int reach = 0, idle = 0; idle < Buckets && unrouted > 0; reach++, idle++)
        {
            for (var bucket = buckets[reach % Buckets]; bucket.TryDequeue(out int cell); idle = 0)
            {
                if (cost[cell] == reach)
                    unrouted -= RankWayIn(cell, reach);
            }
        }

        Array.ForEach(buckets, bucket => bucket.Clear());
    }

    // Returns the people here who have no way on.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RankWayIn(int cell, int reach)
    {
        rank[2 * cell] = ranked++;
        if (rank[(2 * cell) + 1] == CutOff && load[cell] > 0)
            RankWayOut(cell, reach, new Arc(2 * cell, cell));
        for (int passage = Side.Count * cell; passage < Side.Count * (cell + 1); passage++)
        {
            if (neighbours[passage] is var other and not Floor.None && rank[(2 * other) + 1] == CutOff)
                RankWayOut(other, reach, new Arc(2 * cell, passage));
        }

        if (traffic.Unrouted[cell] > 0)
            sources.Add(cell);
        return traffic.Unrouted[cell];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RankWayOut(int cell, int reach, Arc arc)
    {
        int node = (2 * cell) + 1;
        (rank[node], onward[node]) = (ranked++, arc);
        if (load[cell] < limit[cell])
            Offer(cell, reach + CostOf(cell), new Arc(node, cell));
        for (int side = 0; side < Side.Count && load[cell] > 0; side++)
        {
            int other = neighbours[(Side.Count * cell) + side],
                passage = (Side.Count * other) + Side.Opposite(side);
            if (other != Floor.None && cost[other] > reach && arrivals[passage] > 0)
                Offer(other, reach + (arrivals[passage] < thin ? FullCellCost : 0), new Arc(node, passage));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CostOf(int cell)
    {
        float fullness = (float)load[cell] / traffic.Capacity(cell);
        return 1 + (int)(FullCellCost * fullness * fullness * fullness);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int cell, int reach, Arc arc)
    {
        if (reach >= cost[cell])
            return;
        (cost[cell], onward[2 * cell]) = (reach, arc);
        buckets[reach % Buckets].Enqueue(cell);
    }

    // Depth first. A node with no way down the ranks is cut off for the rest of the round.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Send(int node)
    {
        int length = 0;
        for (int lanes = traffic.Floor.LaneCount; rank[node] >= lanes; )
        {
            if (rank[node] != CutOff && (IsOpen(node, onward[node]) || TryTurn(node)))
            {
                path[length++] = node;
                node = onward[node].Next;
                continue;
            }

            rank[node] = CutOff;
            if (length == 0)
                return false;
            node = path[--length];
        }

        foreach (int from in path.AsSpan(0, length))
        {
            var (next, counter) = onward[from];
            if (next == (from ^ 1))
                load[counter] += IsWayOut(from) ? -1 : 1;
            else
                arrivals[counter] += IsWayOut(from) ? 1 : -1;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOpen(int node, Arc arc) =>
        rank[arc.Next] < rank[node]
        && (
            arc.Next == (node ^ 1)
                ? (IsWayOut(node) ? load[arc.Counter] > 0 : load[arc.Counter] < limit[arc.Counter])
                : IsWayOut(node) || arrivals[arc.Counter] > 0
        );

    // Points the node at the lowest rank still open to it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryTurn(int node)
    {
        int cell = node >> 1;
        var best = new Arc(node ^ 1, cell);
        bool found = IsOpen(node, best);
        for (int side = 0; side < Side.Count; side++)
        {
            int other = neighbours[(Side.Count * cell) + side];
            if (other == Floor.None)
                continue;
            var arc = IsWayOut(node)
                ? new Arc(2 * other, (Side.Count * other) + Side.Opposite(side))
                : new Arc((2 * other) + 1, (Side.Count * cell) + side);
            if (IsOpen(node, arc) && (!found || rank[arc.Next] < rank[best.Next]))
                (best, found) = (arc, true);
        }

        onward[node] = best;
        return found;
    }

    /// <param name="Next">The next node towards a lane.</param>
    /// <param name="Counter">The cell or the passage whose traffic changes.</param>
    private readonly record struct Arc(int Next, int Counter);
}
