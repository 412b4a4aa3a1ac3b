namespace Evacuation.Engine;

/// <summary>The best bound on confluent plans that can be had without searching for one.</summary>
/// <remarks>
/// Idea: a class holds those who pass a cell, and also everyone on the route ahead of it and in the dead ends off that
/// route. So the static bound holds with the fewest such people in place of the distance.
/// Guarantee: never below the static bound.
/// Cost: a shortest-path search more than the static bound.
/// </remarks>
internal static class ConfluentBound
{
    public static Bound Of(Floor floor, CancellationToken cancellation = default) =>
        Of(floor, new DeadEnds(floor), cancellation);

    /// <summary>On cancellation, returns the weaker bound proven so far.</summary>
    public static Bound Of(Floor floor, DeadEnds deadEnds, CancellationToken cancellation) =>
        StaticBound.Of(floor, deadEnds.PeopleAhead(), cancellation);
}
