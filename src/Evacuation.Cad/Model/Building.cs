using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Model;

/// <summary>
/// What is understood of a source's elements. It never changes, and its parts have ids that are the same on every run.
/// Everything after it speaks of these parts, so nothing finds rooms again in its own way.
/// </summary>
/// <param name="Storeys">Each separate plan that has rooms, from left to right. Nothing joins them.</param>
/// <param name="Labels">The texts that rooms may go by, in a room or not.</param>
internal sealed record Building(IReadOnlyList<Storey> Storeys, IReadOnlyList<Label> Labels)
{
    public static Building Empty { get; } = new([], []);

    /// <summary>Those that can be planned.</summary>
    public IReadOnlyList<Storey> StoreysWithExits => [.. Storeys.Where(storey => storey.Exits.Count > 0)];

    /// <summary>
    /// Outer doors first, then stair doors, then bare gaps. Reports number them from 1 in this order.
    /// </summary>
    public IReadOnlyList<ExitCandidate> Candidates =>
        [.. Storeys.SelectMany(storey => storey.Candidates).OrderBy(candidate => candidate.Kind)];
}
