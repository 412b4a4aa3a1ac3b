using Evacuation.Cad.Files;
using Evacuation.Cad.Output;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Sources.Drawings;

namespace Evacuation.Cad.Batches;

/// <summary>Brings a drawing's outputs up to date.</summary>
/// <param name="options">The batch's.</param>
/// <param name="threads">The most for one search.</param>
/// <param name="progress">Told now and then how a search stands.</param>
/// <param name="cancellation">Ends a search, and throws before one.</param>
internal sealed class DrawingJob(
    BatchOptions options,
    int threads,
    IProgress<SearchProgress>? progress,
    CancellationToken cancellation
)
{
    /// <summary>The plan is null if the drawing was skipped.</summary>
    public (DrawingResult Result, DrawingPlan? Plan) Run(DrawingFile drawing, Action<long> makeRoomForCells)
    {
        cancellation.ThrowIfCancellationRequested();
        string folder = drawing.OutputFolder(options.OutputFolder);

        // Read once, so that the bytes that are hashed are the bytes that are planned.
        byte[] bytes = InputFiles.ReadBytes(drawing.FilePath);
        try
        {
            return Update(drawing, bytes, folder, makeRoomForCells);
        }
        catch (BadInputException fault) when (PlanFileKind.FilesIn(folder, drawing.Name).Any())
        {
            Phrase text =
                $"{fault.Problem.Text}\nThe files in '{folder}' are still those of an earlier plan, and may be out "
                + $"of date.";
            throw new BadInputException(fault.Problem with { Text = text }, fault);
        }
    }

    private (DrawingResult Result, DrawingPlan? Plan) Update(
        DrawingFile drawing,
        byte[] bytes,
        string folder,
        Action<long> makeRoomForCells
    )
    {
        PlanSettings settings = options.SettingsFor(drawing.FilePath);
        SettingRules.Check(settings);
        string inputs = Fingerprint.Of(bytes, settings);
        if (!options.Force && Receipt.Valid(drawing, folder, inputs) is { } receipt)
        {
            string[] paths = [.. receipt.Outputs.Select(output => Path.Combine(folder, output.Name))];
            return (new DrawingResult(drawing, receipt.Digest, paths) { WasSkipped = true }, null);
        }

        var file = new DxfFile(bytes, drawing.FilePath);
        DrawingPlan plan = Plan(
            file,
            settings with
            {
                Search = settings.Search with { Threads = threads },
            },
            makeRoomForCells
        );
        IReadOnlyList<string> files = PlanFiles.Write(plan.Result, folder, Audience.Command, options.Force);
        var digest = PlanDigest.Of(plan.Result);

        // A time limit may cut any stage of the search short, even of one that ends early.
        bool isRepeatable = !cancellation.IsCancellationRequested && settings.Search.TimeLimit is null;
        if (isRepeatable)
        {
            new Receipt(XrefHashes.Of(file, drawing.FilePath), [.. files.Select(OutputHash.Of)], digest).Save(
                drawing,
                folder,
                inputs
            );
        }
        return (new DrawingResult(drawing, digest, files), plan);
    }

    private DrawingPlan Plan(DxfFile file, PlanSettings settings, Action<long> makeRoomForCells)
    {
        DrawingInspection inspection = DrawingPlanner.InspectFile(file, settings, cancellation);

        // A small file can hold a vast floor, so the memory budget has its say again between reading and planning.
        if (inspection.Problem is null)
            makeRoomForCells(inspection.Understanding.Building.Storeys.Sum(storey => (long)storey.Floor.CellCount));
        cancellation.ThrowIfCancellationRequested();
        return inspection.Plan(progress, cancellation);
    }
}
