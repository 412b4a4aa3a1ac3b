using Evacuation.Engine.Tests.Confluent;
using Evacuation.Engine.Tests.NonConfluent;

namespace Evacuation.Engine.Tests.Regions;

public class RegionTests
{
    [Fact]
    public void A_move_is_made_exactly_when_both_classes_stay_connected_and_is_priced_exactly()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var floor = WalledFloors.Make(seed, 10, 8, 4);
            var partition = NearestLanes.Divide(floor);
            var borders = new BorderCost(partition);
            var random = new Random(seed);
            for (int trial = 0; trial < 1000; trial++)
            {
                int cell = random.Next(floor.CellCount);
                int other = floor.Around(cell)[random.Next(Side.Count)];
                if (other == Floor.None || partition.LaneOf[other] == partition.LaneOf[cell])
                    continue;
                int to = partition.LaneOf[other];
                int[] before = [.. partition.LaneOf];
                int[] after = [.. before];
                after[cell] = to;
                long untidiness = borders.Total();
                long change = borders.Change([cell], to);
                bool moved = partition.TryMove([cell], to, double.MaxValue, Partition.MostDetours);
                Assert.Equal(IsConnected(floor, after), moved);
                Assert.Equal(moved ? after : before, partition.LaneOf);
                Assert.Equal(untidiness + (moved ? change : 0), borders.Total());
            }
        }
    }

    [Fact]
    public void Load_is_passed_along_a_chain_of_full_classes()
    {
        var partition = new Partition(Grids.Parse("A......B...C..D"), [0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 3]);
        ChainBalancer.Lower(partition, goal: 1, default);
        Assert.Equal([4, 4, 4, 3], partition.Loads);
    }

    [Fact]
    public void Tidying_never_costs_a_step_and_never_makes_a_plan_less_tidy()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var floor = WalledFloors.Make(seed, 24, 16, 2 + (seed % 6));
            var run = new BalanceRun(floor, NearestLanes.Route(floor), ConfluentBound.Of(floor).Steps, Work: 1e5);
            var rough = run.Run(seed, (_, _) => true, default);
            var tidy = Tidying.Tidy(rough, rough.Steps, effort: 0.1, default);
            Assert.InRange(tidy.Steps, 1, rough.Steps);
            Assert.InRange(tidy.Walk + new BorderCost(tidy).Total(), 0, rough.Walk + new BorderCost(rough).Total());
        }
    }

    [Fact]
    public void Exits_along_one_wall_share_a_hall_in_straight_strips()
    {
        var plan = ConfluentPlanner.Plan(Grids.Room(20, "......A.......B......C........"));
        Assert.Equal(plan.Floor.Cells.Select(cell => cell.X / 10), plan.LaneOf);
    }

    [Fact]
    public void No_route_across_an_empty_room_turns_twice()
    {
        var floor = Grids.Room(15, ".......A............");
        int[] next = ConfluentPlanner.Plan(floor).Next;
        for (int start = 0; start < next.Length; start++)
        {
            List<int> sides = [];
            for (int cell = start; next[cell] != Floor.None; cell = next[cell])
                sides.Add(floor.Around(cell).IndexOf(next[cell]));
            Assert.InRange(sides.Zip(sides.Skip(1)).Count(pair => pair.First != pair.Second), 0, 1);
        }
    }

    private static bool IsConnected(Floor floor, int[] laneOf)
    {
        int[] within = [.. floor.Neighbours];
        for (int passage = 0; passage < within.Length; passage++)
        {
            int other = within[passage];
            if (other != Floor.None && laneOf[other] != laneOf[passage / Side.Count])
                within[passage] = Floor.None;
        }

        int[] laneCells = Array.ConvertAll(floor.Lanes, lane => lane.Cell);
        bool lanesStay = Enumerable.Range(0, floor.LaneCount).All(lane => laneOf[laneCells[lane]] == lane);
        return lanesStay && !Distances.From(within, laneCells).Contains(Distances.Unreached);
    }
}
