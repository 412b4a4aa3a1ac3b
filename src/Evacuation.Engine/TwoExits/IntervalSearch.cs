using GapRange = Evacuation.Engine.Room.GapRange;

namespace Evacuation.Engine;

/// <summary>Chooses the two gaps by which the border crosses a room.</summary>
/// <remarks>
/// Idea: within a pair of boundary intervals the classes can take every size between two extremes, so a pair is judged by those.
/// Both extremes move one way as either interval advances, so one pointer on each side visits all the pairs that matter.
/// Guarantee: the larger class is as small as in any division into two connected classes.
/// Cost: O(log n) for a pair; O(n) pairs with two pointers and O(n²) naively.
/// </remarks>
internal static class IntervalSearch
{
    public static (long Entry, long Leaving, long Steps) Run(
        Room room,
        TwoExitMethod method,
        CancellationToken cancellation
    )
    {
        var (entries, leavings) = (room.IntervalsOf(room.Entries), room.IntervalsOf(room.Leavings));
        var best =
            method == TwoExitMethod.Naive
                ? EveryPair(room, entries, leavings, cancellation)
                : TwoPointers(room, entries, leavings);

        // A border that is as far along one wall as along the other runs across the room, not around it.
        var (entry, leaving, steps) = Balance(room, room.Entries, room.Leavings);
        return steps == best.Steps ? (entry, leaving, steps) : Balance(room, best.Entries, best.Leavings);
    }

    private static Pair EveryPair(
        Room room,
        List<GapRange> entries,
        List<GapRange> leavings,
        CancellationToken cancellation
    )
    {
        var best = Judge(room, entries[0], leavings[0]);
        foreach (var entry in entries)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var leaving in leavings)
            {
                if (best.Steps == Half(room))
                    return best;
                var pair = Judge(room, entry, leaving);
                best = pair.Steps < best.Steps ? pair : best;
            }
        }

        return best;
    }

    // While the first class is too large no later entry can help with this leaving; likewise for the second class.
    private static Pair TwoPointers(Room room, List<GapRange> entries, List<GapRange> leavings)
    {
        var best = Judge(room, entries[0], leavings[0]);
        for (int entry = 0, leaving = 0; entry < entries.Count && leaving < leavings.Count && best.Steps > Half(room); )
        {
            var pair = Judge(room, entries[entry], leavings[leaving]);
            best = pair.Steps < best.Steps ? pair : best;
            if (pair.FirstIsTooLarge)
                leaving++;
            else
                entry++;
        }

        return best;
    }

    private static Pair Judge(Room room, GapRange entries, GapRange leavings)
    {
        long first = room.LeastFirst(entries.First, leavings.Last);
        return first > Half(room)
            ? new Pair(entries, leavings, first, FirstIsTooLarge: true)
            : new Pair(
                entries,
                leavings,
                Math.Max(Half(room), room.LeastSecond(entries.Last, leavings.First)),
                FirstIsTooLarge: false
            );
    }

    // Moves both ends through their ranges in proportion, one gap at a time, to where the classes must hold about the same.
    private static (long Entry, long Leaving, long Steps) Balance(Room room, GapRange entries, GapRange leavings)
    {
        long entryMoves = entries.Last - entries.First,
            moves = entryMoves + leavings.Last - leavings.First;
        long low = 0,
            high = moves;
        while (high - low > 1)
        {
            long middle = (low + high) / 2;
            var (entry, leaving, _) = After(middle);
            (low, high) =
                room.LeastFirst(entry, leaving) < room.LeastSecond(entry, leaving) ? (middle, high) : (low, middle);
        }

        return After(After(low).Steps <= After(high).Steps ? low : high);

        (long Entry, long Leaving, long Steps) After(long made)
        {
            long byEntry = moves == 0 ? 0 : (long)((Int128)made * entryMoves / moves);
            long entry = entries.First + byEntry,
                leaving = leavings.Last - (made - byEntry);
            return (
                entry,
                leaving,
                Math.Max(Half(room), Math.Max(room.LeastFirst(entry, leaving), room.LeastSecond(entry, leaving)))
            );
        }
    }

    private static long Half(Room room) => (room.Area + 1) / 2;

    private readonly record struct Pair(GapRange Entries, GapRange Leavings, long Steps, bool FirstIsTooLarge);
}
