using System.Numerics;
using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Orders points along columns or rows, by a stable sort of their indexes.</summary>
/// <remarks>
/// Idea: a radix sort from the most significant digit, which deals each run into buckets by the range of its own keys.
/// Guarantee: equal keys keep their order.
/// Cost: close to linear for millions of points, because after one deal the runs fit in the processor's cache.
/// </remarks>
internal static class PointOrder
{
    // At most 1,024 buckets, whose counts are kept on the stack.
    private const int MostBucketBits = 10;

    // A run of at most so many keys is sorted by insertion.
    private const int LongestInsertion = 16;

    private const int BitsPerCoordinate = 32;

    /// <summary>By X, then Y.</summary>
    public static int[] ByColumn(ReadOnlySpan<GridPoint> points) => Sort(points, byX: true, thenByOther: true);

    /// <summary>By Y, then X.</summary>
    public static int[] ByRow(ReadOnlySpan<GridPoint> points) => Sort(points, byX: false, thenByOther: true);

    /// <summary>By Y alone, which is by row for points that are already in column order.</summary>
    public static int[] ByY(ReadOnlySpan<GridPoint> points) => Sort(points, byX: false, thenByOther: false);

    /// <summary>Of indexes in column order, the leading ones whose points share an X.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<int> FirstColumn(GridPoint[] points, ReadOnlySpan<int> order)
    {
        int x = points[order[0]].X;
        int count = 1;
        while (count < order.Length && points[order[count]].X == x)
            count++;
        return order[..count];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Sort(ReadOnlySpan<GridPoint> points, bool byX, bool thenByOther)
    {
        var keys = GC.AllocateUninitializedArray<long>(points.Length);
        var order = GC.AllocateUninitializedArray<int>(points.Length);
        for (int i = 0; i < points.Length; i++)
        {
            long major = byX ? points[i].X : points[i].Y;
            int minor = byX ? points[i].Y : points[i].X;
            keys[i] = (major << BitsPerCoordinate) + (thenByOther ? minor : 0);
            order[i] = i;
        }

        var spareKeys = GC.AllocateUninitializedArray<long>(points.Length);
        var spareOrder = GC.AllocateUninitializedArray<int>(points.Length);
        RadixSort(keys, order, spareKeys, spareOrder);
        return order;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void RadixSort(Span<long> keys, Span<int> order, Span<long> spareKeys, Span<int> spareOrder)
    {
        if (keys.Length <= LongestInsertion)
        {
            InsertionSort(keys, order);
            return;
        }

        var (least, most) = RangeOf(keys);
        if (least == most)
            return;
        int bucketBits = Math.Min(MostBucketBits, BitOperations.Log2((uint)keys.Length) - 1);
        int rangeBits = BitOperations.Log2((ulong)(most - least)) + 1;
        int shift = Math.Max(0, rangeBits - bucketBits);

        // Each bucket's next free place, which is its end once all the keys are dealt.
        Span<int> nextPlace = stackalloc int[1 << bucketBits];
        FindBucketStarts(keys, least, shift, nextPlace);
        keys.CopyTo(spareKeys);
        order.CopyTo(spareOrder);
        for (int i = 0; i < keys.Length; i++)
        {
            int bucket = BucketOf(spareKeys[i], least, shift);
            int place = nextPlace[bucket]++;
            keys[place] = spareKeys[i];
            order[place] = spareOrder[i];
        }

        int start = 0;
        foreach (int end in nextPlace)
        {
            if (end - start > 1)
                RadixSort(keys[start..end], order[start..end], spareKeys, spareOrder);
            start = end;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (long Least, long Most) RangeOf(ReadOnlySpan<long> keys)
    {
        long least = long.MaxValue;
        long most = long.MinValue;
        foreach (long key in keys)
        {
            least = Math.Min(least, key);
            most = Math.Max(most, key);
        }

        return (least, most);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int BucketOf(long key, long least, int shift) => (int)((ulong)(key - least) >> shift);

    // The starts must be zero at first. They hold the buckets' sizes on the way.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FindBucketStarts(ReadOnlySpan<long> keys, long least, int shift, Span<int> starts)
    {
        foreach (long key in keys)
            starts[BucketOf(key, least, shift)]++;
        int start = 0;
        for (int bucket = 0; bucket < starts.Length; bucket++)
        {
            int size = starts[bucket];
            starts[bucket] = start;
            start += size;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void InsertionSort(Span<long> keys, Span<int> order)
    {
        for (int i = 1; i < keys.Length; i++)
        {
            long key = keys[i];
            int index = order[i];
            int place = i;
            while (place > 0 && keys[place - 1] > key)
            {
                keys[place] = keys[place - 1];
                order[place] = order[place - 1];
                place--;
            }

            keys[place] = key;
            order[place] = index;
        }
    }
}
