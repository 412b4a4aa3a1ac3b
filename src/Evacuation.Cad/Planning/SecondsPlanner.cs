using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.People;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Planning;

/// <summary>
/// Plans a storey in seconds: real people walk at one speed, and queue at gates that pass so many a second. The plan
/// that can be signed is always made first, and the plan without that rule is refined from it, so it is never slower.
/// </summary>
internal sealed class SecondsPlanner
{
    /// <summary>A plan may fall short of its bound by this share, through rounding alone.</summary>
    private const double RoundingSlack = 1e-6;

    /// <summary>One for the plan to sign, and one to refine it without that rule.</summary>
    private const int SearchesForPlan = 2;

    private readonly Storey storey;
    private readonly Occupants occupants;
    private readonly PlanSettings settings;
    private readonly Pace pace;
    private readonly GateLayout layout;

    /// <summary>The user's limit or the code's, whichever is less; null for none.</summary>
    private readonly double? longestTravel;

    private SecondsPlanner(Storey storey, Occupants occupants, PlanSettings settings, CodeTable code)
    {
        this.storey = storey;
        this.occupants = occupants;
        this.settings = settings;
        pace = Pace.InSeconds(storey, settings, code);
        layout = new GateLayout(storey, GateFinder.All(storey), pace, occupants.People);
        longestTravel = new[] { settings.LongestTravel, code.Find(RuleNames.Travel)?.Value }.Min();
    }

    private bool HasRules => settings.KeepsRooms || longestTravel is not null;

    /// <exception cref="BadInputException">A room cannot be sent to its fixed exit.</exception>
    public static StoreyPlan Plan(
        Storey storey,
        Occupants occupants,
        PlanSettings settings,
        CodeTable code,
        SearchBudget budget,
        IProgress<SearchProgress>? progress = null
    ) => new SecondsPlanner(storey, occupants, settings, code).Plan(budget, progress);

    private StoreyPlan Plan(SearchBudget budget, IProgress<SearchProgress>? progress)
    {
        // The bound in steps holds for any routes, so the plans report it beside their seconds.
        Task<Bound> inSteps = Task.Run(() => ConfluentBound.Of(storey.Floor.Graph));
        Task<RuledSearch>? free = HasRules
            ? Task.Run(() => Bounded(new UserRules(KeepsRooms: false, LongestTravel: null)))
            : null;
        RuledSearch signed = Bounded(new UserRules(KeepsRooms: true, longestTravel));
        RuledSearch asked = settings.KeepsRooms
            ? signed
            : Bounded(new UserRules(KeepsRooms: false, longestTravel) { Stricter = signed });
        CheckFixedExits(asked.Nearest.Routing);

        int searches = SearchesForPlan + (settings.LosesEachExit ? 1 : 0);
        SearchTurns turns = budget.InTurns(searches);
        ConfluentPlan nearest = Verified(asked.Nearest, inSteps.GetAwaiter().GetResult());
        var reporter = new SecondsProgress(progress, asked.Bound.Time, searches);
        reporter.Report(nearest, asked.Nearest.Time, searchesDone: 0);

        TimedRouting best = ToSign(signed, turns.Next(), reporter);
        using CancellationTokenSource deadline = turns.Next().Deadline();
        best = settings.KeepsRooms ? best : Refined(asked, best, deadline.Token);
        double? withoutRules = free is null
            ? null
            : TimeWithoutRules(free.GetAwaiter().GetResult(), best, deadline.Token);
        FlowBound bound = asked.Bound;
        CheckBound(best, bound);

        ConfluentPlan plan = best == asked.Nearest ? nearest : Verified(best, inSteps.Result);
        LostExit[] lostExits = settings.LosesEachExit ? LostExit.Each(storey, turns.Next(), Without) : [];
        reporter.Finish(plan, best.Time, bound.Time);
        return new StoreyPlan(storey, plan, Walked(plan, best.Routing))
        {
            Nearest = nearest,
            Gates = layout.Gates,
            Time = new PlanTime(TimeMeasure.Seconds, best.Time, bound.Time, asked.Nearest.Time, withoutRules),
            Bottlenecks = Bottlenecks(bound),
            LostExits = lostExits,
            Roles = signed.Roles,
            Timing = new Timing(
                layout,
                new StoreyRun(best, layout),
                new StoreyRun(asked.Nearest, layout),
                IsBoundByWalking: bound.Bottleneck.Length == 0
            ),
        };
    }

    /// <summary>Works the bound out at once, so that it is done on the calling thread.</summary>
    private RuledSearch Bounded(UserRules rules)
    {
        var search = new RuledSearch(storey, layout, occupants, rules);
        _ = search.Bound;
        return search;
    }

