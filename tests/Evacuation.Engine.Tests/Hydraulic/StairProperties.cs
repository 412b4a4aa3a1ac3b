namespace Evacuation.Engine.Tests.Hydraulic;

/// <summary>Holds the search, the bound and the stairs' queues against every plan of small towers.</summary>
public class StairProperties
{
    private const int Seeds = 25;

    [Theory]
    [InlineData(double.PositiveInfinity)]
    [InlineData(11)]
    public void No_plan_of_a_tower_beats_the_bound_and_the_search_finds_the_best(double longestWalk)
    {
        int improved = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            TimedRouting nearest = Nearest(seed, longestWalk);
            var bound = new FlowBound(nearest.Routing);
            TimedRouting found = new RouteSearch(effort: 0.2, CancellationToken.None) { Storeys = 3 }.BestOfBuilding(
                nearest,
                bound
            );
            bound.Tighten(goal: double.PositiveInfinity, effort: 0.2, CancellationToken.None);

            float[] limits = nearest.Routing.Choices.LongestWalks;
            double optimum = RouteSearchProperties
                .EveryPlan(nearest.Routing.Choices)
                .Where(plan => plan.Run.IsInRange)
                .Min(plan => plan.Time);
            Assert.InRange(optimum, bound.Time, found.Time + 1e-9);
            Assert.InRange(found.Time, 0, 1.01 * optimum);
            Assert.DoesNotContain(CellRoutes.Walks(found.Routing).Zip(limits), pair => pair.First > pair.Second);
            improved += found.Time < 0.95 * nearest.Time ? 1 : 0;
        }

        Assert.InRange(improved, Seeds / 5, Seeds);
    }

    [Fact]
    public void Everyone_gets_out_and_no_sooner_for_the_room_that_queues_take()
    {
        int filled = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            TimedRouting plan = Nearest(seed, double.PositiveInfinity);
            GateNetwork network = plan.Routing.Network;
            Assert.Equal(network.Model.People.Sum(), plan.Run.OutBy(plan.Time), 1e-6);

            int[] feet =
            [
                .. Enumerable
                    .Range(0, network.Model.Gates.Length)
                    .Where(gate => network.Model.Gates[gate] is { IsLink: true, Room: 0, Lanes: [] }),
            ];
            var spillback = new Spillback(plan, isStairwell: _ => false);
            StairQueue queue = spillback.QueueAt(Enumerable.Range(0, network.Model.Gates.Length).ToHashSet());

            // It is later only by what a storey that was held back cannot make up.
            Assert.InRange(spillback.Cleared / feet.Max(gate => plan.Run.Gates[gate].Cleared), 0.999, 1.1);
            Assert.InRange(queue.MostOnStair, 0, 4 * 15);
            filled += queue.Fills ? 1 : 0;
        }

        Assert.InRange(filled, Seeds / 4, Seeds);
    }

    private static TimedRouting Nearest(int seed, double longestWalk)
    {
        GateNetwork network = SmallTower.Random(new Random(seed));
        return TimedRouting.Of(
            RuledRoutes.Nearest(network, RouteSearchProperties.Whole(network) with { LongestWalk = longestWalk })
        );
    }
}
