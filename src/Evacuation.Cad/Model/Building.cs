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
    /// <summary>
    /// Adds to the likelihood of the largest plan's candidates. A smaller plan's get their share of it.
    /// </summary>
    private const double LargestPlanScore = 2;

    public static Building Empty { get; } = new([], []);

    /// <summary>Those that can be planned.</summary>
    public IReadOnlyList<Storey> StoreysWithExits => [.. Storeys.Where(storey => storey.Exits.Count > 0)];

    /// <summary>The likeliest first. Reports number them from 1 in this order.</summary>
    public IReadOnlyList<ExitCandidate> Candidates
    {
        get
        {
            double largest = Storeys.Select(storey => storey.IndoorArea).Append(1).Max();
            return
            [
                .. from storey in Storeys
                from candidate in storey.Candidates
                orderby Math.Round(
                    candidate.Likelihood + (LargestPlanScore * storey.IndoorArea / largest),
                    1
                ) descending
                select candidate,
            ];
        }
    }
}
