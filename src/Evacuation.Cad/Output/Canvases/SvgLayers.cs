using System.Globalization;
using System.Text;
using Evacuation.Dxf;
using static Evacuation.Cad.Output.SvgPicture;

namespace Evacuation.Cad.Output;

/// <summary>Writes the layers of sheets and drawings as SVG groups, for a picture of one extent.</summary>
internal sealed class SvgLayers
{
    private const int LongSidePixels = 1800;

    /// <summary>The long side over the margin round the sheet.</summary>
    private const double SidePerMargin = 60;

    /// <summary>A font's size over the height of its capitals, which is what CAD text gives.</summary>
    private const double FontPerCapital = 1.39;

    /// <summary>Text that is turned less than this, in degrees, is level.</summary>
    private const double Level = 0.05;

    /// <summary>Some viewers refuse a very long attribute.</summary>
    private const int MostLinesInPath = 4000;

    private const string DrawingTextColour = "#6b7078";
    private const string DrawingLineColour = "#8d939c";

    // In pixels.
    private const double DrawingLineWidth = 0.6;
    private const double WallWidth = 1.1;
    private const double ThinnestLine = 0.7;

    private readonly StringBuilder svg = new();
    private readonly Box view;

    /// <summary>A pixel at the picture's natural size, in SVG units.</summary>
    private readonly double pixel;

    public SvgLayers(Box extent)
    {
        view = extent.Grown(extent.LongSide / SidePerMargin);
        pixel = view.LongSide * UnitsPerMetre / LongSidePixels;
    }

    /// <summary>The attributes that give the picture its size.</summary>
    public string Size =>
        Invariant($"width=\"{Width / pixel:0}\" height=\"{Height / pixel:0}\" ")
        + $"viewBox=\"0 0 {Number(Width)} {Number(Height)}\"";

    /// <summary>The white beneath all layers.</summary>
    public string Paper => $"<rect width=\"{Number(Width)}\" height=\"{Number(Height)}\" fill=\"#fff\"/>\n";

    private static CultureInfo Culture => CultureInfo.InvariantCulture;
    private double Width => view.Width * UnitsPerMetre;
    private double Height => view.Height * UnitsPerMetre;

    public Vec2 Place(Vec2 metres) => new Vec2(metres.X - view.MinX, view.MaxY - metres.Y) * UnitsPerMetre;

    /// <summary>What a sheet has beneath the drawing.</summary>
    public List<string> Beneath(Sheet sheet) => Layers(sheet, IsBeneathDrawing);

    /// <summary>What a sheet has over the drawing.</summary>
    public List<string> Over(Sheet sheet) => Layers(sheet, entity => !IsBeneathDrawing(entity));

    public string Drawing(Backdrop backdrop)
    {
        svg.Append($"<g data-layer=\"drawing\" fill=\"{DrawingTextColour}\">\n");
        IEnumerable<BackdropLine> shown = backdrop.Lines.Where(line => view.Overlaps(line.Extent) && !line.IsHatching);
        AddStrokes(
            shown.Select(line => new Run(line.Points, line.IsClosed)),
            DrawingLineColour,
            DrawingLineWidth * pixel
        );
        foreach (NewText text in backdrop.Texts.Where(IsLegible))
            AddText(text);
        return EndGroup();
    }

    public string Walls(Backdrop backdrop)
    {
        svg.Append("<g data-layer=\"walls\">\n");
        IEnumerable<Segment> walls = backdrop.Barriers.Where(line => view.Overlaps(line.Box));
        AddStrokes(walls.Select(line => new Run(line.Ends, IsClosed: false)), Colour(null), WallWidth * pixel);
        return EndGroup();
    }

    private static bool IsBeneathDrawing(NewEntity entity) => entity is NewFill { IsTranslucent: true };

    // Adding zero turns a negative zero into a plain one.
    private static string Number(double value) => (Math.Round(value, 1) + 0.0).ToString("0.#", Culture);

    private bool IsLegible(NewText text) =>
        view.Contains(text.Anchor) && text.Height < view.LongSide && text.Height * UnitsPerMetre > pixel;

    private List<string> Layers(Sheet sheet, Func<NewEntity, bool> isWanted)
    {
        List<string> groups = [];
        IEnumerable<NewEntity> plain = sheet.Entities.SelectMany(entity =>
            entity is SignSymbol sign ? sign.Shapes() : [entity]
        );
        foreach (var entities in plain.Where(isWanted).GroupBy(entity => entity.Layer))
        {
            string colour = Colour(sheet.Layers.Find(layer => layer.Name == entities.Key));
            svg.Append(Culture, $"<g data-layer=\"{Markup.Escape(entities.Key)}\" fill=\"{colour}\">\n");
            foreach (NewFill fill in entities.OfType<NewFill>())
            {
                svg.Append(fill.IsTranslucent ? "<path fill-opacity=\".55\" d=\"" : "<path d=\"");
                EndPath(fill.Loops.Select(loop => new Run(loop, IsClosed: true)));
            }

            foreach (var lines in entities.OfType<NewPolyline>().GroupBy(line => line.Width))
            {
                double width = Math.Max(lines.Key * UnitsPerMetre, ThinnestLine * pixel);
                AddStrokes(lines.Select(line => new Run(line.Points, line.IsClosed)), colour, width);
            }

            foreach (NewText text in entities.OfType<NewText>())
                AddText(text);
            groups.Add(EndGroup());
        }

        return groups;
    }

    private string EndGroup()
    {
        string group = svg.Append("</g>\n").ToString();
        svg.Clear();
        return group;
    }

    private void AddStrokes(IEnumerable<Run> runs, string colour, double width)
    {
        foreach (Run[] chunk in runs.Chunk(MostLinesInPath))
        {
            svg.Append(Culture, $"<path fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width:G3}\" d=\"");
            EndPath(chunk);
        }
    }

    /// <summary>Writes a path's data in whole units, each point relative to the last, and closes its element.</summary>
    private void EndPath(IEnumerable<Run> runs)
    {
        foreach (var (points, isClosed) in runs)
        {
            (long X, long Y) last = default;
            for (int i = 0; i < points.Count; i++)
            {
                Vec2 place = Place(points[i]);
                (long X, long Y) at = ((long)Math.Round(place.X), (long)Math.Round(place.Y));
                char command = i switch
                {
                    0 => 'M',
                    1 => 'l',
                    _ => ' ',
                };
                svg.Append(Culture, $"{command}{at.X - last.X} {at.Y - last.Y}");
                last = at;
            }

            if (isClosed)
                svg.Append('z');
        }

        svg.Append("\"/>\n");
    }

    private void AddText(NewText text)
    {
        Vec2 at = Place(text.Anchor);
        double capital = text.Height * UnitsPerMetre;
        svg.Append(Culture, $"<text x=\"{Number(at.X)}\" y=\"{Number(at.Y + (capital / 2))}\"");
        svg.Append(Culture, $" font-size=\"{Number(capital * FontPerCapital)}\"");
        if (text.IsCentred)
            svg.Append(" text-anchor=\"middle\"");
        if (Math.Abs(text.Degrees) >= Level)
            svg.Append(Culture, $" transform=\"rotate({Number(-text.Degrees)} {Number(at.X)} {Number(at.Y)})\"");
        svg.Append(Culture, $">{Markup.Escape(text.Text)}</text>\n");
    }

    private readonly record struct Run(IReadOnlyList<Vec2> Points, bool IsClosed);
}
