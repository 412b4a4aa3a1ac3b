using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// Lowers the largest load one person at a time, by passing a border cell along a chain of classes to one with room.
/// </summary>
/// <remarks>
/// Idea: breadth-first search over classes finds the chain. Each border gives up the cell that adds least to the walk
/// and the <see cref="BorderCost"/>.
/// Guarantee: the largest load never rises, because a chain is carried out from the end that has room.
/// Cost: a scan of the floor, then a search over classes for each person moved.
/// </remarks>
internal sealed class ChainBalancer
{
    // Times the number of lanes, the most chains to try for one person. A chain that breaks half way renews some
    // offers, so two broken chains could undo each other for ever.
    private const int TriesPerLane = 8;

    // In cells sent on a detour by one move. Moves that hardly disturb a route come first.
    private const int FewDetours = 8;

    private readonly Partition partition;
    private readonly int mostDetours;
    private readonly BorderCost borderCost;

    // For each class, its borders with its neighbours.
    private readonly List<Border>[] bordersOf;
    private readonly Border?[] reachedBy;
    private readonly int[] queue;

    private ChainBalancer(Partition partition, int mostDetours)
    {
        this.partition = partition;
        this.mostDetours = mostDetours;
        borderCost = new BorderCost(partition);
        bordersOf = Array.ConvertAll(partition.Loads, _ => new List<Border>());
        reachedBy = new Border?[bordersOf.Length];
        queue = new int[bordersOf.Length];
    }

    /// <summary>Lowers the largest load as far as it can, but not below <paramref name="goal"/>.</summary>
    public static void Lower(Partition partition, int goal, CancellationToken stop)
    {
        // An offer that was refused may be good once its surroundings have changed, so a scan that helped is repeated.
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
        for (int cell = 0; cell < partition.LaneOf.Length; cell++)
            Offer(cell);
        for (int limit = partition.Steps - 1; limit >= goal && !stop.IsCancellationRequested; limit--)
        {
            for (int lane = 0; lane < partition.Loads.Length; lane++)
            {
                if (!TryLower(lane, limit))
                    return;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryLower(int lane, int limit)
    {
        int[] loads = partition.Loads;
        for (int tries = 0; loads[lane] > limit; tries++)
        {
            if (tries >= TriesPerLane * loads.Length)
                return false;
            var border = FindChain(lane, limit);
            if (border is null)
                return false;
            while (border is not null && TryPass(border))
                border = reachedBy[border.From];
        }

        return true;
    }

    // Returns the last border of a shortest chain to a class under the limit.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Border? FindChain(int start, int limit)
    {
        Array.Clear(reachedBy);
        queue[0] = start;
        int count = 1;
        for (int head = 0; head < count; head++)
        {
            foreach (var border in bordersOf[queue[head]])
            {
                if (border.Offers.Count == 0 || border.To == start || reachedBy[border.To] is not null)
                    continue;
                if (partition.Loads[border.To] < limit)
                    return border;
                reachedBy[border.To] = border;
                queue[count++] = border.To;
            }
        }

        return null;
    }

    // Passes the cheapest cell that can go across the border.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryPass(Border border)
    {
        while (border.Offers.TryDequeue(out int cell, out _))
        {
            bool isGone = partition.LaneOf[cell] != border.From;
            if (isGone || !partition.TryMove([cell], border.To, allowance: double.MaxValue, mostDetours))
                continue;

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

    // Offers the cell to the other classes that it touches.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Offer(int cell)
    {
        int from = partition.LaneOf[cell];
        int lastOfferedTo = from;
        foreach (int other in partition.Floor.Around(cell))
        {
            if (other == Floor.None)
                continue;
            int to = partition.LaneOf[other];
            if (to == from || to == lastOfferedTo)
                continue;
            lastOfferedTo = to;
            int extraWalk = partition.Distance[other] - partition.Distance[cell];
            int cost = borderCost.Change([cell], to) + extraWalk;
            Between(from, to).Offers.Enqueue(cell, cost);
        }
    }

    private Border Between(int from, int to)
    {
        foreach (var border in bordersOf[from])
        {
            if (border.To == to)
                return border;
        }

        var added = new Border(from, to);
        bordersOf[from].Add(added);
        return added;
    }

    private sealed class Border(int from, int to)
    {
        public int From => from;

        public int To => to;

        /// <summary>The cells that the one class could give to the other, cheapest first.</summary>
        public PriorityQueue<int, int> Offers { get; } = new();
    }
}
