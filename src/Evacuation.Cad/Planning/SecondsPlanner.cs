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
        var signed = new RuledSearch(storey, layout, occupants, keepsRooms: true, longestTravel);
        Task<RuledSearch>? free = HasRules ? Task.Run(() => Unsigned(limit: null)) : null;
        RuledSearch asked = settings.KeepsRooms ? signed : Unsigned(longestTravel);
        CheckFixedExits(asked.Nearest.Routing);
        FlowBound bound = asked.Bound;
        double firstBound = bound.Time;

        int searches = 2 + (settings.LosesEachExit ? 1 : 0);
        SearchTurns turns = budget.InTurns(searches);
        var reporter = new SecondsProgress(progress, firstBound, searches);
        if (progress is not null)
            reporter.Report(Verified(asked.Nearest, inSteps.Result), asked.Nearest.Time, searchesDone: 0);

        TimedRouting best;
        using (CancellationTokenSource deadline = turns.Next().Deadline())
        {
            var search = new RouteSearch(settings.Effort, deadline.Token) { Progress = reporter.ReportEstimate };
            best = signed.Best(search);
        }

        double? withoutRules = null;
        using (CancellationTokenSource deadline = turns.Next().Deadline())
        {
            if (!settings.KeepsRooms)
                best = Refined(asked, best, deadline.Token);
            withoutRules = free is null ? null : Refined(free.GetAwaiter().GetResult(), best, deadline.Token).Time;
        }

        if (best.Time < bound.Time * (1 - RoundingSlack))
        {
            throw new InvalidOperationException(
                $"The plan takes {best.Time} s, which is below its lower bound of {bound.Time} s."
            );
        }

        ConfluentPlan plan = Verified(best, inSteps.Result);
        LostExit[] lostExits = settings.LosesEachExit ? LostExit.Each(storey, turns.Next(), Without) : [];
        reporter.Finish(plan, best.Time, bound.Time);
        return new StoreyPlan(storey, plan)
        {
            Nearest = best == asked.Nearest ? plan : Verified(asked.Nearest, inSteps.Result),
            Gates = layout.Gates,
            Time = new PlanTime(TimeMeasure.Seconds, best.Time, bound.Time, asked.Nearest.Time, withoutRules),
            Bottlenecks = Bottlenecks(bound),
            LostExits = lostExits,
            Roles = signed.Roles,
            Timing = new Timing(
                layout,
                new StoreyRun(best, layout),
                new StoreyRun(asked.Nearest, layout),
                bound.Bottleneck.Length == 0
            ),
        };
    }

    private RuledSearch Unsigned(double? limit)
    {
        var search = new RuledSearch(storey, layout, occupants, keepsRooms: false, limit);
        _ = search.Bound;
        return search;
    }

    private TimedRouting Refined(RuledSearch looser, TimedRouting stricter, CancellationToken stop)
    {
        if (settings.Effort == 0 && !settings.KeepsRooms)
            return looser.Nearest;
        bool keepsFixedExits = StrayCell(stricter.Routing) is null;
        var search = new RouteSearch(settings.Effort, stop);
        return looser.Refined(keepsFixedExits ? stricter : looser.Nearest, search);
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
        Phrase text =
            $"The room at {storey.Scale.Text(place)} cannot be sent to exit '{exit}' by fixed signs: it has no "
            + $"way there, or its way is the only one of a room with another fixed exit. Change the rooms file.";
        throw new BadInputException(new Problem(ProblemCodes.BadSetting, text, storey.Scale.Point(place)));
    }

    private LostExit Without(int exit, SearchBudget budget)
    {
        var rest = new GateLayout(storey, layout.Gates, pace, occupants.People, exit);
        var ruled = new RuledSearch(storey, rest, occupants, settings.KeepsRooms, longestTravel, exit);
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
