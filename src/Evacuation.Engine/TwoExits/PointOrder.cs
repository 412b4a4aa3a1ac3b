using System.Numerics;
using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Orders points along columns or rows, by a stable sort of their indexes.</summary>
/// <remarks>
/// A radix sort from the top, which deals each run into buckets by the range of its own keys. After one deal the runs fit in the
/// processor's cache, so the time stays close to linear for millions of points.
/// </remarks>
internal static class PointOrder
{
    private const int MostBucketBits = 10;
    private const int LongestInsertion = 16;

    /// <summary>By X, then Y.</summary>
    public static int[] ByColumn(ReadOnlySpan<GridPoint> points) => Sort(points, byX: true, thenByOther: true);

    /// <summary>By Y, then X.</summary>
    public static int[] ByRow(ReadOnlySpan<GridPoint> points) => Sort(points, byX: false, thenByOther: true);

    /// <summary>By Y alone, which is by row for points that are already in column order.</summary>
    public static int[] ByY(ReadOnlySpan<GridPoint> points) => Sort(points, byX: false, thenByOther: false);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Sort(ReadOnlySpan<GridPoint> points, bool byX, bool thenByOther)
    {
        var keys = GC.AllocateUninitializedArray<long>(points.Length);
        var order = GC.AllocateUninitializedArray<int>(points.Length);
        for (int i = 0; i < points.Length; i++)
        {
            var (major, minor) = byX ? (points[i].X, points[i].Y) : (points[i].Y, points[i].X);
            (keys[i], order[i]) = (((long)major << 32) + (thenByOther ? minor : 0), i);
        }

        Sort(
            keys,
            order,
            GC.AllocateUninitializedArray<long>(points.Length),
            GC.AllocateUninitializedArray<int>(points.Length)
        );
        return order;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sort(Span<long> keys, Span<int> order, Span<long> spareKeys, Span<int> spareOrder)
    {
        if (keys.Length <= LongestInsertion)
        {
            Insert(keys, order);
            return;
        }

        long least = long.MaxValue,
            most = long.MinValue;
        foreach (long key in keys)
            (least, most) = (Math.Min(least, key), Math.Max(most, key));
        if (least == most)
            return;
        int bits = Math.Min(MostBucketBits, BitOperations.Log2((uint)keys.Length) - 1);
        int shift = Math.Max(0, BitOperations.Log2((ulong)(most - least)) + 1 - bits);
        Span<int> ends = stackalloc int[1 << bits];
        foreach (long key in keys)
            ends[(int)((ulong)(key - least) >> shift)]++;
        for (int bucket = 0, start = 0; bucket < ends.Length; bucket++)
            (ends[bucket], start) = (start, start + ends[bucket]);
        keys.CopyTo(spareKeys);
        order.CopyTo(spareOrder);
        for (int i = 0; i < keys.Length; i++)
        {
            int place = ends[(int)((ulong)(spareKeys[i] - least) >> shift)]++;
            (keys[place], order[place]) = (spareKeys[i], spareOrder[i]);
        }

        for (int bucket = 0, start = 0; bucket < ends.Length; start = ends[bucket++])
        {
            if (ends[bucket] - start > 1)
                Sort(keys[start..ends[bucket]], order[start..ends[bucket]], spareKeys, spareOrder);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Insert(Span<long> keys, Span<int> order)
    {
        for (int i = 1; i < keys.Length; i++)
        {
            var (key, index, place) = (keys[i], order[i], i);
            for (; place > 0 && keys[place - 1] > key; place--)
                (keys[place], order[place]) = (keys[place - 1], order[place - 1]);
            (keys[place], order[place]) = (key, index);
        }
    }
}
