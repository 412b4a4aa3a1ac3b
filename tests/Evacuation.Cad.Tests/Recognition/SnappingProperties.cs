using CsCheck;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Tests;

public class SnappingProperties
{
    private const string Seed = "0000000000a1";

    private static readonly Gen<Func<Sketch>> Placements =
        from unit in Gen.OneOf((0.001, 4), (0.01, 5), (1.0, 6), (0.0254, 1))
        from degrees in Gen.Double[0, 360]
        from mirrored in Gen.Bool
        from x in Gen.Double[-5e5, 5e5]
        from y in Gen.Double[-5e6, 5e6]
        select (Func<Sketch>)(
            () =>
                new Sketch
                {
                    MetresPerUnit = unit.Item1,
                    HeaderUnit = unit.Item2,
                    Degrees = degrees,
                    IsMirrored = mirrored,
                    Origin = (x, y),
                }
        );

    [Fact]
    public void Moving_turning_mirroring_and_rescaling_keep_rooms_and_their_connections() =>
        Seeded(60, Gen.Select(Gen.Int, Placements), sample =>
        {
            var maze = new Maze(sample.Item1);
            var floor = new Understood(maze.Draw(sample.Item2()));
            foreach (var (room, isReached) in maze.Rooms)
                Assert.Equal(isReached, floor.Reaches(room.X, room.Y));
            foreach (var (line, isOpen) in maze.Lines)
                Assert.Equal(isOpen, floor.Crosses(line.A.X, line.A.Y, line.B.X, line.B.Y));
            Assert.Equal(maze.Rooms.Exists(room => !room.IsReached), floor.Warnings.Contains("cut-off"));
        });

    [Fact]
    public void A_doorway_of_60_cm_is_passable_at_any_angle_and_its_wall_is_not() =>
        Seeded(
            400,
            Gen.Select(Gen.Double[0, 90], Gen.Double[0, 0.5], Gen.Double[0, 0.5], Gen.OneOf(0, 0.1, 0.3, 0.8)),
            sample =>
            {
                var (degrees, x, y, thickness) = sample;
                var wall = new Axis(new Vec2(20 + x, 20 + y), Vec2.AtAngle(double.DegreesToRadians(degrees)));
                double[] Points(params Vec2[] local) =>
                    [.. local.Select(wall.World).SelectMany(point => new[] { point.X, point.Y })];
                Sketch sketch = new Sketch()
                    .Line("A-WALL", 2, 0, 0, 0, 0, 40, 40, 40, 40, 0, 3, 0)
                    .Exit("Main", 2.5, 0, 0, "1 m")
                    .Line("A-WALL", Points(new(-0.3, 0), new(-2, 0), new(-2, 4), new(2, 4), new(2, 0), new(0.3, 0)));
                foreach (int way in new[] { 1, -1 })
                {
                    sketch.Line(
                        "A-WALL",
                        Points(new(0.3 * way, 0), new(0.3 * way, thickness), new(2 * way, thickness))
                    );
                }

                var floor = new Understood(sketch);
                Assert.True(floor.Reaches(wall.World(0, 2.5).X, wall.World(0, 2.5).Y));

                // A passage may graze a jamb, by less than the clearance that cells keep.
                double[][] wallLines =
                [
                    Points(new(0.3 + CellGrid.LeastClearance, thickness / 2), new(2, thickness / 2)),
                    Points(new(-0.3 - CellGrid.LeastClearance, thickness / 2), new(-2, thickness / 2)),
                    Points(new(-2, 4), new(2, 4)),
                ];
                foreach (double[] ends in wallLines)
                {
                    Assert.False(floor.Crosses(ends[0], ends[1], ends[2], ends[3]));
                }
            }
        );

    /// <summary>CsCheck seeds only its first sample, so all are drawn from one generator.</summary>
    private static void Seeded<T>(int count, Gen<T> samples, Action<T> check)
    {
        PCG random = PCG.Parse(Seed);
        Assert.All(Enumerable.Range(0, count).Select(_ => samples.Generate(random, null, out Size _)).ToList(), check);
    }

