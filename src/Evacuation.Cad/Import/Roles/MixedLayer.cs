namespace Evacuation.Cad.Import;

/// <summary>Takes out of a layer that holds walls among other things what is clearly something else. What is unclear stays a wall.</summary>
internal static class MixedLayer
{
    /// <summary>A free-standing group whose lines run in more directions than this has curves, as furniture has and a pier has not.</summary>
    private const int MostPierDirections = 8;

    private const double LargestFurniture = 4;

    public static void Weed(LayerRole layer, List<Piece> pieces)
    {
        var shapes = new WallShapes(pieces.Where(piece => piece.Length >= 0.1));
        foreach (Piece piece in pieces.Where(shapes.IsTread))
            piece.Role = Role.Stair;
        if (layer.IsSetByUser)
            return;

        List<Piece> drawn = pieces.FindAll(piece =>
            piece.Role == Role.Wall && WallShapes.MayBeWall(piece) && !piece.Stroke.IsSymbol
        );
        var paired = new PieceIndex(drawn.Where(piece => shapes.IsPaired(piece, WallShapes.ThickestWall)));
        bool hasDoubleLines = paired.Pieces.Sum(piece => piece.Length) > 0.5 * drawn.Sum(piece => piece.Length);
        bool mostlySolid =
            drawn.Sum(piece => piece.Length) > pieces.Where(piece => piece.Stroke.IsDashed).Sum(piece => piece.Length);
        foreach (Piece piece in pieces.Where(piece => piece.Role == Role.Wall))
        {
            if (
                (piece.Stroke.IsDashed && mostlySolid)
                || (
                    hasDoubleLines
                    && WallShapes.RunsThrough(piece, paired)
                    && !shapes.IsPaired(piece, WallShapes.ThickestPartition)
                )
            )
            {
                piece.Role = Role.Ignored;
            }
        }

        WeedBlocks(pieces, new SegmentIndex(drawn.Select(piece => piece.Line)));
        WeedLooseFurniture(new PieceIndex(pieces.Where(piece => piece.Role == Role.Wall)));
    }

    /// <summary>A small block with wall at both ends is a window or a column. Any other is furniture, or a door that its swing will show.</summary>
    private static void WeedBlocks(List<Piece> pieces, SegmentIndex walls)
    {
        foreach (
            var symbol in pieces
                .Where(piece => piece.Role == Role.Wall && piece.Stroke.IsSymbol)
                .GroupBy(piece => piece.Stroke.Block)
        )
        {
            var (length, width) = Areas.NarrowestRectangle(symbol.Select(piece => piece.Line));
            double reach = (width / 2) + WallShapes.Touch;
            if (
                width > WallShapes.ThickestWall
                || !walls.AnyWithin(length.A, reach)
                || !walls.AnyWithin(length.B, reach)
            )
            {
                symbol.ToList().ForEach(piece => piece.Role = Role.Unknown);
            }
        }
    }

    private static void WeedLooseFurniture(PieceIndex walls)
    {
        foreach (List<Piece> group in DisjointSets.OfTouching(walls.Lines, 0.02).Groups(walls.Pieces))
        {
            if (
                group
                    .DistinctBy(piece => Math.Round(Math.Atan(piece.Line.Direction.Y / piece.Line.Direction.X) * 10))
                    .Count() > MostPierDirections
                && group.DistinctBy(piece => piece.Stroke).Count() > 2
                && Box.Of(group.Select(piece => piece.Line)).LongSide <= LargestFurniture
                && Areas.NarrowestRectangle(group.Select(piece => piece.Line)).Width > 0.3
                && !IsWallLike(group)
            )
            {
                group.ForEach(piece => piece.Role = Role.Unknown);
            }
        }
    }

    /// <summary>A short run of wall or a window is made of long straight lines with a second face close beside them.</summary>
    private static bool IsWallLike(List<Piece> group)
    {
        var shapes = new WallShapes(group);
        return group.Where(piece => piece.Length >= 0.4 && shapes.IsPaired(piece, 0.4)).Sum(piece => piece.Length)
            > 0.75 * group.Sum(piece => piece.Length);
    }
}
