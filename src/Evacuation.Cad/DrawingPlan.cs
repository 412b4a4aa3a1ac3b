using Evacuation.Cad.Assessment;
using Evacuation.Cad.Export;
using Evacuation.Cad.Files;
using Evacuation.Cad.Import;
using Evacuation.Cad.Signage;

namespace Evacuation.Cad;

/// <summary>Who leaves a drawing's floors by which exit, and how near to the best that is.</summary>
public sealed class DrawingPlan
{
    internal DrawingPlan(Survey survey, CodeTable code, IReadOnlyList<SitePlan> sites)
    {
        Survey = survey;
        Sites = sites;
        Code = code;
        Signs =
        [
            .. sites
                .SelectMany(
                    site => SignPlacer.Place(site, code.Value(CodeTable.SignRange)),
                    (site, sign) => (site, sign)
                )
                .Select((found, i) => new MountedSign(found.site, found.sign, i + 1)),
        ];
        Exits =
        [
            .. sites.SelectMany(site =>
                site.Site.Exits.Select((_, exit) => new ExitLoad(site, exit, survey.Scale, CellCount))
            ),
        ];
        Findings = survey.Log.All;
    }

    /// <summary>The cells that reach an exit. Each starts with one person.</summary>
    public int CellCount => Sites.Sum(site => site.Floor.CellCount);

    /// <summary>The steps until the last person has left. One person passes a lane in a step.</summary>
    public int Steps => Sites.Max(site => site.Plan.Steps);

    /// <summary>It is proven that no plan with fixed signs takes fewer steps.</summary>
    public int LowerBound => Sites.Max(site => site.Plan.LowerBound);

    /// <summary>Whether the plan meets its lower bound.</summary>
    public bool IsOptimal => Steps == LowerBound;

    /// <summary>The steps that it takes if everyone makes for the nearest lane of any exit.</summary>
    public int NearestSteps => Sites.Max(site => site.Nearest.Steps);

    /// <summary>The people on the floor; null unless the settings give any.</summary>
    public double? People => Sites[0].Timing is null ? null : Sites.Sum(site => site.Timing!.People);

    /// <summary>The movement time until the last person has left, without the time to detect, warn and react; null without <see cref="People"/>.</summary>
    public double? Seconds => Sites.Max(site => site.Timing?.Run.Time);

    /// <summary>It is proven that no routes take fewer seconds in this model; null without <see cref="People"/>.</summary>
    public double? SecondsLowerBound => Sites.Max(site => site.Timing?.Bound.Time);

    /// <summary>The movement time if everyone makes for the nearest exit; null without <see cref="People"/>.</summary>
    public double? NearestSeconds => Sites.Max(site => site.Timing?.NearestRun.Time);

    /// <summary>Each exit with its load.</summary>
    public IReadOnlyList<ExitLoad> Exits { get; }

    /// <summary>The signs to mount, by exit and nearest to it first.</summary>
    public IReadOnlyList<MountedSign> Signs { get; }

    /// <summary>What was assumed, what could not be read, and what floor reaches no exit. Warnings come first.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    internal CodeTable Code { get; }

    internal Survey Survey { get; }

    internal IReadOnlyList<SitePlan> Sites { get; }

    /// <summary>Draws the regions, routes, signs, labels, findings and legend, on the calling thread.</summary>
    public void Draw(IPlanCanvas canvas)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        SheetPainter.Paint(PlanSheet.Draw(this, new Backdrop(Survey)), Survey.Scale, canvas);
    }

    /// <summary>Writes the annotated drawing, the CSV files, the picture and the report, all or none, and returns their paths.</summary>
    /// <param name="folder">It is created if need be.</param>
    /// <exception cref="BadInputException">The folder cannot be written to.</exception>
    public IReadOnlyList<string> WriteFiles(string folder)
    {
        ArgumentNullException.ThrowIfNull(folder);
        return OutputFiles.Write(folder, [.. PlanFiles.Of(this)]);
    }
}