    /// <summary>
    /// Three by three rooms of random sizes. Each inner wall has a door, a bare gap, a crack or nothing.
    /// </summary>
    private sealed class Maze
    {
        private readonly List<Action<Sketch>> strokes = [];

        public Maze(int seed)
        {
            var random = new Random(seed);
            double[] xs = Stations(random);
            double[] ys = Stations(random);
            var connected = new DisjointSets(9);
            var walls = new List<(int Room, Segment Line, bool IsOpen)>();
            for (int room = 0; room < 9; room++)
            {
                var (column, row) = (room % 3, room / 3);
                var corner = new Vec2(xs[column + 1], ys[row + 1]);
                (int Other, Vec2 Start)[] neighbours =
                [
                    (column < 2 ? room + 1 : -1, corner with { Y = ys[row] }),
                    (row < 2 ? room + 3 : -1, corner with { X = xs[column] }),
                ];
                foreach (var (other, start) in neighbours)
                {
                    var axis = new Axis(new Segment(start, corner));
                    double width = other < 0 ? 0 : new[] { 0, 0.3, 0.6, 0.9, 1.4 }[random.Next(5)];
                    double from = 0.3 + random.NextDouble();
                    AddWall(
                        axis,
                        start.DistanceTo(corner),
                        from,
                        width,
                        isWalledUp: width == 0.9 && random.Next(2) == 0
                    );
                    if (width >= 0.6)
                        connected.Join(room, other);
                    walls.AddRange([
                        (room, new Segment(start, axis.World(from, 0)), false),
                        (room, new Segment(axis.World(from + width, 0), corner), false),
                    ]);
                    if (width > 0)
                        walls.Add((room, new Segment(axis.World(from, 0), axis.World(from + width, 0)), width >= 0.6));
                }
            }

            strokes.Add(sketch =>
                sketch
                    .Line("A-WALL", 1, 0, 0, 0, 0, ys[3])
                    .Line("A-WALL", 2, 0, xs[3], 0)
                    .Exit("Main", 1.5, 0, 0, "1 m")
            );
            Rooms =
            [
                .. Enumerable
                    .Range(0, 9)
                    .Select(room =>
                        (
                            new Vec2((xs[room % 3] + xs[(room % 3) + 1]) / 2, (ys[room / 3] + ys[(room / 3) + 1]) / 2),
                            connected.Find(room) == 0
                        )
                    ),
            ];
            Lines = walls.ConvertAll(wall => (wall.Line, wall.IsOpen && connected.Find(wall.Room) == 0));
        }

        public List<(Vec2 Middle, bool IsReached)> Rooms { get; }

        /// <summary>Stretches of wall and openings, and whether some passage must cross each.</summary>
        public List<(Segment Line, bool IsCrossed)> Lines { get; }

        public Sketch Draw(Sketch sketch)
        {
            strokes.ForEach(stroke => stroke(sketch));
            return sketch;
        }

        private static double[] Stations(Random random)
        {
            double at = 0;
            return [0, .. Enumerable.Range(0, 3).Select(_ => at += 3.2 + (3 * random.NextDouble()))];
        }

        private void AddWall(Axis axis, double length, double from, double width, bool isWalledUp)
        {
            foreach (var (a, b) in isWalledUp ? [(0, length)] : new[] { (0, from), (from + width, length) })
            {
                strokes.Add(sketch =>
                    sketch.Line(
                        "A-WALL",
                        axis.World(a, 0).X,
                        axis.World(a, 0).Y,
                        axis.World(b, 0).X,
                        axis.World(b, 0).Y
                    )
                );
            }

            if (width == 0.9)
            {
                strokes.Add(sketch =>
                    sketch.Door(
                        "A-DOOR",
                        axis.World(from, 0).X,
                        axis.World(from, 0).Y,
                        double.RadiansToDegrees(axis.Direction.Angle)
                    )
                );
            }
        }
    }
}
