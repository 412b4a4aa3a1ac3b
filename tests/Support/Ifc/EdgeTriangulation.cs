namespace Evacuation.Tests;

/// <summary>
/// Fills a polygon with triangles that have only its own corners. Each step sets an empty triangle on an edge of what
/// is left, so holes need no bridges. The cost is cubic, which a sketch can bear.
/// </summary>
internal static class EdgeTriangulation
{
    /// <summary>In square metres. Three corners that span less are in line.</summary>
    private const double Flat = 1e-10;

    /// <param name="rings">Each has the area to its left.</param>
    /// <returns>Triangles that run counter-clockwise.</returns>
    public static List<Vec2[]> Of(Vec2[][] rings)
    {
        List<(Vec2 From, Vec2 To)> front = [.. rings.SelectMany(EdgesOf)];
        List<Vec2[]> triangles = [];
        while (front is [var (from, to), ..])
        {
            IEnumerable<Vec2[]> candidates = front.Select(edge => new[] { from, to, edge.From });
            Vec2[] triangle = candidates.First(candidate => Fits(candidate, front));
            triangles.Add(triangle);
            foreach (var (start, end) in EdgesOf(triangle))
            {
                if (!front.Remove((start, end)))
                    front.Add((end, start));
            }
        }

        return triangles;
    }

    public static IEnumerable<(Vec2 From, Vec2 To)> EdgesOf(Vec2[] ring) =>
        ring.Select((corner, i) => (corner, ring[(i + 1) % ring.Length]));

    private static bool Fits(Vec2[] triangle, List<(Vec2 From, Vec2 To)> front)
    {
        List<(Vec2 From, Vec2 To)> sides = [.. EdgesOf(triangle)];
        return SideOf(sides[0], triangle[2]) > 0 && !front.Exists(edge => Holds(edge.From) || IsCrossedBy(edge));

        bool Holds(Vec2 corner) => !triangle.Contains(corner) && sides.TrueForAll(side => SideOf(side, corner) >= 0);

        bool IsCrossedBy((Vec2, Vec2) edge) => sides.Exists(side => Parts(side, edge) && Parts(edge, side));
    }

    private static bool Parts((Vec2, Vec2) line, (Vec2 From, Vec2 To) ends) =>
        SideOf(line, ends.From) * SideOf(line, ends.To) < 0;

    /// <summary>1 to the left, -1 to the right.</summary>
    private static int SideOf((Vec2 From, Vec2 To) line, Vec2 point)
    {
        double span = (line.To - line.From).Cross(point - line.From);
        return Math.Abs(span) < Flat ? 0 : Math.Sign(span);
    }
}
