namespace Evacuation.Engine;

/// <summary>How a search for routes stands.</summary>
/// <param name="Fraction">The share of its work that is done.</param>
/// <param name="Time">The best time so far.</param>
internal readonly record struct RouteProgress(double Fraction, double Time);

/// <summary>Searches for the routes that empty a floor soonest.</summary>
/// <remarks>
/// Idea: a wave is two runs of annealing side by side, after which the bound is tightened. While a gap remains, further
/// waves follow with more work and more heat. At last the walks are shortened and the borders straightened.
/// Guarantee: never slower than the given routes, and the same on any number of cores.
/// Cost: in proportion to the ports that have a choice, and to the cells.
/// </remarks>
/// <param name="effort">The work, as a multiple of the default.</param>
/// <param name="stop">Ends the search early.</param>
internal sealed class RouteSearch(double effort, CancellationToken stop)
{
    // For each run of the first wave, in the annealer's units of work.
    private const double WorkPerPort = 2_000;
    private const double WorkPerCell = 10;
    private const double LeastWork = 700_000;

    /// <summary>Of that, the share that tidying gets.</summary>
    private const double TidyingShare = 0.6;

    /// <summary>
    /// Routes that are far from the bound after a wave are in a trap. The next wave is hotter by this much.
    /// </summary>
    private const double HeatPerGap = 30;

    /// <summary>A run ends, and so does the tightening of the bound, at these gaps.</summary>
    private const double ClosedGap = 0.003;
    private const double SmallGap = 0.01;

    private const double StoreysAtFullHeat = 3;

    private static readonly Wave[] FloorWaves =
    [
        new(Work: 1, Gap: 0.03),
        new(Work: 1.5, Gap: 0.05),
        new(Work: 3, Gap: 0),
    ];

    /// <summary>Rooms on different storeys compete for the stairs, which makes more traps, and deeper ones.</summary>
    private static readonly Wave[] BuildingWaves =
    [
        new(Work: 1, SmallGap),
        new(Work: 1.5, SmallGap),
        new(Work: 3, Gap: 0, LeastHeat: 12),
    ];

    /// <summary>Is told now and then how the search stands, on the calling thread.</summary>
    public Action<RouteProgress>? Progress { get; init; }

    /// <summary>How many share the exits.</summary>
    public int Storeys { get; init; } = 1;

    /// <summary>
    /// A change on one of many storeys counts for little, so a first wave is cooler, and leaves like storeys alike.
    /// </summary>
    private double Coolness => Math.Max(1, Storeys / StoreysAtFullHeat);

    /// <summary>
    /// Searches a building: first by tolls on its stairs, and by annealing only where those leave a gap.
    /// </summary>
    /// <inheritdoc cref="Best"/>
    public TimedRouting BestOfBuilding(TimedRouting nearest, FlowBound bound)
    {
        if (effort == 0)
            return nearest;

        TimedRouting balanced = StairTolls.Balance(nearest, goal: bound.Time * (1 + ClosedGap), stop);
        return balanced.Time <= bound.Time * (1 + SmallGap)
            ? balanced
            : Search(balanced, nearest, bound, BuildingWaves);
    }

    /// <summary>Searches from the nearest exits.</summary>
    /// <param name="nearest">The routes to beat. They are returned if none are clearly faster.</param>
    /// <param name="bound">Of their choices. It is tightened on the way.</param>
    public TimedRouting Best(TimedRouting nearest, FlowBound bound) => Search(nearest, nearest, bound, FloorWaves);

