namespace Evacuation.Engine.Tests.TwoExits;

public class TwoLaneFloorTests
{
    [Fact]
    public void Floors_with_thin_walls_match_exhaustive_search()
    {
        int qualified = 0;
        for (int seed = 0; seed < 4000; seed++)
        {
            var floor = WithThinWalls(RandomPolygon.Grow(seed, 40).ToFloor(), new Random(seed));
            var options = new SearchOptions { Effort = seed % 20 == 0 ? 1 : 0 };
            if (TwoLaneFloor.Plan(floor, options) is not { } plan)
                continue;
            qualified++;
            Assert.Equal((seed, ExhaustiveSplit.Steps(floor), true), (seed, plan.Steps, plan.IsOptimal));
        }

        Assert.InRange(qualified, 2000, 3999);
    }

    [Theory]
    [InlineData("A..\n.#.\n..B")]
    [InlineData("A..\n.B.\n...")]
    [InlineData("A.#.B")]
    [InlineData("A.B.C")]
    [InlineData("A..#B\n.#.#.\n...#.")]
    public void Holes_inner_lanes_separate_pieces_and_more_lanes_do_not_qualify(string grid) =>
        Assert.Null(TwoLaneFloor.Plan(TextGrid.Parse(grid).Floor));

    [Theory]
    [InlineData("AB", 1)]
    [InlineData("#..\n.A.\n..B", 4)]
    [InlineData("A.#\n.#.\n..B", 4)]
    public void Tiny_floors_lanes_at_an_inner_corner_and_pinches_qualify(string grid, int steps) =>
        Assert.Equal(steps, TwoLaneFloor.Plan(TextGrid.Parse(grid).Floor)?.Steps);

    private static Floor WithThinWalls(Floor floor, Random random)
    {
        for (int walls = random.Next(6); walls > 0; walls--)
        {
            int[] neighbours = [.. floor.Neighbours];
            int passage = random.Next(neighbours.Length);
            int other = neighbours[passage];
            if (other == Floor.None)
                continue;
            neighbours[passage] = Floor.None;
            neighbours[(Side.Count * other) + Side.Opposite(passage % Side.Count)] = Floor.None;
            if (!Distances.From(neighbours, [0]).Contains(Distances.Unreached))
                floor = new Floor(floor.Cells, neighbours, floor.Lanes);
        }

        // Any cell may be a lane here, so that some lie at the tip of a wall.
        int first = floor.Lanes[0].Cell;
        int second = (first + random.Next(1, floor.CellCount)) % floor.CellCount;
        return new Floor(floor.Cells, floor.Neighbours, [new Lane(first, 0), new Lane(second, 1)]);
    }
}
