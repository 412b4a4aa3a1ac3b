namespace Evacuation.Engine.Tests.NonConfluent;

public class NonConfluentPlannerTests
{
    [Fact]
    public void Both_methods_match_a_search_of_every_possible_step()
    {
        for (int seed = 0; seed < 120; seed++)
        {
            var floor = WalledFloors.Make(seed, 2 + (seed % 4), seed % 4 < 2 ? 3 : 2, 1 + (seed % 3));
            int optimum = FewestSteps(floor);
            foreach (var method in Enum.GetValues<ScheduleMethod>())
            {
                var schedule = NonConfluentPlanner.Plan(floor, method);
                Assert.Equal((seed, optimum, optimum), (seed, schedule.Steps, schedule.LowerBound));
            }
        }
    }

    [Theory]
    [InlineData(2500, 8, 6)]
    [InlineData(100, 16, 11)]
    public void The_fast_method_matches_the_time_expanded_network(int floors, int width, int height)
    {
        int overStaticBound = 0;
        for (int seed = 0; seed < floors; seed++)
        {
            var floor = WalledFloors.Make(seed, width, height, 2 + (seed % 4));
            int optimum = NonConfluentPlanner.Plan(floor, ScheduleMethod.TimeExpanded).Steps;
            var schedule = NonConfluentPlanner.Plan(floor);
            Assert.Equal((seed, optimum, optimum), (seed, schedule.Steps, schedule.LowerBound));
            overStaticBound += optimum > StaticBound.Of(floor).Steps ? 1 : 0;
        }

        Assert.InRange(overStaticBound, 1 + (floors / 200), floors);
    }

    [Fact]
    public void Floors_of_thousands_of_cells_are_proven_optimal()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var floor = WalledFloors.Make(seed, 70, 40, 3 + (seed % 6));
            Assert.True(NonConfluentPlanner.Plan(floor).IsOptimal, $"Seed {seed}");
        }
    }

    [Fact]
    public void Without_the_exact_search_the_bound_stays_true_and_the_gap_is_admitted()
    {
        int gaps = 0;
        for (int seed = 0; seed < 120; seed++)
        {
            var floor = WalledFloors.Make(seed, 18, 12, 4);
            int optimum = NonConfluentPlanner.Plan(floor).Steps;
            var outOfWork = FastScheduler.Run(floor, searchWork: seed);
            var cancelled = NonConfluentPlanner.Plan(floor, cancellation: new CancellationToken(canceled: true));
            foreach (var hurried in new[] { outOfWork, cancelled })
            {
                Assert.InRange(optimum, hurried.LowerBound, hurried.Steps);
                gaps += hurried.IsOptimal ? 0 : 1;
            }
        }

        Assert.NotEqual(0, gaps);
    }

    [Fact]
    public void Each_exit_reports_who_leaves_in_each_step_and_none_waits_for_another()
    {
        var schedule = NonConfluentPlanner.Plan(TextGrid.Parse("B.#AA\n###..\n###..\n###..").Floor);
        Assert.Equal(
            [
                [2, 2, 2, 2],
                [1, 1, 0, 0],
            ],
            schedule.ExitLoads
        );
    }

    [Theory]
    [InlineData(ScheduleMethod.TimeExpanded, 5000, "GiB")]
    [InlineData(ScheduleMethod.Fast, 50_000, "moves")]
    public void A_floor_too_large_for_the_method_is_refused(ScheduleMethod method, int length, string unit)
    {
        var corridor = TextGrid.Parse("A" + new string('.', length)).Floor;
        var refusal = Assert.Throws<NotSupportedException>(() => NonConfluentPlanner.Plan(corridor, method));
        Assert.Contains(unit, refusal.Message);
    }

    // Breadth first over crowds: the sets of occupied cells, with a bit for each cell.
    private static int FewestSteps(Floor floor)
    {
        int everyone = (1 << floor.CellCount) - 1;
        HashSet<int> crowds = [everyone];
        HashSet<int> seen = [everyone];
        int steps = 0;
        while (!crowds.Contains(0))
        {
            crowds = [.. crowds.SelectMany(crowd => Successors(floor, crowd))];
            crowds.ExceptWith(seen);
            seen.UnionWith(crowds);
            steps++;
        }

        return steps;
    }

    // Places one person after another, in every way that is still free.
    private static HashSet<int> Successors(Floor floor, int crowd)
    {
        HashSet<int> placements = [0];
        for (int cell = 0; cell < floor.CellCount; cell++)
        {
            if ((crowd & (1 << cell)) == 0)
                continue;
            var extended = new HashSet<int>();
            foreach (int destination in Destinations(floor, cell))
            {
                var free = placements.Where(taken => (taken & destination) == 0);
                extended.UnionWith(free.Select(taken => taken | destination));
            }

            placements = extended;
        }

        return placements;
    }

    // The bit of each cell where the occupant can be a step later, and no bit for leaving.
    private static List<int> Destinations(Floor floor, int cell)
    {
        List<int> destinations = [1 << cell];
        foreach (int other in floor.Around(cell))
        {
            if (other != Floor.None)
                destinations.Add(1 << other);
        }

        if (floor.Lanes.Any(lane => lane.Cell == cell))
            destinations.Add(0);
        return destinations;
    }
}
