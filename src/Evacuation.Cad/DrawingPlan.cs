using System.Text;
using Evacuation.Cad.Assessment;
using Evacuation.Cad.Export;
using Evacuation.Cad.Files;
using Evacuation.Cad.Import;

namespace Evacuation.Cad;

/// <summary>Who leaves a drawing's floors by which exit, and how near to the best that is.</summary>
public sealed class DrawingPlan
{
    internal DrawingPlan(Survey survey, IReadOnlyList<SitePlan> sites)
    {
        Survey = survey;
        Sites = sites;
        Exits = [.. sites.SelectMany(site => site.Site.Exits.Select((_, exit) => new ExitLoad(site, exit, survey.Scale, CellCount)))];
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

    /// <summary>Each exit with its load.</summary>
    public IReadOnlyList<ExitLoad> Exits { get; }

    /// <summary>What was assumed, what could not be read, and what floor reaches no exit. Warnings come first.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    internal Survey Survey { get; }

    internal IReadOnlyList<SitePlan> Sites { get; }

    /// <summary>Writes the annotated drawing, the CSV files and the picture, all or none, and returns their paths.</summary>
    /// <param name="folder">It is created if need be.</param>
    /// <exception cref="BadInputException">The folder cannot be written to.</exception>
    public IReadOnlyList<string> WriteFiles(string folder)
    {
        ArgumentNullException.ThrowIfNull(folder);
        string name = Survey.Source.Name;
        var backdrop = new Backdrop(Survey);
        Sheet sheet = PlanSheet.Draw(this, backdrop);
        List<(string, Action<Stream>)> files =
        [
            ($"{name}.evac.dxf", stream => AnnotatedDrawing.Write(Survey, sheet, stream)),
            ($"{name}.exits.csv", stream => PlanTables.WriteExits(this, stream)),
            ($"{name}.signage.csv", stream => PlanTables.WriteSignage(this, stream)),
            ($"{name}.cells.csv", stream => PlanTables.WriteCells(this, stream)),
            ($"{name}.svg", stream => stream.Write(Encoding.UTF8.GetBytes(SvgPicture.Of(sheet, backdrop, $"Evacuation plan of {name}")))),
        ];
        if (Survey.Settings.ComparesWithFreeFlow)
            files.Add(($"{name}.free-flow.csv", stream => PlanTables.WriteFreeFlow(this, stream)));
        return OutputFiles.Write(folder, files);
    }
}
