namespace Evacuation.Engine;

/// <summary>
/// How the annealer's parameters change as the fraction of its work done goes from 0 to 1. The numbers were fitted on
/// generated offices and halls.
/// </summary>
internal static class CoolingSchedule
{
    /// <summary>For lowering the largest load: routes spread out first, and the lanes count for ever more.</summary>
    public static AnnealingParameters Balancing(double fraction) =>
        new(
            Crowding: Interpolation.Geometric(1, 0.5, fraction),
            Walking: Interpolation.Geometric(2, 1.4, fraction),
            Temperature: 2,
            BaseTemperature: Interpolation.Geometric(0.02, 0.003, fraction),
            FreeLoad: Interpolation.Geometric(0.85, 1, fraction),
            PenaltyWeight: Interpolation.Geometric(300, 5000, fraction),
            PriceGain: 0.08,
            PriceMemory: 0.98
        );

    /// <summary>For shortening walks under a load already reached: all fades but walking and that limit.</summary>
    public static AnnealingParameters Shortening(double fraction) =>
        new(
            Crowding: Interpolation.Geometric(0.02, 0.001, fraction),
            Walking: 1,
            Temperature: Interpolation.Geometric(0.4, 0.1, fraction),
            BaseTemperature: 0,
            FreeLoad: 1,
            PenaltyWeight: Interpolation.Geometric(30_000, 100_000, fraction),
            PriceGain: 0.5,
            PriceMemory: 1
        );
}
