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

    private readonly double? longestTravel;

    private SecondsPlanner(Storey storey, Occupants occupants, PlanSettings settings, CodeTable code)
    {
        this.storey = storey;
        this.occupants = occupants;
        this.settings = settings;
        pace = Pace.InSeconds(storey, settings, code);
        layout = new GateLayout(storey, GateFinder.All(storey), pace, occupants.People);
        longestTravel = LongestTravel(settings, code);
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

    /// <summary>The user's limit in metres or the code's, whichever is less; null for none.</summary>
    public static double? LongestTravel(PlanSettings settings, CodeTable code) =>
        new[] { settings.LongestTravel, code.Find(RuleNames.Travel)?.Value }.Min();

    public static void CheckBound(TimedRouting plan, FlowBound bound)
    {
        if (plan.Time < bound.Time * (1 - RoundingSlack))
        {
            throw new InvalidOperationException(
                $"The plan takes {plan.Time} s, which is below its lower bound of {bound.Time} s."
            );
        }
    }

    /// <summary>The fault of a cell whose routes end at another gate than that of its fixed exit.</summary>
    public static BadInputException StrayRoom(
        Storey storey,
        GateLayout layout,
        Occupants occupants,
        int cell,
        int reached
    )
    {
        Vec2 place = storey.Floor.Centre(cell);
        string exit = storey.Exits[occupants.FixedExits[cell]].Id;
        IEnumerable<Exit> others = storey.Exits.Where((_, other) => layout.GateOfExit(other) == reached);
        string instead = others.FirstOrDefault() is { } taken ? $" Its people would leave by '{taken.Id}'." : "";
        Phrase text =
            $"The room at {storey.Scale.Text(place)} cannot be sent to exit '{exit}' by fixed signs: it has no "
            + $"way there, or its way is the only one of a room with another fixed exit.{instead} "
            + $"Change the rooms file.";
        return new BadInputException(new Problem(ProblemCodes.BadSetting, text, storey.Scale.Point(place)));
    }

    private StoreyPlan Plan(SearchBudget budget, IProgress<SearchProgress>? progress)
    {
        // The bound in steps holds for any routes, so the plans report it beside their seconds.
        Task<Bound> inSteps = Task.Run(() => ConfluentBound.Of(storey.Floor.Graph));
        Task<RuledSearch>? free =
            HasRules && !settings.IsTrial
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
        return new StoreyPlan(
            storey,
            plan,
            WalkedRoutes.Within(storey, plan.Next, CellRoutes.Walks(best.Routing), longestTravel)
        )
        {
            Nearest = nearest,
            Gates = layout.Gates,
            Time = new PlanTime(TimeMeasure.Seconds, best.Time, bound.Time, asked.Nearest.Time, withoutRules),
            Bottlenecks = layout.InnerPlaces(bound.Bottleneck),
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
        bool keepsFixedExits = FixedRoutes.StrayCell(stricter.Routing) is null;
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

    private ConfluentPlan Verified(TimedRouting routes, Bound inSteps) =>
        ConfluentPlan.Verified(storey.Floor.Graph, CellRoutes.Successors(routes.Routing), inSteps);

    private void CheckFixedExits(Routing routing)
    {
        if (FixedRoutes.StrayCell(routing) is { } stray)
            throw StrayRoom(storey, layout, occupants, stray, FixedRoutes.ExitAfter(routing, routing.PortOf(stray)));
    }

    private LostExit Without(int exit, SearchBudget budget)
    {
        var rest = new GateLayout(storey, layout.Gates, pace, occupants.People, exit);
        var ruled = new RuledSearch(storey, rest, occupants, new UserRules(settings.KeepsRooms, longestTravel));
        using CancellationTokenSource deadline = budget.Deadline();
        TimedRouting best = ruled.Best(new RouteSearch(LostExit.Effort * settings.Effort, deadline.Token));

        int[] cutOff = [.. storey.Floor.AllCells.Where(cell => best.Routing.PortOf(cell) == Port.None)];
        double[] loads = [.. rest.Loads(best.Run.Gates).Take(storey.Exits.Count).Select(load => load.People)];
        return new LostExit(
            exit,
            best.Time,
            loads,
            cutOff.Length * storey.Frame.CellArea,
            cutOff.Sum(cell => occupants.People[cell])
        );
    }
}
