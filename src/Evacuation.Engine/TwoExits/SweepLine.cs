using System.Numerics;

namespace Evacuation.Engine;

/// <summary>The horizontal edges of a ring that a vertical line meets as it moves right, in order of height.</summary>
/// <remarks>
/// Idea: the vertices' heights are ranked into <b>rows</b> beforehand, and a 64-way tree of bits marks the rows in use.
/// Guarantee: exact, while no row holds two edges at once. Cost: O(log n) to add, remove or find an edge.
/// </remarks>
internal sealed class SweepLine
{
    public const int NoEdge = -1;

    // A word has 64 bits. A shift of a ulong counts modulo 64, so shifting by an index finds its bit within its word.
    private const int WordShift = 6;
    private const int BitInWordMask = (1 << WordShift) - 1;

    private readonly int[] edgeInRow;

    // Level 0 has a bit for each row. Each further level has a bit for each word below, set unless that word is zero.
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
        Array.Fill(edgeInRow, NoEdge);
        levels = EmptyLevels(rows);
    }

    /// <summary>Each vertex's row.</summary>
    public int[] RowOf { get; }

    /// <summary>The edge in a row, named by the vertex that begins it, or <see cref="NoEdge"/>.</summary>
    public int this[int row] => edgeInRow[row];

    public void Add(int edge)
    {
        int index = RowOf[edge];
        edgeInRow[index] = edge;
        foreach (ulong[] words in levels)
        {
            words[index >> WordShift] |= 1UL << index;
            index >>= WordShift;
        }
    }

    public void Remove(int edge)
    {
        int index = RowOf[edge];
        edgeInRow[index] = NoEdge;
        foreach (ulong[] words in levels)
        {
            ref ulong word = ref words[index >> WordShift];
            word &= ~(1UL << index);
            if (word != 0)
                return;
            index >>= WordShift;
        }
    }

    /// <summary>The lowest edge strictly above the row, or <see cref="NoEdge"/>.</summary>
    public int Above(int row)
    {
        int index = row;
        for (int level = 0; level < levels.Length; level++)
        {
            ulong higherBits = levels[level][index >> WordShift] & (~1UL << index);
            if (higherBits != 0)
                return LowestEdgeUnder(level, (index & ~BitInWordMask) + BitOperations.TrailingZeroCount(higherBits));
            index >>= WordShift;
        }

        return NoEdge;
    }

    /// <summary>The highest edge strictly below the row, or <see cref="NoEdge"/>.</summary>
    public int Below(int row)
    {
        int index = row;
        for (int level = 0; level < levels.Length; level++)
        {
            ulong lowerBits = levels[level][index >> WordShift] & ~(~0UL << index);
            if (lowerBits != 0)
                return HighestEdgeUnder(level, (index & ~BitInWordMask) + BitOperations.Log2(lowerBits));
            index >>= WordShift;
        }

        return NoEdge;
    }

    private static ulong[][] EmptyLevels(int rows)
    {
        var levels = new List<ulong[]>();
        int count = rows;
        do
        {
            count = (count >> WordShift) + 1;
            levels.Add(new ulong[count]);
        } while (count > 1);
        return [.. levels];
    }

    // These two descend the tree from a bit that is set.
    private int LowestEdgeUnder(int level, int index)
    {
        for (int below = level - 1; below >= 0; below--)
            index = (index << WordShift) + BitOperations.TrailingZeroCount(levels[below][index]);
        return edgeInRow[index];
    }

    private int HighestEdgeUnder(int level, int index)
    {
        for (int below = level - 1; below >= 0; below--)
            index = (index << WordShift) + BitOperations.Log2(levels[below][index]);
        return edgeInRow[index];
    }
}
