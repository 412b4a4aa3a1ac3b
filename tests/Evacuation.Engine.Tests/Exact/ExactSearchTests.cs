using Evacuation.Engine.Tests.Confluent;

namespace Evacuation.Engine.Tests.Exact;

public class ExactSearchTests
{
    [Fact]
    public void From_the_worst_plan_and_no_bound_it_finds_and_proves_the_optimum()
    {
        Assert.Contains(EveryPlan.TinyFloors, tiny => tiny.Floor.LaneCount > 8);
        foreach (var (seed, floor, optimum) in EveryPlan.TinyFloors)
            Assert.Equal((seed, (optimum, optimum)), (seed, Solve(floor, effort: 1)));
    }

    [Fact]
    public void It_agrees_with_the_known_optima()
    {
        foreach (var (rows, optimum) in Grids.KnownOptima())
        {
            var (steps, bound) = Solve(Grids.Parse(rows), effort: 0.01);
            Assert.True(bound <= optimum && optimum <= steps, rows);
        }
    }

    [Fact]
    public void A_floor_with_no_place_to_spare_is_tiled_exactly_when_some_plan_fills_every_lane_alike()
    {
        List<Answer> answers = [];
        foreach (var (seed, floor, optimum) in EveryPlan.TinyFloors)
        {
            int limit = floor.CellCount / floor.LaneCount;
            var parts = WeightedCore.Parts(floor, new DeadEnds(floor), _ => true).ToList();
            if (parts is not [var core] || !TilingSearch.Suits(limit, floor.CellCount, floor.LaneCount))
                continue;

            answers.Add(new TilingSearch(core, work: long.MaxValue, default).Decide(limit));
            Assert.Equal((seed, optimum == limit ? Answer.Possible : Answer.Impossible), (seed, answers[^1]));
            Assert.Equal(Answer.Unknown, new TilingSearch(core, work: 0, default).Decide(limit));
        }

        Assert.All([Answer.Possible, Answer.Impossible], kind => Assert.True(answers.Count(one => one == kind) > 20));
    }

    [Fact]
    public void Running_out_of_work_proves_nothing()
    {
        var floor = Grids.Room(6, "ABC...");
        var core = WeightedCore.Parts(floor, new DeadEnds(floor), _ => true).Single();
        Assert.Equal(Answer.Unknown, new PartitionSearch(core, work: 1, default).Decide(12));
        Assert.Equal(Answer.Possible, new PartitionSearch(core, work: long.MaxValue, default).Decide(12));
    }

    [Fact]
    public void A_small_part_of_a_large_floor_is_settled_on_its_own()
    {
        string[] rooms = ["AAAAAAAAAAAAAAAAAAAAAAAAAAAAAA", .. Enumerable.Repeat(new string('.', 30), 7)];
        var (rows, optimum) = Grids
            .KnownOptima()
            .First(known => known.Optimum > Math.Max(rooms.Length, ConfluentBound.Of(Grids.Parse(known.Rows)).Steps));
        var plan = ConfluentPlanner.Plan(Grids.Parse($"{string.Join('/', rooms)}/#/{rows}"));
        Assert.Equal((optimum, optimum), (plan.Steps, plan.LowerBound));
        Assert.NotEmpty(plan.Bottleneck);
        Assert.All(plan.Bottleneck, cell => Assert.True(plan.Floor.Cells[cell].Y > rooms.Length));
    }

    private static (int Steps, int Bound) Solve(Floor floor, double effort)
    {
        var (best, bound) = ExactSearch.Improve(
            NearestLanes.Divide(floor),
            new Bound(1, []),
            new DeadEnds(floor),
            effort,
            default
        );
        return (PlanReplay.Of(floor, StraightRoutes.Through(best)).Steps, bound.Steps);
    }
}
