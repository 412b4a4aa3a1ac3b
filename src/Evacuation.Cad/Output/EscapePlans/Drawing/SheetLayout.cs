namespace Evacuation.Cad.Output;

/// <summary>Where the parts of an escape plan are on its paper, in millimetres.</summary>
internal sealed record SheetLayout(PaperSize Paper)
{
    public const double Gap = 5;

    private const double Margin = 10;
    private const double HeadHeight = 22;
    private const double ColumnWidth = 92;
    private const double FootHeight = 20;

    /// <summary>The plan keeps this far from its window's edge, for the signs and the names of exits.</summary>
    private const double Surround = 16;

    /// <summary>An escape plan may be no smaller than the last.</summary>
    private static readonly double[] Scales = [50, 75, 100, 125, 150, 200, 250];

    /// <summary>
    /// A part of a floor is shown with some of what is round it, and so at none of the largest scales.
    /// </summary>
    private const double LargestScaleOfPart = 200;

    public Box Head => new(Margin, Margin, Paper.Width - Margin, Margin + HeadHeight);

    public Box Foot => new(Margin, Paper.Height - Margin - FootHeight, Paper.Width - Margin, Paper.Height - Margin);

    public Box Column => new(Head.MaxX - ColumnWidth, Head.MaxY + Gap, Head.MaxX, Foot.MinY - Gap);

    public Box Window => new(Margin, Column.MinY, Column.MinX - Gap, Column.MaxY);

    /// <summary>
    /// The smallest paper and the largest scale for all of a floor, or else for both ways, or else for the first.
    /// </summary>
    public static (SheetLayout Layout, Viewport View) Choose(Vec2[] floor, WayOnSheet way, WayOnSheet? second, Vec2 up)
    {
        Vec2[] both = [.. way.Points, .. second?.Points ?? []];
        (Vec2[] Points, PaperSize Paper)[] choices =
        [
            (floor, PaperSize.A3),
            (both, PaperSize.A3),
            (both, PaperSize.A2),
            (way.Points, PaperSize.A3),
            (way.Points, PaperSize.A2),
            (way.Points, PaperSize.A1),
            (way.Points, PaperSize.A0),
        ];
        foreach (var (points, paper) in choices)
        {
            SheetLayout layout = new SheetLayout[] { new(paper), new(paper.Upright) }.MinBy(one =>
                ScaleFor(points, one)
            )!;
            double scale = ScaleFor(points, layout);
            if (double.IsFinite(scale))
                return (layout, (Fitting(points, layout) with { Scale = scale }).Towards(floor, points, Surround));
        }

        // The route is longer than any paper, so the overview must show its end.
        var largest = new SheetLayout(PaperSize.A0);
        return (
            largest,
            new Viewport(largest.Window, way.Points[0], up, Scales[^1]).Towards(floor, way.Points[..1], Surround)
        );

        Viewport Fitting(Vec2[] points, SheetLayout layout) => Viewport.Fitting(points, layout.Window, Surround, up);

        double ScaleFor(Vec2[] points, SheetLayout layout)
        {
            double least = Math.Max(Fitting(points, layout).Scale, points == floor ? 0 : LargestScaleOfPart);
            return Scales.FirstOrDefault(scale => scale >= least, double.PositiveInfinity);
        }
    }
}
