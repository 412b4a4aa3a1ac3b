using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Sources;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Results;

/// <summary>All that was understood of a source. It exists for any readable file, floor plan or not.</summary>
/// <param name="Source">Where it came from.</param>
/// <param name="Settings">What the user said about it.</param>
/// <param name="Building">What it shows.</param>
/// <param name="Findings">What was assumed or doubted, warnings first.</param>
/// <param name="Problem">Why it cannot be planned as it stands; null if it can.</param>
internal sealed record Understanding(
    Source Source,
    PlanSettings Settings,
    Building Building,
    IReadOnlyList<Finding> Findings,
    Problem? Problem
)
{
    public DrawingScale Scale => Source.Scale;

    /// <summary>A storey of a building as a floor of its own, with the building's rules.</summary>
    public static Understanding Of(StackedStorey storey, StackedBuilding building, IEnumerable<Finding> findings)
    {
        PlanSettings all = building.Settings;
        PlanSettings settings = storey.Level.Source.Settings with
        {
            Method = all.Method,
            Code = all.Code,
            WalkingSpeed = all.WalkingSpeed,
            KeepsRooms = all.KeepsRooms,
            LongestTravel = all.LongestTravel,
            WritesZoneFiles = all.WritesZoneFiles,
            WritesOverlay = all.WritesOverlay,
        };
        return new Understanding(
            storey.Level.Drawing.Read.Value,
            settings,
            storey.Plans,
            Finding.InOrder(findings),
            Problem: null
        );
    }
}
