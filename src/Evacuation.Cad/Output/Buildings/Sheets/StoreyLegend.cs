using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>
/// The legend of one storey of a building: when it is clear, the building's result, its ways out, the symbols and the
/// warnings. Sizes are in letter heights.
/// </summary>
internal sealed class StoreyLegend(Sheet sheet, StoreyResult storey, double letter)
{
    /// <summary>The columns of width, own people, their share, all people and time.</summary>
    private static readonly double[] FigureWidths = [6, 8, 5.5, 5.5, 8];

    private readonly LegendBox legend = new(sheet, letter);
    private readonly LegendKeys keys = new(sheet, letter);

    /// <summary>When a storey is clear, or that it never is.</summary>
    public static string Outcome(StoreyResult storey)
    {
        if (storey.Seconds is not { } seconds)
        {
            string who = storey.StrandedPeople > 0 ? $" That leaves out {Words.People(storey.StrandedPeople)}." : "";
            return $"This storey has no way out, and is not planned.{who}";
        }

        return seconds > 0
            ? Invariant($"This storey is clear after {seconds:0.0} s of movement.")
            : "Nobody starts on this storey, or crosses it.";
    }

    public void Draw(StackPlan building, Box extent, Backdrop backdrop)
    {
        legend.Heading("Evacuation plan");
        legend.Paragraph($"Building: {building.Name}");
        legend.Paragraph(Invariant($"Storey: {storey.Name}, at {storey.Elevation:+0.00;-0.00;0.00} m"));
        legend.Paragraph(Outcome(storey), storey.Plan is null ? OutputLayers.Findings : null);
        legend.Gap();
        legend.Paragraph($"The whole building: {Verdict.Of(building).For(Audience.Host)}");
        legend.Gap();
        if (storey.Plan is { } plan)
        {
            AddWays(plan.Exits);
            legend.Gap();
            AddKeys(plan);
            legend.Gap();
        }

        legend.Paragraph(Timing.Caveat);

        // The storey's own come first, since its marks have their numbers.
        legend.Warnings([.. storey.Understanding.Findings, .. building.Findings.Where(all => all.Storey is null)]);
        legend.Place(extent, backdrop);
    }

    private void AddWays(IReadOnlyList<ExitLoad> ways)
    {
        double[] widths = [LegendKeys.WidthOf(ways.Select(NameOf)), .. FigureWidths];
        legend.Row(null, ["Way", "Width", "From here", "Share", "In all", "Last passes", "Longest"], widths);
        foreach (ExitLoad way in ways)
        {
            double own = StairMarks.OwnPeople(way);
            string[] texts = TextTable.Row(
                $"{NameOf(way)}",
                $"{way.Exit.Stair?.Width ?? way.Width:0.00} m",
                $"{own:0}",
                $"{(storey.People > 0 ? own / storey.People : 0):0%}",
                $"{way.Load:0}",
                $"{way.Time:0} s",
                $"{way.LongestRoute:0} m"
            );
            legend.Row(at => keys.DrawSwatch(at, sheet.ExitLayers[way.Id]), texts, widths);
        }
    }

    private static string NameOf(ExitLoad way) =>
        way.Storey.Plan.Trips.GetValueOrDefault(way.Index)?.Moves is [var first, ..]
            ? $"{way.Exit.Stair!.Stair} {StairWords.Direction(first)}"
            : way.Id;

    private void AddKeys(SourcePlan plan)
    {
        keys.AddTo(legend, hasBottleneck: plan.Storeys.Any(planned => planned.Plan.Bottlenecks.Count > 0));
        if (plan.Storeys.Any(planned => planned.Plan.Arrivals.Count > 0))
            legend.Key(at => StairMarks.DrawArrival(sheet, at, letter), "People from other storeys leave the stair");
    }
}
