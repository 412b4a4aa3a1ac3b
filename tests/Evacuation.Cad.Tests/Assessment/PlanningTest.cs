namespace Evacuation.Cad.Tests;

/// <summary>Plans sketches from DXF files in a folder of its own.</summary>
public abstract class PlanningTest : IDisposable
{
    private protected ScratchFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>
    /// A corridor from x = 0 to 24 with an exit at each end, and four 6 by 5 m rooms, R1 to R4, along its north side.
    /// </summary>
    private protected static Sketch Offices(double westWidth = 1, double eastWidth = 1)
    {
        Sketch sketch = new Sketch().Box("A-WALL", 0, 0, 24, 7).Line("A-WALL", 0, 2, 24, 2);
        sketch.Door("A-DOOR", 0, 1 - (westWidth / 2), 90, westWidth).Exit("West", 0, 1, 90);
        sketch.Door("A-DOOR", 24, 1 + (eastWidth / 2), 270, eastWidth).Exit("East", 24, 1, 90);
        for (int room = 0; room < 4; room++)
        {
            sketch
                .Line("A-WALL", 6 * room, 2, 6 * room, 7)
                .Door("A-DOOR", (6 * room) + 2.5, 2, 0, 1)
                .Text($"R{room + 1}", (6 * room) + 3, 5);
        }

        return sketch;
    }

    /// <summary>One room, with exits of given widths in its walls.</summary>
    private protected static Sketch Hall(
        double width,
        double depth,
        params (string Id, double X, double Y, double Degrees, double Width)[] exits
    ) =>
        exits.Aggregate(new Sketch().Box("A-WALL", 0, 0, width, depth), (sketch, exit) =>
            sketch.Exit(exit.Id, exit.X, exit.Y, exit.Degrees, FormattableString.Invariant($"{exit.Width} m"))
        );

    /// <summary>People a second through a door, by hand.</summary>
    private protected static double Flow(double width) => 1.3 * (width - 0.3);

    private protected DrawingPlan Plan(Sketch sketch, PlanSettings settings, string? rooms = null)
    {
        DrawingPlan plan = DrawingPlanner.Plan(
            Folder.Put("floor.dxf", sketch.Bytes()),
            rooms is null ? settings : settings with { RoomsFile = Folder.Put("rooms.csv", rooms) }
        );
        plan.WriteFiles(Folder.Root);
        return plan;
    }
}
