namespace Evacuation.Engine;

/// <summary>
/// Looks for the tolls that empty a floor soonest. It sets a target a little under the best time so far, raises the toll
/// of each gate that misses it and lowers the others, each by a step that halves when it turns round. A target that is
/// not met is moved closer, and <see cref="BorderShifter"/> refines the best. It proves nothing: <see cref="FlowBound"/> says how good the result is.
/// </summary>
internal sealed class TollSearch(GateNetwork network, RoutingRules rules)
{
    private const int RoundsPerTarget = 45,
        DefaultRounds = 300;
    private const double ShiftingWork = 1e8;

    /// <summary>In cells of walking.</summary>
    private const double FirstStep = 4,
        LongestStep = 60;

    /// <summary>The estimate ranks close routings wrongly at times, so this many of the best are measured in full.</summary>
    private const int Finalists = 2;

    private readonly TollRouter router = new(network, rules);

    /// <summary>Everyone to the nearest exit that the rules allow: each cell's successor.</summary>
    public int[] Nearest() => Grow(router.Route(new double[network.Model.Gates.Length]));

    /// <summary>The best successors found. By <paramref name="measure"/> they are never worse than <see cref="Nearest"/>.</summary>
    /// <param name="lowerBound">The search stops when it is this fast.</param>
    /// <param name="effort">A multiple of the default work.</param>
    /// <param name="measure">The true time of some successors; infinity if they will not do.</param>
    /// <param name="cancellation">Ends the search early.</param>
    public int[] Best(double lowerBound, double effort, Func<int[], double> measure, CancellationToken cancellation)
    {
        int gates = network.Model.Gates.Length;
        double[] tolls = new double[gates],
            times = new double[gates];
        Routing nearest = router.Route(tolls);
        var estimator = new GateTimes(network, router, nearest);
        estimator.Estimate(nearest, times);
        List<(double Time, double[] Tolls, Routing Routing)> records = [(times.Max(), tolls, nearest)];
        double floor = Math.Max(
            lowerBound,
            network.Ports.Where(port => port.IsOnlyWay).Select(port => times[port.Gate]).DefaultIfEmpty(0).Max()
        );

        var random = new Random(1);
        for (
            double rounds = effort * DefaultRounds, ambition = 0.3;
            rounds > 0 && records[^1].Time > 1.001 * floor && !cancellation.IsCancellationRequested;

        )
        {
            double before = records[^1].Time,
                target = Math.Max(floor, before * (1 - ambition));
            double[] steps =
            [
                .. tolls.Select(_ => FirstStep * Math.Min(1, 10 * ambition) * (0.5 + random.NextDouble())),
            ];
            tolls = [.. records[^1].Tolls];
            estimator.Estimate(records[^1].Routing, times);
            for (int round = 0; round < RoundsPerTarget && records[^1].Time > target; round++, rounds--)
            {
                Adjust(tolls, steps, times, target);
                Routing routing = router.Route(tolls);
                estimator.Estimate(routing, times);
                if (times.Max() < records[^1].Time)
                    records.Add((times.Max(), [.. tolls], routing));
            }

            // Once the targets have closed in, starting over with other steps shakes the search out of a corner.
            ambition =
                records[^1].Time <= target ? ambition
                : ambition < 0.004 ? 0.08
                : Math.Min(ambition, 1 - (target / before)) / 2;
        }

        var shifted = new Routing[records[^1].Time > 1.005 * floor ? 2 : 0][];
        Parallel.For(0, shifted.Length, run =>
            shifted[run] = [
                .. new BorderShifter(
                    network,
                    router,
                    run == 0 ? estimator : new GateTimes(network, router, nearest),
                    records[^1].Routing
                )
                    .Run(effort * Math.Min(ShiftingWork, 2e4 * network.Model.Floor.CellCount), startsGently: run == 1)
                    .TakeWhile(_ => !cancellation.IsCancellationRequested)
                    .Skip(1)
                    .OrderBy(record => record.Time)
                    .Take(Finalists)
                    .Select(record => record.Routing),
            ]
        );

        IEnumerable<Routing> finalists =
        [
            nearest,
            .. records.Skip(1).TakeLast(Finalists).Select(record => record.Routing),
            .. shifted.SelectMany(best => best),
        ];
        return finalists.Select(Grow).MinBy(measure)!;
    }

    /// <summary>A step's sign is the way that it last went.</summary>
    private static void Adjust(double[] tolls, double[] steps, double[] times, double target)
    {
        for (int gate = 0; gate < tolls.Length; gate++)
        {
            int way = times[gate] > target ? 1 : -1;
            if (way < 0 && tolls[gate] == 0)
                continue;
            steps[gate] =
                way * Math.Clamp(Math.Abs(steps[gate]) * (steps[gate] * way > 0 ? 1.25 : 0.5), 0.01, LongestStep);
            tolls[gate] = Math.Max(0, tolls[gate] + steps[gate]);
        }
    }

    private int[] Grow(Routing routing) => new RouteForest(network, router, routing, rules.ClosedExit).Grow();
}
