using Evacuation.Engine.Tests.TwoExits;

namespace Evacuation.Engine.Tests;

public class ConstructionsTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(1, 1)]
    [InlineData(1, 2)]
    [InlineData(2, 2)]
    [InlineData(1, 3)]
    [InlineData(1, 1, 1)]
    [InlineData(1, 2, 1)]
    [InlineData(2, 1, 2)]
    [InlineData(3, 1, 2)]
    [InlineData(1, 1, 4)]
    [InlineData(1, 1, 1, 1)]
    [InlineData(1, 1, 1, 2)]
    public void The_partition_floor_splits_evenly_exactly_when_the_numbers_do(params int[] numbers)
    {
        var subsets = Enumerable.Range(0, 1 << numbers.Length);
        bool halves = subsets.Any(subset => 2 * SumOfSubset(numbers, subset) == numbers.Sum());
        var floor = FloorOf(Constructions.Partition(numbers));
        Assert.Equal(halves, 2 * ExhaustiveSplit.Steps(floor) == floor.CellCount);
    }

    [Fact]
    public void Each_number_is_linked_to_both_corridors_at_its_last_cell()
    {
        string[] rows = Constructions.Partition([1, 2]).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(
            [
                ".................A",
                "####.##########.##",
                ".....#..........##",
                "####.##########.##",
                ".................B",
            ],
            rows.Select(row => row[^18..])
        );
    }

    [Theory]
    [InlineData(1, 5)]
    [InlineData(2, 1)]
    [InlineData(2, 40)]
    [InlineData(3, 4)]
    [InlineData(4, 2)]
    public void The_comb_takes_2mk_plus_2_steps_with_signs_and_mk_plus_m_plus_2_without(int k, int m) =>
        AssertOptima(Constructions.Comb(k, m), (2 * m * k) + 2, (m * k) + m + 2);

    [Fact]
    public void The_short_comb_breaks_the_ratio_of_four_thirds() =>
        AssertOptima(Constructions.ShortComb(2, 40), 122, 83);

    [Fact]
    public void Trominoes_make_one_piece_of_floor_that_empties_in_three_steps()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            int count = 1 + (seed % 60);
            var floor = FloorOf(Constructions.Trominoes(count, seed));
            Assert.Equal((3 * count, count), (floor.CellCount, floor.LaneCount));
            Assert.DoesNotContain(Distances.Unreached, Distances.From(floor.Neighbours, [0]));
            Assert.All(floor.Lanes, lane => Assert.Contains(Floor.None, floor.Around(lane.Cell).ToArray()));
            Assert.Equal((3, 3), (NonConfluentPlanner.Plan(floor).Steps, ConfluentPlanner.Plan(floor).Steps));
        }
    }

    [Fact]
    public void The_tiles_are_right_trominoes_that_do_not_overlap()
    {
        var tiles = new TrominoTiling(seed: 7).Lay(2000);
        Assert.Equal(6000, tiles.SelectMany(tile => tile).Distinct().Count());
        foreach (var tile in tiles)
        {
            Assert.Equal(1, tile.Max(cell => cell.X) - tile.Min(cell => cell.X));
            Assert.Equal(1, tile.Max(cell => cell.Y) - tile.Min(cell => cell.Y));
        }
    }

    [Fact]
    public void The_seed_chooses_the_tiling()
    {
        Assert.Equal(Constructions.Trominoes(30, 1), Constructions.Trominoes(30, 1));
        Assert.NotEqual(Constructions.Trominoes(30, 1), Constructions.Trominoes(30, 2));
    }

    private static int SumOfSubset(int[] numbers, int bits) => numbers.Where((_, i) => ((bits >> i) & 1) == 1).Sum();

    private static Floor FloorOf(string text) => TextGrid.Parse(text).Floor;

    private static void AssertOptima(string text, int confluent, int nonConfluent)
    {
        var floor = FloorOf(text);
        Assert.Equal(confluent, BestCutOfTree(floor, floor.Neighbours, floor.LaneCount - 1));
        Assert.Equal(confluent, ConfluentPlanner.Plan(floor).Steps);
        foreach (var method in Enum.GetValues<ScheduleMethod>())
        {
            var schedule = NonConfluentPlanner.Plan(floor, method);
            Assert.Equal((nonConfluent, true), (schedule.Steps, schedule.IsOptimal));
        }
    }

    // A comb is a tree, so every confluent plan closes one passage fewer than it has lanes.
    private static int BestCutOfTree(Floor floor, int[] neighbours, int cuts, int firstPassage = 0)
    {
        if (Distances.From(neighbours, floor.Lanes.Select(lane => lane.Cell)).Contains(Distances.Unreached))
            return int.MaxValue;
        if (cuts == 0)
        {
            return floor.Lanes.Max(lane =>
                Distances.From(neighbours, [lane.Cell]).Count(distance => distance != Distances.Unreached)
            );
        }

        int best = int.MaxValue;
        for (int passage = firstPassage; passage < neighbours.Length; passage++)
        {
            if (neighbours[passage] <= passage / Side.Count)
                continue;
            int[] rest = [.. neighbours];
            int wayBack = Passage.Of(neighbours[passage], Side.Opposite(passage % Side.Count));
            rest[passage] = Floor.None;
            rest[wayBack] = Floor.None;
            best = Math.Min(best, BestCutOfTree(floor, rest, cuts - 1, passage + 1));
        }

        return best;
    }
}
