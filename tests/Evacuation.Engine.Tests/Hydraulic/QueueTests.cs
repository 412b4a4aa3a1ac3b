namespace Evacuation.Engine.Tests.Hydraulic;

public class QueueTests
{
    [Fact]
    public void A_queue_drains_at_the_capacity_of_the_narrowest_gate_on_the_way()
    {
        Floor floor = TextGrid.Parse("A....").Floor;
        var exit = new Gate(Capacity: 3, []) { Lanes = [new Goal(0, 0)] };
        var door = new Gate(Capacity: 2, [Passage.Of(3, Side.MinusX)]) { Delay = 5 };
        var network = new GateNetwork(new FlowModel(floor, People: [0, 0, 0, 0, 12], [exit, door], Speed: 0.5));
        var run = new CrowdRun(RuledRoutes.Nearest(network, new RoutingRules()));
        Assert.Equal((4 / 0.5) + (12 / 2.0) + 5, run.Time, 1e-9);
        Assert.Equal([12, 12], run.Gates.Select(gate => Math.Round(gate.People, 9)));
        Assert.Equal([0, 8], run.Gates.Select(gate => Math.Round(gate.LongestQueue, 9)));
    }

    [Fact]
    public void Two_streams_share_a_queue_in_order_of_arrival_and_part_again()
    {
        var queue = new GateQueue();
        queue.Add([new(0, 0), new(1, 10)], delay: 0, port: 0);
        queue.Add([new(0, 0), new(1, 4)], delay: 2, port: 1);
        queue.Serve(capacity: 2);
        Assert.Equal([new(0, 0), new(5, 10)], queue.Passed(port: 0, strayPeople: 1e-9));
        Assert.Equal([new(5, 0), new(7, 4)], queue.Passed(port: 1, strayPeople: 1e-9));
    }

    [Fact]
    public void Walks_are_straight_lines_in_the_open_and_never_shorter_than_the_way_round_a_wall()
    {
        Floor floor = TextGrid.Parse("A.........\n..........\n..........\n########..\n..........").Floor;
        var compartments = Compartments.Undivided(floor);
        float[] walks = new FastMarching(floor, compartments, new bool[floor.CellCount]).WalksTo([new Goal(0, 0)]);

        Assert.Equal(Math.Sqrt((9 * 9) + (2 * 2)), WalkFrom(9, 2), 1e-5);
        double taut = Math.Sqrt((7.5 * 7.5) + (2.5 * 2.5)) + 1 + Math.Sqrt((7.5 * 7.5) + (0.5 * 0.5));
        Assert.InRange(WalkFrom(0, 4), taut, taut + 2);

        float WalkFrom(int x, int y) => walks[compartments.PlaceOf[Array.IndexOf(floor.Cells, new Cell(x, y))]];
    }
}
