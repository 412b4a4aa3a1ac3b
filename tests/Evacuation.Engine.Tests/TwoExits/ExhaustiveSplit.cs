using System.Numerics;

namespace Evacuation.Engine.Tests.TwoExits;

/// <summary>Tries every division of a floor into two connected classes. It knows no geometry.</summary>
internal static class ExhaustiveSplit
{
    public static int Steps(Floor floor) => floor.CellCount < 64 ? Steps<ulong>(floor) : Steps<BigInteger>(floor);

    // A set of cells is a number with a bit for each.
    private static int Steps<TSet>(Floor floor)
        where TSet : IBinaryInteger<TSet>
    {
        int count = floor.CellCount,
            best = count;
        TSet[] around =
        [
            .. Enumerable
                .Range(0, count)
                .Select(cell =>
                    floor
                        .Around(cell)
                        .ToArray()
                        .Where(other => other >= 0)
                        .Aggregate(TSet.Zero, (set, other) => set | (TSet.One << other))
                ),
        ];
        TSet all = (TSet.One << count) - TSet.One,
            secondExit = TSet.One << floor.Lanes[1].Cell;
        Search(TSet.One << floor.Lanes[0].Cell, secondExit);
        return best;

        // The first class is connected, and takes whatever it cuts off from the second exit.
        void Search(TSet first, TSet barred)
        {
            TSet second = secondExit;
            for (TSet before = TSet.Zero; before != second; )
                (before, second) = (second, second | (Fringe(second & ~before) & ~first));
            if ((barred & ~second) != TSet.Zero)
                return;
            first = all & ~second;
            int size = int.CreateChecked(TSet.PopCount(first));
            best = Math.Min(best, Math.Max(size, count - size));
            for (
                TSet open = Fringe(first) & ~first & ~barred;
                open != TSet.Zero && 2 * size < count && best > (count + 1) / 2;
                open &= open - TSet.One
            )
            {
                TSet cell = TSet.One << int.CreateChecked(TSet.TrailingZeroCount(open));
                Search(first | cell, barred);
                barred |= cell;
            }
        }

        TSet Fringe(TSet set)
        {
            TSet fringe = TSet.Zero;
            for (; set != TSet.Zero; set &= set - TSet.One)
                fringe |= around[int.CreateChecked(TSet.TrailingZeroCount(set))];
            return fringe;
        }
    }
}
