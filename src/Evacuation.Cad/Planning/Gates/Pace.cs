using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;

namespace Evacuation.Cad.Planning;

/// <summary>How fast people walk and pass gates, in some unit of time.</summary>
/// <param name="Speed">Cells in a unit of time.</param>
/// <param name="CapacityOf">People in a unit of time, through a gate with so many passages or lanes.</param>
/// <param name="DelayOf">How much longer a gate takes than level floor.</param>
internal sealed record Pace(double Speed, Func<FloorGate, int, double> CapacityOf, Func<FloorGate, double> DelayOf)
{
    /// <summary>A door no wider than its boundary layers still passes one person after another. In metres.</summary>
    private const double LeastEffectiveWidth = 0.1;

    /// <summary>Metres along the slope for each on the plan, with 7 inch risers and 11 inch treads.</summary>
    private const double Slope = 1.185;

    /// <summary>
    /// A gate passes a person for each of its passages or lanes, and everyone walks a cell in a step.
    /// </summary>
    public static Pace InSteps { get; } = new(Speed: 1, (_, lanes) => lanes, _ => 0);

    public static Pace InSeconds(Storey storey, PlanSettings settings, CodeTable code)
    {
        double speed = LevelSpeed(settings, code);
        double delayPerMetre = Math.Max(0, (Slope / StairSpeed(settings, code)) - (1 / speed));
        return new Pace(speed / storey.Frame.CellSize, PeoplePerSecond, gate => gate.Run * delayPerMetre);

        double PeoplePerSecond(FloorGate gate, int lanes) =>
            (gate.Kind == GateKind.Flight ? StairFlow(code) : code.Value(RuleNames.Flow))
            * EffectiveWidth(gate.Width, code);
    }

    /// <summary>
    /// Metres a second along the slope. Whoever is slower on the level is slower on steps by as much.
    /// </summary>
    public static double StairSpeed(PlanSettings settings, CodeTable code) =>
        code.Value(RuleNames.StairSpeed) * LevelSpeed(settings, code) / code.Value(RuleNames.Speed);

    /// <summary>People a second, for each metre of effective width.</summary>
    public static double StairFlow(CodeTable code) =>
        Math.Min(code.Value(RuleNames.Flow), code.Value(RuleNames.StairFlow));

    public static double EffectiveWidth(double clearWidth, CodeTable code) =>
        Math.Max(LeastEffectiveWidth, clearWidth - (2 * code.Value(RuleNames.BoundaryLayer)));

    private static double LevelSpeed(PlanSettings settings, CodeTable code) =>
        settings.WalkingSpeed ?? code.Value(RuleNames.Speed);
}
