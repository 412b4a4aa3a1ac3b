using System.Runtime.CompilerServices;

namespace Evacuation.Cad.Import;

/// <summary>
/// Closes the gaps that nobody fits through. Two lines are nearest at an end of one of them, so looking round every
/// end finds every gap, and also every throat that the grid might miss although a person fits.
/// </summary>
internal static class NarrowGaps
{
    /// <summary>Just under the 0.4 m that a person needs sideways, so that a gap drawn at 0.4 m stays open.</summary>
    public const double NarrowestWay = 0.39;

    /// <summary>Ends this close, in metres, look out on the same gaps.</summary>
    private const double SameEnd = 0.02;

    /// <summary>Returns the throats: the shortest lines across gaps wide enough for a person but under a cell and a half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<Segment> Close(CellGrid grid)
    {
        Segment[] lines = grid.Barriers.Segments;
        double widestThroat = 1.5 * grid.Frame.CellSize,
            reach = Math.Max(widestThroat, NarrowestWay);
        var throats = new List<Segment>();
        var near = new List<int>();
        var seen = new HashSet<long>();
        for (int end = 0; end < 2 * lines.Length; end++)
        {
            Vec2 point = end % 2 == 0 ? lines[end / 2].A : lines[end / 2].B;
            if (!seen.Add(Paths.Spot(point, SameEnd)))
                continue;
            int intruder = end / 2;
            foreach (int other in grid.Barriers.Near(new Segment(point, point), reach, near))
            {
                var across = new Segment(point, lines[other].Nearest(point));
                double width = across.Length;
                if (width is > 1e-9 and < NarrowestWay)
                    grid.Block(across);
                else if (width >= NarrowestWay && width <= widestThroat && IsClear(across, lines, near, ref intruder))
                    throats.Add(across);
            }
        }

        return throats;
    }

    /// <summary>Whether nothing intrudes on the circle that has the line as its diameter. The last intruder is the likeliest, so it is tried first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool IsClear(Segment across, Segment[] lines, List<int> near, ref int intruder)
    {
        Vec2 middle = across.Middle;
        double limit = 0.24 * (across.B - across.A).LengthSquared;
        if ((lines[intruder].Nearest(middle) - middle).LengthSquared < limit)
            return false;
        foreach (int other in near)
        {
            if ((lines[other].Nearest(middle) - middle).LengthSquared < limit)
            {
                intruder = other;
                return false;
            }
        }

        return true;
    }
}
