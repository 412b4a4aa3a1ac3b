using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Routes the unrouted people within the prefix, keeping cells well under capacity where it can.</summary>
/// <remarks>
/// <para>
/// Each cell is two nodes. People arrive at its <b>in-node</b> and go on from its <b>out-node</b>, and the arc between
/// the two carries the cell's load. An arc that carries flow may also be taken backwards, which undoes that flow.
/// </para>
/// <para>
/// Idea: in each round, rank the nodes by their cheapest way to a lane, where a cell costs more the fuller it is. Then
/// send people down the ranks, nearest first, and let no cell gain more than a share of its capacity.
/// Guarantee: a maximum flow, since rounds go on until one serves nobody.
/// Cost: linear for each round, plus the routes' lengths.
/// </para>
/// </remarks>
internal sealed class PrefixFlowRouter(PrefixFlow flow)
{
    // A cell takes this many rounds to fill, so that the costs can turn people away before it is full.
    private const int SharesOfCapacity = 4;

    // What a full cell costs on top of an empty one, which costs 1.
    private const int FullCellCost = 30;

    // Above the dearest arc, so that the queue can be a ring of buckets.
    private const int BucketCount = 32;

    // The rank of a node that has no way to a lane in this round.
    private const int Unranked = int.MaxValue;

    private readonly int[] neighbours = flow.Floor.Neighbours;
    private readonly int[] load = flow.Load;
    private readonly int[] arrivals = flow.Arrivals;

    // For each cell: the most load that it may have in this round, and the cost from its in-node to a lane.
    private readonly int[] loadLimit = new int[flow.Floor.CellCount];
    private readonly int[] costToLane = new int[flow.Floor.CellCount];

    // For each node: its rank, and the arc by which people go on.
    private readonly int[] rank = new int[2 * flow.Floor.CellCount];
    private readonly Arc[] onward = new Arc[2 * flow.Floor.CellCount];

    // The cells with unrouted people, in order of rank.
    private readonly List<int> sources = [];
    private readonly int[] path = new int[2 * flow.Floor.CellCount];
    private readonly Queue<int>[] buckets = [.. Enumerable.Range(0, BucketCount).Select(_ => new Queue<int>())];

    // Less flow than this is dear to undo: ways that hang on it fill at once, and the rounds would run into hundreds.
    private int leastCheapUndo;
    private int nextRank;

    /// <summary>Returns the number of people for whom there is no way.</summary>
    public int Route()
    {
        int unrouted = flow.Unrouted.Sum();
        while (unrouted > 0)
        {
            SetLimits(unrouted);
            RankNodes(unrouted);
            int sent = SendFromSources();
            if (sent == 0)
                break;
            unrouted -= sent;
        }

        return unrouted;
    }

    private static int InNode(int cell) => 2 * cell;

    private static int OutNode(int cell) => (2 * cell) + 1;

    private static int CellOf(int node) => node >> 1;

    private static bool IsOutNode(int node) => (node & 1) != 0;

    // The other node of the same cell.
    private static int Twin(int node) => node ^ 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetLimits(int unrouted)
    {
        int share = (flow.PrefixSteps / SharesOfCapacity) + 1;
        leastCheapUndo = Math.Min(share, unrouted);
        for (int cell = 0; cell < loadLimit.Length; cell++)
            loadLimit[cell] = Math.Min(flow.Capacity(cell), load[cell] + share);
    }

