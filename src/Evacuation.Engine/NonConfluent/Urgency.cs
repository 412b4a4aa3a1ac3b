using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Marks the shortest ways from the crowd to the empty cells that have little time to spare, or that lie on the way to such a cell.</summary>
/// <remarks>
/// Files that only keep to their shares of the traffic fill a hall evenly, and come late to a busy door on its far side. Files that
/// climb these levels run to it side by side.
/// </remarks>
internal sealed class Urgency
{
    private readonly Traffic traffic;
    private readonly int[] neighbours;

    // Every cell comes after those that its traffic goes to.
    private readonly List<int> outwards;
    private readonly int[] gap;
    private readonly bool[] feedsBusyCell;

    public Urgency(Traffic traffic)
    {
        this.traffic = traffic;
        neighbours = traffic.Floor.Neighbours;
        Levels = new int[traffic.Load.Length];
        gap = new int[traffic.Load.Length];
        feedsBusyCell = new bool[traffic.Load.Length];
        int[] unlisted = [.. traffic.Load];
        outwards = [.. traffic.Floor.Lanes.Select(lane => lane.Cell)];
        for (int head = 0; head < outwards.Count; head++)
        {
            for (int passage = Side.Count * outwards[head], end = passage + Side.Count; passage < end; passage++)
            {
                if (traffic.Arrivals[passage] > 0 && (unlisted[neighbours[passage]] -= traffic.Arrivals[passage]) == 0)
                    outwards.Add(neighbours[passage]);
            }
        }
    }

    /// <summary>For each cell, zero if it leads to nothing urgent.</summary>
    public int[] Levels { get; }

    /// <summary>Sets the levels for so many steps to come. Returns whether anything is urgent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Update(int steps)
    {
        int[] arrivals = traffic.Arrivals;
        outwards.RemoveAll(cell => traffic.Load[cell] == 0);
        foreach (int cell in outwards)
        {
            gap[cell] =
                traffic.Stays[cell] ? 0
                : traffic.IsLane(cell) ? 1
                : gap.Length;
        }

        foreach (int cell in outwards)
        {
            for (int passage = Side.Count * cell; passage < Side.Count * (cell + 1); passage++)
            {
                if (arrivals[passage] > 0)
                    gap[neighbours[passage]] = Math.Min(gap[neighbours[passage]], gap[cell] + 1);
            }
        }

        for (int i = outwards.Count - 1; i >= 0; i--)
        {
            // The gap counts twice, so that the steps needed are what is left of the level back at the crowd.
            int cell = outwards[i],
                own = traffic.Load[cell] + (2 * gap[cell]),
                inherited = 0;
            feedsBusyCell[cell] = own + steps >= traffic.EarlySteps;
            for (int passage = Side.Count * cell; passage < Side.Count * (cell + 1); passage++)
            {
                if (arrivals[passage] == 0)
                    continue;
                inherited = Math.Max(inherited, Levels[neighbours[passage]] - 1);
                feedsBusyCell[cell] |= feedsBusyCell[neighbours[passage]];
            }

            Levels[cell] = Math.Max(inherited, gap[cell] > 0 && feedsBusyCell[cell] ? own : 0);
        }

        return Array.Exists(traffic.Floor.Lanes, lane => traffic.Load[lane.Cell] > 0 && Levels[lane.Cell] > 0);
    }
}
