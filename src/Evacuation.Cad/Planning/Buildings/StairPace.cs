using Evacuation.Cad.Codes;

namespace Evacuation.Cad.Planning;

/// <summary>How fast people pass the flights and landings from one storey to the next. Lengths are in metres.</summary>
internal sealed class StairPace(PlanSettings settings, CodeTable code)
{
    /// <summary>Along the slope for each metre of rise, with 7 inch risers and 11 inch treads.</summary>
    private const double SlopePerRise = 1.863;

    /// <summary>On the plan for each metre of rise.</summary>
    private const double RunPerRise = 11.0 / 7;

    /// <summary>There are two landings to a storey. Each is as deep as the stair is wide, and twice as long.</summary>
    private const double LandingsInWidths = 4;

    /// <summary>People to the square metre in a queue that moves: the density of the greatest flow.</summary>
    public const double QueueDensity = 1.9;

    /// <summary>The walk from one storey to the next.</summary>
    public static double Length(double rise, double width) => (SlopePerRise * rise) + (LandingsInWidths * width);

    /// <summary>A run of a stair as a link, which has yet to be given its ends.</summary>
    public Gate Run(double rise, double width) =>
        new(Pace.StairFlow(code) * Pace.EffectiveWidth(width, code), [])
        {
            Delay = Length(rise, width) / Pace.StairSpeed(settings, code),
            Room = QueueDensity * width * ((RunPerRise * rise) + (LandingsInWidths * width)),
        };

    /// <summary>The step from some flights, as one from above and one from below, on to their storey.</summary>
    public Gate StepOff(double width, int flights) =>
        new(flights * code.Value(RuleNames.Flow) * Pace.EffectiveWidth(width, code), []);
}
