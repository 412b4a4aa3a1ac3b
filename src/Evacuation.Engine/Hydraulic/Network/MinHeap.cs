using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// A priority queue of indexes. Unlike the framework's, it breaks ties by index, so that a plan does not depend on the
/// runtime's version, and it is optimised from its first call, which matters in a run of a second.
/// </summary>
internal sealed class MinHeap
{
    private const int FirstSize = 64;
    private const int IndexBits = 32;

    /// <summary>
    /// Each holds a key in its high half, in a form that sorts as an integer, and an index in its low.
    /// </summary>
    private long[] entries = new long[FirstSize];
    private int count;

    public void Clear() => count = 0;

    /// <param name="index">Zero or more.</param>
    /// <param name="key">The least comes out first.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Push(int index, float key)
    {
        if (count == entries.Length)
            Array.Resize(ref entries, 2 * count);

        int bits = BitConverter.SingleToInt32Bits(key);
        int sortable = bits < 0 ? bits ^ int.MaxValue : bits;
        long entry = ((long)sortable << IndexBits) | (uint)index;
        long[] heap = entries;
        int at = count++;
        while (at > 0 && heap[(at - 1) / 2] > entry)
        {
            heap[at] = heap[(at - 1) / 2];
            at = (at - 1) / 2;
        }

        heap[at] = entry;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryPop(out int index)
    {
        long[] heap = entries;
        index = (int)heap[0];
        if (count == 0)
            return false;

        long last = heap[--count];
        int at = 0;
        for (int child = 1; child < count; child = (2 * at) + 1)
        {
            child += heap[child + 1] < heap[child] ? 1 : 0;
            if (heap[child] >= last)
                break;
            heap[at] = heap[child];
            at = child;
        }

        heap[at] = last;
        return true;
    }
}
