using Evacuation.Cad.Files;
using Evacuation.Cad.Output;
using Evacuation.Cad.People;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Batches;

/// <param name="Advice">What to change.</param>
/// <param name="Findings">Those of the present plan.</param>
/// <param name="Files">Its files, if they were written.</param>
internal sealed record Advised(Advice Advice, IReadOnlyList<Finding> Findings, IReadOnlyList<string> Files)
{
    public IEnumerable<string> InWords()
    {
        if (Advice.Assumed.Count > 0)
            yield return "No people were given, so offices are assumed.";
        foreach (string line in AdviceLists.Lines(Advice))
            yield return line;

        int warnings = Findings.Count(finding => finding.Severity == Severity.Warning);
        if (warnings > 0)
            yield return $"The advice rests on a plan with {Words.Count(warnings, "warning")}. Check those first.";
        if (
            Files.FirstOrDefault(file => file.EndsWith(PlanFileKind.Report.Suffix, StringComparison.Ordinal)) is
            { } report
        )
        {
            yield return $"Wrote {report} and the plan's other files.";
        }
    }
}

/// <summary>Advises on one floor or building for the command or a script.</summary>
/// <param name="outputFolder">For the present plan's files, with the advice in its report; null to write none.</param>
/// <param name="force">Whether to replace files that are not ours.</param>
internal sealed class AdviceJob(string? outputFolder, bool force)
{
    /// <exception cref="BadInputException">It cannot be planned, or its files cannot be written.</exception>
    public Advised Run(
        string path,
        GivenSettings given,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        if (Directory.Exists(path))
            throw new BadInputException(ProblemCodes.BadFile, $"This is a folder. Name a file in it.");

        given = GivenSettings.Layered(given, GivenSettings.ByName([new("advise", SettingValues.On)]));
        return new DrawingFile(path, "").IsBuilding
            ? OfBuilding(new BuildingInput([path], given), progress, cancellation)
            : OfFloor(path, given.ForDrawing(path), progress, cancellation);
    }

    private Advised OfBuilding(BuildingInput input, IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        StackedBuilding building = BuildingPipeline.Understand(input, cancellation);
        StackPlan plan = BuildingPipeline.Plan(building, progress, cancellation);
        IReadOnlyList<string> files = outputFolder is null
            ? []
            : BuildingFiles.Write(plan, outputFolder, Audience.Command, force);
        return new Advised(plan.Advice!, plan.Findings, files);
    }

    /// <summary>Advice is in seconds, so a floor without people is taken as offices, as a building is.</summary>
    private Advised OfFloor(
        string path,
        PlanSettings settings,
        IProgress<SearchProgress>? progress,
        CancellationToken cancellation
    )
    {
        string[] assumed = settings.CountsPeople ? [] : ["--occupancy", BuildingOccupants.UsualUse];
        settings = settings.CountsPeople ? settings : settings with { Occupancy = BuildingOccupants.UsualUse };
        SourcePlan plan = DrawingPlanner.Plan(path, settings, progress, cancellation).Result;
        plan.Advice!.Assumed = assumed;
        IReadOnlyList<string> files = outputFolder is null
            ? []
            : PlanFiles.Write(plan, outputFolder, Audience.Command, force);
        return new Advised(plan.Advice, plan.Findings, files);
    }
}
