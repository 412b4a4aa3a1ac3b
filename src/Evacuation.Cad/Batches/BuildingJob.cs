using Evacuation.Cad.Files;
using Evacuation.Cad.Output;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Batches;

/// <summary>Plans one building for the command or a script, up to date or not, and writes its files.</summary>
/// <param name="outputFolder">Null to write beside the first input.</param>
/// <param name="force">Whether to replace files that are not ours.</param>
internal sealed class BuildingJob(string? outputFolder, bool force)
{
    /// <exception cref="BadInputException">It cannot be planned, or its files cannot be written.</exception>
    public (StackPlan Plan, IReadOnlyList<string> Files) Run(
        BuildingInput input,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        if (input.Paths.Count == 0 || input.Paths.Contains(""))
            throw new BadInputException(ProblemCodes.BadFile, $"The path of a drawing is missing or empty.");

        var first = new DrawingFile(input.Paths[0], "");
        string folder = first.OutputFolder(outputFolder);
        try
        {
            StackedBuilding building = BuildingPipeline.Understand(input, cancellation);
            cancellation.ThrowIfCancellationRequested();
            StackPlan plan = BuildingPipeline.Plan(building, progress, cancellation);
            return (plan, BuildingFiles.Write(plan, folder, Audience.Command, force));
        }
        catch (BadInputException fault) when (HasEarlierPlan())
        {
            throw DrawingJob.WithEarlierPlan(fault, folder);
        }

        bool HasEarlierPlan() => BuildingFiles.FilesIn(folder, input.Name ?? BatchInputs.WithLayout(first).Name).Any();
    }
}
