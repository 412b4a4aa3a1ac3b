namespace Evacuation.Engine.Tests.TwoExits;

public class TwoExitPolygonTests
{
    private const int Far = 1_000_000_000;

    [Fact]
    public void Both_methods_match_exhaustive_search()
    {
        int uneven = 0;
        for (int seed = 0; seed < 6000; seed++)
        {
            var shape = RandomPolygon.Grow(seed, 6 + (seed % 45));
            int optimum = ExhaustiveSplit.Steps(shape.ToFloor());
            int twoPointer = CheckedSteps(shape, TwoExitMethod.TwoPointer, reversed: seed % 2 == 0);
            int naive = CheckedSteps(shape, TwoExitMethod.Naive, reversed: seed % 2 == 1);
            Assert.Equal((seed, optimum), (seed, twoPointer));
            Assert.Equal((seed, optimum), (seed, naive));
            uneven += optimum > (shape.Cells.Count + 1) / 2 ? 1 : 0;
        }

        Assert.InRange(uneven, 1000, 5000);
    }

    [Fact]
    public void The_methods_agree_on_larger_polygons_whichever_exit_is_first()
    {
        for (int seed = 0; seed < 500; seed++)
        {
            var shape = RandomPolygon.Grow(seed, 500);
            var swapped = shape with { FirstExit = shape.SecondExit, SecondExit = shape.FirstExit };
            int naive = CheckedSteps(shape, TwoExitMethod.Naive);
            int twoPointer = CheckedSteps(swapped, TwoExitMethod.TwoPointer);
            Assert.Equal((seed, naive), (seed, twoPointer));
        }
    }

    [Fact]
    public void A_polygon_scaled_until_it_has_no_bottleneck_splits_evenly_with_few_vertices()
    {
        for (int seed = 0; seed < 500; seed++)
        {
            int scale = seed % 2 == 0 ? 2 + (seed % 3) : 3_000_001;
            var random = new Random(seed);
            var outline = RandomPolygon.Grow(seed, 150).Outline();
            var corners = Ring.Corners([.. outline.Select(point => new GridPoint(scale * point.X, scale * point.Y))]);
            var exits = Ring.InnerWalk(corners).Where((_, i) => IsConvex(corners, i)).ToArray();
            random.Shuffle(exits);
            var polygon = new TwoExitPolygon(corners, exits[0], exits[1]);
            var split = polygon.Split();
            Assert.Equal((seed, (polygon.Area + 1) / 2), (seed, split.Steps));
            Assert.InRange(split.Classes.Sum(ring => ring.Count), 8, (4 * corners.Length) + 16);
        }
    }

    [Fact]
    public void The_largest_square_is_cut_across_the_middle()
    {
        var polygon = new TwoExitPolygon(
            Points(-Far, -Far, Far, -Far, Far, Far, -Far, Far),
            new GridPoint(-Far, 0),
            new GridPoint(Far - 1, -1)
        );
        var split = polygon.Split();
        Assert.Equal(4_000_000_000_000_000_000, polygon.Area);
        Assert.Equal(2_000_000_000_000_000_000, split.Steps);
        Assert.All(split.Classes[0].Where(point => point.X != -Far), point => Assert.InRange(point.X, -1, 1));
    }

    [Fact]
    public void An_open_room_is_halved()
    {
        var polygon = new TwoExitPolygon([new(0, 0), new(40, 0), new(40, 10), new(0, 10)], new(0, 5), new(39, 4));
        Assert.Equal([200, 200], polygon.Split().Classes.Select(ring => CellsOf(ring).Count));
    }

    [Fact]
    public void The_naive_search_can_be_cancelled()
    {
        var polygon = new TwoExitPolygon(Points(0, 0, 4, 0, 4, 4, 0, 4), new GridPoint(0, 0), new GridPoint(3, 3));
        Assert.Throws<OperationCanceledException>(() =>
            polygon.Split(TwoExitMethod.Naive, new CancellationToken(canceled: true))
        );
    }

    [Fact]
    public void A_hall_behind_a_one_cell_door_goes_to_one_exit()
    {
        var outline = Points(0, 0, 3, 0, 3, 1, 2, 1, 2, 2, Far, 2, Far, Far, 1, Far, 1, 1, 0, 1);
        var polygon = new TwoExitPolygon(outline, new GridPoint(0, 0), new GridPoint(2, 0));
        Assert.Equal(((Far - 1L) * (Far - 2)) + 3, polygon.Split().Steps);
    }

