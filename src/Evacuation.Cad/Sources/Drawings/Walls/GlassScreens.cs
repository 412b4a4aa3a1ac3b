namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Finds glass screens on a nameless layer. They may stand free of any wall, and are told by their thinness. Lengths
/// are in metres.
/// </summary>
internal static class GlassScreens
{
    private const double ThickestPane = 0.065;

    /// <summary>The panes of one screen are at most a mullion apart.</summary>
    private const double WidestJoint = 0.15;
    private const double ShortestScreen = 1.5;

    /// <summary>Less of a free-standing group than this may be anything but panes: their ends, and posts.</summary>
    private const double MostOtherShare = 0.3;

    // On a layer of which this share is glass, a line that is longer than any threshold is a pane too.
    private const double LeastGlassShare = 0.5;
    private const double ShortestSinglePane = 2.6;

    /// <param name="layer">The layer's pieces.</param>
    /// <param name="shapes">Of the same layer.</param>
    /// <param name="windows">Those of its pieces that close gaps in walls.</param>
    public static List<Piece> Among(List<Piece> layer, WallShapes shapes, List<Piece> windows)
    {
        List<Piece> screens = [.. OfTwoFaces(layer, shapes, holdsWindows: windows.Count > 0)];
        List<Piece> lines = layer.FindAll(WallShapes.MayBeWall);
        if (screens.Union(windows).TotalLength() >= LeastGlassShare * lines.TotalLength())
            screens.AddRange(lines.Where(piece => piece.Length > ShortestSinglePane));
        return screens;
    }

    /// <summary>
    /// On a layer without windows a screen must be straight and touch nothing else, since furniture is often drawn with
    /// a double edge.
    /// </summary>
    private static IEnumerable<Piece> OfTwoFaces(List<Piece> layer, WallShapes shapes, bool holdsWindows)
    {
        HashSet<Piece> panes =
        [
            .. layer.Where(piece => WallShapes.MayBeWall(piece) && shapes.IsPaired(piece, ThickestPane)),
        ];
        if (panes.Count == 0)
            return [];

        IEnumerable<Piece> searched = holdsWindows ? panes : layer;
        return new LineIndex<Piece>(searched)
            .Touching(WidestJoint)
            .Where(IsScreen)
            .SelectMany(group => group.Where(panes.Contains));

        bool IsScreen(List<Piece> group)
        {
            if (group.Where(panes.Contains).TotalLength() < (1 - MostOtherShare) * group.TotalLength())
                return false;

            Strip strip = Strip.NarrowestAround(group.Lines());
            bool isStraight = strip.Width <= WidestJoint;
            bool isFurniture = !isStraight && (!holdsWindows || group.Exists(piece => piece.Stroke.IsSymbol));
            return strip.Length >= ShortestScreen && !isFurniture;
        }
    }
}
