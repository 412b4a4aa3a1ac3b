namespace Evacuation.Engine;

/// <summary>A lower bound on every kind of evacuation, from a flow that ignores time.</summary>
/// <remarks>
/// Idea: in T steps a cell at distance d from the nearest lane passes at most T - d people, its own included. If some cannot get
/// out under those limits, the cut that holds them says how far T must rise; raise it and carry on from the same flow.
/// Guarantee: the result is the least T with a feasible flow, and every T on the way is a valid bound.
/// Cost: a few maximum flows, each starting where the last ended.
/// </remarks>
internal static class StaticBound
{
    /// <summary>On cancellation, returns the weaker bound proven so far.</summary>
    public static Bound Of(Floor floor, CancellationToken cancellation = default) =>
        Of(floor, floor.LaneDistance, cancellation);

    /// <summary>The same argument, given any proof that each cell passes at most T less its <paramref name="distance"/>.</summary>
    public static Bound Of(Floor floor, int[] distance, CancellationToken cancellation)
    {
        var bound = new Bound((floor.CellCount + floor.LaneCount - 1) / floor.LaneCount, []);
        int farthest = distance.Max();
        if (farthest >= bound.Steps)
            bound = new Bound(farthest + 1, [Array.IndexOf(distance, farthest)]);

        var flow = new CellFlow(floor);
        while (true)
        {
            for (int cell = 0; cell < distance.Length; cell++)
                flow.Widen(cell, bound.Steps - distance[cell]);
            if (!flow.Drain(cancellation))
                return bound;
            int steps = bound.Steps;
            foreach (var (people, cut) in flow.Jams())
            {
                long demand = people + cut.Sum(cell => (long)distance[cell]);
                int needed = (int)((demand + cut.Length - 1) / cut.Length);
                if (needed > bound.Steps)
                    bound = new Bound(needed, cut.Length == floor.LaneCount && demand == people ? [] : cut);
            }

            if (bound.Steps == steps)
                return bound;
        }
    }
}
