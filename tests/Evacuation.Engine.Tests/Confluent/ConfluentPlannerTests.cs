using Evacuation.Engine.Tests.NonConfluent;

namespace Evacuation.Engine.Tests.Confluent;

public class ConfluentPlannerTests
{
    // Rooms behind narrow doors on which the search does not meet its bound, and so spends all its effort.
    private static readonly Floor Hard = Enumerable
        .Range(0, 100)
        .Select(seed => WalledFloors.Make(seed, 40, 24, 5))
        .First(IsImprovedButNotProven);

    [Fact]
    public void Tiny_floors_get_the_best_of_all_plans_with_a_proof()
    {
        foreach (var (seed, floor, optimum) in EveryPlan.TinyFloors)
        {
            var plan = ConfluentPlanner.Plan(floor, new SearchOptions { Effort = 0.1 });
            Assert.Equal((seed, optimum, optimum), (seed, plan.Steps, plan.LowerBound));
        }
    }

    [Fact]
    public void Small_floors_get_their_known_optimum_with_a_proof()
    {
        foreach (var (rows, optimum) in Grids.KnownOptima())
        {
            var plan = ConfluentPlanner.Plan(Grids.Parse(rows));
            Assert.Equal((rows, optimum, optimum), (rows, plan.Steps, plan.LowerBound));
        }
    }

    [Fact]
    public void Walled_floors_are_planned_near_their_bound_and_never_worse_than_by_the_nearest_lane()
    {
        var gaps = new List<double>();
        for (int seed = 0; seed < 60; seed++)
        {
            var floor = WalledFloors.Make(seed, 30, 20, 2 + (seed % 6));
            var plan = ConfluentPlanner.Plan(floor, new SearchOptions { Effort = 0.1 });
            Assert.InRange(plan.Steps, plan.LowerBound, ConfluentPlanner.Nearest(floor).Steps);
            gaps.Add(((double)plan.Steps / plan.LowerBound) - 1);
        }

        Assert.InRange(gaps.Average(), 0, 0.04);
    }

    [Fact]
    public void The_nearest_lane_plan_walks_no_further_than_it_must()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var floor = WalledFloors.Make(seed, 20, 15, 4);
            Assert.Equal(floor.LaneDistance.Sum(), PlanReplay.Of(floor, ConfluentPlanner.Nearest(floor).Next).Walk);
        }
    }

    [Fact]
    public void Every_lane_of_a_wide_exit_gets_its_share()
    {
        var plan = ConfluentPlanner.Plan(Grids.Room(30, new string('A', 12) + new string('.', 28)));
        Assert.All(plan.LaneLoads, load => Assert.Equal(100, load));
    }

    [Fact]
    public void No_effort_gives_the_nearest_lane_plan() =>
        Assert.Equal(
            ConfluentPlanner.Nearest(Hard).Next,
            ConfluentPlanner.Plan(Hard, new SearchOptions { Effort = 0 }).Next
        );

    [Fact]
    public void The_same_floor_gets_the_same_plan() =>
        Assert.Equal(ConfluentPlanner.Plan(Hard).Next, ConfluentPlanner.Plan(Hard).Next);

    [Fact]
    public void The_best_of_several_runs_does_not_depend_on_the_number_of_threads()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            var floor = WalledFloors.Make(seed, 24, 16, 5);
            var nearest = NearestLanes.Divide(floor);
            var run = new BalanceRun(floor, StraightRoutes.Through(nearest), ConfluentBound.Of(floor).Steps, Work: 1e5);
            Assert.Equal(Winner(threads: 1), Winner(threads: 8));

            int[] Winner(int threads)
            {
                var multiStart = new MultiStart(nearest, runs: 8, (_, _) => { }) { Threads = threads };
                return multiStart.Run(run, firstSeed: 0, default).LaneOf;
            }
        }
    }

    [Fact]
    public void Progress_only_improves_and_ends_with_the_result()
    {
        var reports = new List<SearchProgress>();
        var threads = new HashSet<int>();
        var plan = ConfluentPlanner.Plan(
            Hard,
            progress: new Watcher(report =>
            {
                reports.Add(report);
                threads.Add(Environment.CurrentManagedThreadId);
            })
        );
        Assert.Equal([Environment.CurrentManagedThreadId], threads);
        foreach (var (earlier, later) in reports.Zip(reports.Skip(1)))
        {
            Assert.True(later.Steps <= earlier.Steps);
            Assert.True(later.LowerBound >= earlier.LowerBound);
            Assert.True(later.Fraction >= earlier.Fraction);
        }

        Assert.Equal(
            (plan.Steps, plan.LowerBound, 1.0),
            (reports[^1].Steps, reports[^1].LowerBound, reports[^1].Fraction)
        );
    }

    [Fact]
    public void Cancelling_a_search_that_would_take_hours_returns_the_best_plan_so_far()
    {
        using var cancellation = new CancellationTokenSource();
        int nearest = ConfluentPlanner.Nearest(Hard).Steps;
        int promised = nearest;
        var watcher = new Watcher(report =>
        {
            if (report.Steps >= nearest || cancellation.IsCancellationRequested)
                return;
            promised = report.Steps;
            cancellation.Cancel();
        });
        var plan = ConfluentPlanner.Plan(Hard, new SearchOptions { Effort = 1e6 }, watcher, cancellation.Token);
        Assert.InRange(plan.Steps, plan.LowerBound, Math.Min(promised, nearest - 1));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.05)]
    public void A_time_limit_ends_a_search_that_would_take_hours(double seconds)
    {
        var plan = ConfluentPlanner.Plan(
            Hard,
            new SearchOptions { Effort = 1e6, TimeLimit = TimeSpan.FromSeconds(seconds) }
        );
        Assert.InRange(plan.Steps, plan.LowerBound, ConfluentPlanner.Nearest(Hard).Steps);
        Assert.InRange(plan.LowerBound, 1, ConfluentPlanner.Plan(Hard).Steps);
    }

    [Fact]
    public void Meeting_the_bound_ends_a_search_that_would_take_hours() =>
        Assert.True(ConfluentPlanner.Plan(Grids.Room(9, "AAB........"), new SearchOptions { Effort = 1e6 }).IsOptimal);

    [Fact]
    public void A_wrong_plan_or_bound_is_never_returned()
    {
        var floor = Grids.Parse("A..");
        Assert.Throws<InvalidOperationException>(() =>
            ConfluentPlan.Verified(floor, [Floor.None, 2, 1], new Bound(3, []))
        );
        Assert.Throws<InvalidOperationException>(() =>
            ConfluentPlan.Verified(floor, [Floor.None, 0, 1], new Bound(4, []))
        );
    }

    [Fact]
    public void Senseless_options_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new SearchOptions { Effort = -1 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new SearchOptions { Effort = double.NaN });
        Assert.Throws<ArgumentOutOfRangeException>(() => new SearchOptions { TimeLimit = TimeSpan.FromSeconds(-1) });
    }

    private static bool IsImprovedButNotProven(Floor floor)
    {
        var plan = ConfluentPlanner.Plan(floor);
        return !plan.IsOptimal && plan.Steps < ConfluentPlanner.Nearest(floor).Steps;
    }

    private sealed class Watcher(Action<SearchProgress> onReport) : IProgress<SearchProgress>
    {
        public void Report(SearchProgress value) => onReport(value);
    }
}
