using Evacuation.Cad.Model;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Signage;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Results;

/// <summary>A storey's plan, with all that was made from it.</summary>
/// <param name="Plan">Who leaves by which exit.</param>
/// <param name="FreeFlow">The fastest evacuation without fixed signs, if it was asked for.</param>
/// <param name="Checks">The code checks, if they were asked for.</param>
/// <param name="Signage">Its zones and signs.</param>
internal sealed record PlannedStorey(
    StoreyPlan Plan,
    Schedule? FreeFlow,
    IReadOnlyList<CodeCheck> Checks,
    StoreySignage Signage
)
{
    public Storey Storey => Plan.Storey;
    public SnappedFloor Floor => Plan.Floor;
}
