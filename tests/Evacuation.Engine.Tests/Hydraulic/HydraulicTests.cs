namespace Evacuation.Engine.Tests.Hydraulic;

public class HydraulicTests
{
    [Fact]
    public void No_routes_beat_the_bound_and_the_search_is_near_the_best_of_them_all()
    {
        var ratios = new List<double>();
        for (int seed = 0; seed < 150; seed++)
        {
            FlowModel model = RandomModel(new Random(seed));
            var network = new GateNetwork(model);
            double optimum = AllForests(model.Floor).Min(Time),
                bound = new FlowBound(network, Floor.None, _ => 0).Time;
            var search = new TollSearch(network, new RoutingRules());
            double found = Time(search.Best(bound, 0.2, Time, CancellationToken.None));
            Assert.True(
                bound <= optimum + 1e-9 && optimum <= found + 1e-9 && found <= Time(search.Nearest()),
                $"Seed {seed}: bound {bound}, optimum {optimum}, found {found}."
            );
            ratios.AddRange([found / optimum, optimum / bound]);

            double Time(int[] next) => new CrowdRun(model, next, Walks(next)!).Time;
        }

        Assert.InRange(ratios.Where((_, i) => i % 2 == 0).Average(), 1, 1.05);
        Assert.InRange(ratios.Where((_, i) => i % 2 == 1).Average(), 1, 1.25);
    }

    [Fact]
    public void A_queue_drains_at_the_capacity_of_the_narrowest_gate_on_the_way()
    {
        Floor floor = TextGrid.Parse("A....").Floor;
        int[] next = [Floor.None, 0, 1, 2, 3];
        var model = new FlowModel(
            floor,
            [0, 0, 0, 0, 12],
            [new Gate(3, []), new Gate(2, [(Side.Count * 3) + Side.MinusX])],
            0.5
        );
        var run = new CrowdRun(model, next, Walks(next)!);
        Assert.Equal((4 / 0.5) + (12 / 2.0), run.Time, 1e-9);
        Assert.Equal([12, 12], run.Gates.Select(gate => gate.People));
    }

    /// <summary>Three by four cells with two exits, uneven crowds and a few gates.</summary>
    private static FlowModel RandomModel(Random random)
    {
        char[] marks = [.. "AB#........."];
        random.Shuffle(marks.AsSpan(0, 2));
        (marks[1], marks[^1]) = (marks[^1], marks[1]);
        int hole = 5 + random.Next(2);
        (marks[2], marks[hole]) = (marks[hole], marks[2]);
        Floor floor = TextGrid.Parse(string.Join('\n', marks.Chunk(4).Select(row => new string(row)))).Floor;
        IEnumerable<Gate> doors = Enumerable
            .Range(0, floor.Neighbours.Length)
            .Where(passage => floor.Neighbours[passage] > passage / Side.Count && random.Next(3) == 0)
            .Select(passage => new Gate(0.3 + random.NextDouble(), [passage]));
        return new FlowModel(
            floor,
            [.. floor.Cells.Select(_ => 0.1 + (3 * random.NextDouble()))],
            [new Gate(0.3 + random.NextDouble(), []), new Gate(0.3 + random.NextDouble(), []), .. doors],
            0.5 + (2 * random.NextDouble())
        );
    }

    private static IEnumerable<int[]> AllForests(Floor floor)
    {
        IEnumerable<int[]> choices =
        [
            [],
        ];
        for (int cell = 0; cell < floor.CellCount; cell++)
        {
            int[] options =
                floor.LaneDistance[cell] == 0
                    ? [Floor.None]
                    : [.. floor.Around(cell).ToArray().Where(next => next != Floor.None)];
            choices = choices.SelectMany(next => options.Select(option => (int[])[.. next, option]));
        }

        return choices.Where(next => Walks(next) is not null);
    }

    /// <summary>Null if a route loops.</summary>
    private static double[]? Walks(int[] next)
    {
        var walks = new double[next.Length];
        for (int start = 0; start < next.Length; start++)
        {
            for (int cell = start; next[cell] != Floor.None; cell = next[cell])
            {
                if (++walks[start] > next.Length)
                    return null;
            }
        }

        return walks;
    }
}
