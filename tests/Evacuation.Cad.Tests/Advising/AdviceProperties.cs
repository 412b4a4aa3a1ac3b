namespace Evacuation.Cad.Tests;

/// <summary>Advice against planning every change, on small random floors.</summary>
public sealed class AdviceProperties : PlanningTest
{
    /// <summary>
    /// In the first three, the best place for an exit was once missed. EVAC_SEEDS=N tries N others too.
    /// </summary>
    public static TheoryData<int> Seeds =>
        [
            4,
            6,
            31,
            .. Enumerable.Range(
                41,
                int.TryParse(Environment.GetEnvironmentVariable("EVAC_SEEDS"), out int count) ? count : 2
            ),
        ];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_first_advice_is_within_two_per_cent_of_the_best_of_all_changes(int seed)
    {
        var floor = new SmallFloor(seed);
        string path = Folder.Put("floor.dxf", floor.Sketch.Bytes());
        DrawingPlan plan = DrawingPlanner.Plan(path, floor.Settings with { Advises = true });
        var (change, best) = floor
            .Changes.Select(change => (change, Seconds: SecondsWith([new("alter", change)])))
            .MinBy(tried => tried.Seconds);

        IReadOnlyList<AdvisedChange> advice = plan.Advice!.Changes;
        double advised = advice.Count > 0 ? advice[0].Seconds : plan.Time.Value;
        Assert.True(advised <= 1.02 * best, $"{change} gives {best} s, and the advice {advised} s.");
        Assert.All(advice.Take(2), given => Assert.Equal(given.Seconds, SecondsWith(given.Settings, isTrial: false)));

        double SecondsWith(IEnumerable<KeyValuePair<string, string>> changes, bool isTrial = true) =>
            DrawingPlanner.Plan(path, floor.Settings.With(changes) with { IsTrial = isTrial }).Time.Value;
    }
}