    [Theory]
    [InlineData("the edge from vertex 2 at [4, 0] to vertex 3 at [5, 4] is neither", 0, 0, 4, 0, 5, 4, 0, 4)]
    [InlineData("vertex 2 at [6, 0] meets the edge from vertex 1 at [0, 0]", 0, 0, 6, 0, 4, 0, 4, 4, 0, 4)]
    [InlineData("vertex 2 at [4, 0] meets the edge from vertex 5 at [6, 2]", 0, 0, 4, 0, 4, 4, 6, 4, 6, 2, 0, 2)]
    [InlineData("touches itself", 0, 0, 2, 0, 2, 2, 4, 2, 4, 4, 2, 4, 2, 2, 0, 2)]
    [InlineData("vertex 2 at [1000000001, 0] is farther out", 0, 0, Far + 1, 0, Far + 1, 1, 0, 1)]
    [InlineData("encloses nothing", 0, 0, 4, 0)]
    [InlineData("encloses nothing")]
    [InlineData("Exit 2 at [1, 1] is off the boundary, whose nearest vertex is [0, 0]", 0, 0, 3, 0, 3, 3, 0, 3)]
    [InlineData("Exit 2 at [1, 1] is off the boundary", 0, 0, 3, 0, 3, 1, 0, 1)]
    public void A_bad_polygon_is_refused_by_naming_the_point(string message, params int[] coordinates)
    {
        var fault = Assert.Throws<ArgumentException>(() =>
            new TwoExitPolygon(Points(coordinates), new GridPoint(0, 0), new GridPoint(1, 1))
        );
        Assert.Contains(message, fault.Message);
    }

    [Fact]
    public void The_exits_must_differ()
    {
        var fault = Assert.Throws<ArgumentException>(() =>
            new TwoExitPolygon(Points(0, 0, 2, 0, 2, 2, 0, 2), new GridPoint(1, 1), new GridPoint(1, 1))
        );
        Assert.Contains("Both exits are the cell at [1, 1]", fault.Message);
    }

    [Fact]
    public void The_sweep_finds_a_contact_exactly_when_a_grid_point_is_passed_twice()
    {
        var random = new Random(1);
        int simple = 0;
        for (int round = 0; round < 20_000; round++)
        {
            var corners = RandomRing(random);
            if (corners.Length < 4)
                continue;
            var passed = PointsAlong(corners);
            bool isSimple = passed.Distinct().Count() == passed.Count;
            Assert.True(isSimple == SelfIntersection.Find(corners) is null, string.Join(" ", corners));
            simple += isSimple ? 1 : 0;
        }

        Assert.InRange(simple, 2000, 15_000);
    }

    /// <summary>The cells whose centres a ring surrounds.</summary>
    internal static HashSet<GridPoint> CellsOf(IReadOnlyList<GridPoint> ring)
    {
        var cells = new HashSet<GridPoint>();
        int left = ring.Min(point => point.X);
        foreach (var (from, to) in ring.Zip([.. ring.Skip(1), ring[0]]))
        {
            for (int y = Math.Min(from.Y, to.Y); y < Math.Max(from.Y, to.Y); y++)
                cells.SymmetricExceptWith(Enumerable.Range(left, from.X - left).Select(x => new GridPoint(x, y)));
        }

        return cells;
    }

    // Joins random points, each to the next by a horizontal and a vertical edge.
    private static GridPoint[] RandomRing(Random random)
    {
        var points = new GridPoint[random.Next(2, 6)];
        for (int i = 0; i < points.Length; i++)
            points[i] = new GridPoint(random.Next(7), random.Next(7));
        var ring = new List<GridPoint>();
        for (int i = 0; i < points.Length; i++)
        {
            ring.Add(points[i]);
            ring.Add(points[i] with { X = points[(i + 1) % points.Length].X });
        }

        return Ring.Corners([.. ring]);
    }

    private static List<GridPoint> PointsAlong(GridPoint[] ring)
    {
        var points = new List<GridPoint>();
        foreach (var (from, to) in ring.Zip([.. ring[1..], ring[0]]))
        {
            for (int step = 0; step < from.DistanceTo(to); step++)
                points.Add(from.Towards(to, step));
        }

        return points;
    }

    private static bool IsConvex(GridPoint[] corners, int i)
    {
        var arriving = corners[(i + corners.Length - 1) % corners.Length].HeadingTo(corners[i]);
        var leaving = corners[i].HeadingTo(corners[(i + 1) % corners.Length]);
        return leaving == (-arriving.Y, arriving.X);
    }

    private static GridPoint[] Points(params int[] coordinates) =>
        [.. coordinates.Chunk(2).Select(pair => new GridPoint(pair[0], pair[1]))];

    private static int CheckedSteps(RandomPolygon shape, TwoExitMethod method, bool reversed = false)
    {
        var outline = shape.Outline();
        if (reversed)
            outline.Reverse();
        var split = new TwoExitPolygon(outline, shape.FirstExit, shape.SecondExit).Split(method);
        var first = CellsOf(split.Classes[0]);
        var second = CellsOf(split.Classes[1]);
        Assert.True(
            shape.Cells.SetEquals(first.Union(second)) && !first.Overlaps(second),
            "The classes do not tile the polygon."
        );
        Assert.Equal(first.Count, Reached(first, shape.FirstExit));
        Assert.Equal(second.Count, Reached(second, shape.SecondExit));
        Assert.Equal(Math.Max(first.Count, second.Count), split.Steps);
        return (int)split.Steps;
    }

    private static int Reached(HashSet<GridPoint> cells, GridPoint exit)
    {
        var left = cells.ToHashSet();
        var pending = new Stack<GridPoint>([exit]);
        while (pending.TryPop(out var cell))
        {
            if (!left.Remove(cell))
                continue;
            foreach (var other in RandomPolygon.Neighbours(cell))
                pending.Push(other);
        }

        return cells.Count - left.Count;
    }
}
