namespace Evacuation.Engine.Tests.NonConfluent;

public class TrafficTests
{
    [Fact]
    public void The_router_gets_everyone_out_at_the_static_bound_and_no_sooner()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var floor = WalledFloors.Make(seed, 14, 9, 1 + (seed % 5));
            int bound = StaticBound.Of(floor).Steps;
            var traffic = new Traffic(floor, bound - 1);
            var router = new TrafficRouter(traffic);
            Assert.NotEqual(0, router.Route());
            traffic.Lengthen(1);
            Assert.Equal(0, router.Route());
        }
    }

    [Fact]
    public void Shedding_overloads_keeps_count_of_everyone()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var floor = WalledFloors.Make(seed, 14, 9, 1 + (seed % 5));
            var traffic = new Traffic(floor, floor.CellCount);
            new TrafficRouter(traffic).Route();
            traffic.RemoveCircles();
            traffic.EarlySteps = seed % 7;
            traffic.ShedOverloads();
            traffic.Audit();
            Assert.Equal(floor.CellCount, traffic.Unrouted.Sum() + floor.Lanes.Sum(lane => traffic.Load[lane.Cell]));
        }
    }

    [Fact]
    public void The_audit_notices_a_lost_person()
    {
        var traffic = new Traffic(TextGrid.Parse("A..").Floor, 3);
        traffic.Unrouted[2] = 0;
        Assert.Throws<InvalidOperationException>(traffic.Audit);
    }
}
