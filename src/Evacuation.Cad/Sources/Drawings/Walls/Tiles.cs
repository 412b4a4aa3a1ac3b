namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Finds paving that is drawn stone by stone: equal rectangles that abut and fill an area. Lengths are in metres.
/// </summary>
internal static class Tiles
{
    private const int Corners = 4;
    private const int FewestTiles = 9;
    private const double WidestJoint = 0.03;
    private const double AreaSlack = 0.02;

    /// <summary>Tiles fill this share of the hull round them. The blocks of a wall leave the rooms empty.</summary>
    private const double LeastFilledShare = 0.6;

    public static IEnumerable<Piece> Among(IEnumerable<Piece> layer)
    {
        List<IGrouping<Stroke, Piece>> tiles =
        [
            .. layer.Where(piece => MayBeTile(piece.Stroke)).GroupBy(piece => piece.Stroke),
        ];
        if (tiles.Count < FewestTiles)
            return [];

        var corners = new SegmentIndex(tiles.SelectMany(tile => tile.Key.Points).Select(Segment.OfPoint));
        double[] areas = [.. tiles.Select(tile => tile.Key.Area)];
        DisjointSets sets = DisjointSets.OfNear(
            tiles.Count,
            corners,
            corner => (corners.Segments[corner], WidestJoint),
            (tile, other) => Math.Abs(areas[other] - areas[tile]) <= AreaSlack * areas[tile]
        );
        return from field in sets.Groups(tiles)
            where IsPaving(field.ConvertAll(tile => tile.Key))
            from tile in field
            from piece in tile
            select piece;
    }

    private static bool MayBeTile(Stroke stroke) =>
        stroke is { IsClosed: true, Points.Length: Corners, Fill: null }
        && Array.TrueForAll(stroke.Lines, side => side.Length <= Patterns.LargestTile);

    private static bool IsPaving(List<Stroke> field)
    {
        if (field.Count < FewestTiles)
            return false;

        List<Segment> sides = [.. field.SelectMany(tile => tile.Lines)];
        return Strip.NarrowestAround(sides).Width > WallShapes.ThickestWall
            && field.Sum(tile => tile.Area) >= LeastFilledShare * Polygons.HullArea(sides);
    }
}
