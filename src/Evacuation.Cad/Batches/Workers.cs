using System.Collections.Concurrent;
using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Batches;

/// <summary>Runs drawings side by side within a memory budget. A fault in one becomes its result.</summary>
/// <param name="options">The number of jobs and the budget.</param>
/// <param name="runOne">
/// Runs a drawing. It is given what to call with the count of cells once that is known, which waits for room.
/// </param>
internal sealed class Workers(BatchOptions options, Func<DrawingFile, Action<long>, DrawingResult> runOne)
{
    // From the peaks of real drawings and of generated halls.
    private const long BytesPerDrawing = 64 << 20;
    private const long BytesPerFileByte = 40;
    private const long BytesPerCell = 2000;

    private readonly MemoryBudget budget = new(options.MemoryBytes, () =>
        GC.GetTotalMemory(forceFullCollection: false)
    );

    /// <summary>Yields the results as they come. No thread outlives the enumeration.</summary>
    public IEnumerable<DrawingResult> Run(IReadOnlyList<DrawingFile> drawings)
    {
        var waiting = new ConcurrentQueue<DrawingFile>(drawings);
        using var finished = new BlockingCollection<DrawingResult>();
        Task[] threads =
        [
            .. Enumerable.Range(0, Math.Min(options.MostJobs, drawings.Count)).Select(_ => OnOwnThread(Work)),
        ];
        try
        {
            for (int i = 0; i < drawings.Count; i++)
                yield return finished.Take();
        }
        finally
        {
            waiting.Clear();
            Task.WaitAll(threads);
        }

        void Work()
        {
            while (waiting.TryDequeue(out DrawingFile? drawing))
                finished.Add(Attempt(drawing, alone: false));
        }
    }

    // On the pool the work would hold up the timer behind a time limit.
    private static Task OnOwnThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static long Estimate(DrawingFile drawing)
    {
        IEnumerable<string> paths = drawing.StoreyPaths.Append(drawing.FilePath);
        long fileBytes = paths.Where(File.Exists).Sum(path => new FileInfo(path).Length);
        return BytesPerDrawing + (BytesPerFileByte * fileBytes);
    }

    private DrawingResult Attempt(DrawingFile drawing, bool alone)
    {
        try
        {
            long toRead = alone ? budget.Bytes : Estimate(drawing);
            return budget.Run(toRead, correct => runOne(drawing, cells => correct(toRead + (BytesPerCell * cells))));
        }
        catch (Exception fault) when (fault.GetBaseException() is not OutOfMemoryException)
        {
            return DrawingResult.Failed(drawing, fault);
        }
        catch (Exception fault) when (alone)
        {
            Phrase text =
                $"There is not enough memory to plan it. Choose a part with --region, or use a larger --cell.";
            return DrawingResult.Failed(drawing, new BadInputException(ProblemCodes.TooLarge, text, fault));
        }
        catch (Exception)
        {
            // Its neighbours may have taken the memory. It is tried again below, once this attempt's has been let go.
        }

        return Attempt(drawing, alone: true);
    }
}
