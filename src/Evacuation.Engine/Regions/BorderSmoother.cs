using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Straightens the borders between classes and shortens walks.</summary>
/// <remarks>
/// Idea: anneal walk plus <see cref="BorderCost"/> by shifting straight stretches of border sideways. Loads may pass the limit
/// for a while at a price, since classes that are all full could not otherwise change at all.
/// Guarantee: classes stay connected; they may end a few people over the limit. Cost: the length of the borders, for each sweep.
/// </remarks>
internal sealed class BorderSmoother(Partition partition, int limit)
{
    private const int SweepsPerMeasure = 20;
    private const int MostDetours = 24;
    private const double PriceGain = 0.6;

    // In the units of the border cost: at first a corner between lanes comes and goes freely, at last hardly ever.
    private const double FirstHeat = 6,
        LastHeat = 0.7;

    private readonly Dice dice = new(seed: 0);
    private readonly BorderCost borders = new(partition);
    private readonly LoadPenalty penalty = new(partition.Loads.Length);
    private readonly int[] laneOf = partition.LaneOf;
    private readonly int[] neighbours = partition.Floor.Neighbours;
    private readonly int[] run = new int[Partition.LongestMove];
    private readonly int[] borderCells = new int[partition.LaneOf.Length];
    private readonly bool[] listed = new bool[partition.LaneOf.Length];
    private int borderCount;

    /// <summary>A <paramref name="firmness"/> above one lets loads stray less from the limit.</summary>
    public void Smooth(int sweeps, double firmness, CancellationToken stop)
    {
        for (int cell = 0; cell < laneOf.Length; cell++)
            List(cell);
        for (int sweep = 0; sweep < sweeps && !stop.IsCancellationRequested; sweep++)
        {
            double fraction = (double)sweep / sweeps;
            penalty.Adjust(lane => partition.Loads[lane], limit, firmness * Stiffness(fraction), PriceGain, memory: 1);
            Sweep(Dice.Glide(FirstHeat, LastHeat, fraction));
            if ((sweeps - sweep) % SweepsPerMeasure == 1)
                partition.Measure();
        }
    }

    // Stiff at first, while the prices are learnt; soft while long stretches move; stiff again to settle under the limit.
    private static double Stiffness(double fraction) =>
        fraction switch
        {
            < 0.2 => Dice.Glide(20, 0.2, fraction / 0.2),
            < 0.6 => 0.2,
            _ => Dice.Glide(0.2, 20, (fraction - 0.6) / 0.4),
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(double heat)
    {
        for (int tries = borderCount; tries > 0 && borderCount > 0; tries--)
        {
            int at = dice.Below(borderCount),
                cell = borderCells[at];
            bool onBorder = false;
            for (int side = 0; side < Side.Count; side++)
            {
                int across = Beyond(cell, side);
                if (across == Floor.None || laneOf[across] == laneOf[cell])
                    continue;
                onBorder = true;

                // Only a stretch that starts at a corner or a wall can move without making a bump.
                int along = (side + 1 + (2 * dice.Below(2))) % Side.Count;
                if (!Faces(Beyond(cell, Side.Opposite(along)), side, laneOf[cell], laneOf[across]))
                    TryShift(cell, side, along, heat);
            }

            if (!onBorder)
                (listed[cell], borderCells[at]) = (false, borderCells[--borderCount]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryShift(int start, int side, int along, double heat)
    {
        int from = laneOf[start],
            to = laneOf[Beyond(start, side)],
            length = 0,
            longer = 0;
        int wanted = dice.Below(2) == 0 ? run.Length : 1 + dice.Below(3);
        for (int cell = start; length < wanted && Faces(cell, side, from, to); cell = Beyond(cell, along))
        {
            run[length++] = cell;
            longer += partition.Distance[Beyond(cell, side)] + 1 - partition.Distance[cell];
        }

        var cells = run.AsSpan(0, length);
        double allowance =
            (heat * dice.Exponential())
            - penalty.Change(from, partition.Loads[from], -length)
            - penalty.Change(to, partition.Loads[to], length);
        allowance -= borders.Change(cells, to);
        // The estimate ignores that a cell may find a shorter way along the run, which saves it two passages.
        if (longer - (2 * length) > allowance || !partition.TryMove(cells, to, allowance, MostDetours))
            return;
        foreach (int cell in cells)
        {
            List(cell);
            foreach (int other in partition.Floor.Around(cell))
            {
                if (other != Floor.None)
                    List(other);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Beyond(int cell, int side) => neighbours[(Side.Count * cell) + side];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Faces(int cell, int side, int lane, int otherLane) =>
        cell != Floor.None
        && laneOf[cell] == lane
        && Beyond(cell, side) is var across and not Floor.None
        && laneOf[across] == otherLane;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void List(int cell)
    {
        foreach (int other in partition.Floor.Around(cell))
        {
            if (!listed[cell] && other != Floor.None && laneOf[other] != laneOf[cell])
                (listed[cell], borderCells[borderCount++]) = (true, cell);
        }
    }
}
