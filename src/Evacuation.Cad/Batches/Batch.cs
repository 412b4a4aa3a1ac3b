using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Batches;

/// <summary>
/// The drawings that some files, folders and globs name: plans those that are out of date, and sums up all of them.
/// </summary>
internal sealed class Batch
{
    private readonly BatchOptions options;

    /// <summary>For each drawing, the first that has the same output names. That is itself, as a rule.</summary>
    private readonly Dictionary<DrawingFile, DrawingFile> owners = [];
    private readonly BatchSummary? summary;

    /// <exception cref="BadInputException">
    /// The options are wrong, a folder or glob holds no drawing, or the summary would replace a file that is not ours.
    /// </exception>
    public Batch(IReadOnlyList<string> inputs, BatchOptions options)
    {
        options.Validate();
        this.options = options;
        List<DrawingFile> all = BatchInputs.Of(inputs);

        // Before sharding, since the shards' outputs end up in one tree. Case is ignored, as it is on Windows and
        // macOS.
        var byOutput = new Dictionary<string, DrawingFile>(StringComparer.OrdinalIgnoreCase);
        foreach (DrawingFile drawing in all)
        {
            string output = Path.Combine(Path.GetFullPath(drawing.OutputFolder(options.OutputFolder)), drawing.Name);
            byOutput.TryAdd(output, drawing);
            owners[drawing] = byOutput[output];
        }

        Drawings = [.. all.Where((_, position) => options.Shard?.Holds(position) ?? true)];
        string? root = DrawingFile.RootOf(inputs[0]);
        if (root is not null || all.Count > 1 || options.Shard is not null)
        {
            string commonFolder = root ?? all[0].OutputFolder(null);
            summary = new BatchSummary(options.OutputFolder ?? commonFolder, options.Shard, options.Force);
        }
    }

    /// <summary>This shard's drawings, in input order.</summary>
    public IReadOnlyList<DrawingFile> Drawings { get; }

    /// <summary>Whether it is just one drawing, named as a file. That gets no summary.</summary>
    public bool IsSingle => summary is null;

    /// <summary>Plans a single drawing. The plan is null if it was skipped or failed.</summary>
    public (DrawingResult Result, FreshPlan? Plan) RunSingle(
        IProgress<SearchProgress>? progress,
        CancellationToken cancellation
    )
    {
        var job = new DrawingJob(options, Environment.ProcessorCount, progress, cancellation);
        FreshPlan? plan = null;
        var workers = new Workers(options, (drawing, makeRoom) =>
        {
            (DrawingResult result, plan) = job.Run(drawing, makeRoom);
            return result;
        });
        return (workers.Run(Drawings).Single(), plan);
    }

    /// <summary>
    /// Plans them all and returns the paths of the summary's files. Both callbacks are made on the calling thread.
    /// </summary>
    /// <param name="report">Gets each drawing's result, in input order.</param>
    /// <param name="progress">Gets the count of finished drawings, which may run ahead of those reported.</param>
    /// <param name="cancellation">
    /// The searches in hand keep their best plans so far, and the drawings not begun fail.
    /// </param>
    public IReadOnlyList<string> Run(
        Action<DrawingResult> report,
        Action<int>? progress = null,
        CancellationToken cancellation = default
    )
    {
        int drawingsAtOnce = Math.Clamp(Drawings.Count, 1, options.MostJobs);
        var job = new DrawingJob(options, Math.Max(1, Environment.ProcessorCount / drawingsAtOnce), null, cancellation);
        var workers = new Workers(options, (drawing, makeRoom) => job.Run(drawing, makeRoom).Result);
        IEnumerable<DrawingFile> toPlan = Drawings
            .Where(drawing => !Clashes(drawing))
            .Select(drawing => owners[drawing]);

        var finished = new Dictionary<DrawingFile, DrawingResult>();
        var reported = new List<DrawingResult>();
        ReportThoseReady();
        foreach (DrawingResult result in workers.Run([.. toPlan.Distinct()]))
        {
            finished[result.Drawing] = result;
            ReportThoseReady();
            progress?.Invoke(Math.Max(finished.Count, reported.Count));
        }

        return summary?.Write([.. reported.DistinctBy(result => Identity(result.Drawing))]) ?? [];

        void ReportThoseReady()
        {
            while (reported.Count < Drawings.Count && ResultOf(Drawings[reported.Count], finished) is { } result)
            {
                reported.Add(result);
                report(result);
            }
        }
    }

    /// <summary>Null while it is still being planned.</summary>
    private DrawingResult? ResultOf(DrawingFile drawing, Dictionary<DrawingFile, DrawingResult> finished)
    {
        if (Clashes(drawing))
            return Refusal(drawing);
        return finished.TryGetValue(owners[drawing], out DrawingResult? result)
            ? result with
            {
                Drawing = drawing,
            }
            : null;
    }

    /// <summary>The same for a file that is named twice, in whatever way.</summary>
    private DrawingFile Identity(DrawingFile drawing) => Clashes(drawing) ? drawing : owners[drawing];

    /// <summary>
    /// Whether an earlier drawing has its output names. The same file named twice is no clash, and is planned once.
    /// </summary>
    private bool Clashes(DrawingFile drawing)
    {
        string owner = Path.GetFullPath(owners[drawing].FilePath);
        return !owner.Equals(Path.GetFullPath(drawing.FilePath), DrawingFile.PathComparison);
    }

    private DrawingResult Refusal(DrawingFile drawing)
    {
        Phrase text =
            $"Its results would overwrite those of '{owners[drawing].FilePath}'. "
            + $"Rename one, or name a folder above both so that the tree is mirrored.";
        return DrawingResult.Failed(drawing, new BadInputException(ProblemCodes.CannotWrite, text));
    }
}
