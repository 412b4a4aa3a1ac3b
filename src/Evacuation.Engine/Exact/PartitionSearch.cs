using System.Numerics;
using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Decides whether a small core can be split into connected classes of at most a given load.</summary>
/// <remarks>
/// Idea: backtracking with constraint propagation. Each node keeps its domain, the set of lanes that it may still
/// join, and is fixed when only one is left. A branch takes a node that touches a class and either adds it or bars it
/// for good. After each choice, nodes that a class can no longer reach within its load lose that lane, and the domains
/// must pass the <see cref="LaneCapacityCheck"/>.
/// Guarantee: <see cref="Answer.Impossible"/> is a proof.
/// Cost: exponential, so the caller limits the work.
/// </remarks>
internal sealed class PartitionSearch(WeightedCore core, long work, CancellationToken stop) : ICoreSearch
{
    /// <summary>A set of lanes is one machine word.</summary>
    public const int MostLanes = 64;

    private const int NoNode = -1;
    private const int Unreached = int.MaxValue;

    private readonly int[] weights = core.Weights;
    private readonly int[][] neighbours = core.Neighbours;
    private readonly int laneCount = core.Lanes.Length;
    private readonly LaneCapacityCheck capacity = new(core);

    // For each lane, the weight of the nodes that are fixed to it.
    private readonly int[] loads = new int[core.Lanes.Length];

    // For each node, the lane to which it is already joined through fixed nodes, or Lane.None.
    private readonly int[] joined = new int[core.Cells.Length];

    // For each node, the least weight that the lane last searched from must add to reach it.
    private readonly int[] pathWeight = new int[core.Cells.Length];

    // A ring buffer, which holds each node at most once.
    private readonly int[] queue = new int[core.Cells.Length];
    private readonly bool[] queued = new bool[core.Cells.Length];
    private long workLeft = work;
    private int limit;

    public ReadOnlySpan<int> Solution => joined;

    public Answer Decide(int limit)
    {
        this.limit = limit;
        ulong allLanes = ulong.MaxValue >> (MostLanes - laneCount);
        var domains = new ulong[weights.Length];
        for (int node = 0; node < domains.Length; node++)
            domains[node] = node < laneCount ? Only(node) : allLanes;
        return Branch(domains);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Only(int lane) => 1UL << lane;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Allows(ulong domain, int lane) => (domain & Only(lane)) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsFixed(ulong domain) => BitOperations.IsPow2(domain);

    private Answer Branch(Span<ulong> domains)
    {
        Span<ulong> withNodeAdded = stackalloc ulong[domains.Length];
        while (workLeft > 0 && !stop.IsCancellationRequested)
        {
            if (!Propagate(domains) || !capacity.HasRoom(domains, limit))
                return Answer.Impossible;
            var (node, lane) = Choose(domains);
            if (node == NoNode)
                return Answer.Possible;
            domains.CopyTo(withNodeAdded);
            withNodeAdded[node] = Only(lane);
            var answer = Branch(withNodeAdded);
            if (answer != Answer.Impossible)
                return answer;
            domains[node] &= ~Only(lane);
        }

        return Answer.Unknown;
    }

    // Strikes out what cannot be reached, until that fixes no more nodes. Returns false on a contradiction.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Propagate(Span<ulong> domains)
    {
        bool settled = false;
        while (!settled)
        {
            Array.Fill(joined, Lane.None);
            if (!TryCountLoads(domains))
                return false;
            settled = true;
            for (int lane = 0; lane < laneCount; lane++)
            {
                FindPathWeights(domains, lane);
                for (int node = 0; node < domains.Length; node++)
                {
                    if (pathWeight[node] != Unreached || !Allows(domains[node], lane))
                        continue;
                    domains[node] &= ~Only(lane);
                    settled &= BitOperations.PopCount(domains[node]) > 1;
                }
            }

            workLeft -= laneCount * domains.Length;
        }

        return true;
    }

    // Returns false if a node has no lane left or a lane is over the limit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryCountLoads(ReadOnlySpan<ulong> domains)
    {
        Array.Clear(loads);
        for (int node = 0; node < domains.Length; node++)
        {
            ulong domain = domains[node];
            if (domain == 0)
                return false;
            if (!IsFixed(domain))
                continue;
            int lane = BitOperations.TrailingZeroCount(domain);
            loads[lane] += weights[node];
            if (loads[lane] > limit)
                return false;
        }

        return true;
    }

    // A label-correcting search from the lane's own node. Nodes that are fixed to the lane are in its load already, so
    // they add nothing.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindPathWeights(ReadOnlySpan<ulong> domains, int lane)
    {
        ulong bit = Only(lane);
        int room = limit - loads[lane];
        Array.Fill(pathWeight, Unreached);
        pathWeight[lane] = 0;
        queue[0] = lane;
        int head = 0;
        int count = 1;
        while (count > 0)
        {
            int node = queue[head];
            queued[node] = false;
            head = WrapRound(head + 1);
            count--;
            if (pathWeight[node] == 0)
                joined[node] = lane;
            foreach (int other in neighbours[node])
            {
                int added = domains[other] == bit ? 0 : weights[other];
                int weight = pathWeight[node] + added;
                if ((domains[other] & bit) == 0 || weight >= pathWeight[other] || weight > room)
                    continue;
                pathWeight[other] = weight;
                if (queued[other])
                    continue;
                queued[other] = true;
                queue[WrapRound(head + count)] = other;
                count++;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int WrapRound(int place) => place < queue.Length ? place : place - queue.Length;

    // A heavy node beside the class with the fewest ways to grow: there a wrong choice shows soonest.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Node, int Lane) Choose(ReadOnlySpan<ulong> domains)
    {
        Span<int> waysToGrow = stackalloc int[laneCount];
        CountWaysToGrow(domains, waysToGrow);
        var choice = (Node: NoNode, Lane: Lane.None);
        double bestScore = double.MaxValue;
        for (int node = laneCount; node < domains.Length; node++)
        {
            if (IsFixed(domains[node]))
                continue;
            foreach (int other in neighbours[node])
            {
                int lane = joined[other];
                if (lane == Lane.None || !Allows(domains[node], lane))
                    continue;
                double score = (double)waysToGrow[lane] / weights[node];
                if (score < bestScore)
                {
                    bestScore = score;
                    choice = (node, lane);
                }
            }
        }

        return choice;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountWaysToGrow(ReadOnlySpan<ulong> domains, Span<int> waysToGrow)
    {
        for (int node = laneCount; node < domains.Length; node++)
        {
            if (IsFixed(domains[node]))
                continue;
            foreach (int other in neighbours[node])
            {
                int lane = joined[other];
                if (lane != Lane.None && Allows(domains[node], lane))
                    waysToGrow[lane]++;
            }
        }
    }
}