    private TimedRouting ToSign(RuledSearch signed, SearchBudget budget, SecondsProgress reporter)
    {
        using CancellationTokenSource deadline = budget.Deadline();
        return signed.Best(new RouteSearch(settings.Effort, deadline.Token) { Progress = reporter.ReportEstimate });
    }

    private TimedRouting Refined(RuledSearch looser, TimedRouting stricter, CancellationToken stop)
    {
        if (settings.Effort == 0 && !settings.KeepsRooms)
            return looser.Nearest;
        bool keepsFixedExits = StrayCell(stricter.Routing) is null;
        return looser.Refined(keepsFixedExits ? stricter : looser.Nearest, new RouteSearch(settings.Effort, stop));
    }

    /// <summary>The time of the very plan that would be made if no rule were asked for.</summary>
    private double TimeWithoutRules(RuledSearch free, TimedRouting ruled, CancellationToken stop)
    {
        TimedRouting signed = longestTravel is null
            ? ruled
            : Bounded(new UserRules(KeepsRooms: true, LongestTravel: null))
                .Best(new RouteSearch(settings.Effort, stop));
        return Math.Min(ruled.Time, Refined(free, signed, stop).Time);
    }

    private static void CheckBound(TimedRouting plan, FlowBound bound)
    {
        if (plan.Time < bound.Time * (1 - RoundingSlack))
        {
            throw new InvalidOperationException(
                $"The plan takes {plan.Time} s, which is below its lower bound of {bound.Time} s."
            );
        }
    }

    /// <summary>The search keeps the limit by its own walks, so no distance is reported as longer than those.</summary>
    private WalkedRoutes Walked(ConfluentPlan plan, Routing routing)
    {
        var routes = new WalkedRoutes(storey, plan.Next);
        routes.ShortenTo(CellRoutes.Walks(routing));
        if (longestTravel is { } limit)
            routes.TightenNear(limit);
        return routes;
    }

    private ConfluentPlan Verified(TimedRouting routes, Bound inSteps) =>
        ConfluentPlan.Verified(storey.Floor.Graph, CellRoutes.Successors(routes.Routing), inSteps);

    /// <summary>A cell that does not leave by its fixed exit; null if all do.</summary>
    private static int? StrayCell(Routing routing)
    {
        foreach (var (cell, exit) in routing.Choices.FixedExits)
        {
            if (!routing.Network.IsLane[cell] && FixedRoutes.ExitAfter(routing, routing.PortOf(cell)) != exit)
                return cell;
        }

        return null;
    }

    private void CheckFixedExits(Routing routing)
    {
        if (StrayCell(routing) is not { } stray)
            return;

        Vec2 place = storey.Floor.Centre(stray);
        string exit = storey.Exits[occupants.FixedExits[stray]].Id;
        int reached = FixedRoutes.ExitAfter(routing, routing.PortOf(stray));
        IEnumerable<Exit> others = storey.Exits.Where((_, other) => layout.GateOfExit(other) == reached);
        string instead = others.FirstOrDefault() is { } taken ? $" Its people would leave by '{taken.Id}'." : "";
        Phrase text =
            $"The room at {storey.Scale.Text(place)} cannot be sent to exit '{exit}' by fixed signs: it has no "
            + $"way there, or its way is the only one of a room with another fixed exit.{instead} "
            + $"Change the rooms file.";
        throw new BadInputException(new Problem(ProblemCodes.BadSetting, text, storey.Scale.Point(place)));
    }

    private LostExit Without(int exit, SearchBudget budget)
    {
        var rest = new GateLayout(storey, layout.Gates, pace, occupants.People, exit);
        var ruled = new RuledSearch(storey, rest, occupants, new UserRules(settings.KeepsRooms, longestTravel));
        using CancellationTokenSource deadline = budget.Deadline();
        TimedRouting best = ruled.Best(new RouteSearch(LostExit.Effort * settings.Effort, deadline.Token));

        int[] cutOff = [.. storey.Floor.AllCells.Where(cell => best.Routing.PortOf(cell) == Port.None)];
        double[] loads = [.. rest.Loads(best.Run).Take(storey.Exits.Count).Select(load => load.People)];
        return new LostExit(
            exit,
            best.Time,
            loads,
            cutOff.Length * storey.Frame.CellArea,
            cutOff.Sum(cell => occupants.People[cell])
        );
    }

    private List<Vec2> Bottlenecks(FlowBound bound) =>
        [
            .. from gate in bound.Bottleneck.SelectMany(layout.GatesIn).Distinct()
            where gate.Kind != GateKind.Exit
            select gate.Line.Middle,
        ];
}
