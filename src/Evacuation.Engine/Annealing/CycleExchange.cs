using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>The annealer's one move: open a passage that no route uses, and close another so that the forest stays one.</summary>
/// <remarks>
/// Idea: the routes from the two ends of the passage form a cycle with it, through the outside if they end at different lanes.
/// Closing the link after any cell on that cycle sends that cell's flow the other way round. Flows grow along a route and
/// the cost is convex in the flow sent round, so one scan weighs every choice, and noise picks among the good ones.
/// Guarantee: successors and flows stay exact. Cost: the length of the cycle.
/// </remarks>
internal sealed class CycleExchange(Forest forest, LoadPenalty penalty, Dice dice)
{
    // A choice this many times the noise above the best has no real chance.
    private const double HopelessNoise = 6;

    private readonly int[] firstCells = new int[forest.Floor.CellCount];
    private readonly int[] secondCells = new int[forest.Floor.CellCount];

    /// <summary>The cost of each cell's squared flow. It spreads routes over a corridor's width, where other lanes can take them over.</summary>
    public double Crowding { get; set; }

    /// <summary>The cost of one person walking through one passage.</summary>
    public double Walking { get; set; }

    /// <summary>The noise for each person moved. Scaling it so keeps small branches tidy while trunks are still being tried out.</summary>
    public double Heat { get; set; }

    /// <summary>The noise that even the smallest move gets.</summary>
    public double BaseHeat { get; set; }

    /// <summary>Returns the number of cells visited.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Try(int first, int second)
    {
        var links = forest.Links;
        int[] cellsA = firstCells,
            cellsB = secondCells;
        int a = first,
            b = second,
            countA = 0,
            countB = 0;
        long surplus = 0;
        if (forest.LaneOf[a] == forest.LaneOf[b])
        {
            // The lighter side cannot be downstream of the heavier, so it is safe to advance.
            while (a != b && (a | b) >= 0)
            {
                Forest.Link linkA = links[a],
                    linkB = links[b];
                if (linkA.Flow <= linkB.Flow)
                    (cellsA[countA++], surplus, a) = (a, surplus + linkA.Flow, linkA.Next);
                else
                    (cellsB[countB++], surplus, b) = (b, surplus - linkB.Flow, linkB.Next);
            }
        }

        bool acrossLanes = a != b;
        if (acrossLanes)
        {
            // Two walks in one loop wait for memory together.
            while ((a | b) >= 0)
            {
                Forest.Link linkA = links[a],
                    linkB = links[b];
                (cellsA[countA++], cellsB[countB++]) = (a, b);
                (surplus, a, b) = (surplus + linkA.Flow - linkB.Flow, linkA.Next, linkB.Next);
            }

            for (; a >= 0; a = links[a].Next)
                surplus += links[cellsA[countA++] = a].Flow;
            for (; b >= 0; b = links[b].Next)
                surplus -= links[cellsB[countB++] = b].Flow;

            // The lanes on record may be out of date.
            for (; countA > 0 && countB > 0 && cellsA[countA - 1] == cellsB[countB - 1]; countA--, countB--)
                acrossLanes = false;
        }

        ReadOnlySpan<int> sideA = cellsA.AsSpan(0, countA),
            sideB = cellsB.AsSpan(0, countB);
        double stay = dice.Exponential(),
            best = 0;
        int cutA = BestCut(sideA, sideB, surplus, acrossLanes, stay, ref best);
        int cutB = BestCut(sideB, sideA, -surplus, acrossLanes, stay, ref best);
        if (cutB >= 0)
            Turn(sideB, sideA, cutB, first);
        else if (cutA >= 0)
            Turn(sideA, sideB, cutA, second);
        return countA + countB;
    }

    // The place on the giving side after which to cut, if any beats the best so far. Surplus is that side's total flow less the other's.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BestCut(
        ReadOnlySpan<int> giving,
        ReadOnlySpan<int> taking,
        long surplus,
        bool acrossLanes,
        double stay,
        ref double best
    )
    {
        var links = forest.Links;
        int giver = acrossLanes ? giving[^1] : 0,
            taker = acrossLanes ? taking[^1] : 0,
            cut = -1;
        double square = Crowding * (giving.Length + taking.Length + 1),
            previous = 0,
            reversed = 0;
        double slope = (Walking * (taking.Length - giving.Length + 1)) - (2 * Crowding * surplus);
        for (int at = 0; at < giving.Length - (acrossLanes ? 1 : 0); at++)
        {
            int moved = links[giving[at]].Flow;
            slope += 2 * Walking;
            reversed += 2 * Walking * moved;
            double change = (moved * ((moved * square) + slope)) - reversed,
                noise = (Heat * moved) + BaseHeat;
            if (acrossLanes)
            {
                change +=
                    penalty.Change(forest.LaneOf[giver], links[giver].Flow, -moved)
                    + penalty.Change(forest.LaneOf[taker], links[taker].Flow, moved);
            }

            if (change > previous && change - best > HopelessNoise * noise)
                break;
            previous = change;
            change -= noise * (dice.Exponential() - stay);
            if (change < best)
                (best, cut) = (change, at);
        }

        return cut;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Turn(ReadOnlySpan<int> giving, ReadOnlySpan<int> taking, int cut, int across)
    {
        var links = forest.Links;
        int moved = links[giving[cut]].Flow;
        foreach (int cell in taking)
            links[cell].Flow += moved;
        foreach (int cell in giving[(cut + 1)..])
            links[cell].Flow -= moved;
        for (int at = cut; at > 0; at--)
            links[giving[at]] = new Forest.Link(giving[at - 1], moved - links[giving[at - 1]].Flow);
        links[giving[0]] = new Forest.Link(across, moved);
    }
}
