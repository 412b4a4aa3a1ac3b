using System.Collections.Concurrent;
using Evacuation.Cad.Files;

namespace Evacuation.Cad.Batches;

/// <summary>Runs drawings side by side within a memory budget. A fault in one becomes its result.</summary>
/// <param name="options">The number of jobs and the budget.</param>
/// <param name="runOne">Runs a drawing. It is given what to call with the count of cells once that is known, which waits for room.</param>
internal sealed class Workers(BatchOptions options, Func<DrawingFile, Action<long>, DrawingResult> runOne)
{
    // From the peaks of real drawings and of generated halls.
    private const long BytesPerDrawing = 64 << 20,
        BytesPerFileByte = 40,
        BytesPerCell = 2000;

    private readonly MemoryBudget budget = new(options.MemoryBytes, () =>
        GC.GetTotalMemory(forceFullCollection: false)
    );

    /// <summary>Yields the results as they come. No thread outlives the enumeration.</summary>
    public IEnumerable<DrawingResult> Run(IReadOnlyList<DrawingFile> drawings)
    {
        var waiting = new ConcurrentQueue<DrawingFile>(drawings);
        using var finished = new BlockingCollection<DrawingResult>();

        // Threads of their own: on the pool they would hold up the timer behind a time limit.
        Task[] threads =
        [
            .. Enumerable
                .Range(0, Math.Min(options.Jobs ?? Environment.ProcessorCount, drawings.Count))
                .Select(_ =>
                    Task.Factory.StartNew(
                        Work,
                        CancellationToken.None,
                        TaskCreationOptions.LongRunning,
                        TaskScheduler.Default
                    )
                ),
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

    private static long Estimate(DrawingFile drawing) =>
        BytesPerDrawing + (File.Exists(drawing.Path) ? BytesPerFileByte * new FileInfo(drawing.Path).Length : 0);

    private DrawingResult Attempt(DrawingFile drawing, bool alone)
    {
        try
        {
            long toRead = alone ? budget.Bytes : Estimate(drawing);
            return budget.Run(toRead, correct => runOne(drawing, cells => correct(toRead + (BytesPerCell * cells))));
        }
        catch (Exception fault)
        {
            if (fault.GetBaseException() is not OutOfMemoryException)
                return DrawingResult.Failed(drawing, fault);
            if (alone)
            {
                return DrawingResult.Failed(
                    drawing,
                    new BadInputException(
                        "There is not enough memory to plan it. Choose a part with --region, or use a larger --cell.",
                        fault
                    )
                );
            }
        }

        // Its neighbours may have taken the memory.
        return Attempt(drawing, alone: true);
    }
}
