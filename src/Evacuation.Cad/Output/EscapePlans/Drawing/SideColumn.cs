using Evacuation.Cad.Planning;

namespace Evacuation.Cad.Output;

/// <summary>Draws what stands beside a sheet's plan: where to go, the notices, the legend and the overview.</summary>
internal sealed class SideColumn(Page page, Box column, Reader reader, SheetWords words)
{
    // In millimetres. The overview takes less than a twentieth of the sheet.
    private const double OverviewHeight = 52;
    private const double SymbolWidth = 16;
    private const double LegendRow = 8.5;
    private const double SymbolSize = 7;
    private const double LargeSymbol = 13;
    private const double Gap = 3;

    private static readonly TextStyle Heading = new(3.8, Inks.Black, IsBold: true);
    private static readonly TextStyle Order = new(6, Inks.Green, IsBold: true);
    private static readonly TextStyle Body = new(3.5, Inks.Black);

    private readonly SheetFloor floor = reader.Floor;
    private double y = column.MinY;

    public void Draw(FloorPicture picture, Viewport view, WayOnSheet way, WayOnSheet? second)
    {
        DrawWay(way, Order, LargeSymbol);
        Section("if-blocked");
        if (second is null)
            Say(words.Say("no-other-way"), Body, indent: 0);
        else
            DrawWay(second, Order with { Size = 4.2 }, SymbolSize + 2);

        Section("notices");
        foreach (string key in (string[])["notice-1", "notice-2", "notice-3"])
            Say(words.Say(key), Body, indent: 0);

        Section("legend");
        DrawLegend(hasSecond: second is not null);
        Section("overview");
        DrawOverview(picture, view, way, second);
    }

    private void Section(string key)
    {
        y += Gap;
        page.Stroke(
            [
                [new(column.MinX, y), new(column.MaxX, y)],
            ],
            0.25,
            Inks.Grey
        );
        y += Gap / 2;
        Say(words.Say(key), Heading, indent: 0);
        y += Gap / 3;
    }

    private void Say(string text, TextStyle style, double indent) =>
        y = page.Paragraph(text, new Box(column.MinX + indent, y, column.MaxX, y + (2.01 * style.LineHeight)), style);

    private void DrawWay(WayOnSheet way, TextStyle style, double symbol)
    {
        double top = y;
        var middle = new Vec2(column.MinX + (symbol / 2), top + (symbol / 2) + 1);
        StairTrip? trip = floor.TripFrom(way.Exit);
        bool leadsDown = trip?.Moves is [{ IsDown: true }, ..];
        if (trip is null)
            page.Exit(middle, symbol);
        else
            page.Stair(middle, symbol, leadsDown);

        string order =
            trip is null ? "go-to-exit"
            : leadsDown ? "go-down"
            : "go-up";
        Say(words.Say(order, ("name", floor.NameOf(way.Exit))), style, SymbolWidth);
        Say(words.Say("distance", ("metres", Math.Ceiling(way.Length))), Body, SymbolWidth);
        if (trip is not null)
        {
            Say(
                words.Say("then-exit", ("storey", trip.End.Level.Name), ("name", floor.FinalExit(way.Exit).Id)),
                Body,
                SymbolWidth
            );
        }

        y = Math.Max(y, top + symbol + 1);
    }

    private void DrawLegend(bool hasSecond)
    {
        ILookup<bool, int> byStair = Enumerable
            .Range(0, floor.Storey.Exits.Count)
            .ToLookup(exit => floor.TripFrom(exit) is not null);
        Row("you-are-here", middle => page.Here(middle, SymbolSize));
        Row("route", middle => Route(middle, isSecond: false));
        if (hasSecond)
            Row("other-route", middle => Route(middle, isSecond: true));
        if (byStair.Contains(false))
            Row("exit", middle => page.Exit(middle, SymbolSize));
        if (byStair.Contains(true))
        {
            Row("stair", middle =>
                page.Stair(
                    middle,
                    SymbolSize,
                    floor.TripFrom(byStair[true].First())!.Moves is not [{ IsDown: false }, ..]
                )
            );
        }

        void Row(string key, Action<Vec2> symbol)
        {
            symbol(new Vec2(column.MinX + (LargeSymbol / 2), y + (LegendRow / 2)));
            double top = y + ((LegendRow - Body.LineHeight) / 2);
            page.Paragraph(
                words.Say(key),
                new Box(column.MinX + SymbolWidth, top, column.MaxX, top + Body.LineHeight),
                Body
            );
            y += LegendRow;
        }

        void Route(Vec2 middle, bool isSecond)
        {
            const double Band = 3.6;
            Vec2[] line = [middle - new Vec2(4.7, 0), middle + new Vec2(4.7, 0)];
            page.Route(line, Band, isSecond);
            page.RouteArrows(line, Band, isSecond);
        }
    }

    /// <summary>The whole storey, turned as the plan is, with a frame round the part that the plan shows.</summary>
    private void DrawOverview(FloorPicture picture, Viewport plan, WayOnSheet way, WayOnSheet? second)
    {
        const double Band = 1.1;
        var box = new Box(column.MinX, y, column.MaxX, Math.Min(column.MaxY, y + OverviewHeight));
        var view = Viewport.Fitting(picture.Hull, box, Gap, plan.Up);
        page.Within(box, () =>
        {
            picture.DrawSilhouette(page, view);
            if (!Array.TrueForAll(plan.OnPage(picture.Hull), plan.Window.Contains))
                page.Stroke([view.OnPage([.. plan.Corners, plan.Corners[0]])], 0.3, Inks.Black);

            page.Stroke(
                [view.OnPage(second?.Points ?? [])],
                Band / 2,
                Inks.Green,
                isSquare: true,
                dashes: [Band, Band * 0.7]
            );
            page.Stroke([view.OnPage(way.Points)], Band, Inks.Green);
            foreach (Segment exit in floor.Storey.Exits.Lines())
                page.Fill(Box.Around(view.OnPage(exit.Middle), Band), Inks.Green);
            page.Disc(view.OnPage(reader.Place), 1.6 * Band, Inks.Blue);
        });
    }
}
