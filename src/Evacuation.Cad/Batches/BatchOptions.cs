using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Batches;

/// <summary>How to run a batch. None of it changes a plan, except the settings.</summary>
/// <param name="Settings">The command line's, or a script's. They go over those in files.</param>
internal sealed record BatchOptions(GivenSettings Settings)
{
    private const long BytesPerMegabyte = 1 << 20;

    /// <summary>Null to write beside each drawing.</summary>
    public string? OutputFolder { get; init; }

    /// <summary>Whether to plan even the drawings that are up to date, and replace files that are not ours.</summary>
    public bool Force { get; init; }
    public Shard? Shard { get; init; }

    /// <summary>The most drawings at once; null for one on each core.</summary>
    public int? Jobs { get; init; }

    /// <summary>
    /// What the drawings in hand may take together; null for half of what the machine or container has.
    /// </summary>
    public int? MemoryMegabytes { get; init; }

    public int MostJobs => Jobs ?? Environment.ProcessorCount;

    public long MemoryBytes =>
        MemoryMegabytes is { } given ? given * BytesPerMegabyte : GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2;

    public void Validate()
    {
        if (Jobs < 1)
            throw Refusal($"The number of jobs must be 1 or more, not {Jobs}.");
        if (MemoryMegabytes < 1)
            throw Refusal($"The memory budget must be 1 MB or more, not {MemoryMegabytes}.");
        if (OutputFolder is "")
            throw Refusal($"The path of the output folder is empty.");
    }

    private static BadInputException Refusal(Phrase text) => new(ProblemCodes.BadSetting, text);
}
