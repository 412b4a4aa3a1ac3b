using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// How untidy the borders between classes are, in units of one person walking one passage. Length and corners both
/// count, since a staircase is no longer than one bend.
/// </summary>
internal sealed class BorderCost(Partition partition)
{
    // For a cell's side on a border between exits. These are the borders that people see.
    private const int BetweenExits = 7;

    // For a side between two lanes of one exit. Such borders count a little, because routes turn wherever they do.
    private const int BetweenLanes = 1;

    // A corner costs this many times the cheaper of its two sides.
    private const int CornerFactor = 3;

    private readonly int[] exitOf = Array.ConvertAll(partition.Floor.Lanes, lane => lane.Exit);
    private readonly int[] laneOf = partition.LaneOf;
    private readonly int[] neighbours = partition.Floor.Neighbours;

    public long Total()
    {
        long total = 0;
        for (int cell = 0; cell < laneOf.Length; cell++)
            total += OfCell(cell);
        return total;
    }

    /// <summary>The change if a straight run of cells of one class went to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Change(ReadOnlySpan<int> run, int to)
    {
        int from = laneOf[run[0]];
        int before = OfRunAndNeighbours(run);
        foreach (int cell in run)
            laneOf[cell] = to;
        int after = OfRunAndNeighbours(run);
        foreach (int cell in run)
            laneOf[cell] = from;
        return after - before;
    }

    // No cell outside a straight run touches it twice, so none is counted twice.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int OfRunAndNeighbours(ReadOnlySpan<int> run)
    {
        int cost = 0;
        for (int at = 0; at < run.Length; at++)
        {
            int previous = run[Math.Max(at - 1, 0)];
            int next = run[Math.Min(at + 1, run.Length - 1)];
            cost += OfCell(run[at]);
            foreach (int other in neighbours.AsSpan(Side.Count * run[at], Side.Count))
            {
                if (other != Floor.None && other != previous && other != next)
                    cost += OfCell(other);
            }
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int OfCell(int cell)
    {
        var around = neighbours.AsSpan(Side.Count * cell, Side.Count);
        int lane = laneOf[cell];
        int right = OfSide(lane, around[Side.PlusX]);
        int below = OfSide(lane, around[Side.PlusY]);
        int left = OfSide(lane, around[Side.MinusX]);
        int above = OfSide(lane, around[Side.MinusY]);
        if ((right | below | left | above) == 0)
            return 0;
        int corners = Math.Min(right, below) + Math.Min(below, left) + Math.Min(left, above) + Math.Min(above, right);
        return right + below + left + above + (CornerFactor * corners);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OfSide(int lane, int other)
    {
        if (other == Floor.None || laneOf[other] == lane)
            return 0;
        return exitOf[laneOf[other]] == exitOf[lane] ? BetweenLanes : BetweenExits;
    }
}
