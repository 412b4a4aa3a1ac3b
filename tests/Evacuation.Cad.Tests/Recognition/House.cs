using Evacuation.Cad.Model;

namespace Evacuation.Cad.Tests;

/// <summary>
/// A house of 16 by 8 m with double-line walls, in two rooms that meet at x = 6, with a door in its west wall. Its east
/// wall has a gap from y = 3 to 4.8, which each test fills.
/// </summary>
internal static class House
{
    public static PlanSettings Auto { get; } = new() { OuterDoorsAreExits = true };

    /// <summary>As drawn; turned; and mirrored, turned and in millimetres far from the origin.</summary>
    public static TheoryData<int> Poses => [0, 1, 2];

    public static Sketch Posed(int pose) =>
        pose switch
        {
            0 => new Sketch(),
            1 => new Sketch { Degrees = 27 },
            _ => new Sketch
            {
                Degrees = 101,
                IsMirrored = true,
                MetresPerUnit = 0.001,
                HeaderUnit = 4,
                Origin = (5000, -300),
            },
        };

    public static Sketch Open(int pose = 0, string walls = "Walls", string doors = "Doors") =>
        Posed(pose)
            .Ring(walls, -0.1, 3, -0.1, -0.1, 16.1, -0.1, 16.1, 3, 15.9, 3, 15.9, 0.1, 0.1, 0.1, 0.1, 3)
            .Ring(walls, -0.1, 4, -0.1, 8.1, 16.1, 8.1, 16.1, 4.8, 15.9, 4.8, 15.9, 7.9, 0.1, 7.9, 0.1, 4)
            .Box(walls, 5.9, 0.1, 6.1, 3)
            .Box(walls, 5.9, 4, 6.1, 7.9)
            .Door(doors, -0.1, 3, 90, 1)
            .Door(doors, 5.9, 3, 90, 1);

    public static Sketch Closed(int pose = 0, string walls = "Walls", string doors = "Doors") =>
        Open(pose, walls, doors).Box(walls, 15.9, 3, 16.1, 4.8);

    /// <summary>With a double door in the east wall.</summary>
    public static Sketch WithDoor(int pose = 0) =>
        Open(pose).Door("Doors", 15.9, 3, 90).Arc("Doors", 15.9, 4.8, 0.9, 180, 270).Line("Doors", 15.9, 4.8, 15, 4.8);

    /// <summary>Walls of two faces round the area from the east wall to x = 21.</summary>
    public static Sketch WithAnnex(this Sketch sketch) =>
        sketch.Ring("Walls", 16.1, -0.1, 21.1, -0.1, 21.1, 8.1, 16.1, 8.1, 16.1, 7.9, 20.9, 7.9, 20.9, 0.1, 16.1, 0.1);

    /// <summary>Treads along X, a going apart in Y.</summary>
    public static Sketch Treads(this Sketch sketch, string layer, double x0, double x1, double y, int count)
    {
        for (int i = 0; i < count; i++)
            sketch.Line(layer, x0, y + (0.28 * i), x1, y + (0.28 * i));
        return sketch;
    }

    public static bool HasExitAt(this Understood floor, double x, double y) =>
        floor.Storey.Exits.Any(exit => exit.Line.DistanceTo(floor.Metres(x, y)) < 0.3);

    /// <summary>What is offered as an exit at a point; null if nothing is.</summary>
    public static WayOut? OfferedAt(this Understood floor, double x, double y) =>
        floor
            .Whole.Building.Candidates.FirstOrDefault(candidate => candidate.Line.DistanceTo(floor.Metres(x, y)) < 0.3)
            ?.Way;

    public static DrawingLine LineAt(this Sketch sketch, double x1, double y1, double x2, double y2)
    {
        var (from, to) = (sketch.At(x1, y1), sketch.At(x2, y2));
        return Understood.Line(from.X, from.Y, to.X, to.Y);
    }
}
