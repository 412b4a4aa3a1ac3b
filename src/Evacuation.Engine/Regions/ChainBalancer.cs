using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Lowers the largest load one person at a time, by passing a border cell along a chain of classes to one with room.</summary>
/// <remarks>
/// Idea: breadth-first search over classes finds the chain. Each border gives up the cell that adds least to walk and untidiness.
/// Guarantee: the largest load never rises, because a chain is carried out from the end that has room.
/// Cost: a scan of the floor, then a search over classes for each person moved.
/// </remarks>
internal sealed class ChainBalancer
{
    private const int TriesPerLane = 8;
    private const int FewDetours = 8;

    private readonly Partition partition;
    private readonly int mostDetours;
    private readonly BorderCost borders;

    // For each class, the cells that it could give to each neighbour, cheapest first.
    private readonly List<Border>[] offers;
    private readonly Border?[] reachedBy;
    private readonly int[] queue;

    private ChainBalancer(Partition partition, int mostDetours)
    {
        (this.partition, this.mostDetours) = (partition, mostDetours);
        borders = new BorderCost(partition);
        offers = Array.ConvertAll(partition.Loads, _ => new List<Border>());
        reachedBy = new Border?[offers.Length];
        queue = new int[offers.Length];
    }

    /// <summary>Lowers the largest load as far as it can, but not below <paramref name="goal"/>.</summary>
    public static void Lower(Partition partition, int goal, CancellationToken stop)
    {
        // Moves that hardly disturb a route come first. An offer that was refused may be good once its surroundings have changed, so
        // a scan that helped is repeated.
        int mostDetours = FewDetours;
        while (partition.Steps > goal && !stop.IsCancellationRequested)
        {
            int before = partition.Steps;
            new ChainBalancer(partition, mostDetours).Level(goal, stop);
            partition.Measure();
            if (partition.Steps == before && mostDetours == Partition.MostDetours)
                return;
            mostDetours = Partition.MostDetours;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Level(int goal, CancellationToken stop)
    {
        int[] loads = partition.Loads;
        for (int cell = 0; cell < partition.LaneOf.Length; cell++)
            Offer(cell);
        for (int limit = partition.Steps - 1; limit >= goal && !stop.IsCancellationRequested; limit--)
        {
            for (int lane = 0; lane < loads.Length; lane++)
            {
                // A chain that breaks half way renews some offers, so two broken chains could undo each other for ever.
                for (int tries = 0; loads[lane] > limit; tries++)
                {
                    var border = tries < TriesPerLane * loads.Length ? FindChain(lane, limit) : null;
                    if (border is null)
                        return;
                    while (border is not null && TryPass(border))
                        border = reachedBy[border.From];
                }
            }
        }
    }

    // Returns the last border of a shortest chain to a class under the limit.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Border? FindChain(int start, int limit)
    {
        Array.Clear(reachedBy);
        queue[0] = start;
        for (int head = 0, count = 1; head < count; head++)
        {
            foreach (var border in offers[queue[head]])
            {
                if (border.Cells.Count == 0 || border.To == start || reachedBy[border.To] is not null)
                    continue;
                if (partition.Loads[border.To] < limit)
                    return border;
                reachedBy[queue[count++] = border.To] = border;
            }
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryPass(Border border)
    {
        while (border.Cells.TryDequeue(out int cell, out _))
        {
            if (
                partition.LaneOf[cell] != border.From
                || !partition.TryMove([cell], border.To, double.MaxValue, mostDetours)
            )
            {
                continue;
            }

            Offer(cell);
            foreach (int other in partition.Floor.Around(cell))
            {
                if (other != Floor.None && partition.LaneOf[other] != border.To)
                    Offer(other);
            }

            return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Offer(int cell)
    {
        int from = partition.LaneOf[cell],
            to = from;
        foreach (int other in partition.Floor.Around(cell))
        {
            if (other == Floor.None || partition.LaneOf[other] == from || partition.LaneOf[other] == to)
                continue;
            to = partition.LaneOf[other];
            Between(from, to)
                .Cells.Enqueue(cell, borders.Change([cell], to) + partition.Distance[other] - partition.Distance[cell]);
        }
    }

    private Border Between(int from, int to)
    {
        foreach (var border in offers[from])
        {
            if (border.To == to)
                return border;
        }

        offers[from].Add(new Border(from, to));
        return offers[from][^1];
    }

    private sealed class Border(int from, int to)
    {
        public int From => from;

        public int To => to;

        public PriorityQueue<int, int> Cells { get; } = new();
    }
}
