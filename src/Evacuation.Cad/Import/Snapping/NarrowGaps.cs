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

    /// <summary>Two faces further apart than this, ending side by side, are a corridor and not one wall.</summary>
    private const double ThickestOpenWall = 0.65;

    /// <summary>Ends this close, in metres, look out on the same gaps.</summary>
    private const double SameEnd = 0.02;

    /// <summary>Returns the throats: the shortest lines across gaps wide enough for a person but under a cell and a half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<Segment> Close(CellGrid grid)
    {
        Segment[] lines = grid.Barriers.Segments;
        double widestThroat = 1.5 * grid.Frame.CellSize, reach = Math.Max(widestThroat, ThickestOpenWall);
        var throats = new List<Segment>();
        var looseEnds = new List<Segment>();
        var near = new List<int>();
        var seen = new HashSet<long>();
        for (int end = 0; end < 2 * lines.Length; end++)
        {
            var (point, back) = end % 2 == 0 ? (lines[end / 2].A, lines[end / 2].B) : (lines[end / 2].B, lines[end / 2].A);
            if (!seen.Add(Paths.Spot(point, SameEnd)))
                continue;
            int touching = 0, intruder = end / 2;
            foreach (int other in grid.Barriers.Near(new Segment(point, point), reach, near))
            {
                var across = new Segment(point, lines[other].Nearest(point));
                double width = across.Length;
                touching += width < 0.05 ? 1 : 0;
                if (width is > 1e-9 and < NarrowestWay)
                    grid.Block(across);
                else if (width >= NarrowestWay && width <= widestThroat && IsClear(across, lines, near, ref intruder))
                    throats.Add(across);
            }

            if (touching == 1)
                looseEnds.Add(new Segment(back, point));
        }

        CapOpenWalls(grid, looseEnds);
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

    /// <summary>A thick wall drawn without a line across its end would let people walk inside it.</summary>
    private static void CapOpenWalls(CellGrid grid, List<Segment> looseEnds)
    {
        var tips = new SegmentIndex(looseEnds.Select(end => new Segment(end.B, end.B)));
        foreach (Segment end in looseEnds)
        {
            foreach (Segment other in tips.Near(end.B, ThickestOpenWall).Select(i => looseEnds[i]))
            {
                if (other.B != end.B && end.Direction.Dot(other.Direction) > 0.99 && Math.Abs((other.B - end.B).Dot(end.Direction)) < 0.15)
                    grid.Block(new Segment(end.B, other.B));
            }
        }
    }
}
