using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Signage;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>Draws one storey's regions, zones, routes, directions, exit labels and bottlenecks.</summary>
/// <param name="sheet">What it draws on.</param>
/// <param name="storey">The plan.</param>
/// <param name="letter">The height of a letter, in metres.</param>
/// <param name="stairs">Null unless it is part of a building.</param>
internal sealed class StoreySheet(Sheet sheet, PlannedStorey storey, double letter, StairMarks? stairs)
{
    /// <summary>In letter heights.</summary>
    public const double BottleneckWidth = 0.12;

    /// <summary>A zone's name in letter heights, but so small that this many fit along the zone's side.</summary>
    private const double ZoneNameHeight = 0.55;
    private const double NamesPerZoneSide = 7;

    // In lengths of an arrowhead: a route's width, from one head to the next, and from a corner to the next head.
    private const double RouteWidth = 0.09;
    private const double HeadSpacing = 16;
    private const double LeastHeadGap = 0.3;

    // A part of a zone gets an arrow if it has so many cells, and a fifth of a whole zone.
    private const int FewestCellsForArrow = 4;
    private const int ZoneShareDivisor = 5;

    private static readonly Size BottleneckRadius = new(Letters: 1.5, LeastMetres: 0.6);
    private static readonly Size HeadLength = new(Letters: 0.9, LeastMetres: 0.25, MostMetres: 1.5);
    private static readonly Size RouteSpacing = new(Letters: 10, LeastMetres: 6.5);
    private static readonly Size ZoneArrowLength = new(Letters: 1.8, LeastMetres: 0.5, MostMetres: 1.5);

    private readonly StoreyPlan plan = storey.Plan;
    private readonly ZoneGrid zones = storey.Signage.Zones;

    public void Draw(List<ExitLoad> exits)
    {
        foreach (var (exit, areas) in exits.Zip(SideBySide.Map(exits, exit => ExitRegions.Of(plan, exit.Index))))
        {
            foreach (List<Vec2[]> area in areas)
                sheet.Fill(sheet.ExitLayers[exit.Id], area, translucent: true);
        }

        DrawZones();
        DrawRoutes();
        DrawZoneArrows();
        var labels = new ExitLabels(sheet, storey.Storey, letter);
        foreach (ExitLoad exit in exits)
            labels.DrawBar(exit.Exit, sheet.ExitLayers[exit.Id]);
        foreach (var bank in exits.GroupBy(exit => storey.Storey.BankOf(exit.Index)))
        {
            string name = string.Join(", ", bank.Select(exit => exit.Exit.Stair?.Stair ?? exit.Id).Distinct());
            string detail = stairs is null ? LoadInWords(bank) : StairMarks.LoadInWords([.. bank]);
            labels.Draw(bank.Key, sheet.ExitLayers[bank.First().Id], name, detail);
        }

        stairs?.DrawArrivals(sheet, plan, labels, letter);
        foreach (Vec2 place in plan.Bottlenecks)
            sheet.Circle(OutputLayers.Labels, BottleneckWidth * letter, place, BottleneckRadius.For(letter));
    }

    private string LoadInWords(IEnumerable<ExitLoad> bank)
    {
        double load = bank.Sum(exit => exit.Load);
        return plan.Timing is null ? Invariant($"{load} cells, {load / plan.Floor.CellCount:0%}") : Words.People(load);
    }

    /// <summary>Each zone draws its left and top sides, and the others only where no zone follows.</summary>
    private void DrawZones()
    {
        NewLayer layer = OutputLayers.Zones;
        double height = Math.Min(ZoneNameHeight * letter, zones.Size / NamesPerZoneSide);
        double degrees = double.RadiansToDegrees(plan.Floor.Frame.Axis.Direction.Angle);
        foreach (var (zone, name) in zones.Names)
        {
            var (x, y) = zone;
            sheet.Line(layer, Sheet.Hairline, zones.Corner(x, y + 1), zones.Corner(x, y), zones.Corner(x + 1, y));
            if (!zones.Names.ContainsKey(new Cell(x + 1, y)))
                sheet.Line(layer, Sheet.Hairline, zones.Corner(x + 1, y), zones.Corner(x + 1, y + 1));
            if (!zones.Names.ContainsKey(new Cell(x, y + 1)))
                sheet.Line(layer, Sheet.Hairline, zones.Corner(x, y + 1), zones.Corner(x + 1, y + 1));

            double inset = height / zones.Size;
            sheet.Text(layer, name, zones.Corner(x + (inset / 2), y + inset), height, degrees: degrees);
        }
    }

    private void DrawRoutes()
    {
        double head = HeadLength.For(letter);
        foreach (List<Vec2> route in new RouteLines(plan, RouteSpacing.For(letter)).Pick())
        {
            sheet.Line(OutputLayers.Arrows, RouteWidth * head, route);

            // Heads are counted back from the route's end, which always has one.
            double untilHead = 0;
            foreach (Segment leg in Segment.Along(route, closed: false).Reverse())
            {
                while (untilHead <= leg.Length - head || untilHead == 0)
                {
                    sheet.ArrowHead(OutputLayers.Arrows, leg.B - (leg.Direction * untilHead), leg.Direction, head);
                    untilHead += HeadSpacing * head;
                }

                untilHead = Math.Max(LeastHeadGap * head, untilHead - leg.Length);
            }
        }
    }

    /// <summary>A sliver of a zone has its row in the table, but an arrow there would only cover a wall.</summary>
    private void DrawZoneArrows()
    {
        int fewestCells = Math.Max(FewestCellsForArrow, zones.CellsPerSide * zones.CellsPerSide / ZoneShareDivisor);
        double length = Math.Min(ZoneArrowLength.For(letter), zones.Size / 2);
        foreach (ZonePart part in storey.Signage.ZoneParts.Where(part => part.Cells >= fewestCells))
            sheet.BlockArrow(OutputLayers.Signs, plan.Floor.Centre(part.Cell), plan.HeadingOf(part.Cell), length);
    }

    /// <summary>A size that grows with the letters, within limits.</summary>
    private sealed record Size(double Letters, double LeastMetres, double MostMetres = double.PositiveInfinity)
    {
        public double For(double letterHeight) => Math.Clamp(Letters * letterHeight, LeastMetres, MostMetres);
    }
}
