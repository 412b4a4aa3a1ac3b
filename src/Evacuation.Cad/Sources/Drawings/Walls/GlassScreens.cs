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

    /// <param name="layer">The layer's pieces.</param>
    /// <param name="shapes">Of the same layer.</param>
    /// <param name="holdsWindows">
    /// Whether some of the layer is known to be glass. On any other, a screen must be straight and touch nothing else
    /// on its layer, since furniture is often drawn with a double edge.
    /// </param>
    public static IEnumerable<Piece> Among(List<Piece> layer, WallShapes shapes, bool holdsWindows)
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
