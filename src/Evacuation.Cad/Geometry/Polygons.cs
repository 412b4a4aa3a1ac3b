using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace Evacuation.Cad.Geometry;

/// <summary>The boundary between our points and NetTopologySuite's geometry.</summary>
internal static class Polygons
{
    public static GeometryFactory Factory => GeometryFactory.Floating;

    public static Coordinate ToCoordinate(this Vec2 point) => new(point.X, point.Y);

    public static Vec2 ToVec2(this Coordinate point) => new(point.X, point.Y);

    public static Envelope ToEnvelope(this Box box) => new(box.MinX, box.MaxX, box.MinY, box.MaxY);

    public static LineString ToLineString(this Segment line) =>
        Factory.CreateLineString([line.A.ToCoordinate(), line.B.ToCoordinate()]);

    /// <summary>The area within a ring that does not repeat its first point.</summary>
    public static Polygon Within(IReadOnlyList<Vec2> ring) =>
        Factory.CreatePolygon([.. ring.Select(ToCoordinate), ring[0].ToCoordinate()]);

    /// <summary>The same for an outer ring, followed by its holes.</summary>
    public static Polygon Within(Vec2[][] rings) =>
        Factory.CreatePolygon(Within(rings[0]).Shell, [.. rings.Skip(1).Select(hole => Within(hole).Shell)]);

    public static double HullArea(IEnumerable<Segment> lines) =>
        new ConvexHull([.. lines.SelectMany(line => line.Ends).Select(ToCoordinate)], Factory).GetConvexHull().Area;

    /// <summary>A point that, unlike the centroid, is always inside a ring.</summary>
    public static Vec2 InteriorPoint(IReadOnlyList<Vec2> ring) => Within(ring).InteriorPoint.Coordinate.ToVec2();

    /// <summary>The same for an outer ring, followed by its holes.</summary>
    public static Vec2 InteriorPoint(Vec2[][] rings) => Within(rings).InteriorPoint.Coordinate.ToVec2();

    /// <summary>The convex ring round some points, which must not all be in line.</summary>
    public static Vec2[] Hull(IEnumerable<Vec2> points) =>
        Array.ConvertAll(
            new ConvexHull([.. points.Select(ToCoordinate)], Factory).GetConvexHull().Coordinates[1..],
            ToVec2
        );

    /// <summary>The outer ring and then the holes, none of which repeats its first point.</summary>
    public static IEnumerable<Vec2[]> RingsOf(Polygon polygon) =>
        polygon.Holes.Prepend(polygon.Shell).Select(ring => Array.ConvertAll(ring.Coordinates[..^1], ToVec2));
}
