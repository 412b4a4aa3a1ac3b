namespace Evacuation.Engine;

/// <summary>
/// Looks for the routes that empty a floor soonest. A toll is a length of walking that is charged for passing a gate,
/// so that people avoid it. <see cref="TollTuner"/> looks for good tolls, <see cref="BorderShifter"/> refines the best
/// routing, and a few finalists are measured in full. The work is in proportion to the effort. It proves nothing:
/// <see cref="FlowBound"/> says how good the result is.
/// </summary>
internal sealed class TollSearch(GateNetwork network, RoutingRules rules)
{
    /// <summary>The rounds of tuning at an effort of 1.</summary>
    private const int TuningRounds = 300;

    // The work of one run of shifting at an effort of 1, in ports looked at.
    private const double ShiftingWorkPerCell = 2e4;
    private const double MostShiftingWork = 1e8;

    /// <summary>Tuning stops at this multiple of the least possible time.</summary>
    private const double CloseEnoughToStopTuning = 1.001;

    /// <summary>Shifting is left out at this multiple of the least possible time.</summary>
    private const double CloseEnoughToSkipShifting = 1.005;

    /// <summary>
    /// The estimate ranks close routings wrongly at times, so each stage puts up this many of its best.
    /// </summary>
    private const int Finalists = 2;

    /// <summary>
    /// The share of the reported progress that tuning stands for. The rest is shifting and measuring.
    /// </summary>
    private const double TuningShare = 0.5;

    private readonly TollRouter router = new(network, rules);

    /// <summary>Everyone to the nearest exit that the rules allow: each cell's successor.</summary>
    public int[] Nearest() => Successors(router.RouteWithoutTolls());

    /// <summary>
    /// The best successors found. By <paramref name="measure"/> they are never worse than <see cref="Nearest"/>.
    /// </summary>
    /// <param name="lowerBound">The search stops when it is this fast.</param>
    /// <param name="effort">A multiple of the default work.</param>
    /// <param name="measure">The true time of some successors; infinity if they will not do.</param>
    /// <param name="cancellation">Ends the search early.</param>
    /// <param name="progress">Called on the calling thread: at the start, after each target, and at the end.</param>
    public int[] Best(
        double lowerBound,
        double effort,
        Func<int[], double> measure,
        CancellationToken cancellation,
        Action<TollProgress>? progress = null
    )
    {
        Routing nearest = router.RouteWithoutTolls();
        var estimator = new GateTimeEstimator(network, router, nearest);
        var tuner = new TollTuner(network, router, estimator, nearest, lowerBound);
        progress?.Invoke(new TollProgress(tuner.Best.Time, Fraction: 0));

        Tune(tuner, effort * TuningRounds, progress, cancellation);
        List<EstimatedRouting> finalists = [.. tuner.Improvements.TakeLast(Finalists)];
        if (tuner.Best.Time > CloseEnoughToSkipShifting * tuner.LeastTime)
            finalists.AddRange(ShiftBorders(tuner.Best.Routing, nearest, estimator, effort, cancellation));

        Routing[] candidates = [nearest, .. finalists.Select(finalist => finalist.Routing)];
        int[] best = candidates.Select(Successors).MinBy(measure)!;
        double bestEstimate = finalists.Append(tuner.Best).Min(finalist => finalist.Time);
        progress?.Invoke(new TollProgress(bestEstimate, Fraction: 1));
        return best;
    }

    private static void Tune(
        TollTuner tuner,
        double rounds,
        Action<TollProgress>? progress,
        CancellationToken cancellation
    )
    {
        double goodEnough = CloseEnoughToStopTuning * tuner.LeastTime;
        while (tuner.RoundsDone < rounds && tuner.Best.Time > goodEnough && !cancellation.IsCancellationRequested)
        {
            tuner.PursueNextTarget();

            // The last target may take more rounds than were left.
            double shareOfRounds = Math.Min(1, tuner.RoundsDone / rounds);
            progress?.Invoke(new TollProgress(tuner.Best.Time, TuningShare * shareOfRounds));
        }
    }

    /// <summary>The finalists of two runs side by side, one with a steep start and one with a gentle one.</summary>
    private EstimatedRouting[] ShiftBorders(
        Routing start,
        Routing nearest,
        GateTimeEstimator estimator,
        double effort,
        CancellationToken cancellation
    )
    {
        double work = effort * Math.Min(MostShiftingWork, ShiftingWorkPerCell * network.Model.Floor.CellCount);
        EstimatedRouting[] steep = [];
        EstimatedRouting[] gentle = [];

        // An estimator keeps its sums in fields, so the second run needs its own.
        Parallel.Invoke(
            () => steep = Shift(estimator, startsGently: false),
            () => gentle = Shift(new GateTimeEstimator(network, router, nearest), startsGently: true)
        );
        return [.. steep, .. gentle];

        EstimatedRouting[] Shift(GateTimeEstimator ownEstimator, bool startsGently)
        {
            var shifter = new BorderShifter(network, router, ownEstimator, start);
            List<EstimatedRouting> results = shifter.Run(work, startsGently, cancellation);
            return [.. results.OrderBy(result => result.Time).Take(Finalists)];
        }
    }

    private int[] Successors(Routing routing) => new RouteForest(network, router, routing, rules.ClosedExit).Grow();
}
