using System.Numerics;
using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Decides whether a small core can be split into connected classes of at most a given load.</summary>
/// <remarks>
/// Idea: each node keeps the set of lanes that it may still join. A branch takes a node that touches a class and either adds it
/// or bars it for good. After each choice, nodes that a class can no longer reach within its load lose that lane, and every set of
/// lanes must have room for the nodes that have no other.
/// Guarantee: <see cref="Verdict.Impossible"/> is a proof. Cost: exponential, so the caller limits the work.
/// </remarks>
internal sealed class PartitionSearch(WeightedCore core, long work, CancellationToken stop)
{
    /// <summary>A set of lanes is one machine word.</summary>
    public const int MostLanes = 64;

    // Up to this many lanes, every set of them is checked for room.
    private const int MostLanesForAllSets = 8;

    private readonly int[] weights = core.Weights;
    private readonly int[][] neighbours = core.Neighbours;
    private readonly int laneCount = core.Lanes.Length;
    private readonly int[] pathWeight = new int[core.Cells.Length];
    private readonly int[] queue = new int[core.Cells.Length];
    private readonly bool[] queued = new bool[core.Cells.Length];
    private readonly int[] loads = new int[core.Lanes.Length];
    private readonly int[] confined = new int[1 << Math.Min(core.Lanes.Length, MostLanesForAllSets)];

    // For each node, the lane to which it is already joined through nodes that have no other, or None.
    private readonly int[] joined = new int[core.Cells.Length];
    private int limit;

    public enum Verdict
    {
        Possible,
        Impossible,
        Unknown,
    }

    public long WorkLeft { get; private set; } = work;

    /// <summary>After <see cref="Verdict.Possible"/>: each node's lane, as an index into the core's lanes.</summary>
    public ReadOnlySpan<int> Solution => joined;

    public Verdict Decide(int limit)
    {
        this.limit = limit;
        var options = new ulong[weights.Length];
        for (int node = 0; node < options.Length; node++)
            options[node] = node < laneCount ? 1UL << node : ulong.MaxValue >> (MostLanes - laneCount);
        return Branch(options);
    }

    private Verdict Branch(Span<ulong> options)
    {
        Span<ulong> added = stackalloc ulong[options.Length];
        while (WorkLeft > 0 && !stop.IsCancellationRequested)
        {
            if (!Narrow(options) || !HasRoom(options))
                return Verdict.Impossible;
            var (node, lane) = Choose(options);
            if (node == Floor.None)
                return Verdict.Possible;
            options.CopyTo(added);
            added[node] = 1UL << lane;
            if (Branch(added) is var verdict and not Verdict.Impossible)
                return verdict;
            options[node] &= ~(1UL << lane);
        }

        return Verdict.Unknown;
    }

    // Strikes out what cannot be reached, until nothing changes. Returns false on a contradiction.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Narrow(Span<ulong> options)
    {
        for (bool settled = false; !settled; )
        {
            settled = true;
            Array.Clear(loads);
            Array.Fill(joined, Floor.None);
            for (int node = 0; node < options.Length; node++)
            {
                if (
                    options[node] == 0
                    || (
                        BitOperations.IsPow2(options[node])
                        && (loads[BitOperations.TrailingZeroCount(options[node])] += weights[node]) > limit
                    )
                )
                {
                    return false;
                }
            }

            for (int lane = 0; lane < laneCount; lane++)
            {
                Reach(options, lane);
                for (int node = 0; node < options.Length; node++)
                {
                    if (pathWeight[node] != int.MaxValue || (options[node] & (1UL << lane)) == 0)
                        continue;
                    options[node] &= ~(1UL << lane);
                    settled &= BitOperations.PopCount(options[node]) > 1;
                }
            }

            WorkLeft -= laneCount * options.Length;
        }

        return true;
    }

    // The least weight that the lane must add to reach each node. Nodes that have no other lane are in its load already.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reach(ReadOnlySpan<ulong> options, int lane)
    {
        ulong bit = 1UL << lane;
        int room = limit - loads[lane],
            head = 0,
            count = 1;
        Array.Fill(pathWeight, int.MaxValue);
        pathWeight[queue[0] = lane] = 0;
        while (count > 0)
        {
            int node = queue[head];
            (queued[node], head, count) = (false, head + 1 == queue.Length ? 0 : head + 1, count - 1);
            if (pathWeight[node] == 0)
                joined[node] = lane;
            foreach (int other in neighbours[node])
            {
                int weight = pathWeight[node] + (options[other] == bit ? 0 : weights[other]);
                if ((options[other] & bit) == 0 || weight >= pathWeight[other] || weight > room)
                    continue;
                pathWeight[other] = weight;
                if (!queued[other])
                {
                    queued[
                        queue[head + count < queue.Length ? head + count++ : head + count++ - queue.Length] = other
                    ] = true;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasRoom(ReadOnlySpan<ulong> options)
    {
        if (laneCount > MostLanesForAllSets)
            return HasRoomByLane(options);
        Array.Clear(confined);
        for (int node = 0; node < options.Length; node++)
            confined[options[node]] += weights[node];
        for (int bit = 1; bit < confined.Length; bit <<= 1)
        {
            for (int set = bit; set < confined.Length; set = (set + 1) | bit)
                confined[set] += confined[set ^ bit];
        }

        for (int set = 1; set < confined.Length; set++)
        {
            if (confined[set] > (long)limit * BitOperations.PopCount((uint)set))
                return false;
        }

        return true;
    }

    // Tries only the sets that are open to the nodes round one lane, and the set of all the other lanes.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasRoomByLane(ReadOnlySpan<ulong> options)
    {
        long unplaced = 0;
        foreach (int weight in weights)
            unplaced += weight;
        for (int lane = 0; lane < laneCount; lane++)
        {
            ulong rivals = 0;
            long reachable = 0,
                among = 0;
            for (int node = 0; node < options.Length; node++)
            {
                if ((options[node] & (1UL << lane)) != 0)
                    (rivals, reachable) = (rivals | options[node], reachable + weights[node]);
            }

            for (int node = 0; node < options.Length; node++)
                among += (options[node] & ~rivals) == 0 ? weights[node] : 0;
            if (among > (long)limit * BitOperations.PopCount(rivals))
                return false;
            unplaced -= Math.Min(limit, reachable);
        }

        return unplaced <= 0;
    }

    // A heavy node beside the class with the fewest ways out: there a wrong choice shows soonest.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Node, int Lane) Choose(ReadOnlySpan<ulong> options)
    {
        Span<int> waysOut = stackalloc int[laneCount];
        (int Node, int Lane) choice = (Floor.None, Floor.None);
        double best = double.MaxValue;
        for (int pass = 0; pass < 2; pass++)
        {
            for (int node = laneCount; node < options.Length; node++)
            {
                if (BitOperations.IsPow2(options[node]))
                    continue;
                foreach (int other in neighbours[node])
                {
                    int lane = joined[other];
                    if (lane == Floor.None || (options[node] & (1UL << lane)) == 0)
                        continue;
                    if (pass == 0)
                    {
                        waysOut[lane]++;
                        continue;
                    }

                    double score = (double)waysOut[lane] / weights[node];
                    if (score < best)
                        (best, choice) = (score, (node, lane));
                }
            }
        }

        return choice;
    }
}
