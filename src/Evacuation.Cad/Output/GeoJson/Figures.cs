using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using Figure = NetTopologySuite.Geometries.Geometry;

namespace Evacuation.Cad.Output;

/// <summary>Turns points in metres into valid geometries in a source's own coordinates.</summary>
internal sealed class Figures(DrawingScale scale)
{
    private static GeometryFactory Factory => Polygons.Factory;

    public Figure Point(Vec2 place) => Factory.CreatePoint(InSource(place));

    public Figure Points(IEnumerable<Vec2> places) => Factory.CreateMultiPointFromCoords([.. places.Select(InSource)]);

    public Figure Line(IEnumerable<Vec2> points) => Factory.CreateLineString([.. points.Select(InSource)]);

    public Figure Outlines(IEnumerable<Vec2[]> rings) =>
        Factory.CreateMultiLineString([.. rings.Select(ring => Factory.CreateLineString(Closed(ring)))]);

    /// <param name="rings">The outer one, and then the holes.</param>
    public Figure Area(IReadOnlyList<Vec2[]> rings) => Valid(PolygonOf(rings));

    public Figure Areas(IEnumerable<IReadOnlyList<Vec2[]>> areas) =>
        Valid(Factory.CreateMultiPolygon([.. areas.Select(PolygonOf)]));

    /// <summary>A ring may touch itself, and symbols may overlap. A CAD program makes no face of either.</summary>
    private static Figure Valid(Figure figure) => figure.IsValid ? figure : GeometryFixer.Fix(figure);

    private Polygon PolygonOf(IReadOnlyList<Vec2[]> rings)
    {
        LinearRing[] all = [.. rings.Select(ring => Factory.CreateLinearRing(Closed(ring)))];
        return Factory.CreatePolygon(all[0], all[1..]);
    }

    private Coordinate[] Closed(Vec2[] ring) => [.. ring.Append(ring[0]).Select(InSource)];

    private Coordinate InSource(Vec2 metres)
    {
        var (x, y) = scale.Point(metres);
        return new Coordinate(x, y);
    }
}
