namespace Evacuation.Engine;

/// <summary>A proof that the floor cannot be emptied in fewer than <paramref name="Steps"/>.</summary>
/// <param name="Steps">The bound.</param>
/// <param name="Bottleneck">
/// The cells whose capacity sets it, in index order; empty when all the lanes together do.
/// </param>
internal sealed record Bound(int Steps, int[] Bottleneck)
{
    /// <summary>The steps that these people need to pass so many cells, each of which passes one in a step.</summary>
    public static long StepsToPass(long people, int cells) => (people + cells - 1) / cells;
}
