namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Takes out of the layers that hold walls among other things what is clearly something else. What is unclear stays a
/// wall. Lengths are in metres.
/// </summary>
internal static class MixedLayers
{
    private const double ShortestShapedLine = 0.1;

    /// <summary>A layer draws its walls with two faces if more than this share of its lines are paired.</summary>
    private const double LeastPairedShare = 0.5;

    /// <summary>
    /// A free-standing group whose lines run in more directions than this has curves, as furniture has and a pier has
    /// not.
    /// </summary>
    private const int MostPierDirections = 8;
    private const double DirectionsPerRadian = 10;

    /// <summary>A round pier is one stroke, or two.</summary>
    private const int MostPierStrokes = 2;

    private const double FurnitureTouch = 0.02;
    private const double LargestFurniture = 4;
    private const double ThinnestFurniture = 0.3;
    private const double LeastWallAspect = 4;

    // A short run of wall or a window is mostly long straight lines with a second face close beside them.
    private const double ShortestWallLikeLine = 0.4;
    private const double ThickestWallLikePair = 0.4;
    private const double LeastWallLikeShare = 0.75;

    public static Revision Weed(Linework linework)
    {
        var revision = new Revision();
        IEnumerable<Piece> mixed = linework
            .With(Role.Wall)
            .Where(piece => piece.Layer is { Named: not Role.Wall, IsSetByUser: false });
        foreach (var layer in mixed.GroupBy(piece => piece.Layer))
            WeedLayer([.. layer], revision);
        return revision;
    }

    private static void WeedLayer(List<Piece> pieces, Revision revision)
    {
        var shapes = new WallShapes(pieces.Where(piece => piece.Length >= ShortestShapedLine));
        List<Piece> walls = [.. pieces];
        List<Piece> faces = walls.FindAll(piece => WallShapes.MayBeWall(piece) && !piece.Stroke.IsSymbol);
        var paired = new LineIndex<Piece>(faces.Where(piece => shapes.IsPaired(piece, WallShapes.ThickestWall)));
        bool hasDoubleLines = paired.Items.TotalLength() > LeastPairedShare * faces.TotalLength();
        bool isMostlySolid = faces.TotalLength() > pieces.Where(piece => piece.Stroke.IsDashed).TotalLength();

        TakeOut(walls.Where(piece => IsOverhead(piece) || IsGridLine(piece)), Role.Ignored);
        TakeOut(LooseBlocks(walls, new SegmentIndex(faces.Lines())), Role.Unknown);
        TakeOut(
            new LineIndex<Piece>(walls).Touching(FurnitureTouch).Where(IsFurniture).SelectMany(group => group),
            Role.Unknown
        );

        bool IsOverhead(Piece piece) => piece.Stroke.IsDashed && isMostlySolid;

        bool IsGridLine(Piece piece) =>
            hasDoubleLines
            && !piece.Stroke.IsClosed
            && WallShapes.RunsThrough(piece, paired)
            && !shapes.IsPaired(piece, WallShapes.ThickestPartition);

        void TakeOut(IEnumerable<Piece> others, Role role)
        {
            HashSet<Piece> taken = [.. others];
            revision.Assign(taken, role);
            walls.RemoveAll(taken.Contains);
        }
    }

    /// <summary>
    /// A small block with wall at both ends is a window or a column. Any other is furniture, or a door that its swing
    /// will show.
    /// </summary>
    private static IEnumerable<Piece> LooseBlocks(List<Piece> pieces, SegmentIndex walls)
    {
        var symbols = pieces.Where(piece => piece.Stroke.IsSymbol).GroupBy(piece => piece.Stroke.Block);
        return symbols
            .Where(symbol => !IsSetInWall(Strip.NarrowestAround(symbol.Lines()), walls))
            .SelectMany(symbol => symbol);
    }

    private static bool IsSetInWall(Strip symbol, SegmentIndex walls)
    {
        double reach = (symbol.Width / 2) + WallShapes.Touch;
        return symbol.Width <= WallShapes.ThickestWall
            && symbol.CentreLine.Ends.All(end => walls.AnyWithin(end, reach));
    }

    private static bool IsFurniture(List<Piece> group) =>
        group.DistinctBy(piece => RoughDirection(piece.Line)).Count() > MostPierDirections
        && group.DistinctBy(piece => piece.Stroke).Count() > MostPierStrokes
        && group.Extent().LongSide <= LargestFurniture
        && !IsSlender(Strip.NarrowestAround(group.Lines()))
        && !IsWallLike(group);

    /// <summary>A piece of wall between two doors stands free too, and its ends may be moulded.</summary>
    private static bool IsSlender(Strip group) =>
        group.Width <= Math.Max(ThinnestFurniture, group.Length / LeastWallAspect);

    private static double RoughDirection(Segment line) =>
        Math.Round(Math.Atan(line.Direction.Y / line.Direction.X) * DirectionsPerRadian);

    private static bool IsWallLike(List<Piece> group)
    {
        var shapes = new WallShapes(group);
        IEnumerable<Piece> faces = group.Where(piece =>
            piece.Length >= ShortestWallLikeLine && shapes.IsPaired(piece, ThickestWallLikePair)
        );
        return faces.TotalLength() > LeastWallLikeShare * group.TotalLength();
    }
}
