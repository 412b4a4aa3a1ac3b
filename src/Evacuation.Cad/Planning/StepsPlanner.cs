using Evacuation.Cad.Model;
using Evacuation.Cad.People;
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
    private readonly Occupants occupants;
    private readonly List<FloorGate> gates;

    private StepsPlanner(Storey storey, PlanSettings settings)
    {
        this.storey = storey;
        this.settings = settings;
        floor = storey.Floor.Graph;
        occupants = Occupants.OneInEachCell(floor.CellCount);
        gates = settings.HasRoutingRules ? GateFinder.All(storey) : GateFinder.ExitsAndOpenings(storey);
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

        RuledSearch? ruled = settings.HasRoutingRules ? Ruled(closedExit: null) : null;
        int[] next = ruled is null
            ? ByCorridors(free, budget)
            : UnderRules(ruled, closedExit: null, settings.Effort, turns.Next());
        ConfluentPlan plan =
            next == free.Next ? free : ConfluentPlan.Verified(floor, next, new Bound(free.LowerBound, free.Bottleneck));

        return new StoreyPlan(storey, plan, new WalkedRoutes(storey, plan.Next))
        {
            Nearest = nearest,
            Gates = gates,
            Roles = ruled?.Roles,
            Time = new PlanTime(
                TimeMeasure.Steps,
                plan.Steps,
                plan.LowerBound,
                nearest.Steps,
                withoutRules: ruled is null ? null : Math.Min(free.Steps, plan.Steps)
            ),
            Bottlenecks = Bottlenecks(plan),
            LostExits = settings.LosesEachExit ? LostExit.Each(storey, turns.Next(), Without) : [],
        };
    }

    private LostExit Without(int exit, SearchBudget budget)
    {
        double effort = LostExit.Effort * settings.Effort;
        int[] next = settings.HasRoutingRules
            ? UnderRules(Ruled(exit), exit, effort, budget)
            : Subfloor.Plan(floor, exit, _ => true, budget.Options(effort), budget.Cancellation);
        int[] laneOf = Subfloor.LanesOf(floor, next, exit);
        return LostExit.Of(storey, exit, laneOf, occupants.People, time: MostLoad(laneOf));
    }

    /// <summary>Routes that cut through no room, if they take no more steps; otherwise the plan's own.</summary>
    private int[] ByCorridors(ConfluentPlan plan, SearchBudget budget)
    {
        if (settings.Effort == 0 || !storey.Spaces.All.Any(space => storey.OpeningsOf(space).Count() > 1))
            return plan.Next;

        var shortCuts = new PrivateShortCuts(storey, gates);
        if (!shortCuts.AreTaken(plan.Next) || Subfloor.LowerBound(floor, shortCuts.IsOpen) > plan.Steps)
            return plan.Next;

        int[] next = Subfloor.Plan(
            floor,
            closedExit: null,
            shortCuts.IsOpen,
            budget.Options(settings.Effort),
            budget.Cancellation
        );
        int[] laneOf = Subfloor.LanesOf(floor, next, closedExit: null);
        return !laneOf.Contains(Lane.None) && MostLoad(laneOf) <= plan.Steps ? next : plan.Next;
    }

    private int MostLoad(int[] laneOf)
    {
        var laneLoads = new int[floor.LaneCount];
        foreach (int lane in laneOf.Where(lane => lane != Lane.None))
            laneLoads[lane]++;
        return laneLoads.Max();
    }

    private RuledSearch Ruled(int? closedExit)
    {
        var layout = new GateLayout(storey, gates, Pace.InSteps, occupants.People, closedExit);
        return new RuledSearch(storey, layout, occupants, new UserRules(settings.KeepsRooms, settings.LongestTravel));
    }

    private int[] UnderRules(RuledSearch ruled, int? closedExit, double effort, SearchBudget budget)
    {
        SearchTurns turns = budget.InTurns(searches: 2);
        using CancellationTokenSource deadline = turns.Next().Deadline();
        int[] divided = CellRoutes.Successors(ruled.Best(new RouteSearch(effort, deadline.Token)).Routing);
        int[] balanced = Balanced(
            divided,
            ruled.Nearest.Routing.Network.Model,
            closedExit,
            turns.Next().Options(effort),
            budget.Cancellation
        );
        return settings.LongestTravel is { } cap ? WithinCap(ruled, cap, divided, balanced) : balanced;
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
        exitOf = Array.ConvertAll(exitOf, exit => exit == Subfloor.NoExit ? exit : storey.BankOf(exit));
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
    private static int[] WithinCap(RuledSearch ruled, double cap, int[] divided, int[] balanced)
    {
        double[] walks = ruled.Walks(balanced);
        int[] next = balanced;
        for (double kept = cap; kept > -cap; kept -= cap / CapStages)
        {
            if (ruled.KeepsLimit(ruled.Walks(next)))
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
