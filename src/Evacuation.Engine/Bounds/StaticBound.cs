namespace Evacuation.Engine;

/// <summary>A lower bound on every kind of evacuation, from a flow that ignores time.</summary>
/// <remarks>
/// Idea: in T steps a cell at distance d from the nearest lane passes at most T - d people, its own included. If some
/// cannot get out under those limits, the cut that holds them says how far T must rise; raise it and carry on from the
/// same flow.
/// Guarantee: the result is the least T with a feasible flow, and every T on the way is a valid bound.
/// Cost: a few maximum flows, each starting where the last ended.
/// </remarks>
internal static class StaticBound
{
    /// <summary>On cancellation, returns the weaker bound proven so far.</summary>
    public static Bound Of(Floor floor, CancellationToken cancellation = default) =>
        Of(floor, floor.LaneDistance, cancellation);

    /// <summary>
    /// The same argument, given any proof that each cell passes at most T less its <paramref name="distance"/>.
    /// </summary>
    public static Bound Of(Floor floor, int[] distance, CancellationToken cancellation)
    {
        var bound = WithoutFlow(floor, distance);
        var flow = new CellFlow(floor);
        while (true)
        {
            for (int cell = 0; cell < distance.Length; cell++)
                flow.SetCapacity(cell, bound.Steps - distance[cell]);
            if (!flow.Maximise(cancellation))
                return bound;
            var raised = RaiseByCuts(bound, floor, flow, distance);
            if (raised.Steps == bound.Steps)
                return bound;
            bound = raised;
        }
    }

    // Everyone must pass a lane, and the farthest person must reach one.
    private static Bound WithoutFlow(Floor floor, int[] distance)
    {
        int stepsAtLanes = (int)Bound.StepsToPass(floor.CellCount, floor.LaneCount);
        int farthest = distance.Max();
        if (farthest < stepsAtLanes)
            return new Bound(stepsAtLanes, []);
        return new Bound(farthest + 1, [Array.IndexOf(distance, farthest)]);
    }

    private static Bound RaiseByCuts(Bound bound, Floor floor, CellFlow flow, int[] distance)
    {
        foreach (var (people, cut) in flow.SaturatedCuts())
        {
            long lostSteps = cut.Sum(cell => (long)distance[cell]);
            int needed = (int)Bound.StepsToPass(people + lostSteps, cut.Length);
            bool isAllLanes = cut.Length == floor.LaneCount && lostSteps == 0;
            if (needed > bound.Steps)
                bound = new Bound(needed, isAllLanes ? [] : cut);
        }

        return bound;
    }
}
