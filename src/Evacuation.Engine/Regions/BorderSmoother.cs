using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Straightens the borders between classes and shortens walks.</summary>
/// <remarks>
/// Idea: anneal walk plus <see cref="BorderCost"/> by shifting straight runs of border cells to the class across.
/// Loads may pass the limit for a while at a price, since classes that are all full could not otherwise change at all.
/// Guarantee: classes stay connected; they may end a few people over the limit.
/// Cost: the length of the borders, for each sweep.
/// </remarks>
internal sealed class BorderSmoother(Partition partition, int limit)
{
    // Moves leave the partition's distances too long, so they are measured afresh this often and after the last sweep.
    private const int SweepsPerMeasure = 20;

    // The most cells that one shift may send on a detour.
    private const int MostDetours = 24;

    // In cells. Half the shifts take a run of at most this length, and the others all that they can.
    private const int LongestShortRun = 3;

    // The passages that a shifted cell saves if it finds a shorter way along its run.
    private const int ShortcutSaving = 2;

    // In the units of the border cost: at first a corner between lanes comes and goes freely, at last hardly ever.
    private const double FirstTemperature = 6;
    private const double LastTemperature = 0.7;

    // The load penalty is hard at first, while the prices are learnt; soft while long runs move; and hard again to
    // settle under the limit. The phases are measured in shares of the sweeps.
    private const double HardPenalty = 20;
    private const double SoftPenalty = 0.2;
    private const double SoftPhaseStarts = 0.2;
    private const double SoftPhaseEnds = 0.6;
    private const double PriceGain = 0.6;

    private readonly RandomNumbers random = new(seed: 0);
    private readonly BorderCost borders = new(partition);
    private readonly LoadPenalty penalty = new(partition.Loads.Length);
    private readonly int[] laneOf = partition.LaneOf;
    private readonly int[] neighbours = partition.Floor.Neighbours;
    private readonly int[] run = new int[Partition.LongestMove];

    // Every cell on a border is listed. One that no longer is stays until it is next drawn.
    private readonly int[] borderCells = new int[partition.LaneOf.Length];
    private readonly bool[] listed = new bool[partition.LaneOf.Length];
    private int borderCount;

    /// <summary>A <paramref name="penaltyFactor"/> above one lets loads stray less from the limit.</summary>
    public void Smooth(int sweeps, double penaltyFactor, CancellationToken stop)
    {
        for (int cell = 0; cell < laneOf.Length; cell++)
            ListIfOnBorder(cell);
        for (int sweep = 0; sweep < sweeps && !stop.IsCancellationRequested; sweep++)
        {
            double fraction = (double)sweep / sweeps;
            double weight = penaltyFactor * PenaltyWeight(fraction);
            penalty.Adjust(lane => partition.Loads[lane], limit, weight, PriceGain, memory: 1);
            Sweep(Interpolation.Geometric(FirstTemperature, LastTemperature, fraction));
            int sweepsLeft = sweeps - sweep - 1;
            if (sweepsLeft % SweepsPerMeasure == 0)
                partition.Measure();
        }
    }

    private static double PenaltyWeight(double fraction)
    {
        if (fraction < SoftPhaseStarts)
            return Interpolation.Geometric(HardPenalty, SoftPenalty, fraction / SoftPhaseStarts);
        if (fraction < SoftPhaseEnds)
            return SoftPenalty;
        return Interpolation.Geometric(SoftPenalty, HardPenalty, (fraction - SoftPhaseEnds) / (1 - SoftPhaseEnds));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(double temperature)
    {
        for (int tries = borderCount; tries > 0 && borderCount > 0; tries--)
        {
            int at = random.Below(borderCount);
            int cell = borderCells[at];
            bool onBorder = false;
            for (int side = 0; side < Side.Count; side++)
            {
                int across = Beyond(cell, side);
                if (across == Floor.None || laneOf[across] == laneOf[cell])
                    continue;
                onBorder = true;

                // Only a run that starts at a corner or a wall can move without making a bump.
                int along = RandomRightAngleTo(side);
                int behind = Beyond(cell, Side.Opposite(along));
                if (!Faces(behind, side, laneOf[cell], laneOf[across]))
                    TryShift(cell, side, along, temperature);
            }

            if (!onBorder)
            {
                listed[cell] = false;
                borderCells[at] = borderCells[--borderCount];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RandomRightAngleTo(int side)
    {
        int quarterTurns = 1 + (2 * random.Below(2));
        return (side + quarterTurns) % Side.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryShift(int start, int side, int along, double temperature)
    {
        int from = laneOf[start];
        int to = laneOf[Beyond(start, side)];
        bool wantsLongRun = random.Below(2) == 0;
        int mostCells = wantsLongRun ? run.Length : 1 + random.Below(LongestShortRun);
        int length = 0;
        int extraWalk = 0;
        for (int cell = start; length < mostCells && Faces(cell, side, from, to); cell = Beyond(cell, along))
        {
            run[length++] = cell;
            extraWalk += partition.Distance[Beyond(cell, side)] + 1 - partition.Distance[cell];
        }

        // The walk may grow by what is left of the noise after the other costs.
        var cells = run.AsSpan(0, length);
        double allowance = temperature * random.Exponential();
        allowance -= penalty.Change(from, partition.Loads[from], -length);
        allowance -= penalty.Change(to, partition.Loads[to], length);
        allowance -= borders.Change(cells, to);

        int hopefulExtraWalk = extraWalk - (ShortcutSaving * length);
        if (hopefulExtraWalk > allowance)
            return;
        if (partition.TryMove(cells, to, allowance, MostDetours))
            ListNewBorder(cells);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Beyond(int cell, int side) => neighbours[Passage.Of(cell, side)];

    // Whether the cell is in one lane's class and has the other's beyond that side.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Faces(int cell, int side, int lane, int otherLane)
    {
        if (cell == Floor.None || laneOf[cell] != lane)
            return false;
        int across = Beyond(cell, side);
        return across != Floor.None && laneOf[across] == otherLane;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ListNewBorder(ReadOnlySpan<int> moved)
    {
        foreach (int cell in moved)
        {
            ListIfOnBorder(cell);
            foreach (int other in partition.Floor.Around(cell))
            {
                if (other != Floor.None)
                    ListIfOnBorder(other);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListIfOnBorder(int cell)
    {
        foreach (int other in partition.Floor.Around(cell))
        {
            if (listed[cell] || other == Floor.None || laneOf[other] == laneOf[cell])
                continue;
            listed[cell] = true;
            borderCells[borderCount++] = cell;
        }
    }
}
