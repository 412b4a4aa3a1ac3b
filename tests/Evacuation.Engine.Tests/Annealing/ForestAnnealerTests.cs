using Evacuation.Engine.Tests.Confluent;
using Evacuation.Engine.Tests.NonConfluent;

namespace Evacuation.Engine.Tests.Annealing;

public class ForestAnnealerTests
{
    [Fact]
    public void Exchanges_and_new_trunks_keep_a_forest_with_exact_flows()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var floor = WalledFloors.Make(seed, 24, 16, 2 + (seed % 7));
            var annealer = new ForestAnnealer(floor, NearestLanes.Route(floor), seed);
            int fairLoad = floor.CellCount / floor.LaneCount;
            for (int round = 0; round < 10; round++)
            {
                annealer.RouteNewTrunks(fairLoad);
                annealer.Round(CoolingSchedule.Balancing(round / 10.0), fairLoad, goal: 0, default);
                int[] next = Successors(annealer.Forest);
                var flows = new int[next.Length];
                Assert.Null(PlanReplay.Of(floor, next).Fault);
                for (int start = 0; start < next.Length; start++)
                {
                    for (int cell = start; cell != Floor.None; cell = next[cell])
                        flows[cell]++;
                }

                Assert.Equal(flows, annealer.Forest.Links.Select(link => link.Flow));
            }
        }
    }

    [Fact]
    public void A_trunk_that_blocks_a_corridor_is_moved_aside_for_a_walled_in_lane()
    {
        // The trunk of A swerves across the front of B and back.
        var grid = TextGrid.Parse("A.......\nB.......");
        int[] next = [Floor.None, 0, 10, 2, 3, 4, 5, 6, Floor.None, 1, 9, 3, 11, 12, 13, 14];
        var forest = new Forest(grid.Floor, next);
        Assert.Equal(1, forest.Load(1));
        new TrunkRouter(forest).AddTrunks(underloaded: 4, overloaded: 8, trunkFlow: 6);
        Assert.Equal((8, 8), (forest.Load(0), forest.Load(1)));
    }

    [Fact]
    public void Without_noise_or_load_limits_exchanges_never_lengthen_the_walk()
    {
        var floor = Grids.Room(12, "A.........B.");
        var annealer = new ForestAnnealer(floor, NearestLanes.Route(floor), seed: 0);
        var hot = CoolingSchedule.Balancing(0) with { Temperature = 1000 };
        var onlyWalking = new AnnealingParameters
        {
            Walking = 1,
            FreeLoad = floor.CellCount,
            PenaltyWeight = 1,
        };
        annealer.Round(hot, scale: 72, goal: 0, default);
        List<long> walks = [];
        for (int round = 0; round < 30; round++)
        {
            walks.Add(PlanReplay.Of(floor, Successors(annealer.Forest)).Walk);
            annealer.Round(onlyWalking, scale: 1, goal: 0, default);
        }

        Assert.Equal(walks.OrderDescending(), walks);
        Assert.True(walks[0] > walks[^1]);
        Assert.Equal(floor.LaneDistance.Sum(), walks[^1]);
    }

    private static int[] Successors(Forest forest) => Array.ConvertAll(forest.Links, link => link.Next);
}
