using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// The passages worth trying: those on a border between lanes or beside a route that has lately been busy, and a
/// sample of the rest. Most of a building is the inside of rooms, where no change affects any load.
/// </summary>
internal sealed class BusyPassages(Forest forest, RandomNumbers random)
{
    // In passages. Shuffling within such windows lets a huge floor be visited one cache-sized part at a time.
    private const int ShuffleWindow = 1 << 14;

    // The share of the quiet cells that are tried all the same.
    private const int QuietPercent = 8;

    // In passages from a lane. An exchange between lanes costs the length of two routes, so beyond this distance a
    // border is sampled ever more thinly.
    private const int NearLane = 50;

    private readonly int[] recentFlow = new int[forest.Floor.CellCount];
    private readonly int[] passages = new int[2 * forest.Floor.CellCount];

    /// <summary>The chosen <see cref="Passage"/>s, shuffled: in reading order, moves undo each other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Choose(int busyFlow)
    {
        int[] laneOf = forest.FindLanes();
        UpdateRecentFlow();
        int[] neighbours = forest.Floor.Neighbours;
        int[] distance = forest.Floor.LaneDistance;
        int[] recent = recentFlow;
        int[] chosen = passages;
        int count = 0;
        for (int cell = 0; cell < recent.Length; cell++)
        {
            bool busy = recent[cell] > busyFlow || random.Below(100) < QuietPercent;

            // Two sides of every cell cover every passage once.
            for (int passage = Passage.Of(cell, Side.PlusX); passage <= Passage.Of(cell, Side.PlusY); passage++)
            {
                int other = neighbours[passage];
                if (other == Floor.None)
                    continue;
                bool isOnBorder = laneOf[other] != laneOf[cell];
                bool isWanted = isOnBorder
                    ? random.Below(distance[cell]) < NearLane
                    : busy | (recent[other] > busyFlow);
                if (!isWanted)
                    continue;

                int place = count - random.Below((count % ShuffleWindow) + 1);
                chosen[count++] = chosen[place];
                chosen[place] = passage;
            }
        }

        return chosen.AsSpan(0, count);
    }

    // The memory of a flow fades by a quarter, rounded up, at each call.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateRecentFlow()
    {
        var links = forest.Links;
        int[] recent = recentFlow;
        for (int cell = 0; cell < links.Length; cell++)
        {
            int quarter = (recent[cell] + 3) >> 2;
            recent[cell] = Math.Max(recent[cell] - quarter, links[cell].Flow);
        }
    }
}
