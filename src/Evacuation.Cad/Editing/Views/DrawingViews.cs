using System.Runtime.CompilerServices;
using Evacuation.Cad.Output;
using Evacuation.Cad.Results;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Editing;

/// <summary>The architect's drawing for the page, layer by layer.</summary>
internal static class DrawingViews
{
    /// <summary>This share of the lines may be strays on each side, which would shrink the plan to a dot.</summary>
    private const double Strays = 0.01;

    /// <summary>A line within this share of the rest's size from them is no stray.</summary>
    private const double Nearby = 0.5;

    /// <summary>In metres. A plan that is smaller loses nothing by being traced more finely.</summary>
    private const double SmallestPlan = 30;

    /// <summary>Each is tenfold.</summary>
    private const int MostEnlargements = 6;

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
        var (backdrop, scale) = Legible(storey.Understanding);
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

    /// <summary>
    /// A backdrop leaves out what is under some centimetres. With too small a unit that is every door, just when one
    /// is to be measured, so such a drawing is traced as if its unit were larger.
    /// </summary>
    private static (Backdrop Backdrop, DrawingScale Scale) Legible(Understanding understanding)
    {
        for (int step = 0; ; step++)
        {
            var scale = new DrawingScale(understanding.Scale.MetresPerUnit * Math.Pow(10, step));
            var backdrop = Backdrop.Of(understanding with { Source = understanding.Source with { Scale = scale } });
            bool isTiny = understanding.Source is RecognisedDrawing && ExtentOf(backdrop).LongSide < SmallestPlan;
            if (!isTiny || step == MostEnlargements)
                return (backdrop, scale);
        }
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
