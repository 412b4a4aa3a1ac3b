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
        foreach (var (name, x, width) in new[] { ("West", 0, westWidth), ("East", 24, eastWidth) })
            sketch.Door("A-DOOR", x, 1 - (width / 2), 90, width).Exit(name, x, 1, 90);
        for (int room = 0; room < 4; room++)
        {
            sketch
                .Line("A-WALL", 6 * room, 2, 6 * room, 7)
                .Door("A-DOOR", (6 * room) + 2.5, 2, 0, 1)
                .Text($"R{room + 1}", (6 * room) + 3, 5);
        }

        return sketch;
    }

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
