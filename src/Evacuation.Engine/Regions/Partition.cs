using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// A plan without its arrows: the lane that each cell belongs to. A lane's cells are its class, which is connected,
/// and their number is its load.
/// </summary>
/// <remarks>
/// Every cell but a lane keeps a neighbour in its class with a smaller <see cref="Distance"/>. That proves the class
/// connected with no appeal to geometry, so thin walls need no special case, and a move is checked by looking only at
/// the cells that depended on it.
/// </remarks>
internal sealed class Partition
{
    /// <summary>The most cells that one move may hand over.</summary>
    public const int LongestMove = 48;

    /// <summary>The most cells that one move may send on a detour. A larger move costs more than it gains.</summary>
    public const int MostDetours = 150;

    // The distance of a cell with no known route. It leaves room for sums.
    private const int Detached = int.MaxValue / 2;

    // The limit on detours is checked only after all of a cell's neighbours, so it may be passed by that many.
    private const int MostDetached = LongestMove + MostDetours + Side.Count;

    // The cells whose routes the current move has taken away, and their distances before it.
    private readonly int[] detached = new int[MostDetached];
    private readonly int[] oldDistance = new int[MostDetached];

    public Partition(Floor floor, int[] laneOf)
    {
        Floor = floor;
        LaneOf = [.. laneOf];
        Distance = new int[laneOf.Length];
        Order = new int[laneOf.Length];
        Loads = new int[floor.LaneCount];
        Measure();
    }

    public Floor Floor { get; }

    public int[] LaneOf { get; }

    /// <summary>
    /// No less than the length of the shortest route within the class; exact after <see cref="Measure"/>.
    /// </summary>
    public int[] Distance { get; }

    /// <summary>The cells by distance, at the last <see cref="Measure"/>.</summary>
    public int[] Order { get; }

    public int[] Loads { get; }

    /// <summary>The sum of the distances.</summary>
    public long Walk { get; private set; }

    public int Steps => Loads.Max();

    /// <summary>The same classes, measured afresh.</summary>
    public Partition Copy() => new(Floor, LaneOf);

    /// <summary>Whether this takes fewer steps than the other, or as many with less walking.</summary>
    public bool Beats(Partition other) => Steps < other.Steps || (Steps == other.Steps && Walk < other.Walk);

    /// <summary>Works out the distances, order, loads and walk by a breadth-first search within each class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure()
    {
        int[] distance = Distance;
        int[] order = Order;
        int[] laneOf = LaneOf;
        Array.Fill(distance, Detached);
        Array.Clear(Loads);
        int count = 0;
        foreach (var lane in Floor.Lanes)
        {
            distance[lane.Cell] = 0;
            order[count++] = lane.Cell;
        }

        long walk = 0;
        for (int head = 0; head < count; head++)
        {
            int cell = order[head];
            Loads[laneOf[cell]]++;
            walk += distance[cell];
            foreach (int other in Floor.Around(cell))
            {
                if (other == Floor.None || distance[other] != Detached || laneOf[other] != laneOf[cell])
                    continue;
                distance[other] = distance[cell] + 1;
                order[count++] = other;
            }
        }

        if (count != order.Length)
            throw new InvalidOperationException("A class has come apart from its lane.");
        Walk = walk;
    }

    /// <summary>Hands cells of one class to another, unless a class would come apart. Returns whether it did.</summary>
    /// <param name="cells">The cells to hand over.</param>
    /// <param name="to">The lane that takes them.</param>
    /// <param name="allowance">The most by which the total walk may grow.</param>
    /// <param name="mostDetours">The most other cells that may need a new route.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryMove(ReadOnlySpan<int> cells, int to, double allowance, int mostDetours)
    {
        int from = LaneOf[cells[0]];
        foreach (int cell in cells)
        {
            bool isLane = Distance[cell] == 0;
            if (isLane)
                return false;
        }

        for (int at = 0; at < cells.Length; at++)
        {
            LaneOf[cells[at]] = to;
            Detach(cells[at], at);
        }

        int most = cells.Length + mostDetours;
        int count = DetachDependants(from, cells.Length, most);
        long extraWalk = count <= most ? Reattach(count) : Detached;
        bool allHaveRoutes = extraWalk < Detached / 2;
        if (allHaveRoutes && extraWalk <= allowance)
        {
            Loads[from] -= cells.Length;
            Loads[to] += cells.Length;
            Walk += extraWalk;
            return true;
        }

        Restore(from, count);
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Detach(int cell, int at)
    {
        detached[at] = cell;
        oldDistance[at] = Distance[cell];
        Distance[cell] = Detached;
    }

    // Detaches the lane's cells that are left with no nearer neighbour. Returns how many cells are detached in all,
    // and gives up once that is over the most.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int DetachDependants(int lane, int count, int most)
    {
        for (int at = 0; at < count && count <= most; at++)
        {
            foreach (int other in Floor.Around(detached[at]))
            {
                if (other == Floor.None || LaneOf[other] != lane)
                    continue;
                int distance = Distance[other];
                bool mayHaveDepended = distance > oldDistance[at] && distance != Detached;
                if (mayHaveDepended && LeastDistanceAround(other) >= distance)
                    Detach(other, count++);
            }
        }

        return count;
    }

    // Finds the detached cells new routes, in passes forwards and backwards by turns. Returns how much further they
    // now walk, which is huge if any is cut off.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Reattach(int count)
    {
        bool backwards = false;
        bool needsPass = true;
        while (needsPass)
        {
            needsPass = false;
            for (int at = 0; at < count; at++)
            {
                int cell = detached[backwards ? count - 1 - at : at];
                int distance = LeastDistanceAround(cell) + 1;
                if (distance >= Distance[cell])
                    continue;
                Distance[cell] = distance;

                // A cell alone has no other to pass its new route on to.
                needsPass = count > 1;
            }

            backwards = !backwards;
        }

        long extraWalk = 0;
        for (int at = 0; at < count; at++)
            extraWalk += Distance[detached[at]] - oldDistance[at];
        return extraWalk;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Restore(int lane, int count)
    {
        for (int at = 0; at < count; at++)
        {
            int cell = detached[at];
            Distance[cell] = oldDistance[at];
            LaneOf[cell] = lane;
        }
    }

    // Among the neighbours in the cell's own class.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LeastDistanceAround(int cell)
    {
        int least = Detached;
        foreach (int other in Floor.Around(cell))
        {
            if (other != Floor.None && LaneOf[other] == LaneOf[cell])
                least = Math.Min(least, Distance[other]);
        }

        return least;
    }
}
