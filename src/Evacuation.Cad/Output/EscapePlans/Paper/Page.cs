using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Evacuation.Cad.Output;

/// <summary>A size of paper, in millimetres.</summary>
internal sealed record PaperSize(string Name, double Width, double Height)
{
    public static PaperSize A3 { get; } = new("A3", 420, 297);
    public static PaperSize A2 { get; } = new("A2", 594, 420);
    public static PaperSize A1 { get; } = new("A1", 841, 594);
    public static PaperSize A0 { get; } = new("A0", 1189, 841);

    public PaperSize Upright => new(Name, Height, Width);
}

/// <summary>Something to draw on, in millimetres from its top left corner, with Y downwards.</summary>
internal sealed class Page : IDisposable
{
    public const double PointsPerMillimetre = 72 / 25.4;

    /// <summary>Capitals of 2 mm, the least that an escape plan may have.</summary>
    public const double SmallestText = 2.9;

    private readonly XGraphics graphics;
    private readonly Typesetter type;

    public Page(PdfDocument document, PaperSize size, Typesetter type)
    {
        PdfPage page = document.AddPage();
        page.Width = XUnit.FromMillimeter(size.Width);
        page.Height = XUnit.FromMillimeter(size.Height);
        graphics = XGraphics.FromPdfPage(page);
        graphics.ScaleTransform(PointsPerMillimetre);
        this.type = type;
    }

    /// <summary>A picture that many pages show, and that the file holds once.</summary>
    public Page(XForm form, Typesetter type)
    {
        graphics = XGraphics.FromForm(form);
        this.type = type;
    }

    public void Dispose() => graphics.Dispose();

    public void Fill(Box box, XColor colour) => Fill([box.Corners], colour);

    /// <summary>By the even-odd rule.</summary>
    public void Fill(IEnumerable<Vec2[]> rings, XColor colour)
    {
        List<Vec2[]> all = [.. rings];
        var path = new XGraphicsPath();
        all.ForEach(ring => path.AddPolygon(ToPoints(ring)));
        if (all.Count > 0)
            graphics.DrawPath(new XSolidBrush(colour), path);
    }

    public void Disc(Vec2 centre, double radius, XColor colour) =>
        graphics.DrawEllipse(new XSolidBrush(colour), centre.X - radius, centre.Y - radius, 2 * radius, 2 * radius);

    public void Frame(Box box, double width, XColor colour) =>
        graphics.DrawRectangle(new XPen(colour, width), ToRect(box));

    /// <summary>With round ends and corners, unless it is cut off square.</summary>
    public void Stroke(
        IEnumerable<Vec2[]> lines,
        double width,
        XColor colour,
        bool isSquare = false,
        double[]? dashes = null
    )
    {
        var pen = new XPen(colour, width)
        {
            LineCap = isSquare ? XLineCap.Flat : XLineCap.Round,
            LineJoin = XLineJoin.Round,
        };
        if (dashes is not null)
            pen.DashPattern = Array.ConvertAll(dashes, length => length / width);
        foreach (Vec2[] line in lines.Where(points => points.Length > 1))
            graphics.DrawLines(pen, ToPoints(line));
    }

    public double Width(string text, TextStyle style) => type.Width(text, style);

    /// <summary>From its left end, at half the height of its capitals.</summary>
    public void Text(string text, Vec2 start, TextStyle style) => type.Draw(graphics, text, start, style);

    public void Centred(string text, Vec2 middle, TextStyle style) =>
        Text(text, middle - new Vec2(Width(text, style) / 2, 0), style);

    /// <summary>
    /// Wraps a text from the top of a box, in no more lines than it holds, and returns where it ends.
    /// </summary>
    public double Paragraph(string text, Box box, TextStyle style)
    {
        // A long name is set smaller before any of it is lost.
        List<string> lines = type.Wrap(text, style, box.Width);
        while (lines.Count > 1 && lines.Count * style.LineHeight > box.Height && style.Size > SmallestText)
        {
            style = style with { Size = Math.Max(SmallestText, 0.9 * style.Size) };
            lines = type.Wrap(text, style, box.Width);
        }

        int count = Math.Clamp((int)(box.Height / style.LineHeight), 1, Math.Max(1, lines.Count));
        for (int line = 0; line < Math.Min(count, lines.Count); line++)
        {
            string cut = line == count - 1 && count < lines.Count ? "…" : "";
            Text(lines[line] + cut, new Vec2(box.MinX, box.MinY + ((line + 0.5) * style.LineHeight)), style);
        }

        return box.MinY + (Math.Min(count, lines.Count) * style.LineHeight);
    }

    public void Within(Box box, Action draw)
    {
        XGraphicsState before = graphics.Save();
        graphics.IntersectClip(ToRect(box));
        draw();
        graphics.Restore(before);
    }

    /// <summary>
    /// Shows a form with its origin at a place, its X axis in some direction, and enlarged by a factor.
    /// </summary>
    public void Place(XForm form, Vec2 origin, Vec2 direction, double factor)
    {
        XGraphicsState before = graphics.Save();
        graphics.TranslateTransform(origin.X, origin.Y);
        graphics.RotateTransform(double.RadiansToDegrees(direction.Angle));
        graphics.ScaleTransform(factor);
        graphics.DrawImage(form, 0, 0, form.PointWidth, form.PointHeight);
        graphics.Restore(before);
    }

    private static XRect ToRect(Box box) => new(box.MinX, box.MinY, box.Width, box.Height);

    private static XPoint[] ToPoints(Vec2[] points) => Array.ConvertAll(points, point => new XPoint(point.X, point.Y));
}
