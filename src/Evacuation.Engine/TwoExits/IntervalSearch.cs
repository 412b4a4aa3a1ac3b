using CutRange = Evacuation.Engine.SharedBlock.CutRange;

namespace Evacuation.Engine;

/// <summary>Chooses the cuts with which the border starts and ends in a <see cref="SharedBlock"/>.</summary>
/// <remarks>
/// Idea: within a pair of boundary intervals the classes can take every size between two extremes, so a pair is judged
/// by those. Both extremes move one way as either interval advances, so one pointer on each side visits all the pairs
/// that matter.
/// Guarantee: the larger class is as small as in any division into two connected classes.
/// Cost: O(log n) for a pair; O(n) pairs with two pointers and O(n²) naively.
/// </remarks>
internal sealed class IntervalSearch(SharedBlock block)
{
    // The steps of an even split, which nothing beats.
    private readonly long half = (block.FloorArea + 1) / 2;
    private readonly List<CutRange> startIntervals = block.IntervalsOf(block.StartCuts);
    private readonly List<CutRange> endIntervals = block.IntervalsOf(block.EndCuts);

    public CutPair Run(TwoExitMethod method, CancellationToken cancellation)
    {
        var best = method == TwoExitMethod.Naive ? TryEveryPair(cancellation) : AdvanceTwoPointers();

        // A border that is as far along one wall as along the other runs across the block, not around it.
        var across = Balance(block.StartCuts, block.EndCuts);
        return across.Steps == best.Steps ? across : Balance(best.Starts, best.Ends);
    }

    private IntervalPair TryEveryPair(CancellationToken cancellation)
    {
        var best = Judge(startIntervals[0], endIntervals[0]);
        foreach (var starts in startIntervals)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var ends in endIntervals)
            {
                if (best.Steps == half)
                    return best;
                var pair = Judge(starts, ends);
                if (pair.Steps < best.Steps)
                    best = pair;
            }
        }

        return best;
    }

    // While the first class is too large, no later start can help with this end; likewise for the second class.
    private IntervalPair AdvanceTwoPointers()
    {
        var best = Judge(startIntervals[0], endIntervals[0]);
        int start = 0;
        int end = 0;
        while (start < startIntervals.Count && end < endIntervals.Count && best.Steps > half)
        {
            var pair = Judge(startIntervals[start], endIntervals[end]);
            if (pair.Steps < best.Steps)
                best = pair;
            if (pair.FirstIsTooLarge)
                end++;
            else
                start++;
        }

        return best;
    }

    private IntervalPair Judge(CutRange starts, CutRange ends)
    {
        long leastFirst = block.LeastFirst(starts.First, ends.Last);
        if (leastFirst > half)
            return new IntervalPair(starts, ends, leastFirst, FirstIsTooLarge: true);
        long leastSecond = block.LeastSecond(starts.Last, ends.First);
        return new IntervalPair(starts, ends, Math.Max(half, leastSecond), FirstIsTooLarge: false);
    }

    // From the smallest first class, each move takes one of the two cuts a cell further, in proportion to their ranges.
    // A binary search finds the number of moves after which the classes' least sizes are about the same.
    private CutPair Balance(CutRange starts, CutRange ends)
    {
        long startMoves = starts.Last - starts.First;
        long allMoves = startMoves + ends.Last - ends.First;
        long low = 0;
        long high = allMoves;
        while (high - low > 1)
        {
            long middle = (low + high) / 2;
            var cuts = After(middle);
            if (block.LeastFirst(cuts.Start, cuts.End) < block.LeastSecond(cuts.Start, cuts.End))
                low = middle;
            else
                high = middle;
        }

        var atLow = After(low);
        var atHigh = After(high);
        return atLow.Steps <= atHigh.Steps ? atLow : atHigh;

        CutPair After(long moves)
        {
            long ofStart = allMoves == 0 ? 0 : (long)((Int128)moves * startMoves / allMoves);
            long ofEnd = moves - ofStart;
            return Measure(starts.First + ofStart, ends.Last - ofEnd);
        }
    }

    private CutPair Measure(long start, long end)
    {
        long larger = Math.Max(block.LeastFirst(start, end), block.LeastSecond(start, end));
        return new CutPair(start, end, Math.Max(half, larger));
    }

    /// <summary>The two cuts of a border, and the fewest steps that they allow.</summary>
    public readonly record struct CutPair(long Start, long End, long Steps);

    /// <summary>An interval for each cut, and the fewest steps that any cuts within them allow.</summary>
    private readonly record struct IntervalPair(CutRange Starts, CutRange Ends, long Steps, bool FirstIsTooLarge);
}
