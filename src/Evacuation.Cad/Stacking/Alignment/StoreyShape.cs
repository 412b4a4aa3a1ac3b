using Evacuation.Cad.Model;

namespace Evacuation.Cad.Stacking;

/// <summary>A point on a wall, and the way that the wall runs there.</summary>
internal readonly record struct WallPoint(Vec2 Place, Vec2 Direction);

/// <summary>What a storey is aligned by: its walls, columns and stairs. Lengths are in metres.</summary>
internal sealed class StoreyShape
{
    /// <summary>Shorter lines are frames and mouldings, whose direction says little.</summary>
    private const double ShortestWall = 0.1;

    // Enough points to measure a share to about a hundredth, and to about a twentieth.
    private const int ManyPoints = 1500;
    private const int FewPoints = 120;

    /// <summary>The lines that vote in pairs, which costs the square of their number.</summary>
    private const int MostVoters = 250;

    /// <summary>A stair's shaft is no further than a landing's depth from its treads.</summary>
    private const double ShaftReach = 3;

    /// <summary>Walls within 6 degrees of each other run the same way, as the chords of one curve do.</summary>
    private const double ParallelSine = 0.1;

    /// <summary>A storey may overhang another by a balcony's depth and still lie within it.</summary>
    private const double Overhang = 2;

    /// <summary>Its multiples spread evenly and never repeat, so that points do not fall in step with bays.</summary>
    private const double GoldenRatio = 0.618_033_988_749_895;

    private readonly SegmentIndex index;
    private readonly List<int> near = [];
    private readonly Axis mainAxis;
    private readonly Box footprint;

    public StoreyShape(IReadOnlyList<Storey> plans)
    {
        IEnumerable<Barrier> fabric = plans
            .SelectMany(plan => plan.Barriers)
            .Where(wall => Barrier.IsFabric(wall.Kind));
        Walls = [.. fabric.Lines().Where(line => line.Length >= ShortestWall).Distinct()];
        index = new SegmentIndex(Walls);
        Length = Walls.Sum(wall => wall.Length);
        Points = Spread(ManyPoints);
        RoughPoints = Spread(FewPoints);
        Extent = Box.Of(Walls);

        Stair[] stairs = [.. plans.SelectMany(plan => plan.Stairs).Where(stair => stair.Treads.Count > 0)];
        Steps = [.. stairs.SelectMany(stair => stair.Treads.Lines())];
        StairMiddles = Array.ConvertAll(stairs, stair => Box.Of(stair.Treads.Lines()).Middle);
        var steps = new SegmentIndex(Steps);
        LongWalls = Longest(Walls);
        Shafts = Longest(Walls.Where(wall => steps.AnyWithin(wall.Middle, ShaftReach)).Concat(Steps));

        Directions = Turns.MainDirections(Walls);
        mainAxis = new Axis(default, Vec2.AtAngle(Directions.FirstOrDefault()));
        footprint = Box.Of(Walls.Select(mainAxis.Local)).Grown(Overhang);
    }

    public Segment[] Walls { get; }
    public Segment[] LongWalls { get; }
    public Segment[] Steps { get; }

    /// <summary>The longest of the stairs' treads and of the walls round them.</summary>
    public Segment[] Shafts { get; }
    public Vec2[] StairMiddles { get; }

    /// <summary>Those in which most of the walls run, in radians, the commonest first.</summary>
    public List<double> Directions { get; }

    /// <summary>Of all the walls.</summary>
    public double Length { get; }
    public Box Extent { get; }

    /// <summary>Spread evenly along the walls.</summary>
    public WallPoint[] Points { get; }

    /// <summary>Fewer, for a first look.</summary>
    public WallPoint[] RoughPoints { get; }

    /// <summary>Whether a point is within the rectangle round the walls.</summary>
    public bool Covers(Vec2 place) => footprint.Contains(mainAxis.Local(place));

    /// <summary>The nearest wall within reach of a point that runs the same way; null if there is none.</summary>
    public Segment? WallAt(WallPoint point, double reach)
    {
        var along = new Axis(point.Place, point.Direction);
        Segment? nearest = null;
        double least = double.PositiveInfinity;
        foreach (int i in index.Near(Segment.OfPoint(point.Place), reach, near))
        {
            if (along.IsParallel(Walls[i], ParallelSine) && Walls[i].DistanceTo(point.Place) < least)
            {
                nearest = Walls[i];
                least = Walls[i].DistanceTo(point.Place);
            }
        }

        return nearest;
    }

    private static Segment[] Longest(IEnumerable<Segment> lines) =>
        [.. lines.OrderByDescending(line => line.Length).Take(MostVoters)];

    private WallPoint[] Spread(int count)
    {
        var points = new List<WallPoint>();
        double passed = 0;
        foreach (Segment wall in Walls)
        {
            while (Next() < passed + wall.Length)
                points.Add(new WallPoint(wall.At((Next() - passed) / wall.Length), wall.Direction));
            passed += wall.Length;
        }

        return [.. points];

        double Next() => (points.Count + ((points.Count + 1) * GoldenRatio % 1)) * Length / count;
    }
}