    // Dijkstra's search backwards from the lanes, whose out-nodes get the first ranks, until it has met everyone.
    // Only in-nodes are queued, because the arcs from out-nodes are free.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RankNodes(int unrouted)
    {
        Array.Fill(costToLane, int.MaxValue);
        Array.Fill(rank, Unranked);
        sources.Clear();
        nextRank = 0;
        foreach (var lane in flow.Floor.Lanes)
            RankOutNode(lane.Cell, cost: 0, arc: default);

        // The queue is empty once a whole turn of the ring has found nothing.
        int lastCostFound = 0;
        for (int cost = 0; unrouted > 0 && cost - lastCostFound < BucketCount; cost++)
        {
            var bucket = buckets[cost % BucketCount];
            while (bucket.TryDequeue(out int cell))
            {
                lastCostFound = cost;
                if (costToLane[cell] != cost)
                    continue;
                RankInNode(cell, cost);
                unrouted -= flow.Unrouted[cell];
            }
        }

        foreach (var bucket in buckets)
            bucket.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RankInNode(int cell, int cost)
    {
        int node = InNode(cell);
        rank[node] = nextRank++;
        if (rank[OutNode(cell)] == Unranked && load[cell] > 0)
            RankOutNode(cell, cost, new Arc(node, cell));
        for (int passage = Side.Count * cell; passage < Side.Count * (cell + 1); passage++)
        {
            int other = neighbours[passage];
            if (other != Floor.None && rank[OutNode(other)] == Unranked)
                RankOutNode(other, cost, new Arc(node, passage));
        }

        if (flow.Unrouted[cell] > 0)
            sources.Add(cell);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RankOutNode(int cell, int cost, Arc arc)
    {
        int node = OutNode(cell);
        rank[node] = nextRank++;
        onward[node] = arc;
        if (load[cell] < loadLimit[cell])
            Relax(cell, cost + CostOfPassing(cell), new Arc(node, cell));
        if (load[cell] <= 0)
            return;

        // A neighbour that people go to from here can send one of them back.
        for (int side = 0; side < Side.Count; side++)
        {
            int other = neighbours[(Side.Count * cell) + side];
            if (other == Floor.None || costToLane[other] <= cost)
                continue;
            int passage = (Side.Count * other) + Side.Opposite(side);
            if (arrivals[passage] <= 0)
                continue;
            int undoCost = arrivals[passage] < leastCheapUndo ? FullCellCost : 0;
            Relax(other, cost + undoCost, new Arc(node, passage));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CostOfPassing(int cell)
    {
        float fullness = (float)load[cell] / flow.Capacity(cell);
        return 1 + (int)(FullCellCost * fullness * fullness * fullness);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Relax(int cell, int cost, Arc arc)
    {
        if (cost >= costToLane[cell])
            return;
        costToLane[cell] = cost;
        onward[InNode(cell)] = arc;
        buckets[cost % BucketCount].Enqueue(cell);
    }

    // Returns the number of people sent.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SendFromSources()
    {
        int sent = 0;
        foreach (int cell in sources)
        {
            while (flow.Unrouted[cell] > 0 && TrySendOne(InNode(cell)))
            {
                flow.Unrouted[cell]--;
                sent++;
            }
        }

        return sent;
    }

    // Depth first. A node with no way down the ranks loses its rank for the rest of the round.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TrySendOne(int node)
    {
        int laneRanks = flow.Floor.LaneCount;
        int length = 0;
        while (rank[node] >= laneRanks)
        {
            if (rank[node] != Unranked && (IsOpen(node, onward[node]) || TryChooseArc(node)))
            {
                path[length++] = node;
                node = onward[node].Next;
                continue;
            }

            rank[node] = Unranked;
            if (length == 0)
                return false;
            node = path[--length];
        }

        AugmentAlong(path.AsSpan(0, length));
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AugmentAlong(ReadOnlySpan<int> nodes)
    {
        foreach (int node in nodes)
        {
            var arc = onward[node];
            if (arc.Next == Twin(node))
                load[arc.FlowIndex] += IsOutNode(node) ? -1 : 1;
            else
                arrivals[arc.FlowIndex] += IsOutNode(node) ? 1 : -1;
        }
    }

    // Whether the arc leads down the ranks and can take one more person.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOpen(int node, Arc arc)
    {
        if (rank[arc.Next] >= rank[node])
            return false;
        if (arc.Next != Twin(node))
            return IsOutNode(node) || arrivals[arc.FlowIndex] > 0;
        if (IsOutNode(node))
            return load[arc.FlowIndex] > 0;
        return load[arc.FlowIndex] < loadLimit[arc.FlowIndex];
    }

    // Points the node at the lowest rank still open to it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryChooseArc(int node)
    {
        int cell = CellOf(node);
        var best = new Arc(Twin(node), cell);
        bool found = IsOpen(node, best);
        for (int side = 0; side < Side.Count; side++)
        {
            int other = neighbours[(Side.Count * cell) + side];
            if (other == Floor.None)
                continue;
            var arc = IsOutNode(node)
                ? new Arc(InNode(other), (Side.Count * other) + Side.Opposite(side))
                : new Arc(OutNode(other), (Side.Count * cell) + side);
            if (IsOpen(node, arc) && (!found || rank[arc.Next] < rank[best.Next]))
            {
                best = arc;
                found = true;
            }
        }

        onward[node] = best;
        return found;
    }

    /// <param name="Next">The next node towards a lane.</param>
    /// <param name="FlowIndex">Whose flow changes: the cell for an arc within a cell, and else the passage.</param>
    private readonly record struct Arc(int Next, int FlowIndex);
}
