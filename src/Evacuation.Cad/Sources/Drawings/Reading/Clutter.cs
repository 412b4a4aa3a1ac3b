using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Leaves out the small outlines of a nameless layer that has very many, such as exploded chairs or paving stones. One
/// that touches a long line stays, since it may be a pier or a part of a door. Lengths are in metres.
/// </summary>
internal static class Clutter
{
    /// <summary>No floor has so many columns.</summary>
    private const int FewestOutlines = 10_000;
    private const double LargestOutline = 0.8;
    private const double ShortestLongLine = 1;

    public static List<Stroke> Without(List<Stroke> strokes, FindingLog log)
    {
        if (strokes.Count < FewestOutlines)
            return strokes;

        HashSet<NamedLayer> layers =
        [
            .. from stroke in strokes
            where IsSmallOutline(stroke)
            group stroke by stroke.Layer into outlines
            where outlines.Count() >= FewestOutlines
            select outlines.Key,
        ];
        if (layers.Count == 0)
            return strokes;

        log.Note(
            FindingCodes.LayersNotUsed,
            $"The many small outlines on {Words.Some(layers.Select(layer => layer.Name))} were not taken as walls "
                + $"or columns, so routes may cross them. {Remedies.NameObstacle}"
        );
        var longLines = new SegmentIndex(
            strokes
                .Where(stroke => !IsClutter(stroke))
                .SelectMany(stroke => stroke.Lines)
                .Where(line => line.Length >= ShortestLongLine)
        );
        return strokes.FindAll(stroke => !IsClutter(stroke) || TouchesLongLine(Box.Of(stroke.Points)));

        bool IsClutter(Stroke stroke) => layers.Contains(stroke.Layer) && IsSmallOutline(stroke);

        bool TouchesLongLine(Box box) => longLines.AnyWithin(box.Middle, (box.LongSide / 2) + WallShapes.Touch);
    }

    private static bool IsSmallOutline(Stroke stroke) =>
        stroke is { IsClosed: true, Layer.Role: Role.Unknown } && Box.Of(stroke.Points).LongSide <= LargestOutline;
}
