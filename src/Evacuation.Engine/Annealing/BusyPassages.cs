using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// The passages worth trying: those on a border between lanes or beside a route that has lately been busy, and a sample of
/// the rest. Most of a building is the inside of rooms, where no change affects any load.
/// </summary>
internal sealed class BusyPassages(Forest forest, Dice dice)
{
    // Shuffled within windows of this many passages, so that a huge floor is still visited one cache-sized part at a time.
    private const int ShuffleWindow = 1 << 14;
    private const int QuietPercent = 8;

    // An exchange between lanes costs the length of two routes, so beyond this distance a border is sampled ever more thinly.
    private const int NearLane = 50;

    private readonly int[] recentFlow = new int[forest.Floor.CellCount];
    private readonly int[] passages = new int[2 * forest.Floor.CellCount];

    /// <summary>Each passage is an index into <see cref="Floor.Neighbours"/>. The order is random: in reading order, moves undo each other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Choose(int busyFlow)
    {
        int[] laneOf = forest.FindLanes(),
            neighbours = forest.Floor.Neighbours,
            recent = recentFlow,
            chosen = passages;
        var links = forest.Links;
        for (int cell = 0; cell < links.Length; cell++)
            recent[cell] = Math.Max(recent[cell] - ((recent[cell] + 3) >> 2), links[cell].Flow);
        int[] distance = forest.Floor.LaneDistance;
        int count = 0;
        for (int cell = 0; cell < links.Length; cell++)
        {
            bool busy = recent[cell] > busyFlow || dice.Below(100) < QuietPercent;
            for (int passage = Side.Count * cell; passage <= (Side.Count * cell) + Side.PlusY; passage++)
            {
                int other = neighbours[passage];
                if (
                    other == Floor.None
                    || !(
                        laneOf[other] == laneOf[cell]
                            ? busy | (recent[other] > busyFlow)
                            : dice.Below(distance[cell]) < NearLane
                    )
                )
                {
                    continue;
                }

                int place = count - dice.Below((count % ShuffleWindow) + 1);
                chosen[count++] = chosen[place];
                chosen[place] = passage;
            }
        }

        return chosen.AsSpan(0, count);
    }
}
