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
            Assert.True(
                NonConfluentPlanner.Plan(WalledFloors.Make(seed, 70, 40, 3 + (seed % 6))).IsOptimal,
                $"Seed {seed}"
            );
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
            foreach (
                var hurried in new[]
                {
                    FastScheduler.Run(floor, searchWork: seed),
                    NonConfluentPlanner.Plan(floor, cancellation: new CancellationToken(canceled: true)),
                }
            )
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
        Assert.Contains(
            unit,
            Assert.Throws<NotSupportedException>(() => NonConfluentPlanner.Plan(corridor, method)).Message
        );
    }

    // Breadth first over the sets of occupied cells.
    private static int FewestSteps(Floor floor)
    {
        HashSet<int> crowds = [(1 << floor.CellCount) - 1],
            seen = [.. crowds];
        int steps = 0;
        for (; !crowds.Contains(0); steps++)
            crowds = [.. crowds.SelectMany(Successors).Where(seen.Add)];
        return steps;

        IEnumerable<int> Successors(int crowd)
        {
            HashSet<int> placed = [0];
            foreach (int cell in Enumerable.Range(0, floor.CellCount).Where(cell => ((crowd >> cell) & 1) == 1))
            {
                List<int> ends =
                [
                    1 << cell,
                    .. floor.Around(cell).ToArray().Where(other => other != Floor.None).Select(other => 1 << other),
                ];
                if (floor.Lanes.Any(lane => lane.Cell == cell))
                    ends.Add(0);
                placed =
                [
                    .. placed.SelectMany(taken => ends.Where(end => (taken & end) == 0).Select(end => taken | end)),
                ];
            }

            return placed;
        }
    }
}