    /// <summary>The first wave starts from the routes to beat, and later ones from the nearest exits too.</summary>
    private TimedRouting Search(TimedRouting start, TimedRouting nearest, FlowBound bound, Wave[] waves)
    {
        if (WorkFor(start) is not { } work || start.Time <= bound.Time * (1 + ClosedGap))
            return start;

        // A long wave may use up a time limit, and must not leave the bound as it started.
        if (effort > 1)
            bound.Tighten(start.Time, effort: 1, stop);

        var best = new FoundRoutes(start.Routing.Save(), start.Time, Untidiness: 0);
        for (int wave = 0; wave < waves.Length && !stop.IsCancellationRequested; wave++)
        {
            var run = new AnnealingRun(nearest.Routing.Choices, waves[wave].Work * work, stop)
            {
                Goal = bound.Time * (1 + ClosedGap),
                Coolness = wave == 0 ? Coolness : 1,
                Heat = wave == 0 ? 0 : Math.Max(waves[wave].LeastHeat, HeatPerGap * (1 - (bound.Time / best.Time))),
            };
            best = Anneal(waves, wave, run, wave == 0 ? best.Routes : nearest.Routing.Save(), best);
            bound.Tighten(best.Time / (1 + SmallGap), waves[wave].Work * effort, stop);
            if (best.Time <= bound.Time * (1 + waves[wave].Gap))
                break;
        }

        return Finish(best, start, work);
    }

    /// <summary>
    /// Refines routes that were made under stricter rules, or the nearest exits if those are as fast.
    /// </summary>
    public TimedRouting Refine(TimedRouting stricter, TimedRouting nearest, double lowerBound)
    {
        var start = TimedRouting.Of(Routing.Restore(stricter.Routing.Save(), nearest.Routing.Choices));
        return Refine(nearest.Time <= start.Time ? nearest : start, lowerBound);
    }

    /// <summary>Searches for one wave, from routes that are good already.</summary>
    /// <param name="start">The routes to beat.</param>
    /// <param name="lowerBound">Nothing is searched if they are near it.</param>
    public TimedRouting Refine(TimedRouting start, double lowerBound)
    {
        if (WorkFor(start) is not { } work || start.Time <= lowerBound * (1 + (2 * SmallGap)))
            return start;

        var known = new FoundRoutes(start.Routing.Save(), start.Time, Untidiness: 0);
        var run = new AnnealingRun(start.Routing.Choices, work, stop)
        {
            Goal = lowerBound * (1 + SmallGap),
            Coolness = Coolness,
        };
        return Finish(Anneal(FloorWaves, wave: 0, run, known.Routes, known), start, work);
    }

    /// <summary>Null if there is nothing to search.</summary>
    private double? WorkFor(TimedRouting start)
    {
        GateNetwork network = start.Routing.Network;
        int ports = RouteMoves.PortsWithChoice(start.Routing.Choices).Count(port => network.Ports[port].Beside is null);
        if (effort == 0 || ports == 0 || start.Time == 0)
            return null;
        return effort * Math.Max(LeastWork, (WorkPerPort * ports) + (WorkPerCell * network.IsLane.Length));
    }

    /// <summary>Anneals from the first routes and from the best side by side.</summary>
    private FoundRoutes Anneal(Wave[] waves, int wave, AnnealingRun run, Routing.Snapshot first, FoundRoutes best)
    {
        Task<FoundRoutes> fromBest = Task.Run(() => run.From(best.Routes, seed: (2 * wave) + 1, progress: null));
        FoundRoutes fromFirst = run.From(first, seed: 2 * wave, Report);
        return best.OrBetter(fromFirst.OrBetter(fromBest.GetAwaiter().GetResult()));

        void Report(RouteProgress progress)
        {
            double done = waves[..wave].Sum(earlier => earlier.Work) + (progress.Fraction * waves[wave].Work);
            double all = waves.Sum(each => each.Work) + TidyingShare;
            Progress?.Invoke(new RouteProgress(done / all, Math.Min(best.Time, progress.Time)));
        }
    }

    /// <summary>Tidies what was found, unless the routes at the start are as good.</summary>
    private TimedRouting Finish(FoundRoutes found, TimedRouting start, double work)
    {
        if (found.Time * (1 + FoundRoutes.NearlyEqual) >= start.Time)
            return start;

        var tidied = TimedRouting.Of(
            new AnnealingRun(start.Routing.Choices, TidyingShare * work, stop).Tidy(found.Routes)
        );
        return tidied.Time < start.Time ? tidied : start;
    }

    /// <param name="Work">As a multiple of the first wave's.</param>
    /// <param name="Gap">The gap with which it is content.</param>
    /// <param name="LeastHeat">See <see cref="AnnealingRun.Heat"/>.</param>
    private sealed record Wave(double Work, double Gap, double LeastHeat = 0);
}
