using Evacuation.Cad.Results;

namespace Evacuation.Cad.Output;

/// <summary>A storey with what is drawn of it.</summary>
/// <param name="Storey">Its plan.</param>
/// <param name="Sheet">What is drawn over its drawing.</param>
/// <param name="Backdrop">What its picture shows of the drawing. Storeys that are modelled alike share one.</param>
internal sealed record DrawnStorey(StoreyResult Storey, Sheet Sheet, Backdrop Backdrop);

/// <summary>Draws all the storeys of a building, side by side.</summary>
internal sealed class BuildingSheets
{
    // The words across a storey with no way out: their height, and how far above it they stand, in letter heights.
    private const double BannerHeight = 3;
    private const double BannerRise = 5;

    /// <summary>A drawing with nothing on it gets a sheet that reaches this far, in metres.</summary>
    private const double BlankReach = 10;

    private readonly StackPlan plan;
    private readonly StairMarks stairs;

    public BuildingSheets(StackPlan plan, IEnumerable<RunLoad> runs)
    {
        this.plan = plan;
        Colours = new BuildingColours(plan);
        stairs = new StairMarks(runs, Colours);
        List<StoreyResult[]> alike =
        [
            .. plan.Storeys.GroupBy(storey => storey.Stacked.Plans, (_, same) => same.ToArray()),
        ];
        IEnumerable<DrawnStorey> drawn = SideBySide.Map(alike, DrawAlike).SelectMany(some => some);
        Storeys = [.. drawn.OrderBy(one => one.Storey.Level.Index)];
    }

    public BuildingColours Colours { get; }

    /// <summary>From the lowest up.</summary>
    public IReadOnlyList<DrawnStorey> Storeys { get; }

    /// <summary>All that a storey's drawing shows of floors, planned or not.</summary>
    public static Box ExtentOf(StoreyResult storey, Backdrop backdrop)
    {
        Box plans = Box.Of(storey.Level.Drawing.Bare.Value.Storeys.Select(drawn => drawn.Extent));
        Box lines = plans.IsEmpty ? Box.Of(backdrop.Lines.Select(line => line.Extent)) : plans;
        return lines.IsEmpty ? Box.Around(default, BlankReach) : lines;
    }

    /// <summary>A picture shows one region, but the DXF has all the drawing, so the legend avoids that.</summary>
    private DrawnStorey[] DrawAlike(StoreyResult[] storeys)
    {
        Understanding understanding = storeys[0].Understanding;
        var whole = Backdrop.Of(understanding);
        Backdrop shown = storeys[0].Level.Drawing.Settings.Region is { } region
            ? whole.Within(understanding.Scale.Metres(region).Box)
            : whole;
        return SideBySide.Map(storeys, storey => new DrawnStorey(storey, Draw(storey, shown, whole), shown));
    }

    private Sheet Draw(StoreyResult storey, Backdrop shown, Backdrop whole)
    {
        Box extent = storey.Plan is null
            ? ExtentOf(storey, shown)
            : Box.Of(storey.Plan.Storeys.Select(PlanSheet.ExtentOf));
        double letter = Sheet.LetterHeightFor(extent);
        Sheet sheet = storey.Plan is null
            ? Stranded(storey, extent, letter)
            : PlanSheet.WithoutLegend(storey.Plan, Colours.Of, stairs);
        sheet.StartLegend();
        new StoreyLegend(sheet, storey, letter).Draw(plan, extent, whole);
        return sheet;
    }

    private static Sheet Stranded(StoreyResult storey, Box extent, double letter)
    {
        var sheet = new Sheet();
        sheet.Include(extent.Grown(PlanSheet.Margin));
        var above = new Vec2(extent.Middle.X, extent.MaxY + (BannerRise * letter));
        sheet.Text(OutputLayers.Findings, "NO WAY OUT FROM THIS STOREY", above, BannerHeight * letter, centred: true);
        FindingMarks.Draw(sheet, storey.Understanding.Findings, storey.Understanding.Scale, letter);
        return sheet;
    }
}
