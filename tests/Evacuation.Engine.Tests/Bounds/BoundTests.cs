using Evacuation.Engine.Tests.Confluent;
using Evacuation.Engine.Tests.NonConfluent;

namespace Evacuation.Engine.Tests.Bounds;

public class BoundTests
{
    [Fact]
    public void No_bound_exceeds_the_optimum_and_dead_ends_often_raise_it()
    {
        int raised = 0;
        foreach (var (floor, optimum) in EveryPlan.SolvedFloors())
        {
            int plain = StaticBound.Of(floor).Steps;
            int confluent = ConfluentBound.Of(floor).Steps;
            Assert.InRange(confluent, plain, optimum);
            Assert.InRange(ConfluentBound.Of(floor, new CancellationToken(canceled: true)).Steps, 1, confluent);
            raised += confluent > plain ? 1 : 0;
        }

        Assert.True(raised > 50, $"Only {raised} bounds were raised.");
    }

    [Fact]
    public void The_static_bound_is_the_least_time_with_a_feasible_flow()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            var floor = WalledFloors.Make(seed, 4 + (seed % 17), 3 + (seed % 11), 1 + (seed % 6));
            int steps = StaticBound.Of(floor).Steps;
            Assert.Equal(
                (seed, false, true),
                (seed, EveryoneFlowsOut(floor, steps - 1), EveryoneFlowsOut(floor, steps))
            );
        }
    }

    [Fact]
    public void The_bottleneck_alone_proves_the_static_bound()
    {
        for (int seed = 0; seed < 400; seed++)
        {
            var floor = WalledFloors.Make(seed, 20, 14, 1 + (seed % 6));
            var bound = StaticBound.Of(floor);
            int[] cut = bound.Bottleneck.Length > 0 ? bound.Bottleneck : [.. floor.Lanes.Select(lane => lane.Cell)];
            int mustPass = Stranded(floor, cut).Count();
            Assert.True(cut.Sum(cell => bound.Steps - 1 - floor.LaneDistance[cell]) < mustPass, $"Seed {seed}");
        }
    }

    [Fact]
    public void The_mouth_of_a_narrow_door_is_named_as_the_bottleneck()
    {
        var floor = Grids.Parse("AAAAAA/....../##..##/....../....../....../......");
        var bound = ConfluentBound.Of(floor);
        Assert.Equal(15, bound.Steps);
        Assert.Equal([new(2, 1), new Cell(3, 1)], bound.Bottleneck.Select(cell => floor.Cells[cell]));
    }

    [Fact]
    public void A_dead_end_is_what_one_cell_cuts_off_from_every_lane()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            var floor = WalledFloors.Make(seed, 10, 8, 1 + (seed % 4));
            int[] host = [.. Enumerable.Range(0, floor.CellCount)];
            var behind = Array.ConvertAll(host, cell => Stranded(floor, [cell]).ToList());

            // The largest dead end comes last, so that it overwrites those inside it.
            foreach (int cell in Enumerable.Range(0, floor.CellCount).OrderBy(cell => behind[cell].Count))
            {
                foreach (int other in behind[cell])
                    host[other] = cell;
            }

            Assert.Equal(host, new DeadEnds(floor).Host);
        }
    }

    // The cut's own cells, and those that reach no lane without them.
    private static IEnumerable<int> Stranded(Floor floor, int[] cut)
    {
        int[] open = [.. floor.Neighbours.Select(other => cut.Contains(other) ? Floor.None : other)];
        int[] distance = Distances.From(open, floor.Lanes.Select(lane => lane.Cell).Except(cut));
        return Enumerable.Range(0, floor.CellCount).Where(cell => distance[cell] == Distances.Unreached);
    }

    // One augmenting path for each person, on an explicit network.
    private static bool EveryoneFlowsOut(Floor floor, int steps)
    {
        int outside = 2 * floor.CellCount;
        var room = Enumerable.Range(0, outside + 1).Select(_ => new Dictionary<int, int>()).ToArray();
        for (int cell = 0; cell < floor.CellCount; cell++)
        {
            room[2 * cell][(2 * cell) + 1] = steps - floor.LaneDistance[cell];
            if (floor.LaneDistance[cell] == 0)
                room[(2 * cell) + 1][outside] = floor.CellCount;
            foreach (int other in floor.Around(cell).ToArray().Where(other => other != Floor.None))
                room[(2 * cell) + 1][2 * other] = floor.CellCount;
        }

        return Enumerable.Range(0, floor.CellCount).All(cell => Send(2 * cell, new bool[room.Length]));

        bool Send(int node, bool[] seen)
        {
            seen[node] = true;
            foreach (int other in room[node].Keys.ToArray())
            {
                if (room[node][other] <= 0 || seen[other])
                    continue;
                bool getsOut = other == outside || Send(other, seen);
                if (!getsOut)
                    continue;
                room[node][other]--;
                room[other][node] = room[other].GetValueOrDefault(node) + 1;
                return true;
            }

            return false;
        }
    }
}
