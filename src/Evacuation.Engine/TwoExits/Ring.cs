using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Closed rectilinear paths, given by their vertices without repeating the first.</summary>
/// <remarks>An edge is named by the index of the vertex that begins it.</remarks>
internal static class Ring
{
    /// <summary>The vertex after the one at this index, which is where that edge ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static GridPoint After(ReadOnlySpan<GridPoint> ring, int index) =>
        ring[index + 1 == ring.Length ? 0 : index + 1];

    /// <summary>Positive for an anticlockwise ring. Partial sums may wrap around; the total fits.</summary>
    public static long Area(ReadOnlySpan<GridPoint> ring)
    {
        long area = 0;
        var from = ring[^1];
        foreach (var to in ring)
        {
            area = unchecked(area + AreaLeftOf(from, to));
            from = to;
        }

        return area;
    }

    /// <summary>An edge's term in the shoelace formula: the signed area between it and the Y axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long AreaLeftOf(GridPoint from, GridPoint to) => from.X * ((long)to.Y - from.Y);

    /// <summary>The indexes of the vertices at which the ring turns or doubles back.</summary>
    public static int[] CornerIndexes(ReadOnlySpan<GridPoint> ring)
    {
        // Repeats of the first vertex at the end are left out.
        int last = ring.Length - 1;
        while (last > 0 && ring[last] == ring[0])
            last--;

        var corners = new List<int>(ring.Length);
        int previous = last;
        for (int i = 0; i <= last; i++)
        {
            var next = ring[i == last ? 0 : i + 1];
            if (next == ring[i])
                continue;
            if (ring[previous].HeadingTo(ring[i]) != ring[i].HeadingTo(next))
                corners.Add(i);
            previous = i;
        }

        return [.. corners];
    }

    /// <summary>The same ring without repeated vertices and those in the middle of an edge.</summary>
    public static GridPoint[] Corners(GridPoint[] ring) => Array.ConvertAll(CornerIndexes(ring), i => ring[i]);

    /// <summary>
    /// The closed walk through the cells along the inside of a simple anticlockwise ring: one cell for each corner. It
    /// passes a cell twice exactly where that cell is a bottleneck.
    /// </summary>
    public static GridPoint[] InnerWalk(ReadOnlySpan<GridPoint> corners)
    {
        var walk = new GridPoint[corners.Length];
        var arriving = corners[^1].HeadingTo(corners[0]);
        for (int i = 0; i < walk.Length; i++)
        {
            // The inside is left of an edge that runs up, and below one that runs to the left.
            var leaving = corners[i].HeadingTo(After(corners, i));
            bool runsUp = arriving.Y + leaving.Y > 0;
            bool runsLeft = arriving.X + leaving.X < 0;
            int x = runsUp ? corners[i].X - 1 : corners[i].X;
            int y = runsLeft ? corners[i].Y - 1 : corners[i].Y;
            walk[i] = new GridPoint(x, y);
            arriving = leaving;
        }

        return walk;
    }

    /// <summary>The first edge through a point, which must be on the ring.</summary>
    public static int EdgeThrough(ReadOnlySpan<GridPoint> ring, GridPoint point)
    {
        for (int edge = 0; edge < ring.Length; edge++)
        {
            if (point.IsBetween(ring[edge], After(ring, edge)))
                return edge;
        }

        throw new InvalidOperationException($"{point} is not on the ring.");
    }

    /// <summary>Whether the cell is inside an anticlockwise ring and has a side on it.</summary>
    public static bool RunsAlong(ReadOnlySpan<GridPoint> ring, GridPoint cell)
    {
        var from = ring[^1];
        foreach (var to in ring)
        {
            if (IsJustLeftOf(cell, from, to))
                return true;
            from = to;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsJustLeftOf(GridPoint cell, GridPoint from, GridPoint to)
    {
        if (from.Y == to.Y)
        {
            int row = to.X < from.X ? from.Y - 1 : from.Y;
            return cell.Y == row && cell.X >= Math.Min(from.X, to.X) && cell.X < Math.Max(from.X, to.X);
        }

        int column = to.Y > from.Y ? from.X - 1 : from.X;
        return cell.X == column && cell.Y >= Math.Min(from.Y, to.Y) && cell.Y < Math.Max(from.Y, to.Y);
    }
}
