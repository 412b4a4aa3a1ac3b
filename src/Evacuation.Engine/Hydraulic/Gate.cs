namespace Evacuation.Engine;

/// <summary>
/// An exit, a doorway or a cross-section of a corridor: a place that passes only so many people in a unit of time.
/// </summary>
/// <param name="Capacity">People per unit of time, in both directions together.</param>
/// <param name="Passages">
/// The passages through it, all the same way and in order along it, each as <c>4 * cell + side</c>. An exit has none:
/// its lanes are its way.
/// </param>
internal sealed record Gate(double Capacity, int[] Passages)
{
    /// <summary>Stands for the index of a gate where there is none.</summary>
    public const int None = -1;
}
