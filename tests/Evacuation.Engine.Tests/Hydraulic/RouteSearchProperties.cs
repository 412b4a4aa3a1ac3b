namespace Evacuation.Engine.Tests.Hydraulic;

/// <summary>
/// Holds the search and the bound against every plan of small buildings, and against their own neighbours.
/// </summary>
public class RouteSearchProperties
{
    private const int Seeds = 40;
    private const double OnePercent = 1.01;

    [Fact]
    public void No_plan_of_whole_rooms_beats_the_bound_and_the_search_finds_the_best()
    {
        List<double> gaps = [];
        for (int seed = 0; seed < Seeds; seed++)
        {
            GateNetwork network = SmallBuilding.Random(new Random(seed)).Network();
            Routing nearest = RuledRoutes.Nearest(network, Whole(network));
            var bound = new FlowBound(nearest);
            double found = Best(nearest, bound).Time;
            bound.Tighten(goal: double.PositiveInfinity, effort: 0.2, CancellationToken.None);
            double optimum = EveryPlan(nearest.Choices).Min(run => run.Time);

            string summary = $"Seed {seed}: bound {bound.Time}, optimum {optimum}, found {found}.";
            Assert.True(bound.Time <= optimum, summary);
            Assert.True(found >= optimum - 1e-9 && found <= OnePercent * optimum, summary);
            gaps.Add(optimum / bound.Time);
        }

        Assert.InRange(gaps.Average(), 1, OnePercent);
    }

    [Fact]
    public void Under_a_limit_on_walks_the_bound_and_the_search_hold_for_the_plans_that_keep_it()
    {
        int limited = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            GateNetwork network = SmallBuilding.Random(new Random(seed)).Network();
            Routing unlimited = RuledRoutes.Nearest(network, Whole(network));
            float limit = CellRoutes.Walks(unlimited).Max() + 2;
            Routing nearest = RuledRoutes.Nearest(network, Whole(network) with { LongestWalk = limit });
            var bound = new FlowBound(nearest);
            TimedRouting found = Best(nearest, bound);
            List<TimedRouting> all = [.. EveryPlan(nearest.Choices)];
            double optimum = all.Where(plan => new Streams(plan.Routing, 1).IsInRange).Min(plan => plan.Time);

            Assert.True(CellRoutes.Walks(found.Routing).Max() <= limit, $"Seed {seed}");
            Assert.InRange(optimum, bound.Time, found.Time + 1e-9);
            Assert.InRange(found.Time, 0, OnePercent * optimum);
            limited += optimum > all.Min(plan => plan.Time) ? 1 : 0;
        }

