using static Evacuation.Tests.Outlines;

namespace Evacuation.Tests;

internal enum SlabKind
{
    Floor,
    Roof,
    Landing,
}

/// <summary>Draws the elements of one storey. Each z is measured from its elevation.</summary>
internal sealed class StoreySketch(string name, double elevation, double clearHeight)
{
    public const double SlabThickness = 0.2;

    /// <summary>An opening overshoots its element by so much, as those of design programs do.</summary>
    public const double Overshoot = 0.05;

    public string Name => name;

    public double Elevation => elevation;

    public double ClearHeight => clearHeight;

    public List<SketchElement> Elements { get; } = [];

    /// <summary>An element of any type with no body yet, for <c>Shaped</c> to give it one.</summary>
    public SketchElement Element(string type) => Add(new SketchElement(type));

    /// <summary>Half of it lies to either side of the line, and it ends where the line does.</summary>
    public WallSketch Wall(Vec2 from, Vec2 to, double thickness = 0.2, double? height = null, double z = 0)
    {
        Transform frame = SketchElement.FrameAt(from, to - from, z);
        var wall = new WallSketch(this, frame, from.DistanceTo(to), thickness, height ?? clearHeight);
        Add(wall.Element);
        return wall;
    }

    /// <summary>A wall from each corner of an outline to the next. They overlap at the corners.</summary>
    public WallSketch[] Walls(Vec2[] outline, double thickness = 0.2, double? height = null)
    {
        List<WallSketch> walls = [];
        foreach (var (from, to) in EdgeTriangulation.EdgesOf(outline))
            walls.Add(Wall(from, to + ((to - from).Unit * (thickness / 2)), thickness, height));
        return [.. walls];
    }

    /// <summary>Its top is at z, and each hole is an opening element.</summary>
    public SketchElement Slab(Vec2[] outline, Vec2[][]? holes = null, double z = 0, SlabKind kind = SlabKind.Floor)
    {
        SketchPrism whole = SketchPrism.Upright(outline, z - SlabThickness, SlabThickness);
        var slab = new SketchElement("IFCSLAB", kind.ToString().ToUpperInvariant())
        {
            Solids = [whole],
            CutSolids = [whole with { Cuts = holes ?? [] }],
        };
        foreach (Vec2[] hole in holes ?? [])
        {
            var shaft = SketchPrism.Upright(hole, z - SlabThickness - Overshoot, SlabThickness + (2 * Overshoot));
            slab.Openings.Add(new SketchElement("IFCOPENINGELEMENT", "OPENING") { Solids = [shaft] });
        }

        return Add(slab);
    }

    public SketchElement Space(Vec2[] outline, string number, string? longName = null, double? height = null)
    {
        SketchPrism room = SketchPrism.Upright(outline, 0, height ?? clearHeight);
        return Add(new SketchElement("IFCSPACE", "INTERNAL") { LongName = longName, Solids = [room] }).Named(number);
    }

    public SketchElement Column(Vec2 centre, double side = 0.4, double? height = null)
    {
        Vec2[] square = Box(centre.X - (side / 2), centre.Y - (side / 2), centre.X + (side / 2), centre.Y + (side / 2));
        return Add(new SketchElement("IFCCOLUMN") { Solids = [SketchPrism.Upright(square, 0, height ?? clearHeight)] });
    }

    public SketchElement Proxy(Vec2[] outline, double height, double z = 0) =>
        Add(new SketchElement("IFCBUILDINGELEMENTPROXY") { Solids = [SketchPrism.Upright(outline, z, height)] });

    /// <summary>Thin posts under a top rail, along an open path.</summary>
    public SketchElement Railing(Vec2[] path, double height = 1.1, double z = 0) =>
        Add(RailingSketch.Along(path, height, z));

    /// <summary>Equal bays of glass between mullions. One of them, counted from zero, may hold a door.</summary>
    public SketchElement CurtainWall(
        Vec2 from,
        Vec2 to,
        int bays,
        double? height = null,
        int? doorBay = null,
        string? doorName = null
    ) => Add(CurtainWallSketch.Between(from, to, bays, height ?? clearHeight, doorBay, doorName));

    /// <summary>An IfcStairFlight that is no part of a stair.</summary>
    public SketchElement Flight(FlightSketch flight) => Add(flight.Straight());

    /// <summary>
    /// Two flights, which share the risers of the one that is given, and a landing. The second comes back beside the
    /// first, across a well.
    /// </summary>
    public SketchElement DogLeg(FlightSketch both, double landing = 1.5, bool turnsLeft = true, double well = 0.1) =>
        Add(both.DogLeg(landing, turnsLeft, well));

    /// <summary>It climbs from the middle of its foot to the middle of its head.</summary>
    public SketchElement Ramp(Vec2 foot, Vec2 head, double width, double rise, double z = 0)
    {
        double run = foot.DistanceTo(head);
        Vec2[] side = Through(0, -SlabThickness, run, rise - SlabThickness, run, rise, 0, 0);
        var ramp = new SketchElement("IFCRAMP", "STRAIGHT_RUN_RAMP")
        {
            Frame = SketchElement.FrameAt(foot, head - foot, z),
            Solids = [SketchPrism.Sideways(side, width)],
        };
        return Add(ramp);
    }

    public SketchElement Add(SketchElement element)
    {
        Elements.Add(element);
        return element;
    }
}
