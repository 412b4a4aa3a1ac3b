using static System.FormattableString;

namespace Evacuation.Tests;

/// <summary>
/// A dog-leg stair in a stairwell against a storey's south wall, with its landing at that wall. Lengths are in metres.
/// </summary>
/// <param name="X">Its west wall.</param>
/// <param name="Width">Of each flight.</param>
/// <param name="Door">The width of its door to the floor, in the wall that is towards x = 20.</param>
internal sealed record Shaft(double X, double Width, double Door = 1.2)
{
    private const double LandingDepth = 2.4;
    private const double Going = 0.28;
    private const int Risers = 10;

    private double East => X + (2 * Width) + 0.1;
    private double DoorWall => X < 20 ? East : X;

    /// <summary>People a second, by hand.</summary>
    public double Flow => 1.01 * (Width - 0.3);

    /// <summary>Draws the edges of steps that follow each other northwards.</summary>
    public static Sketch Flight(Sketch sketch, double x, double y, double width, int steps)
    {
        for (int step = 0; step < steps; step++)
            sketch.Line("S-STRS", x, y + (step * Going), x + width, y + (step * Going));
        return sketch;
    }

    /// <summary>A bare floor with these stairs and their doors.</summary>
    public static Sketch Storey(double length, double depth, params Shaft[] shafts) =>
        shafts.Aggregate(new Sketch().Box("A-WALL", 0, 0, length, depth), (sketch, shaft) =>
            shaft.WithDoor(shaft.Shut(sketch))
        );

    /// <summary>An exit eastwards from some place in the south wall, with two leaves that open outwards.</summary>
    public static Sketch Exit(Sketch sketch, string name, double x, double width) =>
        sketch
            .Door("A-DOOR", x + width, 0, shut: 180, width / 2)
            .Arc("A-DOOR", x, 0, width / 2, 270, 360)
            .Line("A-DOOR", x, 0, x, -width / 2)
            .Exit(name, x + (width / 2), 0, 0, Invariant($"{width} m"));

    /// <summary>Its walls alone.</summary>
    public Sketch Walls(Sketch sketch)
    {
        double north = LandingDepth + ((Risers - 1) * Going) + Width;
        return sketch.Line("A-WALL", X, 0, X, north, East, north, East, 0);
    }

    /// <summary>Its walls and flights, with no door.</summary>
    public Sketch Shut(Sketch sketch)
    {
        Flight(sketch, X, LandingDepth, Width, Risers);
        return Walls(Flight(sketch, East - Width, LandingDepth, Width, Risers));
    }

    public Sketch WithDoor(Sketch sketch) => sketch.Door("A-DOOR", DoorWall, 0.3, shut: 90, Door);

    /// <summary>Its door, tagged as for planning the floor alone.</summary>
    public Sketch WithTag(Sketch sketch, string name) =>
        sketch.Exit(name, DoorWall, 0.3 + (Door / 2), 90, Invariant($"{Door} m"));

    /// <summary>An exit from its landing to the street.</summary>
    public Sketch WithExit(Sketch sketch, string name, double width) => Exit(sketch, name, X + 0.1, width);
}
