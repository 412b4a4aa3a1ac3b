using Evacuation.Cad.Files;
using Evacuation.Cad.Import;

namespace Evacuation.Cad.Batches;

/// <summary>Brings one drawing's outputs up to date.</summary>
internal static class DrawingJob
{
    /// <summary>The plan is null if the drawing was skipped.</summary>
    public static (DrawingResult Result, DrawingPlan? Plan) Run(
        DrawingFile drawing,
        BatchOptions options,
        int threads,
        Action<long> makeRoomForCells,
        IProgress<SearchProgress>? progress,
        CancellationToken cancellation
    )
    {
        cancellation.ThrowIfCancellationRequested();
        string folder = drawing.OutputFolder(options.OutputFolder);
        PlanSettings settings = options.SettingsFor(drawing.Path);
        settings.Validate();

        // Read once, so that the bytes that are hashed are the bytes that are planned.
        byte[] bytes = InputFiles.ReadBytes(drawing.Path);
        string inputs = Fingerprint.Of(bytes, settings);
        if (!options.Force && Receipt.Valid(drawing, folder, inputs) is { } receipt)
        {
            return (
                new DrawingResult(
                    drawing,
                    receipt.Digest,
                    [.. receipt.Outputs.Select(output => Path.Combine(folder, output.Name))]
                )
                {
                    WasSkipped = true,
                },
                null
            );
        }

        var source = new DrawingSource(DrawingSource.Read(bytes), drawing.Path);
        Survey survey = Importer.Import(
            source,
            settings with
            {
                Search = settings.Search with { Threads = threads },
            },
            cancellation
        );

        // A small file can hold a vast floor, so the budget has its say again between importing and planning.
        if (survey.Problem is null)
            makeRoomForCells(survey.Sites.Sum(site => (long)(site.Floor?.CellCount ?? 0)));
        cancellation.ThrowIfCancellationRequested();
        DrawingPlan plan = DrawingPlanner.Plan(survey, progress, cancellation);
        IReadOnlyList<string> files = plan.WriteFiles(folder);
        var digest = PlanDigest.Of(plan);

        // A time limit may cut any stage of the search short, even of one that ends early.
        if (!cancellation.IsCancellationRequested && settings.Search.TimeLimit is null)
        {
            new Receipt(XrefHashes.Of(source, drawing.Path), [.. files.Select(OutputHash.Of)], digest).Save(
                drawing,
                folder,
                inputs
            );
        }

        return (new DrawingResult(drawing, digest, files), plan);
    }
}
