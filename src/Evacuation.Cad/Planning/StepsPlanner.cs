using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Planning;

/// <summary>
/// Plans a storey in steps: a person in every cell, and one leaves each lane in a step. If rules apply, the network of
/// gates first divides the floor among the exits, and the lanes are balanced within that.
/// </summary>
internal sealed class StepsPlanner
{
    /// <summary>
    /// To keep a cap on travel, the far ends of routes are given up in this many stages for each cap's length.
    /// </summary>
    private const int CapStages = 10;

    /// <summary>Cells of the bottleneck this many cells apart, or nearer, are one place.</summary>
    private const double SamePlaceInCells = 1.5;

    private readonly Storey storey;
    private readonly Floor floor;
    private readonly PlanSettings settings;
    private readonly double[] people;
    private readonly List<FloorGate> gates;

    /// <summary>Null if there are no rules.</summary>
    private readonly GateRouter? router;

    private StepsPlanner(Storey storey, PlanSettings settings)
    {
        this.storey = storey;
        this.settings = settings;
        floor = storey.Floor.Graph;
        people = [.. Enumerable.Repeat(1.0, floor.CellCount)];
        gates = settings.HasRoutingRules ? GateFinder.All(storey) : GateFinder.ExitsAndOpenings(storey);
        router = settings.HasRoutingRules ? new GateRouter(storey, Network(), settings) : null;
    }

    public static StoreyPlan Plan(
        Storey storey,
        PlanSettings settings,
        SearchBudget budget,
        IProgress<SearchProgress>? progress = null
    ) => new StepsPlanner(storey, settings).Plan(budget, progress);

    private StoreyPlan Plan(SearchBudget budget, IProgress<SearchProgress>? progress)
    {
        ConfluentPlan nearest = ConfluentPlanner.Nearest(floor);
        SearchTurns turns = budget.InTurns(settings.SearchesPerStorey);
        ConfluentPlan free =
            settings.Method == PlanMethod.Nearest
                ? nearest
                : ConfluentPlanner.Plan(floor, turns.Next().Options(settings.Effort), progress, budget.Cancellation);

        ConfluentPlan plan = free;
        if (router is not null)
        {
            int[] next = UnderRules(router, closedExit: null, settings.Effort, turns.Next());
            plan = ConfluentPlan.Verified(floor, next, new Bound(free.LowerBound, free.Bottleneck));
        }

        return new StoreyPlan(storey, plan)
        {
            Nearest = nearest,
            Gates = gates,
            Time = new PlanTime(
                TimeMeasure.Steps,
                plan.Steps,
                plan.LowerBound,
                nearest.Steps,
                withoutRules: router is null ? null : free.Steps
            ),
            Bottlenecks = Bottlenecks(plan),
            LostExits = settings.LosesEachExit ? LostExit.Each(storey, turns.Next(), Without) : [],
        };
    }

    /// <summary>
    /// A gate passes a person for each of its passages or lanes, and everyone walks a cell in a step.
    /// </summary>
    private GateNetwork Network()
    {
        Gate[] limits =
        [
            .. gates.Select((gate, index) => new Gate(gate.Passages.Length + LanesOf(index), gate.Passages)),
        ];
        return new GateNetwork(new FlowModel(floor, people, limits, Speed: 1));

        int LanesOf(int exit) => floor.Lanes.Count(lane => lane.Exit == exit);
    }

    private LostExit Without(int exit, SearchBudget budget)
    {
        double effort = LostExit.Effort * settings.Effort;
        int[] next = router is null
            ? Subfloor.Plan(floor, exit, _ => true, budget.Options(effort), budget.Cancellation)
            : UnderRules(router, exit, effort, budget);
        int[] laneOf = Subfloor.LanesOf(floor, next, exit);
        var laneLoads = new int[floor.LaneCount];
        foreach (int lane in laneOf.Where(lane => lane != Lane.None))
            laneLoads[lane]++;
        return LostExit.Of(storey, exit, laneOf, people, time: laneLoads.Max());
    }

    private int[] UnderRules(GateRouter ruled, int? closedExit, double effort, SearchBudget budget)
    {
        SearchTurns turns = budget.InTurns(searches: 2);
        int[] divided = ruled.Best(ruled.Rules(closedExit), effort, lowerBound: 0, turns.Next());
        int[] balanced = Balanced(
            divided,
            ruled.Network.Model,
            closedExit,
            turns.Next().Options(effort),
            budget.Cancellation
        );
        return settings.LongestTravel is { } cap ? WithinCap(ruled, cap, divided, balanced, closedExit) : balanced;
    }

    /// <summary>The same exits by the same gates, with each exit's lanes evenly loaded.</summary>
    private int[] Balanced(
        int[] divided,
        FlowModel model,
        int? closedExit,
        SearchOptions search,
        CancellationToken cancellation
    )
    {
        int[] exitOf = Subfloor.ExitsOf(floor, divided, closedExit);
        HashSet<int> usedGates = [Gate.None];
        for (int cell = 0; cell < divided.Length; cell++)
        {
            if (divided[cell] != Floor.None)
                usedGates.Add(model.GateBetween(cell, divided[cell]));
        }

        return Subfloor.Plan(floor, closedExit, IsOpen, search, cancellation);

        bool IsOpen(int passage) =>
            exitOf[SnappedFloor.From(passage)] == exitOf[floor.Neighbours[passage]]
            && usedGates.Contains(model.GateOf[passage]);
    }

    /// <summary>
    /// Balancing lengthens some routes. Their far ends go back to the short ones, more and more of them, until the cap
    /// is kept.
    /// </summary>
    private static int[] WithinCap(GateRouter ruled, double cap, int[] divided, int[] balanced, int? closedExit)
    {
        double[] walks = ruled.Walks(balanced, closedExit);
        double[] shortest = ruled.Walks(divided, closedExit);
        int[] next = balanced;
        for (double kept = cap; kept > -cap; kept -= cap / CapStages)
        {
            if (ruled.KeepsCap(ruled.Walks(next, closedExit), shortest))
                break;
            next = [.. walks.Select((walk, cell) => walk > kept ? divided[cell] : balanced[cell])];
        }

        return next;
    }

    private List<Vec2> Bottlenecks(ConfluentPlan plan)
    {
        HashSet<int> lanes = [.. floor.Lanes.Select(lane => lane.Cell)];
        IEnumerable<Vec2> places = plan.Bottleneck.Where(cell => !lanes.Contains(cell)).Select(storey.Floor.Centre);
        var index = new SegmentIndex(places.Select(Segment.OfPoint));
        var groups = DisjointSets.OfTouching(index, SamePlaceInCells * storey.Frame.CellSize).Groups(index.Segments);
        return [.. groups.Select(group => Box.Of(group).Middle)];
    }
}
