using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.People;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Planning;

/// <summary>
/// Plans all the storeys of a building together, on one network of gates in which the stairs are links.
/// </summary>
internal sealed class JoinedPlanner
{
    private readonly StackedBuilding building;
    private readonly PlanSettings settings;
    private readonly CodeTable code;
    private readonly StoreyNetwork[] storeys;

    /// <summary>To an exit or a stair: the user's limit or the code's, whichever is less; null for none.</summary>
    private readonly double? longestTravel;

    private JoinedPlanner(StackedBuilding building, IReadOnlyList<IReadOnlyList<Occupants>> occupants, CodeTable code)
    {
        this.building = building;
        this.code = code;
        settings = building.Settings;
        longestTravel = SecondsPlanner.LongestTravel(settings, code);

        List<Storey> plans = [.. building.Storeys.SelectMany(storey => storey.Plans.StoreysWithExits).Distinct()];
        var gates = plans.Zip(SideBySide.Map(plans, GateFinder.All)).ToDictionary();
        List<(Level Level, Storey Plan, Occupants People)> all =
        [
            .. building
                .Storeys.Zip(occupants)
                .SelectMany(pair =>
                    pair.First.Plans.StoreysWithExits.Zip(pair.Second, (plan, people) =>
                        (pair.First.Level, plan, people)
                    )
                ),
        ];
        storeys = SideBySide.Map(all, storey =>
        {
            var layout = new GateLayout(storey.Plan, gates[storey.Plan], PaceOn(storey.Plan), storey.People.People);
            var roles = new RoomRoles(storey.Plan, layout.Network, storey.People);
            return new StoreyNetwork(storey.Level, storey.Plan, storey.People, layout, roles);
        });
    }

    /// <param name="building">It has an exit.</param>
    /// <param name="occupants">For each storey, those of each of its plans that has a way out.</param>
    /// <param name="code">The figures of flow, and the limit on travel.</param>
    /// <param name="budget">For all its searches.</param>
    /// <param name="progress">Is told now and then how the search stands.</param>
    /// <exception cref="BadInputException">A room cannot be sent to its fixed exit.</exception>
    public static JoinedPlan Plan(
        StackedBuilding building,
        IReadOnlyList<IReadOnlyList<Occupants>> occupants,
        CodeTable code,
        SearchBudget budget,
        IProgress<SearchProgress>? progress = null
    ) => new JoinedPlanner(building, occupants, code).Plan(budget, progress);

    private JoinedPlan Plan(SearchBudget budget, IProgress<SearchProgress>? progress)
    {
        var joined = Joined(storeys, building.OpenStairs, lost: null);
        TimedRouting signed = Nearest(joined, keepsRooms: true, stricter: null);
        TimedRouting nearest = settings.KeepsRooms ? signed : Nearest(joined, keepsRooms: false, signed);
        CheckFixedExits(joined, nearest.Routing);
        var signedBound = new FlowBound(signed.Routing);
        FlowBound bound = settings.KeepsRooms ? signedBound : new FlowBound(nearest.Routing);

        int searches = 1 + (settings.KeepsRooms ? 0 : 1) + (settings.LosesEachExit ? 1 : 0);
        SearchTurns turns = budget.InTurns(searches);
        var reporter = new SecondsProgress(progress, bound.Time, searches);
        reporter.ReportEstimate(new RouteProgress(Fraction: 0, nearest.Time));
        TimedRouting best = Best(signed, signedBound, settings.Effort, turns.Next(), reporter.ReportEstimate);
        if (!settings.KeepsRooms)
            best = Refined(best, nearest, bound, turns.Next());
        SecondsPlanner.CheckBound(best, bound);

        LostWay[] losses = settings.LosesEachExit ? Losses(turns.Next()) : [];
        reporter.Finish(best.Time, bound.Time);
        var run = new JoinedRun(building, joined, best);
        JoinedRun nearestRun = best == nearest ? run : new JoinedRun(building, joined, nearest);
        var time = new PlanTime(TimeMeasure.Seconds, best.Time, bound.Time, nearest.Time, withoutRules: null);
        var parts = new JoinedParts(joined, run, nearestRun, bound, longestTravel);
        return new JoinedPlan(time, parts.Of(time), run, nearestRun, parts.LimitingStairs(), losses);
    }

    private Pace PaceOn(Storey plan) => Pace.InSeconds(plan, settings, code);

    private JoinedNetwork Joined(IReadOnlyList<StoreyNetwork> all, IEnumerable<Stairway> stairs, (Level, Exit)? lost) =>
        new(
            building,
            all,
            new StairWays(building.Storeys, stairs, building.Ground, lost),
            new StairPace(settings, code)
        );

