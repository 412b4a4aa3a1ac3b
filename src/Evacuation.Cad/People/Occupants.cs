namespace Evacuation.Cad.People;

/// <summary>Who is on one storey.</summary>
/// <param name="People">In each cell; fractions too.</param>
/// <param name="FixedExits">The cells that must leave by a given exit.</param>
/// <param name="Crossings">The cells of which the rooms file says whether others may be led through them.</param>
/// <param name="InPrivateUse">The cells to which it gives the use of a room that may be locked.</param>
internal sealed record Occupants(
    double[] People,
    IReadOnlyDictionary<int, int> FixedExits,
    IReadOnlyDictionary<int, Crossing> Crossings,
    IReadOnlySet<int> InPrivateUse
)
{
    public static Occupants OneInEachCell(int cells) =>
        new(Filled.With(1.0, cells), new Dictionary<int, int>(), new Dictionary<int, Crossing>(), new HashSet<int>());
}