        Assert.NotEqual(0, limited);
    }

    [Fact]
    public void The_run_agrees_with_one_made_person_by_person()
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            GateNetwork network = SmallBuilding.Random(new Random(seed)).Network();
            TimedRouting whole = Best(network, Whole(network));
            foreach (TimedRouting plan in new[] { whole, Free(whole) })
            {
                int[] next = CellRoutes.Successors(plan.Routing);
                Assert.Null(PlanReplay.Of(network.Model.Floor, next).Fault);
                Assert.Equal(
                    SteppedRun.Time(network.Model, next, CellRoutes.Walks(plan.Routing), plan.Routing.WalkOf),
                    plan.Time,
                    0.01 * plan.Time
                );
                Assert.Equal(plan.Time, plan.Run.LeftAt.Max(), 0.01 * plan.Time);
            }
        }
    }

    [Fact]
    public void Dropping_the_rules_is_never_slower_and_stays_above_its_own_bound()
    {
        int faster = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            GateNetwork network = SmallBuilding.Random(new Random(seed)).Network();
            TimedRouting whole = Best(network, Whole(network));
            TimedRouting free = Free(whole);
            Assert.InRange(free.Time, new FlowBound(free.Routing).Time, whole.Time + 1e-9);
            faster += free.Time < 0.95 * whole.Time ? 1 : 0;
        }

        Assert.InRange(faster, Seeds / 4, Seeds);
    }

    [Fact]
    public void A_wider_door_or_one_more_exit_is_never_more_than_one_percent_slower()
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            SmallBuilding building = SmallBuilding.Random(random);
            int door = random.Next(building.Doors.Count);
            int room = Enumerable.Range(0, building.Rooms).Except(building.Exits.Select(exit => exit.Room)).First();
            SmallBuilding wider = building with
            {
                Doors =
                [
                    .. building.Doors.Select((own, i) => i == door ? own with { Capacity = 1.5 * own.Capacity } : own),
                ],
            };
            SmallBuilding withExit = building with { Exits = [.. building.Exits, new(room, Capacity: 0.6)] };

            double before = TimeOf(building);
            Assert.InRange(TimeOf(wider), 0, OnePercent * before);
            Assert.InRange(TimeOf(withExit), 0, OnePercent * before);
        }

        static double TimeOf(SmallBuilding building)
        {
            GateNetwork network = building.Network();
            return Best(network, Whole(network)).Time;
        }
    }

    [Fact]
    public void Nobody_crosses_a_private_room_who_has_another_way()
    {
        int crossedWithoutRule = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            SmallBuilding building = SmallBuilding.Random(new Random(seed));
            if (building.Rows == 1)
                continue;

            // The first row is joined throughout, and every room of the second has a door onto it.
            building = building with { Exits = [new(0, 1), new(building.Columns - 1, 2)] };
            GateNetwork network = building.Network();
            int[] privacy = Array.ConvertAll(network.Ports, port => port.To >= building.Columns ? 1 : 0);
            Assert.False(EntersSecondRow(Best(network, Whole(network) with { Privacy = privacy })), $"Seed {seed}");
            crossedWithoutRule += EntersSecondRow(Best(network, Whole(network))) ? 1 : 0;

            bool EntersSecondRow(TimedRouting plan) =>
                Enumerable
                    .Range(0, network.Ports.Length)
                    .Any(port => plan.Routing.IsUsed(port) && network.Ports[port].To >= building.Columns);
        }

        Assert.NotEqual(0, crossedWithoutRule);
    }

    [Fact]
    public void Progress_rises_on_the_calling_thread_and_changes_no_result()
    {
        int caller = Environment.CurrentManagedThreadId;
        int reported = 0;
        for (int seed = 0; seed < 10; seed++)
        {
            GateNetwork network = SmallBuilding.Random(new Random(seed)).Network();
            Routing nearest = RuledRoutes.Nearest(network, Whole(network));
            List<(RouteProgress Progress, int Thread)> reports = [];
            var search = new RouteSearch(effort: 0.2, CancellationToken.None)
            {
                Progress = progress => reports.Add((progress, Environment.CurrentManagedThreadId)),
            };
            TimedRouting watched = search.Best(TimedRouting.Of(nearest), new FlowBound(nearest));

            Assert.Equal(
                CellRoutes.Successors(Best(network, Whole(network)).Routing),
                CellRoutes.Successors(watched.Routing)
            );
            Assert.All(reports, report => Assert.Equal(caller, report.Thread));
            Assert.Equal(reports.OrderBy(report => report.Progress.Fraction), reports);
            reported += reports.Count;
        }

        Assert.NotEqual(0, reported);
    }

    internal static RoutingRules Whole(GateNetwork network) =>
        new() { KeepsStreams = true, KeptWhole = Filled.With(true, network.Compartments.Count) };

    private static TimedRouting Best(Routing nearest, FlowBound bound) =>
        new RouteSearch(effort: 0.2, CancellationToken.None).Best(TimedRouting.Of(nearest), bound);

    private static TimedRouting Best(GateNetwork network, RoutingRules rules)
    {
        Routing nearest = RuledRoutes.Nearest(network, rules);
        return Best(nearest, new FlowBound(nearest));
    }

    private static TimedRouting Free(TimedRouting whole)
    {
        Choices free = RuledRoutes.Nearest(whole.Routing.Network, new RoutingRules()).Choices;
        var start = TimedRouting.Of(Routing.Restore(whole.Routing.Save(), free));
        return new RouteSearch(effort: 0.1, CancellationToken.None).Refine(start, lowerBound: 0);
    }

    /// <summary>Every choice of one port for each room in which no route loops.</summary>
    internal static IEnumerable<TimedRouting> EveryPlan(Choices choices)
    {
        Port[] ports = choices.Network.Ports;
        IEnumerable<int[]> plans = [Array.Empty<int>()];
        foreach (int[] options in choices.OutOf)
            plans = plans.SelectMany(_ => options, (plan, port) => (int[])[.. plan, port]);

        foreach (int[] plan in plans.Where(plan => plan.All(port => LeadsOut(plan, port))))
        {
            var routing = new Routing(choices);
            foreach (int port in plan)
                routing.Choose(port);
            yield return TimedRouting.Of(routing);
        }

        bool LeadsOut(int[] plan, int port)
        {
            for (int rooms = 0; rooms < plan.Length && !ports[port].IsExit; rooms++)
                port = plan[ports[port].To];
            return ports[port].IsExit;
        }
    }
}
