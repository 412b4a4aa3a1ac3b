namespace Evacuation.Engine;

/// <summary>Plans a floor so that every cell has one way to go.</summary>
public static class ConfluentPlanner
{
    /// <summary>Sends everyone to the nearest lane by a shortest route, sharing ties among the lanes.</summary>
    public static ConfluentPlan Nearest(Floor floor)
    {
        ArgumentNullException.ThrowIfNull(floor);
        return ConfluentPlan.Verified(floor, NearestLanes.Route(floor), ConfluentBound.Of(floor));
    }

    /// <summary>
    /// Searches for the plan that empties the floor soonest. It is never slower than <see cref="Nearest"/>.
    /// </summary>
    /// <param name="floor">The floor to plan.</param>
    /// <param name="options">The effort and time to spend.</param>
    /// <param name="progress">Told now and then how the search stands, on the calling thread.</param>
    /// <param name="cancellation">
    /// Ends the search early. The best plan so far is returned and nothing is thrown.
    /// </param>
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
        return ConfluentPlan.Verified(floor, next, bound);
    }
}
