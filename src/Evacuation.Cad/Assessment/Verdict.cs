namespace Evacuation.Cad.Assessment;

/// <summary>A plan's result in words.</summary>
internal static class Verdict
{
    public static string Of(int steps, int lowerBound, int nearestSteps)
    {
        // Rounding the gap up and the gain down never claims more than was proven.
        string gap = steps == lowerBound
            ? "which is optimal"
            : Invariant($"at most {Math.Ceiling(1000.0 * (steps - lowerBound) / lowerBound) / 10:0.0}% above the optimum (lower bound {lowerBound})");
        string gain = steps == nearestSteps
            ? "The nearest exits take as long."
            : Invariant($"The nearest exits take {nearestSteps}: this plan saves {Math.Floor(100.0 * (nearestSteps - steps) / nearestSteps):0}%.");
        return Invariant($"Empty in {steps} steps, {gap}. {gain}");
    }
}
