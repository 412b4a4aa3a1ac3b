using Evacuation.Cad.Model;
using NetTopologySuite.Geometries;

namespace Evacuation.Cad;

/// <summary>
/// A floor as it was planned: rectilinear polygons with holes, and the edges through which people leave.
/// </summary>
public sealed class FloorOutline
{
    internal FloorOutline(Storey storey)
    {
        var (shape, thinWalls, exits) = storey.Outline;
        Parts = [.. shape.Geometries.Cast<Polygon>().Select(part => RingsOf(part, storey.Scale))];
        ThinWalls = LinesOf(thinWalls, storey.Scale);
        ExitEdges = exits.ToDictionary(
            tag => tag.Exit.Id,
            tag => LinesOf(tag.Edges, storey.Scale),
            StringComparer.OrdinalIgnoreCase
        );
    }

    /// <summary>The polygons. Each is an outer ring followed by its holes.</summary>
    public IReadOnlyList<IReadOnlyList<IReadOnlyList<DrawingPoint>>> Parts { get; }

    /// <summary>The walls that run between two cells. They have no area, so the polygons do not show them.</summary>
    public IReadOnlyList<DrawingLine> ThinWalls { get; }

    /// <summary>For each exit, by its name, one side of a cell for each of its lanes.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<DrawingLine>> ExitEdges { get; }

    internal static IReadOnlyList<IReadOnlyList<DrawingPoint>> RingsOf(Polygon polygon, DrawingScale scale) =>
        [.. Polygons.RingsOf(polygon).Select(ring => Array.ConvertAll(ring, scale.Point))];

    private static IReadOnlyList<DrawingLine> LinesOf(MultiLineString lines, DrawingScale scale) =>
        [
            .. lines.Geometries.Select(line =>
                scale.Line(new Segment(line.Coordinates[0].ToVec2(), line.Coordinates[1].ToVec2()))
            ),
        ];
}
