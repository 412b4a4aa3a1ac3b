namespace Evacuation.Engine;

/// <summary>Orders points along columns or rows, by a stable radix sort of their indexes.</summary>
internal static class PointOrder
{
    private const int DigitBits = 8;
    private const int Digits = 1 << DigitBits;

    /// <summary>By X, then Y.</summary>
    public static int[] ByColumn(ReadOnlySpan<GridPoint> points) => Sort(points, Sort(points, Identity(points.Length), byX: false), byX: true);

    /// <summary>By Y, then X.</summary>
    public static int[] ByRow(ReadOnlySpan<GridPoint> points) => Sort(points, Sort(points, Identity(points.Length), byX: true), byX: false);

    /// <summary>By Y, then X, for points that are already in column order.</summary>
    public static int[] ByY(ReadOnlySpan<GridPoint> points) => Sort(points, Identity(points.Length), byX: false);

    private static int[] Identity(int count) => [.. Enumerable.Range(0, count)];

    // Each entry carries its key above its index, so that the passes read memory in order.
    private static int[] Sort(ReadOnlySpan<GridPoint> points, int[] order, bool byX)
    {
        var entries = GC.AllocateUninitializedArray<ulong>(order.Length);
        var spare = GC.AllocateUninitializedArray<ulong>(order.Length);
        for (int i = 0; i < order.Length; i++)
        {
            var point = points[order[i]];
            entries[i] = ((ulong)(uint)((byX ? point.X : point.Y) ^ int.MinValue) << 32) | (uint)order[i];
        }

        Span<int> starts = stackalloc int[Digits];
        for (int shift = 32; shift < 64; shift += DigitBits)
        {
            starts.Clear();
            foreach (ulong entry in entries)
                starts[(byte)(entry >> shift)]++;
            for (int digit = 0, start = 0; digit < Digits; digit++)
                (starts[digit], start) = (start, start + starts[digit]);
            foreach (ulong entry in entries)
                spare[starts[(byte)(entry >> shift)]++] = entry;
            (entries, spare) = (spare, entries);
        }

        for (int i = 0; i < order.Length; i++)
            order[i] = (int)entries[i];
        return order;
    }
}
