namespace Evacuation.Cad.Assessment;

/// <summary>A plan's result in words. The gap is rounded up and the gain down, so that it never claims more than is proven.</summary>
internal static class Verdict
{
    public static string Of(IReadOnlyList<SitePlan> sites, IReadOnlyList<ExitLoad> exits)
    {
        int steps = sites.Max(site => site.Plan.Steps), bound = sites.Max(site => site.Plan.LowerBound), nearestLane = sites.Max(site => site.Nearest.Steps);
        string gap = steps == bound ? "which is optimal" : Invariant($"at most {Math.Ceiling(1000.0 * (steps - bound) / bound) / 10:0.0}% above the optimum (lower bound {bound})");

        // People at a door spread over its width, which the nearest-lane plan does not: a gain over that alone would flatter us.
        int nearestExit = exits.Max(exit => (exit.NearestCells + exit.Lanes - 1) / exit.Lanes);
        string gain = nearestExit > steps
            ? Invariant($"By the nearest exit it takes {nearestExit} or more, so this plan saves at least {100L * (nearestExit - steps) / nearestExit}% (by the nearest lane, {nearestLane}).")
            : Invariant($"By the nearest lane it takes {nearestLane}.");
        return Invariant($"Empty in {steps} steps, {gap}. {gain}");
    }
}
