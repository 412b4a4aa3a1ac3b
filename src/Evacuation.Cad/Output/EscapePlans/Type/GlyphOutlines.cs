using System.Numerics;
using PdfSharp.Drawing;
using SixLabors.Fonts;

namespace Evacuation.Cad.Output;

/// <summary>Collects the outlines of a shaped text as one path.</summary>
internal sealed class GlyphOutlines : IGlyphRenderer
{
    private Vector2 pen;

    public XGraphicsPath Path { get; } = new() { FillMode = XFillMode.Winding };

    public bool IsEmpty { get; private set; } = true;

    public void BeginFigure() => Path.StartFigure();

    public void MoveTo(Vector2 point) => pen = point;

    public void LineTo(Vector2 point)
    {
        Path.AddLine(pen.X, pen.Y, point.X, point.Y);
        (pen, IsEmpty) = (point, false);
    }

    public void QuadraticBezierTo(Vector2 secondControlPoint, Vector2 point) =>
        CubicBezierTo(
            Vector2.Lerp(pen, secondControlPoint, 2f / 3),
            Vector2.Lerp(point, secondControlPoint, 2f / 3),
            point
        );

    public void CubicBezierTo(Vector2 secondControlPoint, Vector2 thirdControlPoint, Vector2 point)
    {
        Path.AddBezier(ToPoint(pen), ToPoint(secondControlPoint), ToPoint(thirdControlPoint), ToPoint(point));
        (pen, IsEmpty) = (point, false);
    }

    public void EndFigure() => Path.CloseFigure();

    public bool BeginGlyph(in FontRectangle bounds, in GlyphRendererParameters parameters) => true;

    public TextDecorations EnabledDecorations() => TextDecorations.None;

    public void EndGlyph() { }

    public void BeginText(in FontRectangle bounds) { }

    public void EndText() { }

    public void SetDecoration(TextDecorations textDecorations, Vector2 start, Vector2 end, float thickness) { }

    private static XPoint ToPoint(Vector2 point) => new(point.X, point.Y);
}
