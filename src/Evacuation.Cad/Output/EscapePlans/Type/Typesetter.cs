using System.Globalization;
using Evacuation.Cad.Elements;
using PdfSharp.Drawing;
using SixLabors.Fonts;

namespace Evacuation.Cad.Output;

/// <summary>How a text is set.</summary>
/// <param name="Size">That of the font, in millimetres. Capitals are 71% as high.</param>
/// <param name="Colour">Its ink.</param>
/// <param name="IsBold">Whether it is heavy.</param>
internal readonly record struct TextStyle(double Size, XColor Colour, bool IsBold = false)
{
    public double LineHeight => 1.3 * Size;
}

/// <summary>
/// Measures and draws lines of text. PDFsharp neither joins letters nor orders them from right to left, so a text that
/// needs that, or another font, is shaped by SixLabors.Fonts and drawn as outlines.
/// </summary>
internal sealed class Typesetter(FontShelf fonts)
{
    /// <summary>Texts are shaped at this size, and then scaled.</summary>
    private const float ShapedSize = 100;

    /// <summary>From the middle of a capital to the base line, in sizes.</summary>
    private const double Drop = 0.357;

    // They are handed over directly, since a font resolver would be set for all of a host's process.
    private static readonly XGlyphTypeface Regular = new(XFontSource.GetOrCreateFrom(FontShelf.BuiltIn(isBold: false)));
    private static readonly XGlyphTypeface Bold = new(XFontSource.GetOrCreateFrom(FontShelf.BuiltIn(isBold: true)));

    private readonly Dictionary<(string, bool), Shaped> shaped = [];

    public double Width(string text, TextStyle style) => Shape(text, style.IsBold).Width * style.Size / ShapedSize;

    /// <summary>
    /// Lines that are no wider than some millimetres. They break at spaces, or failing that anywhere.
    /// </summary>
    public List<string> Wrap(string text, TextStyle style, double width)
    {
        List<string> lines = [];
        string line = "";
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            string[] pieces = Width(word, style) > width ? Letters(word) : [word];
            foreach (var (piece, isFirst) in pieces.Select((piece, place) => (piece, place == 0)))
            {
                string longer = line.Length > 0 && isFirst ? $"{line} {piece}" : line + piece;
                bool fits = line.Length == 0 || Width(longer, style) <= width;
                if (!fits)
                    lines.Add(line);
                line = fits ? longer : piece;
            }
        }

        return line.Length > 0 ? [.. lines, line] : lines;
    }

    /// <summary>From its left end, at half the height of its capitals.</summary>
    public void Draw(XGraphics page, string text, Vec2 start, TextStyle style)
    {
        var brush = new XSolidBrush(style.Colour);
        Shaped line = Shape(text, style.IsBold);
        var origin = new XPoint(start.X, start.Y + (Drop * style.Size));
        if (line.Outlines is null)
        {
            page.DrawString(line.Text, new XFont(style.IsBold ? Bold : Regular, style.Size), brush, origin);
        }
        else if (!line.Outlines.IsEmpty)
        {
            XGraphicsState before = page.Save();
            page.TranslateTransform(origin.X, start.Y);
            page.ScaleTransform(style.Size / ShapedSize);
            page.DrawPath(brush, line.Outlines.Path);
            page.Restore(before);
        }
    }

    private static string[] Letters(string word)
    {
        var letters = new StringInfo(word);
        return
        [
            .. Enumerable
                .Range(0, letters.LengthInTextElements)
                .Select(place => letters.SubstringByTextElements(place, 1)),
        ];
    }

    private Shaped Shape(string given, bool isBold)
    {
        if (shaped.TryGetValue((given, isBold), out Shaped? known))
            return known;

        string text = ExitMark.PlainName(given);
        bool isPlain = fonts.IsPlain(text);
        List<FontFamily> families = isPlain ? [fonts.Usual] : [.. fonts.For(text), fonts.Usual];
        FontStyle[] styles = [.. families[0].GetAvailableStyles()];
        FontStyle style = isBold && styles.Contains(FontStyle.Bold) ? FontStyle.Bold : styles.Min();
        var options = new TextOptions(families[0].CreateFont(ShapedSize, style))
        {
            FallbackFontFamilies = families[1..],
            KerningMode = isPlain ? KerningMode.None : KerningMode.Standard,
            VerticalAlignment = VerticalAlignment.Center,
            ColorFontSupport = ColorFontSupport.None,
        };
        GlyphOutlines? outlines = isPlain ? null : new GlyphOutlines();
        if (outlines is not null)
            TextRenderer.RenderTextTo(outlines, text, options);
        return shaped[(given, isBold)] = new Shaped(text, TextMeasurer.MeasureAdvance(text, options).Width, outlines);
    }

    /// <summary>A text at <see cref="ShapedSize"/>. It has no outlines if it can be set as text.</summary>
    private sealed record Shaped(string Text, double Width, GlyphOutlines? Outlines);
}
