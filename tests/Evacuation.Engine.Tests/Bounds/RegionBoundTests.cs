using Evacuation.Engine.Tests.Confluent;
using Evacuation.Engine.Tests.NonConfluent;

namespace Evacuation.Engine.Tests.Bounds;

public class RegionBoundTests
{
    [Fact]
    public void No_region_gives_a_bound_over_the_optimum()
    {
        var random = new Random(1);
        int raised = 0;
        foreach (var (floor, optimum) in EveryPlan.SolvedFloors())
        {
            var regions = new RegionBound(floor, new DeadEnds(floor));
            for (int trial = 0; trial < 10; trial++)
                Assert.InRange(regions.Of(RandomRegion(floor, random)).Steps, 1, optimum);

            var flow = ConfluentBound.Of(floor);
            int steps = regions.Raise(flow, NearestLanes.Divide(floor), effort: 1, default).Steps;
            Assert.InRange(steps, flow.Steps, optimum);
            raised += steps > flow.Steps ? 1 : 0;
        }

        Assert.True(raised > 0, $"Only {raised} bounds were raised.");
    }

    [Fact]
    public void On_larger_floors_no_plan_beats_it()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var floor = WalledFloors.Make(seed, 18, 12, 2 + (seed % 5));
            var flow = ConfluentBound.Of(floor);
            var run = new BalanceRun(floor, NearestLanes.Route(floor), flow.Steps, Work: 3e5);
            var plan = run.Run(seed, (_, _) => true, default);
            Assert.InRange(Raise(floor, flow).Steps, flow.Steps, plan.Steps);
        }
    }

    [Fact]
    public void A_second_class_pays_for_its_long_way_to_the_room()
    {
        // Both rows of the room's door are near A, but a second class must come from B and bring the people of the
        // corridor with it.
        var floor = Grids.Parse(
            "##########A#####/B.............../B.............../###########...../###########...../###########....."
        );
        var flow = ConfluentBound.Of(floor);
        Assert.Equal((16, 19), (flow.Steps, Raise(floor, flow).Steps));
    }

    private static Bound Raise(Floor floor, Bound bound)
    {
        var regions = new RegionBound(floor, new DeadEnds(floor));
        return regions.Raise(bound, NearestLanes.Divide(floor), effort: 1, default);
    }

    // The cells within a few passages of either of two centres.
    private static IEnumerable<int> RandomRegion(Floor floor, Random random)
    {
        int[] centres = [random.Next(floor.CellCount), random.Next(floor.CellCount)];
        int[] distance = Distances.From(floor.Neighbours, centres);
        int radius = random.Next(6);
        return Enumerable.Range(0, floor.CellCount).Where(cell => distance[cell] >= 0 && distance[cell] <= radius);
    }
}
