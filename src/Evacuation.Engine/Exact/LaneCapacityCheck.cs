using System.Numerics;
using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Checks that sets of lanes have room for the nodes that can join no other lane.</summary>
/// <remarks>
/// Idea: Hall's condition. A node's domain is the set of lanes that it may join, with a bit for each. The nodes whose
/// domains lie within a set of k lanes can weigh at most k times the limit.
/// Guarantee: a failed check proves that no partition fits the domains. A passed one proves nothing.
/// Cost: exponential in the lanes while they are few, and otherwise the lanes times the nodes.
/// </remarks>
internal sealed class LaneCapacityCheck(WeightedCore core)
{
    // Up to this many lanes, every set of them is checked.
    private const int MostLanesForAllSets = 8;

    private readonly int[] weights = core.Weights;
    private readonly int laneCount = core.Lanes.Length;

    // For each set of lanes, the weight of the nodes whose domains lie within it.
    private readonly int[] confined = new int[1 << Math.Min(core.Lanes.Length, MostLanesForAllSets)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoom(ReadOnlySpan<ulong> domains, int limit) =>
        laneCount <= MostLanesForAllSets ? AllSetsHaveRoom(domains, limit) : LikelySetsHaveRoom(domains, limit);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool AllSetsHaveRoom(ReadOnlySpan<ulong> domains, int limit)
    {
        Array.Clear(confined);
        for (int node = 0; node < domains.Length; node++)
            confined[domains[node]] += weights[node];

        // Sums over subsets, a lane at a time: each set with the lane gains the weight of the same set without it.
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

    // Tries only each lane together with its rivals for any node, and whether all the lanes can take everyone when
    // none takes more than it can reach.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool LikelySetsHaveRoom(ReadOnlySpan<ulong> domains, int limit)
    {
        long unplaced = 0;
        foreach (int weight in weights)
            unplaced += weight;
        for (int lane = 0; lane < laneCount; lane++)
        {
            ulong bit = 1UL << lane;
            ulong rivals = 0;
            long reachable = 0;
            for (int node = 0; node < domains.Length; node++)
            {
                if ((domains[node] & bit) == 0)
                    continue;
                rivals |= domains[node];
                reachable += weights[node];
            }

            if (WeightConfinedTo(rivals, domains) > (long)limit * BitOperations.PopCount(rivals))
                return false;
            unplaced -= Math.Min(limit, reachable);
        }

        return unplaced <= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long WeightConfinedTo(ulong lanes, ReadOnlySpan<ulong> domains)
    {
        long weight = 0;
        for (int node = 0; node < domains.Length; node++)
            weight += (domains[node] & ~lanes) == 0 ? weights[node] : 0;
        return weight;
    }
}
