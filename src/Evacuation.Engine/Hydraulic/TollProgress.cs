namespace Evacuation.Engine;

/// <summary>How far a <see cref="TollSearch"/> has come.</summary>
/// <param name="Time">The estimated time of the best routing so far.</param>
/// <param name="Fraction">The share of the search that is done, from 0 to 1. It never falls.</param>
internal readonly record struct TollProgress(double Time, double Fraction);
