namespace Evacuation.Tests;

/// <summary>A straight flight. Its last riser is the edge of the floor above, so it has a tread fewer.</summary>
/// <param name="Start">The middle of the foot of its first riser.</param>
/// <param name="Direction">The way up, as seen from above.</param>
/// <param name="Width">From side to side.</param>
/// <param name="Risers">How many it has.</param>
/// <param name="Rise">The height of one.</param>
/// <param name="Going">The depth of a tread.</param>
internal sealed record FlightSketch(
    Vec2 Start,
    Vec2 Direction,
    double Width,
    int Risers,
    double Rise = 0.175,
    double Going = 0.28
)
{
    /// <summary>The soffit lies this share of a rise below the steps' inner corners.</summary>
    private const double Waist = 0.9;

    /// <summary>The height of its foot above its storey.</summary>
    public double Z { get; init; }

    /// <summary>Gives it a last tread, level with the floor that it leads to.</summary>
    public bool HasTopTread { get; init; }

    private int Treads => HasTopTread ? Risers : Risers - 1;

    private double Run => Treads * Going;

    public SketchElement Straight()
    {
        List<Vec2> side = [default];
        for (int tread = 1; tread <= Treads; tread++)
        {
            side.Add(new Vec2((tread - 1) * Going, tread * Rise));
            side.Add(new Vec2(tread * Going, tread * Rise));
        }

        side.Add(new Vec2(Run, (Treads - Waist) * Rise));
        side.Add(new Vec2(Waist * Going, 0));
        return new SketchElement("IFCSTAIRFLIGHT", "STRAIGHT")
        {
            Frame = SketchElement.FrameAt(Start, Direction, Z),
            Solids = [SketchPrism.Sideways([.. side], Width)],
        };
    }

    public SketchElement DogLeg(double landingDepth, bool turnsLeft, double well)
    {
        // The parts are placed in the stair's frame, whose X runs up the first flight.
        double across = (Width + well) * (turnsLeft ? 1 : -1);
        FlightSketch first = this with { Start = default, Direction = new(1, 0), Risers = (Risers + 1) / 2, Z = 0 };
        FlightSketch second = this with
        {
            Start = new Vec2(first.Run, across),
            Direction = new Vec2(-1, 0),
            Risers = Risers - first.Risers,
            Z = first.Risers * Rise,
        };

        double right = Math.Min(0, across) - (Width / 2);
        double left = Math.Max(0, across) + (Width / 2);
        Vec2[] outline = Outlines.Box(first.Run, right, first.Run + landingDepth, left);
        var slab = SketchPrism.Upright(outline, second.Z - StoreySketch.SlabThickness, StoreySketch.SlabThickness);
        return new SketchElement("IFCSTAIR", "HALF_TURN_STAIR")
        {
            Frame = SketchElement.FrameAt(Start, Direction, Z),
            Parts = [first.Straight(), new SketchElement("IFCSLAB", "LANDING") { Solids = [slab] }, second.Straight()],
        };
    }
}
