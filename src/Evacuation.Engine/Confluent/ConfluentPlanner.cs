namespace Evacuation.Engine;

/// <summary>Plans a floor so that every cell has one way to go.</summary>
public static class ConfluentPlanner
{
    /// <summary>Sends everyone to the nearest lane by a shortest route, sharing ties among the lanes.</summary>
    public static ConfluentPlan Nearest(Floor floor)
    {
        ArgumentNullException.ThrowIfNull(floor);
        return Verified(floor, NearestLanes.Route(floor), ConfluentBound.Of(floor));
    }

    /// <summary>Searches for the plan that empties the floor soonest. It is never slower than <see cref="Nearest"/>.</summary>
    /// <param name="floor">The floor to plan.</param>
    /// <param name="options">The effort and time to spend.</param>
    /// <param name="progress">Told now and then how the search stands, on the calling thread.</param>
    /// <param name="cancellation">Ends the search early. The best plan so far is returned and nothing is thrown.</param>
    public static ConfluentPlan Plan(
        Floor floor,
        SearchOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(floor);
        if (TwoLaneFloor.Plan(floor, options, cancellation: cancellation) is { } exact)
            return exact;
        var (next, bound) = PlanSearch.Run(floor, options ?? new SearchOptions(), progress, cancellation);
        return Verified(floor, next, bound);
    }

    /// <summary>The only way out for a plan: a solver's mistake must stop here and not reach a sign.</summary>
    internal static ConfluentPlan Verified(Floor floor, int[] next, Bound bound)
    {
        var replay = PlanReplay.Of(floor, next);
        if (replay.Fault is { } fault)
            throw new InvalidOperationException($"The plan fails its replay at {fault.Place}: {fault.Reason}.");
        var plan = new ConfluentPlan(floor, next, bound.Steps) { Bottleneck = bound.Bottleneck };
        if (plan.Steps != replay.Steps || plan.Steps < bound.Steps)
        {
            throw new InvalidOperationException(
                $"The plan claims {plan.Steps} steps and a bound of {bound.Steps}, but its replay takes {replay.Steps}."
            );
        }

        return plan;
    }
}
