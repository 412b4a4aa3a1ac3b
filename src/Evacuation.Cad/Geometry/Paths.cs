namespace Evacuation.Cad.Geometry;

/// <summary>Runs of points.</summary>
internal static class Paths
{
    /// <summary>Larger than any lattice is high, so that two squares of one plan never share a key.</summary>
    private const long ColumnStride = 4_294_967_291_003;

    /// <summary>
    /// The path without the points that lie within <paramref name="spacing"/> of the last one kept. Both ends stay.
    /// </summary>
    public static Vec2[] Thinned(Vec2[] points, double spacing)
    {
        if (points.Length <= 2)
            return points;

        var kept = new List<Vec2>(points.Length) { points[0] };
        foreach (Vec2 point in points.AsSpan(1..^1))
        {
            if (point.DistanceTo(kept[^1]) >= spacing && point.DistanceTo(points[^1]) >= spacing)
                kept.Add(point);
        }

        bool keptAll = kept.Count + 1 == points.Length;
        return keptAll ? points : [.. kept, points[^1]];
    }

    /// <summary>The path without the points that are the same as the one before.</summary>
    public static IEnumerable<Vec2> WithoutRepeats(IReadOnlyList<Vec2> points) =>
        points.Where((point, place) => place == 0 || point != points[place - 1]);

    public static Vec2[] Moved(this Vec2[] points, Vec2 shift) => Array.ConvertAll(points, point => point + shift);

    public static double Length(IReadOnlyList<Vec2> points) =>
        Segment.Along(points, closed: false).Sum(piece => piece.Length);

    /// <summary>
    /// The stretches of the lines at whole Y that lie inside some closed outlines, each from left to right.
    /// </summary>
    public static IEnumerable<Segment> ScanLines(IEnumerable<Segment> edges)
    {
        foreach (var row in edges.SelectMany(Crossings).GroupBy(crossing => crossing.Y, crossing => crossing.Point))
        {
            Vec2[] points = [.. row.OrderBy(point => point.X)];
            for (int i = 1; i < points.Length; i += 2)
                yield return new Segment(points[i - 1], points[i]);
        }
    }

    /// <summary>The square of a lattice that holds a point, as a key for telling near duplicates.</summary>
    public static long Spot(Vec2 point, double side)
    {
        long column = (long)Math.Floor(point.X / side);
        long row = (long)Math.Floor(point.Y / side);
        return unchecked((column * ColumnStride) + row);
    }

    private static IEnumerable<(int Y, Vec2 Point)> Crossings(Segment edge)
    {
        int end = (int)Math.Ceiling(edge.Box.MaxY);
        for (int y = (int)Math.Ceiling(edge.Box.MinY); y < end; y++)
            yield return (y, edge.At((y - edge.A.Y) / (edge.B.Y - edge.A.Y)));
    }
}
