using System.Runtime.CompilerServices;
using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Snapping;

/// <summary>
/// Closes the gaps that nobody fits through. Two lines are nearest at an end of one of them, so looking round every end
/// finds every gap. It also finds every throat: a gap that a person fits through, but the grid might miss.
/// </summary>
internal static class NarrowGaps
{
    /// <summary>Ends this close, in metres, look out on the same gaps.</summary>
    private const double SameEnd = 0.02;

    /// <summary>Lines closer than this, in metres, are joined, and have no gap.</summary>
    private const double Joined = 1e-9;

    /// <summary>In cells. A wider gap holds a passage at any angle to the grid.</summary>
    private const double WidestThroat = 1.5;

    /// <summary>
    /// The squared radius of a circle over its squared diameter, less a little so that the lines it touches stay
    /// outside.
    /// </summary>
    private const double JustInsideCircle = 0.24;

    /// <summary>Returns the shortest line across each throat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<Segment> Close(CellGridDraft grid)
    {
        Segment[] lines = grid.Barriers.Segments;
        double widestThroat = WidestThroat * grid.Frame.CellSize;
        double reach = Math.Max(widestThroat, Body.NarrowestWay);
        var throats = new List<Segment>();
        var near = new List<int>();
        var seen = new HashSet<long>();
        for (int end = 0; end < 2 * lines.Length; end++)
        {
            int own = end / 2;
            Vec2 point = end % 2 == 0 ? lines[own].A : lines[own].B;
            if (!seen.Add(Paths.Spot(point, SameEnd)))
                continue;

            int intruder = own;
            foreach (int other in grid.Barriers.Near(Segment.OfPoint(point), reach, near))
            {
                var across = new Segment(point, lines[other].Nearest(point));
                double width = across.Length;
                bool hasThroatsWidth = width >= Body.NarrowestWay && width <= widestThroat;
                if (width is > Joined and < Body.NarrowestWay)
                    grid.Block(across);
                else if (hasThroatsWidth && IsClear(across, lines, near, ref intruder))
                    throats.Add(across);
            }
        }

        return throats;
    }

    /// <summary>
    /// Whether nothing intrudes on the circle that has the line as its diameter. The last intruder is the likeliest, so
    /// it is tried first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool IsClear(Segment across, Segment[] lines, List<int> near, ref int intruder)
    {
        Vec2 middle = across.Middle;
        double limit = JustInsideCircle * (across.B - across.A).LengthSquared;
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
