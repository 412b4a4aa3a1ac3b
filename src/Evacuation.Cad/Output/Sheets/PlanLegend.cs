using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>
/// The legend of one storey: its result, its exits' loads, the symbols and the warnings. Sizes are in letter heights.
/// </summary>
internal sealed class PlanLegend(Sheet sheet, StoreyPlan plan, double letter)
{
    private const double NarrowestName = 4;
    private const double NameGap = 1.5;
    private const double HalfSwatchHeight = 0.65;
    private const double RouteWidth = 0.08;
    private const double RouteHead = 0.9;
    private const double ZoneArrowLength = 2;
    private const double BottleneckRadius = 0.7;

    /// <summary>The columns of width, load, share and time.</summary>
    private static readonly double[] FigureWidths = [6, 6, 5.5, 6.5];
    private static readonly Vec2 Rightwards = new(1, 0);

    private readonly LegendBox legend = new(sheet, letter);

    public void Draw(SourcePlan building, List<ExitLoad> exits, Box extent, Backdrop backdrop)
    {
        legend.Heading("Evacuation plan");
        legend.Paragraph(building.Source.Name);
        legend.Paragraph(Verdict.ForClient(plan.Time, plan.Timing?.People, exits));
        legend.Gap();
        AddExits(exits);
        legend.Gap();
        AddKeys();
        legend.Gap();
        legend.Paragraph(Caveat());
        legend.Warnings(building.Findings);
        legend.Place(extent, backdrop);
    }

    private void AddExits(List<ExitLoad> exits)
    {
        double longestName = exits.Max(exit => Sheet.TextWidth(exit.Id, LegendBox.RowTextHeight));
        double[] widths = [Math.Max(NarrowestName, longestName) + NameGap, .. FigureWidths];
        var (load, time) = ResultTables.HeadingsFor(plan.Time);
        legend.Row(null, ["Exit", "Width", load, "Share", time, "Longest"], widths);

        double everyone = plan.Timing?.People ?? plan.Floor.CellCount;
        foreach (ExitLoad exit in exits)
        {
            string[] texts = TextTable.Row(
                $"{exit.Id}",
                $"{exit.Width:0.00} m",
                $"{exit.Load:0}",
                $"{exit.ShareOf(everyone):0%}",
                $"{exit.Time:0}",
                $"{exit.LongestRoute:0} m"
            );
            legend.Row(at => DrawSwatch(at, sheet.ExitLayers[exit.Id]), texts, widths);
        }
    }

    private void AddKeys()
    {
        legend.Key(DrawRoute, "Route");
        legend.Key(
            at => sheet.BlockArrow(OutputLayers.Signs, at, Rightwards, ZoneArrowLength * letter),
            "Way out from this part of a zone"
        );
        legend.Key(
            at => sheet.Ring(OutputLayers.Mounting, Sheet.Hairline, Box.Around(at, HalfSwatchHeight * letter).Corners),
            "Sign to mount, with its arrow as it is read; grey if optional"
        );
        if (plan.Bottlenecks.Count > 0)
        {
            legend.Key(
                at =>
                    sheet.Circle(
                        OutputLayers.Labels,
                        StoreySheet.BottleneckWidth * letter,
                        at,
                        BottleneckRadius * letter
                    ),
                "Bottleneck that limits any plan"
            );
        }
    }

    private string Caveat()
    {
        if (plan.Timing is not null)
            return Timing.Caveat;
        return Invariant($"Every {plan.Floor.Frame.CellSize} m cell holds one person, ")
            + "and one passes each lane of an exit in a step. A step is not a second.";
    }

    private void DrawSwatch(Vec2 at, NewLayer layer)
    {
        var half = new Vec2(LegendBox.HalfSymbol * letter, HalfSwatchHeight * letter);
        sheet.Fill(layer, [Box.Of([at - half, at + half]).Corners], translucent: true);
    }

    private void DrawRoute(Vec2 at)
    {
        Vec2 half = Rightwards * (LegendBox.HalfSymbol * letter);
        sheet.Line(OutputLayers.Arrows, RouteWidth * letter, at - half, at + half);
        sheet.ArrowHead(OutputLayers.Arrows, at + half, Rightwards, RouteHead * letter);
    }
}
