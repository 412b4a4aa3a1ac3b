namespace Evacuation.Cad.Planning;

/// <summary>A building with one exit or one stair lost.</summary>
/// <param name="Name">The exit's or the stair's.</param>
/// <param name="Time">Seconds, for those who still get out.</param>
/// <param name="Loads">The people for each of the building's exits.</param>
/// <param name="CutOffArea">Square metres that reach no exit any more.</param>
/// <param name="CutOffPeople">The people there.</param>
internal sealed record LostWay(
    string Name,
    double Time,
    IReadOnlyList<(string Exit, double People)> Loads,
    double CutOffArea,
    double CutOffPeople
);