    private TimedRouting Nearest(JoinedNetwork joined, bool keepsRooms, TimedRouting? stricter)
    {
        RoutingRules rules = joined.Rules(keepsRooms, longestTravel) with
        {
            AllowedWalks = stricter?.Routing.Choices.LongestWalks,
        };
        return TimedRouting.Of(RuledRoutes.Nearest(joined.Network, rules));
    }

    private TimedRouting Best(
        TimedRouting nearest,
        FlowBound bound,
        double effort,
        SearchBudget budget,
        Action<RouteProgress>? progress
    )
    {
        using CancellationTokenSource deadline = budget.Deadline();
        return new RouteSearch(effort, deadline.Token)
        {
            Progress = progress,
            Storeys = building.Storeys.Count,
        }.BestOfBuilding(nearest, bound);
    }

    private TimedRouting Refined(TimedRouting signed, TimedRouting nearest, FlowBound bound, SearchBudget budget)
    {
        if (settings.Effort == 0 || FixedRoutes.StrayCell(signed.Routing) is not null)
            signed = nearest;

        using CancellationTokenSource deadline = budget.Deadline();
        return new RouteSearch(settings.Effort, deadline.Token) { Storeys = building.Storeys.Count }.Refine(
            signed,
            nearest,
            bound.Time
        );
    }

    private void CheckFixedExits(JoinedNetwork joined, Routing routing)
    {
        if (FixedRoutes.StrayCell(routing) is not { } stray || joined.PlaceOf(stray) is not var (index, cell))
            return;

        StoreyNetwork storey = storeys[index];
        int reached = FixedRoutes.ExitAfter(routing, routing.PortOf(stray)) - joined.GatesIn(index).Start.Value;
        throw SecondsPlanner
            .StrayRoom(storey.Plan, storey.Layout, storey.Occupants, cell, reached)
            .Within($"On storey '{storey.Level.Name}':");
    }

    private LostWay[] Losses(SearchBudget budget)
    {
        List<Func<SearchBudget, LostWay>> losses =
        [
            .. from storey in storeys
            from exit in Enumerable.Range(0, storey.Plan.Exits.Count)
            where storey.Plan.Exits[exit].Stair is null
            select (Func<SearchBudget, LostWay>)(own => WithoutExit(storey, exit, own)),
            .. building.OpenStairs.Select(stair => (Func<SearchBudget, LostWay>)(own => WithoutStair(stair, own))),
        ];

        // One at a time, since each takes as much memory as the plan, and is spread over the cores itself.
        SearchTurns turns = budget.InTurns(losses.Count);
        return [.. losses.Select(loss => loss(turns.Next()))];
    }

    private LostWay WithoutStair(Stairway stair, SearchBudget budget) =>
        Without(stair.Name, Joined(storeys, building.OpenStairs.Except([stair]), lost: null), budget);

    private LostWay WithoutExit(StoreyNetwork storey, int exit, SearchBudget budget)
    {
        var rest = new GateLayout(storey.Plan, storey.Layout.Gates, PaceOn(storey.Plan), storey.Occupants.People, exit);
        StoreyNetwork[] all = Array.ConvertAll(storeys, other =>
            other == storey ? storey with { Layout = rest } : other
        );
        Exit lost = storey.Plan.Exits[exit];
        return Without(
            building.NameOf(storey.Level, lost),
            Joined(all, building.OpenStairs, (storey.Level, lost)),
            budget
        );
    }

    private LostWay Without(string name, JoinedNetwork joined, SearchBudget budget)
    {
        TimedRouting nearest = Nearest(joined, settings.KeepsRooms, stricter: null);
        TimedRouting best = Best(
            nearest,
            new FlowBound(nearest.Routing),
            LostExit.Effort * settings.Effort,
            budget,
            progress: null
        );
        var run = new JoinedRun(building, joined, best);
        int[] cutOff =
        [
            .. Enumerable
                .Range(0, joined.CellsOf(storeys.Length - 1).End.Value)
                .Where(cell => best.Routing.PortOf(cell) == Port.None),
        ];
        IEnumerable<(string, double)> loads = storeys.SelectMany(
            (storey, index) =>
                from pair in storey.Plan.Exits.Zip(run.Loads(index))
                where pair.First.Stair is null
                select (building.NameOf(storey.Level, pair.First), pair.Second.People)
        );
        return new LostWay(
            name,
            best.Time,
            [.. loads],
            cutOff.Length * storeys[0].Plan.Frame.CellArea,
            cutOff.Sum(cell => joined.Network.Model.People[cell])
        );
    }
}
