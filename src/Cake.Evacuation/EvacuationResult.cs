using Cake.Core.IO;
using Evacuation.Cad.Batches;

namespace Cake.Evacuation;

/// <summary>A drawing's plan in brief. It is the same whether the drawing was planned now or was up to date.</summary>
public sealed class EvacuationResult
{
    internal EvacuationResult(DrawingResult result, PlanDigest digest)
    {
        Drawing = result.Drawing.FilePath;
        WasSkipped = result.WasSkipped;
        Files = [.. result.Files.Select(FilePath.FromString)];
        Steps = digest.Steps ?? 0;
        LowerBound = digest.LowerBound ?? 0;
        Warnings = digest.Warnings;
        EvacuationTime = digest.Seconds is { } seconds ? TimeSpan.FromSeconds(seconds) : null;
    }

    /// <summary>The DXF file, the IFC model or the building file.</summary>
    public FilePath Drawing { get; }

    /// <summary>Whether its results were up to date, and were left as they are.</summary>
    public bool WasSkipped { get; }

    /// <summary>
    /// The steps until its slowest floor is empty, with one person in every cell. A plan for real people does not
    /// minimise these: read <see cref="EvacuationTime"/>. For a building it is 0.
    /// </summary>
    public int Steps { get; }

    /// <summary>It is proven that no plan with fixed signs takes fewer steps. For a building it is 0.</summary>
    public int LowerBound { get; }

    /// <summary>
    /// The movement time until the last person has left, without the time to detect, warn and react; null unless the
    /// settings give people.
    /// </summary>
    public TimeSpan? EvacuationTime { get; }

    /// <summary>The findings that are warnings, each with its code in brackets first.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Its output files.</summary>
    public IReadOnlyList<FilePath> Files { get; }
}
