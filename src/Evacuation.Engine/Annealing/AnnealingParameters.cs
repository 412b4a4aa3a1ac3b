namespace Evacuation.Engine;

/// <summary>The annealer's costs and noise at one moment, with flows measured in units of the load aimed at.</summary>
/// <param name="Crowding">The cost of each cell's squared flow.</param>
/// <param name="Walking">The cost of a unit of flow through one passage.</param>
/// <param name="Temperature">The noise for each unit of flow moved.</param>
/// <param name="BaseTemperature">The noise that even the smallest move gets.</param>
/// <param name="FreeLoad">The load up to which a lane pays no penalty.</param>
/// <param name="PenaltyWeight">The cost of the square of a lane's load beyond that.</param>
/// <param name="PriceGain">How fast an overloaded lane's price rises. See <see cref="LoadPenalty"/>.</param>
/// <param name="PriceMemory">The share of a price that is kept from one sweep to the next.</param>
internal readonly record struct AnnealingParameters(
    double Crowding,
    double Walking,
    double Temperature,
    double BaseTemperature,
    double FreeLoad,
    double PenaltyWeight,
    double PriceGain,
    double PriceMemory
);
