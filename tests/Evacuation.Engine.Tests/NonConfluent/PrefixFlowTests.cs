namespace Evacuation.Engine.Tests.NonConfluent;

public class PrefixFlowTests
{
    [Fact]
    public void The_router_gets_everyone_out_at_the_static_bound_and_no_sooner()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var floor = WalledFloors.Make(seed, 14, 9, 1 + (seed % 5));
            int bound = StaticBound.Of(floor).Steps;
            var flow = new PrefixFlow(floor, bound - 1);
            var router = new PrefixFlowRouter(flow);
            Assert.NotEqual(0, router.Route());
            flow.Lengthen(1);
            Assert.Equal(0, router.Route());
        }
    }

    [Fact]
    public void Shedding_overloads_keeps_count_of_everyone()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var floor = WalledFloors.Make(seed, 14, 9, 1 + (seed % 5));
            var flow = new PrefixFlow(floor, floor.CellCount);
            new PrefixFlowRouter(flow).Route();
            FlowCycleCanceller.Run(flow);
            flow.PrefixSteps = seed % 7;
            flow.ShedOverloads();
            flow.CheckConservation();
            Assert.Equal(floor.CellCount, flow.Unrouted.Sum() + floor.Lanes.Sum(lane => flow.Load[lane.Cell]));
        }
    }

    [Fact]
    public void The_conservation_check_notices_a_lost_person()
    {
        var flow = new PrefixFlow(TextGrid.Parse("A..").Floor, 3);
        flow.Unrouted[2] = 0;
        Assert.Throws<InvalidOperationException>(flow.CheckConservation);
    }
}
