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
    private const int SharesOfCapacity = 8;
    private const int FullCellCost = 30;

    // Above the dearest arc, so that the queue can be a ring of buckets.
    private const int Buckets = 32;
    private const int CutOff = int.MaxValue;

    private readonly int[] neighbours = traffic.Floor.Neighbours;
    private readonly int[] load = traffic.Load;
    private readonly int[] arrivals = traffic.Arrivals;
    private readonly int[] limit = new int[traffic.Load.Length];
    private readonly int[] cost = new int[2 * traffic.Load.Length];
    private readonly int[] rank = new int[2 * traffic.Load.Length];
    private readonly int[] ranked = new int[2 * traffic.Load.Length];
    private readonly Arc[] onward = new Arc[2 * traffic.Load.Length];
    private readonly int[] path = new int[2 * traffic.Load.Length];
    private readonly Queue<int>[] buckets = [.. Enumerable.Range(0, Buckets).Select(_ => new Queue<int>())];

    // Traffic under this is dear to undo: ways that hang on it fill at once, and the rounds would run into hundreds.
    private int thin;

    /// <summary>Returns the number of people for whom there is no way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Route()
    {
        int unrouted = traffic.Unrouted.Sum();
        for (int before = int.MaxValue; unrouted > 0 && unrouted < before;)
        {
            before = unrouted;
            int share = (traffic.EarlySteps / SharesOfCapacity) + 1;
            thin = Math.Min(share, unrouted);
            for (int cell = 0; cell < limit.Length; cell++)
                limit[cell] = Math.Min(traffic.Capacity(cell), load[cell] + share);
            foreach (int node in ranked.AsSpan(0, Rank(unrouted)))
            {
                for (; !IsWayOut(node) && traffic.Unrouted[node >> 1] > 0 && Send(node); unrouted--)
                    traffic.Unrouted[node >> 1]--;
            }
        }

        return unrouted;
    }

    private static bool IsWayOut(int node) => (node & 1) != 0;

    // Dijkstra's search from the lanes, which come first, until it has everyone. Returns how many nodes it reached.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Rank(int unrouted)
    {
        Array.Fill(cost, int.MaxValue);
        Array.Fill(rank, CutOff);
        foreach (var lane in traffic.Floor.Lanes)
            Offer((2 * lane.Cell) + 1, 0, default);
        int count = 0;
        for (int reach = 0, idle = 0; idle < Buckets; reach++, idle++)
        {
            for (; buckets[reach % Buckets].TryDequeue(out int node); idle = 0)
            {
                if (rank[node] != CutOff)
                    continue;
                ranked[rank[node] = count++] = node;
                unrouted -= IsWayOut(node) ? 0 : traffic.Unrouted[node >> 1];
                if (unrouted > 0)
                    OfferArcsInto(node, reach);
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OfferArcsInto(int node, int reach)
    {
        int cell = node >> 1;
        if (IsWayOut(node) ? load[cell] < limit[cell] : load[cell] > 0)
            Offer(node ^ 1, reach + (IsWayOut(node) ? CostOf(cell) : 0), new Arc(node, cell));
        for (int side = 0; side < Side.Count; side++)
        {
            int other = neighbours[(Side.Count * cell) + side];
            if (other == Floor.None)
                continue;
            if (!IsWayOut(node))
                Offer((2 * other) + 1, reach, new Arc(node, (Side.Count * cell) + side));
            else if ((Side.Count * other) + Side.Opposite(side) is var passage && arrivals[passage] > 0)
                Offer(2 * other, reach + (arrivals[passage] < thin ? FullCellCost : 0), new Arc(node, passage));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CostOf(int cell)
    {
        float fullness = (float)load[cell] / traffic.Capacity(cell);
        return 1 + (int)(FullCellCost * fullness * fullness * fullness);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int node, int reach, Arc arc)
    {
        if (reach >= cost[node])
            return;
        (cost[node], onward[node]) = (reach, arc);
        buckets[reach % Buckets].Enqueue(node);
    }

    // Depth first. A node with no way down the ranks is cut off for the rest of the round.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Send(int node)
    {
        int length = 0;
        for (int lanes = traffic.Floor.LaneCount; rank[node] >= lanes;)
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
    private bool IsOpen(int node, Arc arc) => rank[arc.Next] < rank[node] && (arc.Next == (node ^ 1)
        ? (IsWayOut(node) ? load[arc.Counter] > 0 : load[arc.Counter] < limit[arc.Counter])
        : IsWayOut(node) || arrivals[arc.Counter] > 0);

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
            var arc = IsWayOut(node) ? new Arc(2 * other, (Side.Count * other) + Side.Opposite(side)) : new Arc((2 * other) + 1, (Side.Count * cell) + side);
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
