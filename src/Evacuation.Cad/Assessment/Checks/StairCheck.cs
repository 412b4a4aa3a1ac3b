using Evacuation.Cad.Codes;
using Evacuation.Cad.Planning;

namespace Evacuation.Cad.Assessment;

/// <summary>
/// Checks that each stair from a storey to another is wide enough for the people that it takes from this one. Codes
/// size a stair for its busiest storey, and not for all together.
/// </summary>
internal static class StairCheck
{
    public const string Name = "stair-width";

    public static void Run(StoreyPlan plan, Timing timing, CodeTable table, CheckList list)
    {
        if (plan.Trips.Count == 0)
            return;

        if (table.Find(RuleNames.StairWidthPerPerson) is not { } rule)
        {
            list.LacksRule(Name, RuleNames.StairWidthPerPerson);
            return;
        }

        list.AtLeast(
            Name,
            "people",
            from exit in plan.Trips.Keys
            let gate = plan.Gates[exit]
            let people = Math.Round(timing.Served[exit])
            let capacity = WidthChecks.StairCapacity(gate.Width, rule)
            select new Measurement(
                rule,
                gate.Line,
                capacity,
                people,
                $"{gate.Name}, {gate.Width:0.00} m, is wide enough for {capacity} people from a storey, and this "
                    + $"plan sends {people} on to it here."
            )
        );
    }
}
