using static System.FormattableString;

namespace Evacuation.Cad.Tests;

/// <summary>
/// A random floor: rooms along the north side of a corridor, which has an exit at its west end and a hall at its east
/// end. It lists every change that could be made to it, from its own measurements.
/// </summary>
internal sealed class SmallFloor
{
    private const double Depth = 5;
    private const double HallWidth = 6;

    private static readonly double[] DoorSizes = [0.9, 1.2, 1.5, 1.8];

    private readonly List<Segment> doors = [];
    private readonly List<Segment> outerWalls = [];
    private readonly List<Segment> innerWalls = [];
    private readonly List<string> others = [];

    public SmallFloor(int seed)
    {
        var random = new Random(seed);
        double corridor = Pick(1.5, 2, 2.5);
        double north = corridor + Depth;
        double x = 0;
        for (int rooms = random.Next(2, 4); rooms > 0; rooms--)
        {
            double east = x + Pick(4, 6, 8);
            AddDoor(new(new(x + Pick(1, 2), corridor), new(east, corridor)), Pick(0.8, 0.9));
            AddWall(innerWalls, x, corridor, east, corridor);
            AddWall(innerWalls, east, corridor, east, north);
            AddWall(outerWalls, x, north, east, north);
            x = east;
        }

        double end = x + HallWidth;
        AddWall(innerWalls, x, 0, x, corridor);
        AddWall(outerWalls, 0, 0, 0, corridor);
        AddWall(outerWalls, 0, corridor, 0, north);
        AddWall(outerWalls, 0, 0, x, 0);
        AddWall(outerWalls, x, 0, end, 0);
        AddWall(outerWalls, end, 0, end, north);
        AddWall(outerWalls, x, north, end, north);
        AddDoor(new(new(x, (corridor / 2) - 0.45), new(x, corridor)), 0.9);
        AddExit("West", AddDoor(new(new(0, (corridor / 2) - 0.45), new(0, corridor)), 0.9));
        Segment outer = AddDoor(new(new(end, Pick(1, 4)), new(end, north)), Pick(0.9, 1.2));
        if (random.Next(3) > 0)
            AddExit("East", outer);
        else
            others.Add($"exit:{Text(outer)}");

        others.Add(Invariant($"passage:0.5,{corridor / 2},{x - 0.5},{corridor / 2}:{corridor + 0.3}"));
        Settings = new PlanSettings { Occupancy = Invariant($"{Pick(0.7, 2, 10)}"), KeepsRooms = random.Next(3) > 0 };

        double Pick(params double[] choices) => choices[random.Next(choices.Length)];
    }

    public Sketch Sketch { get; } = new();

    public PlanSettings Settings { get; }

    /// <summary>As the setting "alter" takes them.</summary>
    public IEnumerable<string> Changes =>
        [
            .. others,
            .. doors.Select(Widened).Where(HasRoom).Select(door => $"door:{Text(door)}"),
            .. outerWalls.SelectMany(wall => Places(wall, width: 1.2, stride: 2)).Select(exit => $"exit:{Text(exit)}"),
            .. innerWalls.SelectMany(wall => Places(wall, width: 0.9, stride: 3)).Select(door => $"door:{Text(door)}"),
        ];

    private static string Text(Segment line) => new DrawingScale(1).Text(line);

    private static Segment Widened(Segment door)
    {
        double half = DoorSizes.First(size => size > door.Length + 0.05) / 2;
        return new Axis(door.Middle, door.Direction).Between(-half, half);
    }

    private bool HasRoom(Segment door) =>
        outerWalls.Concat(innerWalls).Any(wall => door.Ends.All(jamb => wall.DistanceTo(jamb) < 0.01));

    private IEnumerable<Segment> Places(Segment wall, double width, double stride)
    {
        for (double from = 0.3; from + width < wall.Length - 0.2; from += stride)
        {
            Segment place = new Axis(wall).Between(from, from + width);
            if (doors.TrueForAll(door => door.DistanceTo(place) > 0.8))
                yield return place;
        }
    }

    private void AddWall(List<Segment> walls, double x0, double y0, double x1, double y1)
    {
        Sketch.Line("A-WALL", x0, y0, x1, y1);
        walls.Add(new Segment(new Vec2(x0, y0), new Vec2(x1, y1)));
    }

    private Segment AddDoor(Segment along, double width)
    {
        Sketch.Door("A-DOOR", along.A.X, along.A.Y, double.RadiansToDegrees(along.Direction.Angle), width);
        doors.Add(new Axis(along).Between(0, width));
        return doors[^1];
    }

    private void AddExit(string name, Segment door) => Sketch.Exit(name, door.Middle.X, door.Middle.Y, 90);
}
