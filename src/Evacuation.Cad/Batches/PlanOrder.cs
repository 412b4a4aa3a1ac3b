using Evacuation.Cad.Model;

namespace Evacuation.Cad.Batches;

/// <summary>How to plan one input of a batch.</summary>
/// <param name="Folder">For its files.</param>
/// <param name="Force">Whether to replace files that are not ours.</param>
/// <param name="Threads">The most for one search.</param>
/// <param name="MakeRoomForCells">Waits until there is memory for so many.</param>
/// <param name="Progress">Told now and then how the search stands.</param>
/// <param name="Cancellation">Ends the search, and throws before it.</param>
internal sealed record PlanOrder(
    string Folder,
    bool Force,
    int Threads,
    Action<long> MakeRoomForCells,
    IProgress<SearchProgress>? Progress,
    CancellationToken Cancellation
)
{
    public PlanSettings WithThreads(PlanSettings settings) =>
        settings with
        {
            Search = settings.Search with { Threads = Threads },
        };

    /// <summary>
    /// A small file can hold a vast floor, so the memory budget has its say again between reading and planning.
    /// </summary>
    public void MakeRoomFor(IEnumerable<Storey> plans) =>
        MakeRoomForCells(plans.Sum(plan => (long)plan.Floor.CellCount));

    /// <summary>A time limit may cut any stage of the search short, even of one that ends early.</summary>
    public bool IsRepeatable(PlanSettings settings) =>
        !Cancellation.IsCancellationRequested && settings.Search.TimeLimit is null;
}
