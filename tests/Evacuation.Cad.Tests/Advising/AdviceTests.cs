namespace Evacuation.Cad.Tests;

public sealed class AdviceTests : BuildingTest
{
    private static readonly PlanSettings Advising = new()
    {
        People = 100,
        KeepsRooms = true,
        Advises = true,
    };

    [Fact]
    public void An_outer_door_comes_before_a_new_exit_that_saves_as_much()
    {
        Advice advice = Plan(Hall(20, 10, ("Main", 5, 0, 0, 1)).Door("A-DOOR", 4, 10, 0, 1.2), Advising).Advice!;

        Assert.Equal(("use-door", new DrawingPoint(4.6, 10)), (advice.Changes[0].Kind, advice.Changes[0].Place));
        Assert.InRange(advice.Changes[0].Seconds * (Flow(1) + Flow(1.2)), 99.9, 103);
        Assert.Equal(["new-exit", "use-door", "widen-exit"], advice.Changes.Select(change => change.Kind).Order());
        Assert.Null(advice.ReachesGoal);
        Assert.Contains("--alter exit:", File.ReadAllText(Folder["floor.report.html"]), StringComparison.Ordinal);
    }

    [Fact]
    public void Bottlenecks_in_series_are_widened_together_and_an_upper_floor_gets_no_new_exit()
    {
        // The exit leads into a stairwell, by way of a lobby that is walled off from all but its door.
        Sketch sketch = new Sketch()
            .Box("A-WALL", 0, 0, 20, 2.4)
            .Line("A-WALL", 12, 0, 12, 2.4)
            .Line("A-WALL", 16, 0, 16, 2.4)
            .Door("A-DOOR", 12, 0.75, 90)
            .Door("A-DOOR", 16, 0.75, 90)
            .Exit("Stair", 16, 1.2, 90);
        Advice advice = Plan(sketch, Advising with { People = null }, rooms: "x,y,people\n5,1,60").Advice!;

        AdvisedChange both = Assert.Single(advice.Changes);
        Assert.Equal(["widen-door", "widen-exit"], both.Steps.Select(step => step.KindName).Order());
        Assert.InRange(both.Seconds, 60 / Flow(1.2), (60 / Flow(1.2)) + 5);
    }

    [Fact]
    public void No_door_is_put_where_a_column_or_another_room_is_in_the_way()
    {
        Sketch sketch = Hall(10, 6, ("Main", 5, 0, 0, 1)).Box("A-WALL", -3, 0, 0, 6).Box("A-WALL", 10, 0, 13, 6);
        for (double x = 0.5; x < 10; x++)
            sketch.Box("A-COLS", x, 5.7, x + 0.3, 6);
        Advice advice = Plan(sketch, Advising).Advice!;

        Assert.Contains(advice.Changes, change => change.Kind == "new-exit");
        Assert.All(advice.Changes, change => Assert.Equal(0, change.Place.Y));
    }

    [Theory]
    [InlineData(30, true)]
    [InlineData(200, true)]
    [InlineData(1, false)]
    public void A_target_is_reached_or_the_advice_says_why_not(double target, bool isReached)
    {
        Sketch sketch = Hall(10, 6, ("Main", 5, 0, 0, 1));
        DrawingPlan plan = Plan(sketch, Advising with { TargetSeconds = target });
        AdvisedChange first = plan.Advice!.Changes[0];

        Assert.Equal(isReached, plan.Advice.ReachesGoal);
        Assert.Equal(isReached, first.Seconds <= target);
        Assert.Equal(!isReached, plan.Advice.Summary.Contains("Even with every way", StringComparison.Ordinal));
        Assert.Equal(first.Seconds, Plan(sketch, Advising.With(first.Settings) with { Advises = false }).Time.Value);
        if (isReached)
            Assert.InRange(first.Steps.Count, 1, 2);
    }

    [Fact]
    public void Failing_checks_are_mended_by_a_second_way_out_far_from_the_first_and_wider_doors()
    {
        Sketch sketch = Hall(20, 10, ("Main", 2, 0, 0, 0.7));
        PlanSettings settings = new()
        {
            People = 300,
            KeepsRooms = true,
            Code = "ibc",
        };
        DrawingPlan plan = Plan(sketch, settings with { Advises = true });
        AdvisedChange first = plan.Advice!.Changes[0];

        Assert.True(plan.Advice.ReachesGoal);
        Assert.Equal(plan.Checks.Count(check => check.Fails), first.ChecksMended);
        Assert.InRange(first.Steps.Count, 2, 3);
        Assert.DoesNotContain(Plan(sketch, settings.With(first.Settings)).Checks, check => check.Fails);
    }

    [Fact]
    public void A_door_that_opens_against_its_people_is_only_rehung()
    {
        Sketch sketch = Hall(20, 10, ("West", 0, 5.6, 90, 1.2), ("East", 20, 5.6, 90, 1.2))
            .Door("A-DOOR", 0, 5, 90, 1.2)
            .Door("A-DOOR", 20, 5, 90, 1.2);
        AdvisedChange first = Plan(sketch, Advising with { Code = "ibc" }).Advice!.Changes[0];

        Assert.Equal(("rehang-door", 20, 1), (first.Kind, first.Place.X, first.ChecksMended));
    }

    [Fact]
    public void A_building_is_advised_to_widen_its_stair_and_the_advice_can_be_planned()
    {
        string[] paths = Save((Ground(West), 0), (Upper(West), 100), (Upper(West), 100));
        AdvisedChange first = BuildingPlanner.Plan(paths, With("advise=yes")).Advice!.Changes[0];

        Assert.Equal(("widen-stair", 1.5), (first.Kind, first.Width));
        Assert.Equal(first.Seconds, BuildingPlanner.Plan(paths, new() { Settings = first.Settings }).Time.Value);
    }

    [Fact]
    public void Where_only_a_new_stair_would_pass_no_door_is_advised_that_mends_nothing()
    {
        string college = RawDxf.Sample("college/college.building.ini");
        Advice advice = BuildingPlanner.Plan([college], With("code=ibc", "target-seconds=200")).Advice!;
        AdvisedChange first = advice.Changes[0];

        Assert.False(advice.ReachesGoal);
        Assert.InRange(first.Steps.Count(step => step.KindName == "new-door"), 1, first.ChecksMended);
        Assert.Contains("within the target of 200 s", advice.Summary, StringComparison.Ordinal);
    }

    [Fact]
    public void Advice_without_people_is_refused() =>
        Assert.Contains(
            "Advice needs to know how many people",
            Assert.Throws<BadInputException>(() => Plan(Offices(), new PlanSettings { Advises = true })).Message,
            StringComparison.Ordinal
        );
}
