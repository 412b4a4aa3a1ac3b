using Evacuation.Cad.Elements;
using NetTopologySuite.Geometries;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>The features of one storey, as a host would hand them over. Stairs and slabs are not among them.</summary>
internal sealed class FeatureFloor(ElementsFile file, IReadOnlyList<ElementFeature> features) : IFloorSource
{
    public string Name => file.Name;
    public double MetresPerUnit => file.Unit;

    /// <summary>In the file's unit. Points, and all of a doorway, stand for their middle line.</summary>
    public static IEnumerable<Vec2[]> LinesOf(ElementFeature feature) =>
        feature.IsDoorway || !feature.Lines.Any() ? [feature.Strip.CentreLine.Ends] : feature.Lines;

    public IEnumerable<FloorElement> GetElements() => features.SelectMany(ElementsOf);

    private static IEnumerable<FloorElement> ElementsOf(ElementFeature feature) =>
        feature.Kind switch
        {
            FeatureKind.Room => Rooms(feature),
            FeatureKind.Door => Along(LinesOf(feature), ElementKind.Door, feature),
            FeatureKind.Exit => Along(LinesOf(feature), ElementKind.Exit, feature),
            FeatureKind.Obstacle when IsSolid(feature) => Along(feature.Lines, ElementKind.Obstacle, feature),

            // A closed obstacle has no floor inside, and a railing may run right round some.
            FeatureKind.Obstacle or FeatureKind.Railing => Along(Sides(feature), ElementKind.Obstacle, feature),
            _ when feature.IsFabric => Along(LinesOf(feature), ElementKind.Wall, feature),
            _ => [],
        };

    private static bool IsSolid(ElementFeature feature) =>
        feature.Polygons.Count() == feature.Lines.Count()
        && feature.Polygons.All(polygon => polygon.NumInteriorRings == 0);

    private static IEnumerable<Vec2[]> Sides(ElementFeature feature) =>
        feature.Lines.SelectMany(line => Segment.Along(line, closed: false)).Select(side => side.Ends);

    private static IEnumerable<FloorElement> Along(IEnumerable<Vec2[]> lines, ElementKind kind, ElementFeature of) =>
        lines.Select(line => Element(kind, line, of));

    private static FloorElement Element(ElementKind kind, Vec2[] points, ElementFeature feature) =>
        new(kind, Array.ConvertAll(points, point => new DrawingPoint(point.X, point.Y)), feature.Name ?? feature.Number)
        {
            SourceId = feature.Id,
        };

    /// <summary>The parts of a room share its people by their areas.</summary>
    private static IEnumerable<FloorElement> Rooms(ElementFeature room)
    {
        var facts = new RoomFacts(room.Number ?? "", room.Name ?? "") { Use = room.Use ?? "" };
        if (room.Figure is Point)
            return [Element(ElementKind.Room, room.Points, room) with { Facts = facts }];

        List<Polygon> parts = [.. room.Polygons.Where(part => part.Area > 0)];
        double area = parts.Sum(part => part.Area);
        return parts.Select(part =>
            Element(ElementKind.Room, ElementFeature.PointsOf(part.Shell), room) with
            {
                Facts = facts with { People = room.People * (part.Area / area) },
            }
        );
    }
}
