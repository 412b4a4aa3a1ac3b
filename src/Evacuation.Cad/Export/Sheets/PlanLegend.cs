using Evacuation.Cad.Assessment;

namespace Evacuation.Cad.Export;

/// <summary>The legend of one floor: its result, its exits' loads, the symbols and the warnings.</summary>
internal static class PlanLegend
{
    private const int WarningsShown = 10;

    public static void Draw(
        Sheet sheet,
        DrawingPlan plan,
        SitePlan site,
        List<(ExitLoad Load, NewLayer Layer)> exits,
        Box extent,
        Backdrop backdrop
    )
    {
        double height = Sheet.TextHeightFor(extent);
        var legend = new LegendBox(height);
        legend.Heading(sheet, "Evacuation plan");
        legend.Paragraph(sheet, plan.Survey.Source.Name);
        legend.Paragraph(sheet, Verdict.Of([site], exits.ConvertAll(exit => exit.Load)));
        legend.Gap();

        double nameWidth = Math.Max(4, exits.Max(exit => Sheet.TextWidth(exit.Load.Id, 0.9))) + 1.5;
        legend.Row(
            sheet,
            null,
            ("Exit", nameWidth),
            ("Width", 6),
            (site.Timing is null ? "Cells" : "People", 6),
            ("Share", 5.5),
            (site.Timing is null ? "Steps" : "Seconds", 6.5),
            ("Longest", 6)
        );
        foreach (var (load, layer) in exits)
        {
            legend.Row(
                sheet,
                at =>
                    sheet.Fill(
                        layer,
                        [
                            new Box(
                                at.X - (1.4 * height),
                                at.Y - (0.65 * height),
                                at.X + (1.4 * height),
                                at.Y + (0.65 * height)
                            ).Corners,
                        ],
                        translucent: true
                    ),
                (load.Id, nameWidth),
                (Invariant($"{load.Width:0.00} m"), 6),
                (Invariant($"{load.People ?? load.Cells:0}"), 6),
                (
                    Invariant(
                        $"{(load.People ?? load.Cells) / Math.Max(1e-9, site.Timing?.People ?? site.Floor.CellCount):0%}"
                    ),
                    5.5
                ),
                (Invariant($"{load.Seconds ?? load.Steps:0}"), 6.5),
                (Invariant($"{load.LongestRoute:0} m"), 6)
            );
        }

        legend.Gap();
        Vec2 right = new(1, 0),
            half = right * (1.4 * height);
        legend.Row(
            sheet,
            at =>
            {
                sheet.Line(OutputLayers.Arrows, 0.08 * height, at - half, at + half);
                sheet.ArrowHead(OutputLayers.Arrows, at + half, right, 0.9 * height);
            },
            ("Route", 0)
        );
        legend.Row(
            sheet,
            at => sheet.BlockArrow(OutputLayers.Signs, at, right, 2 * height),
            ("Way out from this part of a zone", 0)
        );
        legend.Row(
            sheet,
            at => sheet.Ring(OutputLayers.Mounting, 0, Box.Around(at, 0.65 * height).Corners),
            ("Sign to mount, with its arrow as it is read; grey if optional", 0)
        );
        if (site.Bottlenecks().Count > 0)
        {
            legend.Row(
                sheet,
                at => sheet.Circle(OutputLayers.Labels, 0.12 * height, at, 0.7 * height),
                ("Bottleneck that limits any plan", 0)
            );
        }

        legend.Gap();
        legend.Paragraph(
            sheet,
            site.Timing is not null
                ? Timing.Caveat
                : Invariant(
                    $"Every {site.Site.Frame.CellSize} m cell holds one person, and one passes each lane of an exit in a step. A step is not a second."
                )
        );
        AddWarnings(sheet, legend, plan.Findings);
        legend.Place(sheet, extent, backdrop);
    }

    public static void AddWarnings(Sheet sheet, LegendBox legend, IReadOnlyList<Finding> findings)
    {
        List<Finding> warnings = [.. findings.Where(finding => finding.Severity == Severity.Warning)];
        if (warnings.Count > 0)
            legend.Gap();
        foreach (var (finding, i) in warnings.Take(WarningsShown).Select((finding, i) => (finding, i)))
        {
            legend.Paragraph(
                sheet,
                Invariant($"{i + 1}. {finding.Message.Split(". ")[0].TrimEnd('.')}."),
                OutputLayers.Findings
            );
        }

        if (warnings.Count > WarningsShown)
        {
            legend.Paragraph(
                sheet,
                $"And {FindingLog.Count(warnings.Count - WarningsShown, "more warning")}.",
                OutputLayers.Findings
            );
        }
    }
}
