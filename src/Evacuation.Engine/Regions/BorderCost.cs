using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// How untidy the borders between classes are, in units of one person walking one passage. Length and corners both count,
/// since a staircase is no longer than one bend. Borders between exits are the ones that people see; those between the lanes of
/// one exit count a little, because routes turn wherever they do.
/// </summary>
internal sealed class BorderCost(Partition partition)
{
    private const int BetweenExits = 7;
    private const int BetweenLanes = 1;
    private const int CornerFactor = 3;

    private readonly int[] exitOf = Array.ConvertAll(partition.Floor.Lanes, lane => lane.Exit);
    private readonly int[] laneOf = partition.LaneOf;
    private readonly int[] neighbours = partition.Floor.Neighbours;

    public long Total()
    {
        long total = 0;
        for (int cell = 0; cell < laneOf.Length; cell++)
            total += Of(cell);
        return total;
    }

    /// <summary>The change if a straight run of cells of one class went to another. No cell outside a straight run touches it twice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Change(ReadOnlySpan<int> run, int to)
    {
        int from = laneOf[run[0]],
            before = Around(run);
        foreach (int cell in run)
            laneOf[cell] = to;
        int after = Around(run);
        foreach (int cell in run)
            laneOf[cell] = from;
        return after - before;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Around(ReadOnlySpan<int> run)
    {
        int cost = 0;
        for (int at = 0; at < run.Length; at++)
        {
            int before = run[Math.Max(at - 1, 0)],
                after = run[Math.Min(at + 1, run.Length - 1)];
            cost += Of(run[at]);
            foreach (int other in neighbours.AsSpan(Side.Count * run[at], Side.Count))
            {
                if (other != Floor.None && other != before && other != after)
                    cost += Of(other);
            }
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Of(int cell)
    {
        var around = neighbours.AsSpan(Side.Count * cell, Side.Count);
        int lane = laneOf[cell];
        int right = Weight(lane, around[0]),
            below = Weight(lane, around[1]),
            left = Weight(lane, around[2]),
            above = Weight(lane, around[3]);
        if ((right | below | left | above) == 0)
            return 0;
        int corners = Math.Min(right, below) + Math.Min(below, left) + Math.Min(left, above) + Math.Min(above, right);
        return right + below + left + above + (CornerFactor * corners);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Weight(int lane, int other) =>
        other == Floor.None || laneOf[other] == lane ? 0
        : exitOf[laneOf[other]] == exitOf[lane] ? BetweenLanes
        : BetweenExits;
}
