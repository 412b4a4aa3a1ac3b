namespace Evacuation.Cad.Export;

/// <summary>A framed column of text rows with symbols, laid out first and then put where it covers the least.</summary>
internal sealed class LegendBox(double height)
{
    private const double Pitch = 1.9,
        Padding = 1.5,
        SymbolWidth = 4;

    private readonly List<(double Y, Action<Vec2> Draw)> rows = [];
    private double width;
    private double depth = Padding;

    public void Gap() => depth += Pitch / 2;

    public void Heading(Sheet sheet, string text)
    {
        depth += 0.4;
        Add(Sheet.TextWidth(text, 1.4), at => sheet.Text(OutputLayers.Legend, text, at, 1.4 * height));
        depth += 0.5;
    }

    /// <summary>Text broken into rows of a readable length.</summary>
    public void Paragraph(Sheet sheet, string text, NewLayer? layer = null)
    {
        const int LongestRow = 62;
        for (string rest = text; rest.Length > 0; )
        {
            int end =
                rest.Length <= LongestRow ? rest.Length
                : rest.LastIndexOf(' ', LongestRow) is > 0 and var space ? space
                : LongestRow;
            string row = rest[..end];
            Add(Sheet.TextWidth(row, 0.85), at => sheet.Text(layer ?? OutputLayers.Legend, row, at, 0.85 * height));
            depth -= 0.3;
            rest = rest[end..].TrimStart();
        }
    }

    /// <summary>A symbol, which is given the middle of its place, and texts in columns of the given widths in letter heights.</summary>
    public void Row(Sheet sheet, Action<Vec2>? symbol, params (string Text, double Width)[] columns) =>
        Add(
            SymbolWidth + columns.SkipLast(1).Sum(column => column.Width) + Sheet.TextWidth(columns[^1].Text, 0.9),
            at =>
            {
                symbol?.Invoke(at + new Vec2(1.4 * height, 0));
                double x = SymbolWidth;
                foreach (var (text, columnWidth) in columns)
                {
                    sheet.Text(OutputLayers.Legend, text, at + new Vec2(x * height, 0), 0.9 * height);
                    x += columnWidth;
                }
            }
        );

    /// <summary>Tries the corners and the four sides of <paramref name="plan"/>, further and further out, until a place is free.</summary>
    public void Place(Sheet sheet, Box plan, Backdrop backdrop)
    {
        var size = new Vec2(width + (2 * Padding), depth + Padding) * height;
        Box[] drawn =
        [
            .. sheet
                .Entities.Where(entity =>
                    entity is NewText
                    || entity.Layer == OutputLayers.Legend.Name
                    || entity.Layer == OutputLayers.Zones.Name
                )
                .Select(Sheet.ExtentOf),
        ];
        IEnumerable<Box> places =
            from step in Enumerable.Range(0, 24)
            let shift = 3 * height * step
            from left in new[] { plan.MaxX - size.X, plan.MinX }
            from top in new[] { plan.MaxY, plan.MinY + size.Y }
            from topLeft in new Vec2[]
            {
                new(left + (left > plan.MinX ? shift : -shift), top),
                new(left, top + (top < plan.MaxY ? -shift : shift)),
            }
            select new Box(topLeft.X, topLeft.Y - size.Y, topLeft.X + size.X, topLeft.Y);

        // Among free places, the one that lets the plan be printed largest on a landscape sheet.
        Box frame = places.MinBy(box =>
            (
                backdrop.CountIn(box.Grown(height)) + (100 * drawn.Count(box.Grown(height).Overlaps)),
                Math.Max(plan.With(box).Width, 1.5 * plan.With(box).Height),
                plan.With(box).Width * plan.With(box).Height
            )
        );
        sheet.Ring(OutputLayers.Legend, 0, frame.Corners);
        foreach (var (y, draw) in rows)
            draw(new Vec2(frame.MinX + (Padding * height), frame.MaxY - (y * height)));
    }

    private void Add(double rowWidth, Action<Vec2> draw)
    {
        rows.Add((depth + (Pitch / 2), draw));
        (width, depth) = (Math.Max(width, rowWidth), depth + Pitch);
    }
}
