namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Tells a sliding door from a window on a layer that holds both. Its two leaves run on different tracks, and no sill
/// spans the opening. Lengths are in metres.
/// </summary>
internal static class SlidingLeaves
{
    private const double NarrowestOpening = 1.2;
    private const double LeastTrackOffset = 0.02;

    // A leaf's length, as a share of the opening. A longer line is a sill or a pane.
    private const double ShortestLeaf = 0.35;
    private const double LongestLeaf = 0.75;

    public static bool AreIn(Segment opening, IEnumerable<Segment> symbol)
    {
        double width = opening.Length;
        List<Segment> sides = [.. symbol.Where(line => line.Length >= ShortestLeaf * width)];
        if (width < NarrowestOpening || sides.Exists(line => line.Length > LongestLeaf * width))
            return false;

        var axis = new Axis(opening);
        IEnumerable<Vec2> middles = sides.Select(side => axis.Local(side.Middle));
        double[] tracks =
        [
            .. middles.GroupBy(middle => middle.X < width / 2, (_, leaf) => leaf.Average(middle => middle.Y)),
        ];
        return tracks is [var first, var second] && Math.Abs(first - second) >= LeastTrackOffset;
    }
}
