namespace Evacuation.Cad.Geometry;

/// <summary>Runs of points.</summary>
internal static class Paths
{
    /// <summary>The path without the points that lie within <paramref name="spacing"/> of the last one kept. Both ends stay.</summary>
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

        return kept.Count + 1 == points.Length ? points : [.. kept, points[^1]];
    }

    /// <summary>The stretches of the lines at whole Y that lie inside some closed outlines, each from left to right.</summary>
    public static IEnumerable<Segment> Stripes(IEnumerable<Segment> edges) =>
        from edge in edges
        let first = (int)Math.Ceiling(Math.Min(edge.A.Y, edge.B.Y))
        from y in Enumerable.Range(first, (int)Math.Ceiling(Math.Max(edge.A.Y, edge.B.Y)) - first)
        group edge.At((y - edge.A.Y) / (edge.B.Y - edge.A.Y)) by y into crossings
        from pair in crossings.OrderBy(point => point.X).Chunk(2)
        where pair.Length == 2
        select new Segment(pair[0], pair[1]);

    /// <summary>The square of a lattice that holds a point, as a key for telling near duplicates.</summary>
    public static long Spot(Vec2 point, double side) =>
        unchecked(((long)Math.Floor(point.X / side) * 4_294_967_291_003) + (long)Math.Floor(point.Y / side));
}
