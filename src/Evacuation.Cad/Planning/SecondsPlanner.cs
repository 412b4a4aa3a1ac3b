using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.People;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Planning;

/// <summary>
/// Plans a storey in seconds: real people walk at one speed, and queue at gates that pass so many a second.
/// </summary>
internal sealed class SecondsPlanner
{
    /// <summary>A door no wider than its boundary layers still passes one person after another. In metres.</summary>
    private const double LeastEffectiveWidth = 0.1;

    /// <summary>A plan may fall short of its bound by this share, through rounding alone.</summary>
    private const double RoundingSlack = 1e-6;

    private readonly Storey storey;
    private readonly Occupants occupants;
    private readonly PlanSettings settings;
    private readonly List<FloorGate> gates;
    private readonly GateRouter router;

    private SecondsPlanner(Storey storey, Occupants occupants, PlanSettings settings, CodeTable code)
    {
        this.storey = storey;
        this.occupants = occupants;
        this.settings = settings;
        gates = GateFinder.All(storey);

        double metresPerSecond = settings.WalkingSpeed ?? code.Value(RuleNames.Speed);
        Gate[] limits = [.. gates.Select(gate => new Gate(PeoplePerSecond(gate.Line.Length, code), gate.Passages))];
        var model = new FlowModel(
            storey.Floor.Graph,
            occupants.People,
            limits,
            metresPerSecond / storey.Frame.CellSize
        );
        router = new GateRouter(storey, new GateNetwork(model), settings);
    }

    /// <exception cref="BadInputException">A room cannot be sent to its fixed exit.</exception>
    public static StoreyPlan Plan(
        Storey storey,
        Occupants occupants,
        PlanSettings settings,
        CodeTable code,
        SearchBudget budget,
        IProgress<SearchProgress>? progress = null
    ) => new SecondsPlanner(storey, occupants, settings, code).Plan(budget, progress);

    private static double PeoplePerSecond(double width, CodeTable code)
    {
        double effectiveWidth = width - (2 * code.Value(RuleNames.BoundaryLayer));
        return code.Value(RuleNames.Flow) * Math.Max(LeastEffectiveWidth, effectiveWidth);
    }

    private StoreyPlan Plan(SearchBudget budget, IProgress<SearchProgress>? progress)
    {
        // The bound in steps holds for any routes, so the plans report it beside their seconds.
        ConfluentPlan inSteps = ConfluentPlanner.Nearest(storey.Floor.Graph);
        var bound = new FlowBound(router.Network, closedExit: null, CellsToNearestExit);
        RoutingRules rules = Rules(closedExit: null);
        ConfluentPlan nearest = Verified(router.Nearest(rules), inSteps);
        CrowdRun nearestRun = router.Run(nearest.Next);

        var reporter = new SecondsProgress(progress, bound.Time, settings.SearchesPerStorey);
        reporter.Report(nearest, nearestRun.Time, searchesDone: 0);
        SearchTurns turns = budget.InTurns(settings.SearchesPerStorey);
        ConfluentPlan plan = Verified(
            router.Best(rules, settings.Effort, bound.Time, turns.Next(), reporter.ReportEstimate),
            inSteps
        );
        CrowdRun run = router.Run(plan.Next);
        Check(plan, run, bound);
        reporter.Report(plan, run.Time, searchesDone: 1);

        double? withoutRules = settings.HasRoutingRules
            ? Math.Min(run.Time, TimeWithoutRules(bound, turns.Next()))
            : null;
        LostExit[] lostExits = settings.LosesEachExit ? LostExit.Each(storey, turns.Next(), Without) : [];
        reporter.Report(plan, run.Time, settings.SearchesPerStorey);

        var shortest = new WalkedRoutes(storey, router.Nearest(new RoutingRules()));
        return new StoreyPlan(storey, plan)
        {
            Nearest = nearest,
            Gates = gates,
            Time = new PlanTime(TimeMeasure.Seconds, run.Time, bound.Time, nearestRun.Time, withoutRules),
            Bottlenecks = Bottlenecks(bound),
            LostExits = lostExits,
            Timing = new Timing(router.Network, run, nearestRun, bound, shortest),
        };
    }

    private RoutingRules Rules(int? closedExit) => router.Rules(closedExit) with { FixedExits = occupants.FixedExits };

    private ConfluentPlan Verified(int[] next, ConfluentPlan bounded) =>
        ConfluentPlan.Verified(storey.Floor.Graph, next, new Bound(bounded.LowerBound, bounded.Bottleneck));

    /// <summary>As the crow flies.</summary>
    private double CellsToNearestExit(int cell)
    {
        Vec2 centre = storey.Floor.Centre(cell);
        return storey.Exits.Min(exit => exit.Line.DistanceTo(centre)) / storey.Frame.CellSize;
    }

    private void Check(ConfluentPlan plan, CrowdRun run, FlowBound bound)
    {
        if (router.StrayCell(plan.Next, occupants.FixedExits) is { } stray)
        {
            Vec2 place = storey.Floor.Centre(stray);
            string exit = storey.Exits[occupants.FixedExits[stray]].Id;
            Phrase text =
                $"The room at {storey.Scale.Text(place)} cannot be sent to exit '{exit}' by fixed signs: it has no "
                + $"way there, or its way is the only one of a room with another fixed exit. Change the rooms file.";
            throw new BadInputException(new Problem(ProblemCodes.BadSetting, text, storey.Scale.Point(place)));
        }

        if (run.Time < bound.Time * (1 - RoundingSlack))
        {
            throw new InvalidOperationException(
                $"The plan takes {run.Time} s, which is below its lower bound of {bound.Time} s."
            );
        }
    }

    private double TimeWithoutRules(FlowBound bound, SearchBudget budget)
    {
        var onlyFixedExits = new RoutingRules { FixedExits = occupants.FixedExits };
        return router.Run(router.Best(onlyFixedExits, settings.Effort, bound.Time, budget)).Time;
    }

    private LostExit Without(int exit, SearchBudget budget)
    {
        int[] next = router.Best(Rules(exit), LostExit.Effort * settings.Effort, lowerBound: 0, budget);
        int[] laneOf = Subfloor.LanesOf(storey.Floor.Graph, next, exit);
        return LostExit.Of(storey, exit, laneOf, occupants.People, router.Run(next, exit).Time);
    }

    private List<Vec2> Bottlenecks(FlowBound bound) =>
        [.. from gate in bound.Bottleneck where gates[gate].Kind != GateKind.Exit select gates[gate].Line.Middle];
}
