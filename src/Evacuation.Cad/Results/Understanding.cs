using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Sources;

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
}
