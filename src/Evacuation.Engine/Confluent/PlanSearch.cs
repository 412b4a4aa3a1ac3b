namespace Evacuation.Engine;

/// <summary>Balances the lanes by handing branches of the forest from one tree to its neighbour.</summary>
/// <remarks>
/// Idea: threshold accepting on the sum of squared flows, which spreads the trees, with the lanes counting ever more.
/// Guarantee: never worse than the nearest-lane plan. Cost: a route's length for each move tried.
/// </remarks>
internal static class PlanSearch
{
    private const int Sweeps = 300;

    public static (int[] Next, Bound Bound) Run(Floor floor, SearchOptions options, IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        var clock = System.Diagnostics.Stopwatch.StartNew();
        var bound = ConfluentBound.Of(floor);
        int[] next = NearestLanes.Route(floor), best = [.. next], flow = new int[next.Length];
        for (int start = 0; start < next.Length; start++)
        {
            for (int cell = start; cell != Floor.None; cell = next[cell])
                flow[cell]++;
        }

        int steps = flow.Max();
        var random = new Random(1);
        for (int sweep = 0; sweep < Sweeps * options.Effort && steps > bound.Steps; sweep++)
        {
            if (cancellation.IsCancellationRequested || clock.Elapsed > options.TimeLimit)
                break;
            double done = sweep / (Sweeps * options.Effort), left = (1 - done) * (1 - done);
            for (int cell = 0; cell < next.Length; cell++)
                TryMove(next, flow, cell, floor.Around(cell)[random.Next(Side.Count)], 20 / left, left * left * bound.Steps * bound.Steps * random.NextDouble());
            if (flow.Max() <= steps)
                (steps, best) = (flow.Max(), [.. next]);
            progress?.Report(new SearchProgress(steps, bound.Steps, done));
        }

        return (best, bound);
    }

    private static void TryMove(int[] next, int[] flow, int cell, int target, double laneWeight, double threshold)
    {
        if (target == Floor.None || next[cell] == Floor.None || next[cell] == target)
            return;
        int moved = flow[cell], from = next[cell], to = target;
        double change = 0;
        while (from != to)
        {
            if (to == cell)
                return;
            bool leaving = to == Floor.None || (from != Floor.None && flow[from] <= flow[to]);
            ref int at = ref leaving ? ref from : ref to;
            change += (next[at] == Floor.None ? laneWeight : 1) * moved * (moved + ((leaving ? -2.0 : 2.0) * flow[at]));
            at = next[at];
        }

        if (change > threshold)
            return;
        for (int at = next[cell]; at != from; at = next[at])
            flow[at] -= moved;
        for (int at = target; at != from; at = next[at])
            flow[at] += moved;
        next[cell] = target;
    }
}
