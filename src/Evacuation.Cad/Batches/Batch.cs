using Evacuation.Cad.Files;

namespace Evacuation.Cad.Batches;

/// <summary>The drawings that some files, folders and globs name: plans those that are out of date, and sums up all of them.</summary>
internal sealed class Batch
{
    private readonly BatchOptions options;
    private readonly Dictionary<DrawingFile, DrawingFile> owners = [];
    private readonly BatchSummary? summary;

    /// <exception cref="BadInputException">The options are wrong, a folder or glob holds no drawing, or the summary would replace a file that is not ours.</exception>
    public Batch(IReadOnlyList<string> inputs, BatchOptions options)
    {
        options.Validate();
        this.options = options;
        List<DrawingFile> all = DrawingFile.Expand(inputs);

        // Before sharding, since the shards' outputs end up in one tree. Case is ignored, as it is on Windows and macOS.
        var byOutput = new Dictionary<string, DrawingFile>(StringComparer.OrdinalIgnoreCase);
        foreach (DrawingFile drawing in all)
        {
            string output = Path.Combine(Path.GetFullPath(drawing.OutputFolder(options.OutputFolder)), drawing.Name);
            owners[drawing] = byOutput.TryAdd(output, drawing) ? drawing : byOutput[output];
        }

        Drawings = [.. all.Where((_, position) => options.Shard?.Holds(position) ?? true)];
        string? root = DrawingFile.RootOf(inputs[0]);
        if (root is not null || all.Count > 1 || options.Shard is not null)
            summary = new BatchSummary(options.OutputFolder ?? root ?? all[0].OutputFolder(null), options.Shard);
    }

    /// <summary>This shard's drawings, in input order.</summary>
    public IReadOnlyList<DrawingFile> Drawings { get; }

    /// <summary>Whether it is just one drawing, named as a file. That gets no summary.</summary>
    public bool IsSingle => summary is null;

    /// <summary>Plans a single drawing. The plan is null if it was skipped or failed.</summary>
    public (DrawingResult Result, DrawingPlan? Plan) RunSingle(
        IProgress<SearchProgress>? progress,
        CancellationToken cancellation
    )
    {
        DrawingPlan? plan = null;
        var workers = new Workers(options, (drawing, makeRoom) =>
        {
            (DrawingResult result, plan) = DrawingJob.Run(
                drawing,
                options,
                Environment.ProcessorCount,
                makeRoom,
                progress,
                cancellation
            );
            return result;
        });
        return (workers.Run(Drawings).Single(), plan);
    }

    /// <summary>Plans them all and returns the paths of the summary's files. Both callbacks are made on the calling thread.</summary>
    /// <param name="report">Gets each drawing's result, in input order.</param>
    /// <param name="progress">Gets the count of finished drawings, which may run ahead of those reported.</param>
    /// <param name="cancellation">The searches in hand keep their best plans so far, and the drawings not begun fail.</param>
    public IReadOnlyList<string> Run(
        Action<DrawingResult> report,
        Action<int>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var finished = new Dictionary<DrawingFile, DrawingResult>();
        var results = new List<DrawingResult>();
        int threads = Math.Max(
            1,
            Environment.ProcessorCount / Math.Clamp(Drawings.Count, 1, options.Jobs ?? Environment.ProcessorCount)
        );
        var workers = new Workers(options, (drawing, makeRoom) =>
            DrawingJob.Run(drawing, options, threads, makeRoom, null, cancellation).Result
        );
        ReportReady();
        foreach (
            DrawingResult result in workers.Run([
                .. Drawings.Where(drawing => !Clashes(drawing)).Select(drawing => owners[drawing]).Distinct(),
            ])
        )
        {
            finished[result.Drawing] = result;
            ReportReady();
            progress?.Invoke(Math.Max(finished.Count, results.Count));
        }

        return summary?.Write([
            .. results.DistinctBy(result => Clashes(result.Drawing) ? result.Drawing : owners[result.Drawing]),
        ])
            ?? [];

        void ReportReady()
        {
            while (
                results.Count < Drawings.Count
                && Drawings[results.Count] is var next
                && (Clashes(next) || finished.ContainsKey(owners[next]))
            )
            {
                results.Add(Clashes(next) ? Refusal(next) : finished[owners[next]] with { Drawing = next });
                report(results[^1]);
            }
        }
    }

    /// <summary>Whether an earlier drawing has its output names. The same file named twice is no clash, and is planned once.</summary>
    private bool Clashes(DrawingFile drawing) =>
        !Path.GetFullPath(owners[drawing].Path)
            .Equals(
                Path.GetFullPath(drawing.Path),
                OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal
            );

    private DrawingResult Refusal(DrawingFile drawing) =>
        DrawingResult.Failed(
            drawing,
            new BadInputException(
                $"Its results would overwrite those of '{owners[drawing].Path}'. Rename one, or name a folder above both so that the tree is mirrored."
            )
        );
}
