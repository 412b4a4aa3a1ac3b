namespace Evacuation.Engine.Tests.Hydraulic;

public class HydraulicTests
{
    [Fact]
    public void No_routes_beat_the_bound_and_the_search_is_near_the_best_of_them_all()
    {
        const double rounding = 1e-9;
        List<double> foundOverOptimum = [];
        List<double> optimumOverBound = [];
        for (int seed = 0; seed < 150; seed++)
        {
            FlowModel model = RandomModel(new Random(seed));
            var network = new GateNetwork(model);
            var search = new TollSearch(network, new RoutingRules());
            double optimum = AllForests(model.Floor).Min(Time);
            double bound = new FlowBound(network, closedExit: null, beeline: _ => 0).Time;
            double found = Time(search.Best(bound, effort: 0.2, Time, CancellationToken.None));

            string summary = $"Seed {seed}: bound {bound}, optimum {optimum}, found {found}.";
            Assert.True(bound <= optimum + rounding, summary);
            Assert.True(optimum <= found + rounding, summary);
            Assert.True(found <= Time(search.Nearest()), summary);
            foundOverOptimum.Add(found / optimum);
            optimumOverBound.Add(optimum / bound);

            double Time(int[] next) => TimeOf(model, next);
        }

        Assert.InRange(foundOverOptimum.Average(), 1, 1.05);
        Assert.InRange(optimumOverBound.Average(), 1, 1.25);
    }

    [Fact]
    public void Progress_rises_from_0_to_1_on_the_calling_thread_and_changes_no_result()
    {
        int caller = Environment.CurrentManagedThreadId;
        int improved = 0;
        for (int seed = 0; seed < 20; seed++)
        {
            FlowModel model = RandomModel(new Random(seed));
            List<TollProgress> reports = [];
            int[] watched = Search(model, effort: 0.5, Record, CancellationToken.None);

            Assert.Equal(Search(model, effort: 0.5, progress: null, CancellationToken.None), watched);
            Assert.True(reports.Count > 2, "No target was reported.");
            Assert.Equal(0, reports[0].Fraction);
            Assert.Equal(1, reports[^1].Fraction);
            foreach (var (earlier, later) in reports.Zip(reports.Skip(1)))
            {
                Assert.True(later.Fraction > earlier.Fraction, $"Seed {seed}: {earlier}, then {later}.");
                Assert.InRange(later.Time, double.Epsilon, earlier.Time);
            }

            if (reports[^1].Time < reports[0].Time)
                improved++;

            void Record(TollProgress report)
            {
                Assert.Equal(caller, Environment.CurrentManagedThreadId);
                reports.Add(report);
            }
        }

        Assert.NotEqual(0, improved);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, true)]
    public void A_search_without_targets_reports_only_its_start_and_its_end(double effort, bool isCancelled)
    {
        List<TollProgress> reports = [];
        Search(RandomModel(new Random(0)), effort, reports.Add, new CancellationToken(isCancelled));
        Assert.Equal([0, 1], reports.Select(report => report.Fraction));
    }

    [Fact]
    public void Nobody_is_sent_to_a_closed_exit()
    {
        Floor floor = TextGrid.Parse("A..B").Floor;
        var network = new GateNetwork(new FlowModel(floor, [1, 1, 1, 1], [new Gate(1, []), new Gate(1, [])], Speed: 1));

        Assert.Equal([Floor.None, 0, 3, Floor.None], new TollSearch(network, new RoutingRules()).Nearest());
        Assert.Equal([1, 2, 3, Floor.None], new TollSearch(network, new RoutingRules { ClosedExit = 0 }).Nearest());
    }

    [Fact]
    public void A_queue_drains_at_the_capacity_of_the_narrowest_gate_on_the_way()
    {
        Floor floor = TextGrid.Parse("A....").Floor;
        int[] next = [Floor.None, 0, 1, 2, 3];
        var exit = new Gate(Capacity: 3, []);
        var door = new Gate(Capacity: 2, [(Side.Count * 3) + Side.MinusX]);
        var model = new FlowModel(floor, People: [0, 0, 0, 0, 12], [exit, door], Speed: 0.5);
        var run = new CrowdRun(model, next, Walks(next)!);
        Assert.Equal((4 / 0.5) + (12 / 2.0), run.Time, 1e-9);
        Assert.Equal([12, 12], run.Gates.Select(gate => gate.People));
    }

    private static int[] Search(
        FlowModel model,
        double effort,
        Action<TollProgress>? progress,
        CancellationToken cancellation
    )
    {
        var search = new TollSearch(new GateNetwork(model), new RoutingRules());
        return search.Best(lowerBound: 0, effort, next => TimeOf(model, next), cancellation, progress);
    }

    private static double TimeOf(FlowModel model, int[] next) => new CrowdRun(model, next, Walks(next)!).Time;

    /// <summary>Three by four cells with two exits, uneven crowds and a few gates.</summary>
    private static FlowModel RandomModel(Random random)
    {
        Floor floor = RandomFloor(random);
        double[] people = [.. floor.Cells.Select(_ => 0.1 + (3 * random.NextDouble()))];
        List<Gate> gates = [RandomGate([]), RandomGate([])];
        for (int passage = 0; passage < floor.Neighbours.Length; passage++)
        {
            bool leadsToLaterCell = floor.Neighbours[passage] > passage / Side.Count;
            if (leadsToLaterCell && random.Next(3) == 0)
                gates.Add(RandomGate([passage]));
        }

        return new FlowModel(floor, people, [.. gates], Speed: 0.5 + (2 * random.NextDouble()));

        Gate RandomGate(int[] passages) => new(0.3 + random.NextDouble(), passages);
    }

    /// <summary>The exits are in opposite corners, and one of the two inner cells is a pillar.</summary>
    private static Floor RandomFloor(Random random)
    {
        char[] exits = ['A', 'B'];
        random.Shuffle(exits);
        string middleRow = random.Next(2) == 0 ? ".#.." : "..#.";
        return TextGrid.Parse($"{exits[0]}...\n{middleRow}\n...{exits[1]}").Floor;
    }

    private static IEnumerable<int[]> AllForests(Floor floor)
    {
        IEnumerable<int[]> choices = [Array.Empty<int>()];
        for (int cell = 0; cell < floor.CellCount; cell++)
        {
            int[] neighbours = Array.FindAll(floor.Around(cell).ToArray(), next => next != Floor.None);
            int[] options = floor.LaneDistance[cell] == 0 ? [Floor.None] : neighbours;
            choices = choices.SelectMany(_ => options, (next, option) => (int[])[.. next, option]);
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
                walks[start]++;
                if (walks[start] > next.Length)
                    return null;
            }
        }

        return walks;
    }
}
