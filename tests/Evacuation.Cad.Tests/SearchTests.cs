using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Tests;

/// <summary>Progress and the time limit. The clock is the tests' own, so nothing here waits or is timed.</summary>
public sealed class SearchTests : PlanningTest
{
    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void With_people_progress_is_reported_in_seconds_and_ends_at_the_plan(bool hasMoreSearches)
    {
        var reports = new List<SearchProgress>();
        var settings = new PlanSettings
        {
            People = 400,
            KeepsRooms = hasMoreSearches,
            LosesEachExit = hasMoreSearches,
        };
        DrawingPlan plan = DrawingPlanner.Plan(
            Folder.Put("floor.dxf", Offices(0.8, 1.6).Bytes()),
            settings,
            new Listener(reports.Add)
        );

        Assert.Equal((0, plan.NearestSeconds), (reports[0].Fraction, reports[0].Seconds));
        Assert.Contains(reports, report => report.Fraction is > 0 and < 1 && report.Seconds < plan.NearestSeconds);
        Assert.Equal(reports.Select(report => report.Fraction).Order(), reports.Select(report => report.Fraction));
        Assert.Equal((1, plan.Seconds, plan.Steps), (reports[^1].Fraction, reports[^1].Seconds, reports[^1].Steps));
        Assert.All(reports, report =>
            Assert.InRange(report.SecondsLowerBound!.Value, 1, plan.SecondsLowerBound!.Value)
        );
        Assert.Equal(plan.SecondsLowerBound, reports[^1].SecondsLowerBound);
    }

    [Fact]
    public void Searches_that_each_use_all_their_time_keep_the_limit_together()
    {
        var clock = new Clock();
        SearchTurns turns = Budget(clock).InTurns(searches: 3);
        for (int search = 0; search < 3; search++)
        {
            TimeSpan share = turns.Next().Options(effort: 1).TimeLimit!.Value;
            Assert.Equal(Hour / 3, share);
            clock.Now += share;
        }

        Assert.Equal(Hour, clock.Now);
    }

    [Fact]
    public void What_one_search_leaves_goes_to_the_rest_and_those_side_by_side_share_a_turn()
    {
        SearchTurns turns = Budget(new Clock()).InTurns(searches: 4, atOnce: 2);
        TimeSpan?[] shares = [.. Enumerable.Range(0, 4).Select(_ => turns.Next().Remaining)];
        Assert.Equal([Hour / 2, Hour / 2, Hour, Hour], shares);
    }

    /// <summary>
    /// The limit passes during the first search, so the others must find no more than they do with no time at all.
    /// </summary>
    [Theory]
    [InlineData(null)]
    [InlineData(900)]
    public void The_time_limit_does_not_start_again_for_the_later_searches(int? people)
    {
        var settings = new PlanSettings
        {
            People = people,
            KeepsRooms = true,
            LosesEachExit = true,
        };
        Understanding school = DrawingPlanner.Inspect(RawDxf.Sample("school.dxf"), settings).Understanding;
        var clock = new Clock();
        var overrun = new Listener(report => clock.Now = report.Fraction > 0 ? 2 * Hour : clock.Now);

        double[] late = LostExitTimes(Budget(clock), overrun);
        double[] noTime = LostExitTimes(
            new SearchBudget(new SearchOptions { TimeLimit = TimeSpan.Zero }, new Clock(), default),
            null
        );
        double[] unhurried = LostExitTimes(Budget(new Clock()), null);
        Assert.Equal(noTime, late);
        Assert.True(unhurried.Sum() < late.Sum());

        double[] LostExitTimes(SearchBudget budget, Listener? listener) =>
            [.. Pipeline.Plan(school, budget, listener).Scenarios.Select(scenario => scenario.Time)];
    }

    private static SearchBudget Budget(Clock clock) => new(new SearchOptions { TimeLimit = Hour }, clock, default);

    private sealed class Clock : TimeProvider
    {
        public TimeSpan Now { get; set; }
        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Now.Ticks;
    }

    private sealed class Listener(Action<SearchProgress> hear) : IProgress<SearchProgress>
    {
        public void Report(SearchProgress value) => hear(value);
    }
}
