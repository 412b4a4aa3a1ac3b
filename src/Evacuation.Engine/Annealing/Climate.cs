namespace Evacuation.Engine;

/// <summary>
/// The annealer's costs and noise at one moment, with flows measured in units of the load aimed at. See
/// <see cref="CycleExchange"/> and <see cref="LoadPenalty"/> for what each does. The numbers were fitted on generated offices and halls.
/// </summary>
internal readonly record struct Climate(
    double Crowding,
    double Walking,
    double Heat,
    double BaseHeat,
    double Knee,
    double Stiffness,
    double PriceGain,
    double PriceMemory
)
{
    /// <summary>For lowering the largest load: routes spread out first, and the lanes count for ever more.</summary>
    public static Climate Balancing(double fraction) =>
        new(
            Crowding: Dice.Glide(1, 0.5, fraction),
            Walking: Dice.Glide(2, 1.4, fraction),
            Heat: 2,
            BaseHeat: Dice.Glide(0.02, 0.003, fraction),
            Knee: Dice.Glide(0.85, 1, fraction),
            Stiffness: Dice.Glide(300, 5000, fraction),
            PriceGain: 0.08,
            PriceMemory: 0.98
        );

    /// <summary>For shortening walks under a load already reached: everything fades but walking and that limit.</summary>
    public static Climate Shortening(double fraction) =>
        new(
            Crowding: Dice.Glide(0.02, 0.001, fraction),
            Walking: 1,
            Heat: Dice.Glide(0.4, 0.1, fraction),
            BaseHeat: 0,
            Knee: 1,
            Stiffness: Dice.Glide(30_000, 100_000, fraction),
            PriceGain: 0.5,
            PriceMemory: 1
        );
}
