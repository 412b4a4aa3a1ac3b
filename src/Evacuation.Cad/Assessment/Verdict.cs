namespace Evacuation.Cad.Assessment;

/// <summary>A plan's result in words. The gap is rounded up and the gain down, so that it never claims more than is proven.</summary>
internal static class Verdict
{
    public static string Of(IReadOnlyList<SitePlan> sites, IReadOnlyList<ExitLoad> exits)
    {
        string result = sites[0].Timing is null
            ? InSteps(sites, exits)
            : InSeconds([.. sites.Select(site => site.Timing!)]);
        if (sites.Max(site => site.TimeWithoutRules) is not { } free)
            return result;
        double time = sites.Max(site => site.Time);
        return result
            + Invariant(
                $" Without --keep-rooms and --max-travel it takes {free:0}{(sites[0].Timing is null ? "" : " s")}, so they cost {Math.Max(0, (time / Math.Max(free, 1e-9)) - 1):0.0%}."
            );
    }

    private static string Gap(double time, double bound) =>
        Invariant($"at most {Math.Ceiling(1000 * (time - bound) / bound) / 10:0.0}% above the optimum");

    private static string InSteps(IReadOnlyList<SitePlan> sites, IReadOnlyList<ExitLoad> exits)
    {
        int steps = sites.Max(site => site.Plan.Steps),
            bound = sites.Max(site => site.Plan.LowerBound),
            nearestLane = sites.Max(site => site.Nearest.Steps);
        string gap = steps == bound ? "which is optimal" : Invariant($"{Gap(steps, bound)} (lower bound {bound})");

        // People at a door spread over its width, which the nearest-lane plan does not: a gain over that alone would flatter us.
        int nearestExit = exits.Max(exit => (exit.NearestCells + exit.Lanes - 1) / exit.Lanes);
        string gain =
            nearestExit > 1.01 * steps
                ? Invariant(
                    $"By the nearest exit it takes {nearestExit} or more, so this plan saves at least {100L * (nearestExit - steps) / nearestExit}% (by the nearest lane, {nearestLane})."
                )
                : Invariant($"By the nearest lane it takes {nearestLane}.");
        return Invariant($"Empty in {steps} steps, {gap}. {gain}");
    }

    private static string InSeconds(Timing[] floors)
    {
        double time = floors.Max(floor => floor.Run.Time),
            bound = floors.Max(floor => floor.Bound.Time),
            nearest = floors.Max(floor => floor.NearestRun.Time);
        if (time == 0)
            return "Nobody is on the floor.";
        return Invariant(
                $"{floors.Sum(floor => floor.People):0} people are out in {time:0.0} s of movement, {Gap(time, bound)} (lower bound {Math.Floor(10 * bound) / 10:0.0} s). "
            )
            + Invariant(
                $"By the nearest exit it takes {nearest:0.0} s, so this plan saves {Math.Floor(100 * (nearest - time) / nearest):0}%."
            );
    }
}
