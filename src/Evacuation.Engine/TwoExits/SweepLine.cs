using System.Numerics;

namespace Evacuation.Engine;

/// <summary>The horizontal edges of a ring that a vertical line meets as it moves to the right, in order of height.</summary>
/// <remarks>Heights are ranked into rows beforehand, and a 64-way tree of bits finds the next row in use in O(log n).</remarks>
internal sealed class SweepLine
{
    public const int None = -1;

    private readonly int[] edgeInRow;
    private readonly ulong[][] levels;

    public SweepLine(ReadOnlySpan<GridPoint> ring)
    {
        RowOf = new int[ring.Length];
        int[] order = PointOrder.ByY(ring);
        int rows = 1;
        for (int i = 1; i < order.Length; i++)
        {
            if (ring[order[i]].Y != ring[order[i - 1]].Y)
                rows++;
            RowOf[order[i]] = rows - 1;
        }

        edgeInRow = new int[rows];
        Array.Fill(edgeInRow, None);
        var words = new List<ulong[]>();
        do
        {
            rows = (rows >> 6) + 1;
            words.Add(new ulong[rows]);
        } while (rows > 1);
        levels = [.. words];
    }

    /// <summary>Each vertex's row.</summary>
    public int[] RowOf { get; }

    /// <summary>The edge in a row, named by the vertex that begins it, or <see cref="None"/>.</summary>
    public int this[int row] => edgeInRow[row];

    public void Add(int edge)
    {
        int index = RowOf[edge];
        edgeInRow[index] = edge;
        foreach (ulong[] words in levels)
        {
            words[index >> 6] |= 1UL << index;
            index >>= 6;
        }
    }

    public void Remove(int edge)
    {
        int index = RowOf[edge];
        edgeInRow[index] = None;
        for (int level = 0; level < levels.Length && (levels[level][index >> 6] &= ~(1UL << index)) == 0; level++)
            index >>= 6;
    }

    /// <summary>The lowest edge strictly above the row, or <see cref="None"/>.</summary>
    public int Above(int row)
    {
        for (int level = 0; level < levels.Length; level++, row >>= 6)
        {
            ulong higher = levels[level][row >> 6] & (~1UL << row);
            if (higher == 0)
                continue;
            row = (row & ~63) + BitOperations.TrailingZeroCount(higher);
            while (level-- > 0)
                row = (row << 6) + BitOperations.TrailingZeroCount(levels[level][row]);
            return edgeInRow[row];
        }

        return None;
    }

    /// <summary>The highest edge strictly below the row, or <see cref="None"/>.</summary>
    public int Below(int row)
    {
        for (int level = 0; level < levels.Length; level++, row >>= 6)
        {
            ulong lower = levels[level][row >> 6] & ~(~0UL << row);
            if (lower == 0)
                continue;
            row = (row & ~63) + BitOperations.Log2(lower);
            while (level-- > 0)
                row = (row << 6) + BitOperations.Log2(levels[level][row]);
            return edgeInRow[row];
        }

        return None;
    }
}
