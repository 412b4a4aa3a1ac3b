using System.Runtime.CompilerServices;
using Evacuation.Cad.Output;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Editing;

/// <summary>The architect's drawing for the page, layer by layer.</summary>
internal static class DrawingViews
{
    /// <summary>This share of the lines may be strays on each side, which would shrink the plan to a dot.</summary>
    private const double Strays = 0.01;

    /// <summary>A line within this share of the rest's size from them is no stray.</summary>
    private const double Nearby = 0.5;

    /// <summary>
    /// It stays the same while the drawing looks the same, so that the page need not ask for it again.
    /// </summary>
    public static string KeyOf(SceneStorey storey)
    {
        var source = storey.Understanding.Source;
        return source is RecognisedDrawing drawing
            ? Invariant($"{RuntimeHelpers.GetHashCode(drawing.File)} {drawing.Shapes.Count} {source.UnitName}")
            : Invariant($"{RuntimeHelpers.GetHashCode(source)}");
    }

    public static DrawingView Of(SceneStorey storey)
    {
        var backdrop = Backdrop.Of(storey.Understanding);
        DrawingScale scale = storey.Understanding.Scale;
        IEnumerable<DrawnLayer> layers =
            from line in backdrop.Lines
            group scale.Flat(line.IsClosed ? [.. line.Points, line.Points[0]] : line.Points) by (
                line.Layer,
                line.IsHatching
            ) into same
            select new DrawnLayer(same.Key.Layer, same.Key.IsHatching, [.. same]);
        IEnumerable<DrawnText> texts =
            from text in backdrop.Texts
            let anchor = scale.Point(text.Anchor)
            let height = text.Height / scale.MetresPerUnit
            where double.IsFinite(anchor.X + anchor.Y + height + text.Degrees)
            select new DrawnText(text.Text, anchor.X, anchor.Y, height, text.Degrees, text.IsCentred);
        return new DrawingView(scale.Corners(ExtentOf(backdrop)) ?? [0, 0, 1, 1], [.. layers], [.. texts]);
    }

    private static Box ExtentOf(Backdrop backdrop)
    {
        List<Box> boxes = [.. backdrop.Lines.Select(line => line.Extent)];
        if (boxes.Count == 0)
            return Box.Empty;

        var most = new Box(
            Least(box => box.MinX),
            Least(box => box.MinY),
            -Least(box => -box.MaxX),
            -Least(box => -box.MaxY)
        );
        return Box.Of(boxes.Where(most.Grown(Nearby * most.LongSide).Contains));

        double Least(Func<Box, double> side) => boxes.Select(side).Order().ElementAt((int)(Strays * boxes.Count));
    }
}
