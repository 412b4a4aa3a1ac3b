namespace Evacuation.Cad.Output;

/// <summary>Draws what every page has: its heading, its title block, and the words that it is not certified.</summary>
/// <param name="words">The fixed words.</param>
/// <param name="building">Its name.</param>
/// <param name="isAltered">Whether the plan takes changes as made.</param>
internal sealed class SheetFrame(SheetWords words, string building, bool isAltered)
{
    // In millimetres.
    private const double Padding = 2;
    private const double FieldHeight = 13;
    private const double LongestBar = 60;

    private static readonly TextStyle Title = new(15, Inks.White, IsBold: true);
    private static readonly TextStyle Subtitle = new(7, Inks.White, IsBold: true);
    private static readonly TextStyle Caption = new(Page.SmallestText, Inks.Grey);
    private static readonly TextStyle Value = new(3.8, Inks.Black, IsBold: true);

    /// <summary>Of a scale bar, in metres.</summary>
    private static readonly int[] BarLengths = [10, 5, 2];

    public void DrawHead(Page page, SheetLayout layout, string key, string? storey)
    {
        Box head = layout.Head;
        page.Fill(head, Inks.Green);
        double left = head.MinX + (3 * Padding);
        string title = words.Say(key);
        page.Text(title, new Vec2(left, head.Middle.Y), Title);

        string place = storey is null ? building : $"{building} · {storey}";
        double free = head.Width - page.Width(title, Title) - (12 * Padding);
        double width = Math.Min(free, page.Width(place, Subtitle) + Padding);
        double top = head.Middle.Y - (Subtitle.LineHeight / 2);
        double right = head.MaxX - (2 * Padding);
        page.Paragraph(place, new Box(right - width, top, right, top + Subtitle.LineHeight), Subtitle);
    }

    /// <param name="page">The page.</param>
    /// <param name="layout">Its parts.</param>
    /// <param name="fields">
    /// After the building's name: the key of each caption, its value, and its share of the width.
    /// </param>
    public void DrawFoot(Page page, SheetLayout layout, IEnumerable<(string Key, string? Value, double Share)> fields)
    {
        Box foot = layout.Foot;
        List<(string Key, string? Value, double Share)> all =
        [
            ("building", building, 2),
            .. fields,
            ("checked", "", 2),
        ];
        all.RemoveAll(field => field.Value is null);
        double unit = foot.Width / all.Sum(field => field.Share);
        double x = foot.MinX;
        foreach (var (key, value, share) in all)
        {
            var box = new Box(x, foot.MinY, x + (share * unit), foot.MinY + FieldHeight);
            page.Frame(box, 0.25, Inks.Black);
            Box inner = box.Grown(-Padding / 2) with { MinX = x + Padding };
            double below = page.Paragraph(
                words.Say(key),
                inner with
                {
                    MaxY = inner.MinY + Caption.LineHeight,
                },
                Caption
            );
            page.Paragraph(value!, inner with { MinY = below, MaxY = box.MaxY }, Value);
            x = box.MaxX;
        }

        string caution = isAltered
            ? $"{words.Say("not-certified")} {words.Say("altered")}"
            : words.Say("not-certified");
        page.Paragraph(
            caution,
            new Box(
                foot.MinX,
                foot.MinY + FieldHeight + Padding,
                foot.MaxX - LongestBar - (8 * Padding),
                foot.MaxY + (2 * Padding)
            ),
            Caption with
            {
                Colour = isAltered ? Inks.Red : Inks.Black,
            }
        );
    }

    /// <summary>In the lower right corner. It shows whether the sheet was printed at its true size.</summary>
    public static void DrawScaleBar(Page page, SheetLayout layout, Viewport view)
    {
        int metres = BarLengths.First(length => length * view.MillimetresPerMetre <= LongestBar);
        double each = view.MillimetresPerMetre;
        string length = Invariant($"{metres} m");
        double end = layout.Foot.MaxX - page.Width(length, Caption) - Padding;
        var start = new Vec2(end - (metres * each), layout.Foot.MinY + FieldHeight + (2 * Padding));
        for (int metre = 0; metre < metres; metre += 2)
        {
            page.Fill(
                new Box(start.X + (metre * each), start.Y - 0.6, start.X + ((metre + 1) * each), start.Y + 0.6),
                Inks.Black
            );
        }

        page.Frame(new Box(start.X, start.Y - 0.6, end, start.Y + 0.6), 0.15, Inks.Black);
        page.Text(length, new Vec2(end + Padding, start.Y), Caption with { Colour = Inks.Black });
    }
}
