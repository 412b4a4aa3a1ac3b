using Evacuation.Cad.Codes;
using Evacuation.Cad.Planning;

namespace Evacuation.Cad.Signage;

/// <summary>A storey's zones with their directions, and its signs to mount.</summary>
/// <param name="Zones">The grid of zones.</param>
/// <param name="ZoneParts">What each row of the signage table serves.</param>
/// <param name="Signs">By exit, and nearest to it first.</param>
internal sealed record StoreySignage(ZoneGrid Zones, IReadOnlyList<ZonePart> ZoneParts, IReadOnlyList<Sign> Signs)
{
    public static StoreySignage Of(StoreyPlan plan, PlanSettings settings, CodeTable code)
    {
        var zones = new ZoneGrid(plan.Storey, settings.ZoneSize);
        if (settings.IsTrial)
            return new StoreySignage(zones, [], []);

        return new StoreySignage(
            zones,
            ZonePart.Of(plan, zones),
            [
                .. SignPlacer.Place(plan, code.Value(RuleNames.SignRange)),
                .. plan.Arrivals.Select(trip => StairSigns.AtEnd(trip, plan)),
            ]
        );
    }
}
