namespace Evacuation.Engine;

/// <summary>Finds the fastest that a floor can be emptied at all, with nobody bound to fixed signs.</summary>
public static class NonConfluentPlanner
{
    /// <summary>Returns a schedule that has been replayed, with a proven lower bound.</summary>
    /// <param name="floor">The floor to empty.</param>
    /// <param name="method">How to find the schedule.</param>
    /// <param name="cancellation">
    /// Makes the fast method finish its schedule without further exact search, and the time-expanded one throw.
    /// </param>
    /// <exception cref="NotSupportedException">
    /// The floor is too large for the method. The message says by how much.
    /// </exception>
    /// <exception cref="OperationCanceledException">The time-expanded method was cancelled.</exception>
    public static Schedule Plan(
        Floor floor,
        ScheduleMethod method = ScheduleMethod.Fast,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(floor);
        return method == ScheduleMethod.TimeExpanded
            ? TimeExpandedNetwork.Solve(floor, cancellation)
            : FastScheduler.Run(floor, cancellation: cancellation);
    }
}
