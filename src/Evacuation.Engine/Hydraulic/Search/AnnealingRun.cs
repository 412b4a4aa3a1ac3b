namespace Evacuation.Engine;

/// <summary>Routes that a search has saved.</summary>
/// <param name="Routes">The routes.</param>
/// <param name="Time">How long they take.</param>
/// <param name="Untidiness">The mean time of walking, with the borders counted as more.</param>
internal sealed record FoundRoutes(Routing.Snapshot Routes, double Time, double Untidiness)
{
    /// <summary>Routes whose times differ by less than this share are as good, and the tidier are taken.</summary>
    public const double NearlyEqual = 0.003;

    public FoundRoutes OrBetter(FoundRoutes other)
    {
        bool areEqual = Math.Abs(Time - other.Time) <= NearlyEqual * Math.Min(Time, other.Time);
        bool isOtherBetter = areEqual ? other.Untidiness < Untidiness : other.Time < Time;
        return isOtherBetter ? other : this;
    }
}

/// <summary>
/// Cools routes through the stages of annealing: first on a measure that feels all late people and all long walks, and
/// at last on the very latest person. A small floor has work enough for several rounds.
/// </summary>
/// <param name="choices">What the rules leave open.</param>
/// <param name="work">In the annealer's units.</param>
/// <param name="stop">Ends it early.</param>
internal sealed class AnnealingRun(Choices choices, double work, CancellationToken stop)
{
    // The least work that is worth a round of its own.
    private const double RoundWorkPerPort = 3_000;
    private const double RoundWorkPerCell = 10;
    private const double LeastRoundWork = 150_000;
    private const int MostRounds = 6;

    /// <summary>A curve may stray by this share of the mean load of an exit.</summary>
    private const double StrayShare = 0.004;

    /// <summary>So many stages take the heat. They run to their end, since hot routes are untidy.</summary>
    private const int HotStages = 3;

    private static readonly RouteStage[] Stages =
    [
        new(Squarings: 3, Temperature: 0.006, TidinessWeight: 0.15, LargestShare: 1),
        new(Squarings: 4, Temperature: 0.002, TidinessWeight: 0.12, LargestShare: 1),
        new(Squarings: 4, Temperature: 0.001, TidinessWeight: 0.1, LargestShare: 1),
        new(Squarings: 5, Temperature: 0.0004, TidinessWeight: 0.05, LargestShare: 0.5),
        new(Squarings: 6, Temperature: 0.0001, TidinessWeight: 0.02, LargestShare: 0.2),
        new(Squarings: 8, Temperature: 0, TidinessWeight: 0.005, LargestShare: 0.05),
    ];

    private static readonly RouteStage Tidying = new(
        Squarings: 6,
        Temperature: 0,
        TidinessWeight: 0.5,
        LargestShare: 0.3
    )
    {
        ReliefShare = 0.1,
    };

    /// <summary>It ends when the routes take no longer than this.</summary>
    public double Goal { get; init; }

    /// <summary>The share by which the first stages are hotter than usual.</summary>
    public double Heat { get; init; }

    /// <summary>All temperatures are divided by this.</summary>
    public double Coolness { get; init; } = 1;

    /// <summary>The best routes that it finds from some.</summary>
    public FoundRoutes From(Routing.Snapshot start, int seed, Action<RouteProgress>? progress)
    {
        double cellWork = RoundWorkPerCell * choices.Network.IsLane.Length;
        double roundWork = LeastRoundWork + (RoundWorkPerPort * RouteMoves.PortsWithChoice(choices).Length) + cellWork;
        int rounds = (int)Math.Clamp(work / roundWork, 1, MostRounds);
        var random = new RandomNumbers(seed);
        var best = new FoundRoutes(start, double.PositiveInfinity, double.PositiveInfinity);
        for (int round = 0; round < rounds && best.Time > Goal; round++)
        {
            RouteAnnealer annealer = AnnealerOf(Routing.Restore(start, choices), random);
            for (int stage = 0; stage < Stages.Length; stage++)
            {
                bool isHot = stage < HotStages;
                double temperature = Stages[stage].Temperature * (isHot ? 1 + Heat : 1) / Coolness;
                annealer.Run(
                    Stages[stage] with
                    {
                        Temperature = temperature,
                    },
                    work / (rounds * Stages.Length),
                    isHot ? 0 : Goal,
                    stop
                );
                double fraction = (round + ((stage + 1.0) / Stages.Length)) / rounds;
                progress?.Invoke(new RouteProgress(fraction, Math.Min(best.Time, annealer.Fastest.Time)));
            }

            best = best.OrBetter(annealer.Fastest.OrBetter(annealer.Present()));
        }

        return best;
    }

    /// <summary>Shortens the walks and straightens the borders, as far as that leaves the time nearly equal.</summary>
    public Routing Tidy(Routing.Snapshot routes)
    {
        var routing = Routing.Restore(routes, choices);
        RouteAnnealer annealer = AnnealerOf(routing, new RandomNumbers(seed: 0));
        RouteStage stage = Tidying with { LongestTime = annealer.Time * (1 + FoundRoutes.NearlyEqual) };
        annealer.Straighten(stage, stop);
        annealer.Run(stage, work, goal: 0, stop);
        annealer.Straighten(stage, stop);
        return routing;
    }

    private static RouteAnnealer AnnealerOf(Routing routing, RandomNumbers random)
    {
        FlowModel model = routing.Network.Model;
        double meanLoad = model.People.Sum() / model.Gates.Count(gate => gate.IsExit);
        return new RouteAnnealer(routing, StrayShare * meanLoad, random);
    }
}
