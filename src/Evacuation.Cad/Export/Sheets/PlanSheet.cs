using Evacuation.Cad.Assessment;
using Evacuation.Cad.Import;
using Evacuation.Cad.Signage;

namespace Evacuation.Cad.Export;

/// <summary>Draws a plan: regions, zones, routes, signs, labels, findings and a legend for each floor.</summary>
internal sealed class PlanSheet(Sheet sheet, SitePlan plan, double height)
{
    private readonly Site site = plan.Site;

    public static Sheet Draw(DrawingPlan plan, Backdrop backdrop)
    {
        var sheet = new Sheet();
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var floors = new List<(SitePlan Site, Box Extent, List<(ExitLoad, NewLayer)> Exits)>();
        foreach (SitePlan site in plan.Sites)
        {
            int[] colours = ExitRegions.Colours(site);
            List<(ExitLoad, NewLayer)> exits =
            [
                .. from exit in plan.Exits
                where exit.Site == site
                let colour = OutputLayers.ExitColours[colours[exit.Index]]
                select (
                    exit,
                    sheet.ExitLayers[exit.Id] = new NewLayer(
                        SymbolNames.Unique(OutputLayers.ExitPrefix + exit.Id, DxfVersion.R2018, names),
                        colour.Index,
                        colour.Rgb
                    )
                ),
            ];
            Box extent = Box.Of(Enumerable.Range(0, site.Floor.CellCount).Select(site.Site.Centre));
            new PlanSheet(sheet, site, Sheet.TextHeightFor(extent)).DrawFloor(exits);
            sheet.Include(extent.Grown(1));
            floors.Add((site, extent, exits));
        }

        foreach (MountedSign sign in plan.Signs)
        {
            NewLayer layer = sign.IsOptional ? OutputLayers.OptionalMounting : OutputLayers.Mounting;
            sheet.Add(
                layer,
                new SignSymbol(
                    layer.Name,
                    sign,
                    Math.Clamp(1.5 * Sheet.TextHeightFor(floors.Find(floor => floor.Site == sign.Site).Extent), 0.35, 1)
                )
            );
        }

        FindingMarks.Draw(
            sheet,
            plan.Findings.Where(finding => finding.Code != FindingCodes.PlanWithoutExit),
            plan.Findings,
            plan.Survey.Scale,
            Sheet.TextHeightFor(floors[0].Extent)
        );
        foreach (var (site, extent, exits) in floors)
            PlanLegend.Draw(sheet, plan, site, exits, extent, backdrop);
        return sheet;
    }

    private void DrawFloor(List<(ExitLoad Load, NewLayer Layer)> exits)
    {
        foreach (var (load, layer) in exits)
        {
            foreach (List<Vec2[]> area in ExitRegions.Of(plan, load.Index))
                sheet.Fill(layer, area, translucent: true);
        }

        DrawZones();
        DrawRoutes();
        DrawSigns();
        var labels = new ExitLabels(sheet, site, height);
        foreach (var (load, layer) in exits)
        {
            labels.Draw(
                load.Exit,
                layer,
                load.People is { } people
                    ? Invariant($"{people:0} people")
                    : Invariant($"{load.Cells} cells, {(double)load.Cells / plan.Floor.CellCount:0%}")
            );
        }

        foreach (Vec2 place in plan.Bottlenecks())
            sheet.Circle(OutputLayers.Labels, 0.12 * height, place, Math.Max(0.6, 1.5 * height));
    }

    private void DrawZones()
    {
        ZoneGrid zones = plan.Zones;
        double side = zones.CellsPerSide * site.Frame.CellSize,
            small = Math.Min(0.55 * height, side / 7);
        foreach (var (zone, name) in zones.Names)
        {
            Vec2 topLeft = zones.Corner(zone.X, zone.Y),
                topRight = zones.Corner(zone.X + 1, zone.Y);
            Vec2 bottomLeft = zones.Corner(zone.X, zone.Y + 1),
                bottomRight = zones.Corner(zone.X + 1, zone.Y + 1);
            sheet.Line(OutputLayers.Zones, 0, bottomLeft, topLeft, topRight);
            if (!zones.Names.ContainsKey(zone with { X = zone.X + 1 }))
                sheet.Line(OutputLayers.Zones, 0, topRight, bottomRight);
            if (!zones.Names.ContainsKey(zone with { Y = zone.Y + 1 }))
                sheet.Line(OutputLayers.Zones, 0, bottomLeft, bottomRight);
            sheet.Text(
                OutputLayers.Zones,
                name,
                zones.Corner(zone.X + (0.5 * small / side), zone.Y + (small / side)),
                small,
                degrees: double.RadiansToDegrees(site.Frame.Axis.Direction.Angle)
            );
        }
    }

    private void DrawRoutes()
    {
        double head = Math.Clamp(0.9 * height, 0.25, 1.5);
        foreach (List<Vec2> route in new RouteLines(plan, Math.Max(6.5, 10 * height)).Pick())
        {
            sheet.Line(OutputLayers.Arrows, 0.09 * head, route);
            double untilHead = 0;
            foreach (Segment leg in Segment.Along(route, closed: false).Reverse())
            {
                for (; untilHead <= leg.Length - head || untilHead == 0; untilHead += 16 * head)
                    sheet.ArrowHead(OutputLayers.Arrows, leg.B - (leg.Direction * untilHead), leg.Direction, head);
                untilHead = Math.Max(0.3 * head, untilHead - leg.Length);
            }
        }
    }

    /// <summary>A sliver of a zone has its row in the table, but an arrow there would only cover a wall.</summary>
    private void DrawSigns()
    {
        int fewestCells = Math.Max(4, plan.Zones.CellsPerSide * plan.Zones.CellsPerSide / 5);
        double length = Math.Min(Math.Clamp(1.8 * height, 0.5, 1.5), plan.Zones.CellsPerSide * site.Frame.CellSize / 2);
        foreach (ZonePart part in plan.ZoneParts.Where(part => part.Cells >= fewestCells))
        {
            sheet.BlockArrow(
                OutputLayers.Signs,
                site.Centre(part.Cell),
                plan.Routes.Heading(part.Cell, site.Exits[plan.ExitOf(part.Cell)]),
                length
            );
        }
    }
}
