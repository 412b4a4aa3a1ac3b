namespace Evacuation.Engine;

/// <summary>Closed rectilinear paths, given by their vertices without repeating the first.</summary>
internal static class Ring
{
    /// <summary>Positive for an anticlockwise ring. Partial sums may wrap around; the total is exact, since it fits.</summary>
    public static long Area(ReadOnlySpan<GridPoint> ring)
    {
        long area = 0;
        var from = ring[^1];
        foreach (var to in ring)
        {
            area = unchecked(area + (from.X * ((long)to.Y - from.Y)));
            from = to;
        }

        return area;
    }

    /// <summary>The indexes of the vertices at which the ring turns or doubles back.</summary>
    public static int[] Turns(ReadOnlySpan<GridPoint> ring)
    {
        var turns = new List<int>(ring.Length);
        int last = ring.Length - 1;
        while (last > 0 && ring[last] == ring[0])
            last--;
        for (int i = 0, before = last; i <= last; i++)
        {
            var next = ring[i == last ? 0 : i + 1];
            if (next == ring[i])
                continue;
            if (ring[before].HeadingTo(ring[i]) != ring[i].HeadingTo(next))
                turns.Add(i);
            before = i;
        }

        return [.. turns];
    }

    /// <summary>The same ring without repeated vertices and those in the middle of an edge.</summary>
    public static GridPoint[] Corners(GridPoint[] ring) => Array.ConvertAll(Turns(ring), i => ring[i]);

    /// <summary>
    /// The closed walk through the cells along the inside of a simple anticlockwise ring: one cell for each corner. It passes
    /// a cell twice exactly where that cell is a bottleneck.
    /// </summary>
    public static GridPoint[] InnerWalk(ReadOnlySpan<GridPoint> corners)
    {
        var walk = new GridPoint[corners.Length];
        var arriving = corners[^1].HeadingTo(corners[0]);
        for (int i = 0; i < walk.Length; i++)
        {
            var leaving = corners[i].HeadingTo(corners[(i + 1) % walk.Length]);
            walk[i] = new GridPoint(
                corners[i].X - (arriving.Y + leaving.Y > 0 ? 1 : 0),
                corners[i].Y - (arriving.X + leaving.X < 0 ? 1 : 0)
            );
            arriving = leaving;
        }

        return walk;
    }

    /// <summary>The index of the vertex that begins the first edge through the point, or -1.</summary>
    public static int EdgeThrough(ReadOnlySpan<GridPoint> ring, GridPoint point)
    {
        for (int i = 0; i < ring.Length; i++)
        {
            if (point.IsBetween(ring[i], ring[i + 1 == ring.Length ? 0 : i + 1]))
                return i;
        }

        return -1;
    }
}
