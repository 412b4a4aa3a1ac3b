using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>
/// The legend of one storey: its result, its exits' loads, the symbols and the warnings. Sizes are in letter heights.
/// </summary>
internal sealed class PlanLegend(Sheet sheet, StoreyPlan plan, double letter)
{
    /// <summary>The columns of width, load, share and time.</summary>
    private static readonly double[] FigureWidths = [6, 6, 5.5, 6.5];

    private readonly LegendBox legend = new(sheet, letter);
    private readonly LegendKeys keys = new(sheet, letter);

    public void Draw(SourcePlan building, List<ExitLoad> exits, Box extent, Backdrop backdrop)
    {
        legend.Heading("Evacuation plan");
        legend.Paragraph(building.Source.Name);
        legend.Paragraph(Verdict.ForClient(plan.Time, plan.Timing?.People, exits));
        legend.Gap();
        AddExits(exits);
        legend.Gap();
        keys.AddTo(legend, hasBottleneck: plan.Bottlenecks.Count > 0);
        legend.Gap();
        legend.Paragraph(Caveat());
        legend.Warnings(building.Findings);
        legend.Place(extent, backdrop);
    }

    private void AddExits(List<ExitLoad> exits)
    {
        double[] widths = [LegendKeys.WidthOf(exits.Select(exit => exit.Id)), .. FigureWidths];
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
            legend.Row(at => keys.DrawSwatch(at, sheet.ExitLayers[exit.Id]), texts, widths);
        }
    }

    private string Caveat()
    {
        if (plan.Timing is not null)
            return Timing.Caveat;
        return Invariant($"Every {plan.Floor.Frame.CellSize} m cell holds one person, ")
            + "and one passes each lane of an exit in a step. A step is not a second.";
    }
}
