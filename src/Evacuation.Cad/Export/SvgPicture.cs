using System.Globalization;
using System.Security;
using System.Text;
using Evacuation.Cad.Import;

namespace Evacuation.Cad.Export;

/// <summary>A sheet over its drawing, as SVG. One SVG unit is a centimetre, counted from the picture's top left corner.</summary>
internal sealed class SvgPicture
{
    public const double UnitsPerMetre = 100;
    private const int LongSidePixels = 1800;

    /// <summary>A font's size over the height of its capitals, which is what CAD text gives.</summary>
    private const double FontPerCapital = 1.39;

    private readonly StringBuilder svg = new();
    private readonly Box view;

    /// <summary>A pixel at the picture's natural size, in SVG units.</summary>
    private readonly double hairline;

    public SvgPicture(Sheet sheet, Backdrop backdrop, string title)
    {
        Box extent = sheet.Extent;
        view = extent.Grown(extent.LongSide / 60);
        hairline = view.LongSide * UnitsPerMetre / LongSidePixels;
        Text = Write(sheet, backdrop, title);
    }

    public string Text { get; }

    public static string Colour(NewLayer? layer) => Invariant($"#{layer?.Rgb ?? 0x16181D:x6}");

    /// <summary>Text that stays text in XML and HTML, less the characters that XML cannot hold.</summary>
    public static string Escape(string text) =>
        SecurityElement.Escape(
            string.Concat(
                text.EnumerateRunes().Where(rune => !Rune.IsControl(rune) && rune.Value is not (0xFFFE or 0xFFFF))
            )
        );

    public Vec2 Place(Vec2 metres) => new Vec2(metres.X - view.MinX, view.MaxY - metres.Y) * UnitsPerMetre;

    private static string Number(double value) =>
        (Math.Round(value, 1) + 0.0).ToString("0.#", CultureInfo.InvariantCulture);

    private string Write(Sheet sheet, Backdrop backdrop, string title)
    {
        double width = view.Width * UnitsPerMetre,
            height = view.Height * UnitsPerMetre;
        svg.Append(
                CultureInfo.InvariantCulture,
                $"""<svg xmlns="http://www.w3.org/2000/svg" width="{width / hairline:0}" height="{height / hairline:0}" viewBox="0 0 {Number(width)} {Number(height)}" """
            )
            .Append(
                "font-family=\"Arial, Helvetica, 'Liberation Sans', sans-serif\" stroke-linejoin=\"round\" fill-rule=\"evenodd\">\n"
            )
            .Append(
                CultureInfo.InvariantCulture,
                $"<title>{Escape(title)}</title>\n<rect width=\"{Number(width)}\" height=\"{Number(height)}\" fill=\"#fff\"/>\n"
            );
        AddLayers(sheet, entity => entity is NewFill { IsTranslucent: true });
        AddBackdrop(backdrop);
        AddLayers(sheet, entity => entity is not NewFill { IsTranslucent: true });
        return svg.Append("</svg>\n").ToString();
    }

    private void AddBackdrop(Backdrop backdrop)
    {
        svg.Append("<g data-layer=\"drawing\" fill=\"#6b7078\">\n");
        AddStrokes(
            backdrop
                .Lines.Where(line => view.Overlaps(line.Extent) && line.Role != Role.Pattern)
                .Select(line => ((IReadOnlyList<Vec2>)line.Points, line.IsClosed)),
            "#8d939c",
            0.6 * hairline
        );
        foreach (
            NewText text in backdrop.Texts.Where(text =>
                view.Contains(text.Anchor) && text.Height < view.LongSide && text.Height * UnitsPerMetre > hairline
            )
        )
        {
            AddText(text);
        }

        svg.Append("</g>\n<g data-layer=\"walls\">\n");
        AddStrokes(
            backdrop
                .Barriers.Where(line => view.Overlaps(line.Box))
                .Select(line => ((IReadOnlyList<Vec2>)[line.A, line.B], false)),
            "#16181d",
            1.1 * hairline
        );
        svg.Append("</g>\n");
    }

    private void AddLayers(Sheet sheet, Func<NewEntity, bool> wanted)
    {
        foreach (
            var entities in sheet
                .Entities.SelectMany(entity => entity is SignSymbol sign ? sign.Shapes() : [entity])
                .Where(wanted)
                .GroupBy(entity => entity.Layer)
        )
        {
            string colour = Colour(sheet.Layers.Find(layer => layer.Name == entities.Key));
            svg.Append(CultureInfo.InvariantCulture, $"<g data-layer=\"{Escape(entities.Key)}\" fill=\"{colour}\">\n");
            foreach (NewFill fill in entities.OfType<NewFill>())
            {
                svg.Append(fill.IsTranslucent ? "<path fill-opacity=\".55\" d=\"" : "<path d=\"");
                AddPath(fill.Loops.Select(loop => ((IReadOnlyList<Vec2>)loop, true)));
            }

            foreach (var lines in entities.OfType<NewPolyline>().GroupBy(line => line.Width))
            {
                AddStrokes(
                    lines.Select(line => (line.Points, line.IsClosed)),
                    colour,
                    Math.Max(lines.Key * UnitsPerMetre, 0.7 * hairline)
                );
            }

            foreach (NewText text in entities.OfType<NewText>())
                AddText(text);
            svg.Append("</g>\n");
        }
    }

    private void AddStrokes(IEnumerable<(IReadOnlyList<Vec2> Points, bool IsClosed)> lines, string colour, double width)
    {
        // Some viewers refuse a very long attribute.
        foreach (var chunk in lines.Chunk(4000))
        {
            svg.Append(
                CultureInfo.InvariantCulture,
                $"<path fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width:G3}\" d=\""
            );
            AddPath(chunk);
        }
    }

    private void AddPath(IEnumerable<(IReadOnlyList<Vec2> Points, bool IsClosed)> lines)
    {
        foreach (var (points, closed) in lines)
        {
            (long X, long Y) last = default;
            for (int i = 0; i < points.Count; i++)
            {
                Vec2 place = Place(points[i]);
                (long X, long Y) at = ((long)Math.Round(place.X), (long)Math.Round(place.Y));
                svg.Append(
                    CultureInfo.InvariantCulture,
                    $"{(i == 0 ? 'M' : i == 1 ? 'l' : ' ')}{at.X - last.X} {at.Y - last.Y}"
                );
                last = at;
            }

            svg.Append(closed ? "z" : "");
        }

        svg.Append("\"/>\n");
    }

    private void AddText(NewText text)
    {
        Vec2 at = Place(text.Anchor);
        double capital = text.Height * UnitsPerMetre;
        string turn =
            Math.Abs(text.Degrees) < 0.05
                ? ""
                : $" transform=\"rotate({Number(-text.Degrees)} {Number(at.X)} {Number(at.Y)})\"";
        svg.Append(
                CultureInfo.InvariantCulture,
                $"<text x=\"{Number(at.X)}\" y=\"{Number(at.Y + (capital / 2))}\" font-size=\"{Number(capital * FontPerCapital)}\""
            )
            .Append(
                CultureInfo.InvariantCulture,
                $"{(text.IsCentred ? " text-anchor=\"middle\"" : "")}{turn}>{Escape(text.Text)}</text>\n"
            );
    }
}
