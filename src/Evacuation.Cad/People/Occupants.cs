namespace Evacuation.Cad.People;

/// <summary>Who is on one storey.</summary>
/// <param name="People">In each cell; fractions too.</param>
/// <param name="FixedExits">The cells that must leave by a given exit.</param>
internal sealed record Occupants(double[] People, IReadOnlyDictionary<int, int> FixedExits);
