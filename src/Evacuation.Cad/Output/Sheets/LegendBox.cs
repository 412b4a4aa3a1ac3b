using Evacuation.Cad.Problems;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>
/// A framed column of text rows with symbols, laid out first and then put where it covers the least. Sizes are in
/// letter heights.
/// </summary>
internal sealed class LegendBox(Sheet sheet, double letter)
{
    public const double RowTextHeight = 0.9;

    /// <summary>From a symbol's middle to either of its ends.</summary>
    public const double HalfSymbol = 1.4;

    private const double Pitch = 1.9;
    private const double Padding = 1.5;
    private const double SymbolColumn = 4;
    private const double HeadingHeight = 1.4;
    private const double AboveHeading = 0.4;
    private const double BelowHeading = 0.5;
    private const double ParagraphHeight = 0.85;
    private const double ParagraphTightening = 0.3;
    private const int LettersInRow = 62;
    private const int WarningsShown = 10;

    // The box is tried so many steps further and further out.
    private const int Shifts = 24;
    private const double ShiftStep = 3;

    /// <summary>Covering one of our own marks is as bad as covering this many lines of the drawing.</summary>
    private const int OwnEntityCost = 100;
    private const double LandscapeAspect = 1.5;

    /// <summary>How far down each row's middle is, and what draws the row from its start.</summary>
    private readonly List<(double Depth, Action<Vec2> Draw)> rows = [];
    private double width;
    private double depth = Padding;

    public void Gap() => depth += Pitch / 2;

    public void Heading(string text)
    {
        depth += AboveHeading;
        AddText(OutputLayers.Legend, text, HeadingHeight);
        depth += BelowHeading;
    }

    /// <summary>Text broken into rows of a readable length.</summary>
    public void Paragraph(string text, NewLayer? layer = null)
    {
        string rest = text;
        while (rest.Length > 0)
        {
            int end = EndOfRow(rest);
            AddText(layer ?? OutputLayers.Legend, rest[..end], ParagraphHeight);
            depth -= ParagraphTightening;
            rest = rest[end..].TrimStart();
        }
    }

    /// <summary>A symbol, which is given the middle of its place, and what it means.</summary>
    public void Key(Action<Vec2> symbol, string meaning) => Row(symbol, [meaning], []);

    /// <summary>A symbol, and texts in columns. The last text needs no width.</summary>
    public void Row(Action<Vec2>? symbol, string[] texts, double[] widths)
    {
        Add(SymbolColumn + widths.Sum() + Sheet.TextWidth(texts[^1], RowTextHeight), Draw);

        void Draw(Vec2 start)
        {
            symbol?.Invoke(start + new Vec2(HalfSymbol * letter, 0));
            double x = SymbolColumn;
            for (int column = 0; column < texts.Length; column++)
            {
                sheet.Text(OutputLayers.Legend, texts[column], start + new Vec2(x * letter, 0), RowTextHeight * letter);
                x += widths.ElementAtOrDefault(column);
            }
        }
    }

    /// <summary>The first sentence of each of the first few warnings.</summary>
    public void Warnings(IReadOnlyList<Finding> findings)
    {
        List<Finding> warnings = [.. findings.Where(finding => finding.Severity == Severity.Warning)];
        if (warnings.Count > 0)
            Gap();

        for (int i = 0; i < Math.Min(warnings.Count, WarningsShown); i++)
        {
            string sentence = warnings[i].Message.Split(". ")[0].TrimEnd('.');
            Paragraph(Invariant($"{i + 1}. {sentence}."), OutputLayers.Findings);
        }

        if (warnings.Count > WarningsShown)
            Paragraph($"And {Words.Count(warnings.Count - WarningsShown, "more warning")}.", OutputLayers.Findings);
    }

    /// <summary>
    /// Draws it where it covers the least. Among free places, that is the one that lets the plan be printed largest on
    /// a landscape sheet.
    /// </summary>
    public void Place(Box plan, Backdrop backdrop)
    {
        Box[] drawn = [.. sheet.Entities.Where(MustStayClear).Select(Sheet.ExtentOf)];
        var byCost =
            from box in Places(plan, new Vec2(width + (2 * Padding), depth + Padding) * letter)
            let withMargin = box.Grown(letter)
            let cover = backdrop.CountIn(withMargin) + (OwnEntityCost * drawn.Count(withMargin.Overlaps))
            let printed = plan.With(box)
            orderby cover, Math.Max(printed.Width, LandscapeAspect * printed.Height), printed.Width * printed.Height
            select box;
        Box frame = byCost.First();

        sheet.Ring(OutputLayers.Legend, Sheet.Hairline, frame.Corners);
        foreach (var (rowDepth, draw) in rows)
            draw(new Vec2(frame.MinX + (Padding * letter), frame.MaxY - (rowDepth * letter)));
    }

    private static bool MustStayClear(NewEntity entity) =>
        entity is NewText || entity.Layer is OwnLayers.Legend or OwnLayers.Zones or OwnLayers.Findings;

    private static int EndOfRow(string text)
    {
        if (text.Length <= LettersInRow)
            return text.Length;

        // A number stays with its unit.
        int space = text.LastIndexOf(' ', LettersInRow);
        if (space > 0 && char.IsAsciiDigit(text[space - 1]))
            space = text.LastIndexOf(' ', space - 1);
        return space > 0 ? space : LettersInRow;
    }

    /// <summary>Each corner of the plan, and from there outwards to the side and up or down.</summary>
    private IEnumerable<Box> Places(Box plan, Vec2 size) =>
        from step in Enumerable.Range(0, Shifts)
        let shift = ShiftStep * letter * step
        from left in new[] { plan.MaxX - size.X, plan.MinX }
        from top in new[] { plan.MaxY, plan.MinY + size.Y }
        let sideways = new Vec2(left > plan.MinX ? left + shift : left - shift, top)
        let upOrDown = new Vec2(left, top < plan.MaxY ? top - shift : top + shift)
        from topLeft in new[] { sideways, upOrDown }
        select new Box(topLeft.X, topLeft.Y - size.Y, topLeft.X + size.X, topLeft.Y);

    private void AddText(NewLayer layer, string text, double height) =>
        Add(Sheet.TextWidth(text, height), start => sheet.Text(layer, text, start, height * letter));

    private void Add(double rowWidth, Action<Vec2> draw)
    {
        rows.Add((depth + (Pitch / 2), draw));
        width = Math.Max(width, rowWidth);
        depth += Pitch;
    }
}
