namespace Evacuation.Engine;

/// <summary>Amounts placed along a line, summed up to any position in O(log n).</summary>
internal sealed class PrefixSums
{
    private readonly long[] positions;
    private readonly long[] totals;

    public PrefixSums(IEnumerable<(long Position, long Amount)> amounts)
    {
        var entries = amounts.ToArray();
        positions = Array.ConvertAll(entries, entry => entry.Position);
        totals = Array.ConvertAll(entries, entry => entry.Amount);
        Array.Sort(positions, totals);
        for (int i = 1; i < totals.Length; i++)
            totals[i] += totals[i - 1];
    }

    /// <summary>The sum of the amounts at or before the position.</summary>
    public long UpTo(long position)
    {
        int count = CountUpTo(positions, position);
        return count > 0 ? totals[count - 1] : 0;
    }

    /// <summary>How many of the sorted values are at most the limit.</summary>
    public static int CountUpTo(long[] sorted, long limit)
    {
        int low = 0;
        int high = sorted.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (sorted[middle] <= limit)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}
