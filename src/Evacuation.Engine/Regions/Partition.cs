using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>A plan without its arrows: the lane that each cell belongs to. Each lane's class of cells is connected.</summary>
/// <remarks>
/// Every cell but a lane keeps a neighbour in its class with a smaller <see cref="Distance"/>. That proves the class connected
/// with no appeal to geometry, so thin walls need no special case, and a move is checked by looking only at the cells that leaned on it.
/// </remarks>
internal sealed class Partition
{
    /// <summary>The most cells that one move may hand over.</summary>
    public const int LongestMove = 48;

    /// <summary>The most cells that one move may send on a detour. Working out a larger move costs more than it gains.</summary>
    public const int MostDetours = 150;

    private const int Cut = int.MaxValue / 2;

    private readonly int[] touched = new int[LongestMove + MostDetours + Side.Count];
    private readonly int[] oldDistance = new int[LongestMove + MostDetours + Side.Count];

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

    /// <summary>No less than the length of the shortest route within the class; exact after <see cref="Measure"/>.</summary>
    public int[] Distance { get; }

    /// <summary>The cells by distance, at the last <see cref="Measure"/>.</summary>
    public int[] Order { get; }

    public int[] Loads { get; }

    /// <summary>The sum of the distances.</summary>
    public long Walk { get; private set; }

    public int Steps => Loads.Max();

    /// <summary>Whether this takes fewer steps than the other, or as many with less walking.</summary>
    public bool Beats(Partition other) => Steps < other.Steps || (Steps == other.Steps && Walk < other.Walk);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure()
    {
        int[] distance = Distance,
            order = Order,
            laneOf = LaneOf;
        Array.Fill(distance, Cut);
        Array.Clear(Loads);
        int count = 0;
        long walk = 0;
        foreach (var lane in Floor.Lanes)
            distance[order[count++] = lane.Cell] = 0;
        for (int head = 0; head < count; head++)
        {
            int cell = order[head];
            Loads[laneOf[cell]]++;
            walk += distance[cell];
            foreach (int other in Floor.Around(cell))
            {
                if (other != Floor.None && distance[other] == Cut && laneOf[other] == laneOf[cell])
                    distance[order[count++] = other] = distance[cell] + 1;
            }
        }

        Walk =
            count == order.Length ? walk : throw new InvalidOperationException("A class has come apart from its lane.");
    }

    /// <summary>
    /// Hands cells of one class to another, unless a class would come apart or the total walk would grow by more than
    /// <paramref name="allowance"/>, or more than <paramref name="mostDetours"/> cells would need a new route. Returns whether it did.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryMove(ReadOnlySpan<int> cells, int to, double allowance, int mostDetours)
    {
        int from = LaneOf[cells[0]],
            count = 0;
        foreach (int cell in cells)
        {
            if (Distance[cell] == 0)
                return false;
        }

        foreach (int cell in cells)
        {
            LaneOf[cell] = to;
            Loosen(cell, count++);
        }

        int most = count + mostDetours;
        for (int at = 0; at < count && count <= most; at++)
        {
            foreach (int other in Floor.Around(touched[at]))
            {
                if (
                    other != Floor.None
                    && LaneOf[other] == from
                    && Distance[other] > oldDistance[at]
                    && Distance[other] != Cut
                    && Nearest(other) >= Distance[other]
                )
                {
                    Loosen(other, count++);
                }
            }
        }

        long longer = count <= most ? Reconnect(count) : Cut;
        if (longer < Cut / 2 && longer <= allowance)
        {
            (Loads[from], Loads[to], Walk) = (Loads[from] - cells.Length, Loads[to] + cells.Length, Walk + longer);
            return true;
        }

        for (int at = 0; at < count; at++)
            (Distance[touched[at]], LaneOf[touched[at]]) = (oldDistance[at], from);
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Loosen(int cell, int at) =>
        (touched[at], oldDistance[at], Distance[cell]) = (cell, Distance[cell], Cut);

    // Returns how much further the loosened cells now walk, which is huge if any is cut off.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Reconnect(int count)
    {
        for (bool changed = true, backwards = false; changed; backwards = !backwards)
        {
            changed = false;
            for (int at = 0; at < count; at++)
            {
                int cell = touched[backwards ? count - 1 - at : at],
                    distance = Nearest(cell) + 1;
                if (distance < Distance[cell])
                    (Distance[cell], changed) = (distance, count > 1);
            }
        }

        long longer = 0;
        for (int at = 0; at < count; at++)
            longer += Distance[touched[at]] - oldDistance[at];
        return longer;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Nearest(int cell)
    {
        int nearest = Cut;
        foreach (int other in Floor.Around(cell))
        {
            if (other != Floor.None && LaneOf[other] == LaneOf[cell])
                nearest = Math.Min(nearest, Distance[other]);
        }

        return nearest;
    }
}
