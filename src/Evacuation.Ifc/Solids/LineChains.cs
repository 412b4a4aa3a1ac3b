namespace Evacuation.Ifc;

/// <summary>
/// Joins the loose lines of a section end to end, and fills the rings that they make by the even-odd rule. A chain that
/// stays open, as that of a surface or a faulty shell does, becomes a thin strip, so that nothing solid is lost.
/// </summary>
internal sealed class LineChains
{
    /// <summary>Ends in the same square of this side, in metres, or in neighbouring ones, are one point.</summary>
    private const double Weld = 0.0005;

    /// <summary>In metres.</summary>
    private const double StripWidth = 0.02;

    private readonly Dictionary<(long X, long Y), int> pointAt = [];
    private readonly List<Vec2> points = [];

    /// <summary>For each point, the other ends of its lines that are in no chain yet.</summary>
    private readonly List<List<int>> neighbours = [];

    /// <summary>The lines that were given an even number of times, each with its lower end first.</summary>
    private readonly HashSet<(int Start, int End)> doubled = [];

    private bool IsClosed => neighbours.TrueForAll(ends => ends.Count % 2 == 0);

    /// <summary>A line that is given twice counts once.</summary>
    public void Add(Vec2 from, Vec2 to)
    {
        int start = PointAt(from);
        int end = PointAt(to);
        if (start == end)
            return;
        if (neighbours[start].Contains(end))
        {
            (int, int) line = (Math.Min(start, end), Math.Max(start, end));
            if (!doubled.Remove(line))
                doubled.Add(line);
            return;
        }

        neighbours[start].Add(end);
        neighbours[end].Add(start);
    }

    /// <summary>
    /// A doubled line may be a face that is given from both sides, or one where two solids touch. The first must stay
    /// and the second must go for the rings to close, so both are tried.
    /// </summary>
    public Footprint Filled()
    {
        if (doubled.Count == 0)
            return Walked();

        var single = new LineChains();
        for (int start = 0; start < points.Count; start++)
        {
            foreach (int end in neighbours[start].Where(end => start < end && !doubled.Contains((start, end))))
                single.Add(points[start], points[end]);
        }

        if (!single.IsClosed)
            return Walked();

        Footprint solid = single.Walked();
        if (IsClosed)
            return solid | Walked();

        IEnumerable<Vec2[]> fins =
            from line in doubled
            where !solid.Contains(points[line.Start].Towards(points[line.End], 0.5))
            select new[] { points[line.Start], points[line.End] };
        return solid | Footprint.OfLines(fins, StripWidth);
    }

    private Footprint Walked()
    {
        List<List<Vec2>> rings = [];
        List<List<Vec2>> open = [];

        // A walk from a point with an odd number of lines ends at another such. After those, every walk is a ring.
        for (int point = 0; point < points.Count; point++)
        {
            if (neighbours[point].Count % 2 == 1)
                open.Add(WalkFrom(point));
        }

        for (int point = 0; point < points.Count; point++)
        {
            if (neighbours[point].Count > 0)
                rings.Add(WalkFrom(point));
        }

        Footprint filled = Footprint.Within(rings);
        return open.Count > 0 ? filled | Footprint.OfLines(open, StripWidth) : filled;
    }

    private List<Vec2> WalkFrom(int point)
    {
        List<Vec2> chain = [points[point]];
        while (neighbours[point] is [.., var next])
        {
            neighbours[point].RemoveAt(neighbours[point].Count - 1);
            neighbours[next].Remove(point);
            chain.Add(points[next]);
            point = next;
        }

        return chain;
    }

    private int PointAt(Vec2 place)
    {
        var (column, row) = ((long)Math.Round(place.X / Weld), (long)Math.Round(place.Y / Weld));
        if (pointAt.TryGetValue((column, row), out int known))
            return known;

        for (long x = column - 1; x <= column + 1; x++)
        {
            for (long y = row - 1; y <= row + 1; y++)
            {
                if (pointAt.TryGetValue((x, y), out known))
                    return known;
            }
        }

        points.Add(place);
        neighbours.Add([]);
        return pointAt[(column, row)] = points.Count - 1;
    }
}
