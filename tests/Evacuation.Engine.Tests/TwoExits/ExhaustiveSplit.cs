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
        int count = floor.CellCount;
        int half = (count + 1) / 2;
        int best = count;
        TSet[] around = [.. Enumerable.Range(0, count).Select(NeighboursOf)];
        TSet all = (TSet.One << count) - TSet.One;
        TSet firstExit = TSet.One << floor.Lanes[0].Cell;
        TSet secondExit = TSet.One << floor.Lanes[1].Cell;
        Search(firstExit, barred: secondExit);
        return best;

        // The first class is connected, and takes whatever it cuts off from the second exit.
        void Search(TSet first, TSet barred)
        {
            TSet second = ReachedFromSecondExit(avoiding: first);
            if ((barred & ~second) != TSet.Zero)
                return;
            first = all & ~second;
            int size = int.CreateChecked(TSet.PopCount(first));
            best = Math.Min(best, Math.Max(size, count - size));
            if (size >= half)
                return;

            TSet open = Fringe(first) & ~first & ~barred;
            while (open != TSet.Zero && best > half)
            {
                TSet cell = TSet.One << LowestCell(open);
                Search(first | cell, barred);
                barred |= cell;
                open &= ~cell;
            }
        }

        TSet ReachedFromSecondExit(TSet avoiding)
        {
            TSet reached = secondExit;
            TSet newest = secondExit;
            while (newest != TSet.Zero)
            {
                newest = Fringe(newest) & ~avoiding & ~reached;
                reached |= newest;
            }

            return reached;
        }

        TSet Fringe(TSet set)
        {
            TSet fringe = TSet.Zero;
            for (TSet rest = set; rest != TSet.Zero; rest &= rest - TSet.One)
                fringe |= around[LowestCell(rest)];
            return fringe;
        }

        TSet NeighboursOf(int cell)
        {
            TSet set = TSet.Zero;
            foreach (int other in floor.Around(cell))
            {
                if (other != Floor.None)
                    set |= TSet.One << other;
            }

            return set;
        }

        static int LowestCell(TSet set) => int.CreateChecked(TSet.TrailingZeroCount(set));
    }
}
