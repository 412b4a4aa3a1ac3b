using static Evacuation.Tests.Outlines;

namespace Evacuation.Tests;

/// <summary>How a wall makes way for a door.</summary>
internal enum DoorHole
{
    /// <summary>An opening element, which the door fills.</summary>
    Opening,

    /// <summary>No opening element: the wall's own body has the gap.</summary>
    Precut,

    /// <summary>None at all: the door stands within a whole wall.</summary>
    None,
}

/// <summary>
/// Puts doors, windows and openings in a wall. Each is placed by how far its middle is from the wall's start, and its
/// sill is measured from the wall's base.
/// </summary>
internal sealed class WallSketch
{
    public const double DoorHeight = 2.1;
    private const double LeafThickness = 0.05;

    private readonly StoreySketch storey;
    private readonly double thickness;
    private readonly SketchPrism side;
    private readonly List<Vec2[]> gaps = [];
    private readonly List<Vec2[]> openings = [];

    public WallSketch(StoreySketch storey, Transform frame, double length, double thickness, double height)
    {
        this.storey = storey;
        this.thickness = thickness;
        side = SketchPrism.Sideways(Box(0, 0, length, height), thickness);
        Element = new SketchElement("IFCWALL") { Frame = frame, Solids = [Panel(length, thickness, height)] };
    }

    public SketchElement Element { get; }

    /// <summary>An upright box that starts at the origin and runs along X.</summary>
    public static SketchPrism Panel(double length, double thickness, double height) =>
        SketchPrism.Upright(Box(0, -thickness / 2, length, thickness / 2), 0, height);

    /// <summary>A door or a window, whose frame is at the foot of its first jamb.</summary>
    public static SketchElement Leaf(string type, Transform frame, double width, double height) =>
        new(type)
        {
            Frame = frame,
            Overall = (height, width),
            IsMapped = true,
            Solids = [Panel(width, LeafThickness, height)],
        };

    public WallSketch Door(
        double at,
        double width = 0.9,
        double sill = 0,
        string? name = null,
        DoorHole hole = DoorHole.Opening,
        (string Name, object Value)[]? properties = null
    )
    {
        Transform inStorey = Element.Frame.After(Jamb(at, width, sill));
        SketchElement door = Leaf(
            "IFCDOOR",
            hole == DoorHole.Opening ? Transform.Identity : inStorey,
            width,
            DoorHeight
        );
        door.Named(name).Properties.AddRange(properties ?? []);
        if (hole == DoorHole.Opening)
            AddOpening(at, width, sill, DoorHeight).Fillings.Add(door);
        else
            storey.Add(door);

        if (hole == DoorHole.Precut)
        {
            Cut(gaps, at, width, sill, DoorHeight);
            Element.Solids[0] = side with { Cuts = gaps };
        }

        return this;
    }

    public WallSketch Window(double at, double width = 1.2, double sill = 0.9, double height = 1.4)
    {
        AddOpening(at, width, sill, height).Fillings.Add(Leaf("IFCWINDOW", Transform.Identity, width, height));
        return this;
    }

    public WallSketch Opening(double at, double width, double sill = 0, double height = DoorHeight)
    {
        AddOpening(at, width, sill, height);
        return this;
    }

    private static Transform Jamb(double at, double width, double sill) =>
        SketchElement.FrameAt(at - (width / 2), 0, sill);

    private SketchElement AddOpening(double at, double width, double sill, double height)
    {
        var opening = new SketchElement("IFCOPENINGELEMENT", "OPENING")
        {
            Frame = Jamb(at, width, sill),
            Solids = [Panel(width, thickness + (2 * StoreySketch.Overshoot), height)],
        };
        Element.Openings.Add(opening);
        Cut(openings, at, width, sill, height);
        return opening;
    }

    private void Cut(List<Vec2[]> cuts, double at, double width, double sill, double height)
    {
        cuts.Add(Box(at - (width / 2), sill, at + (width / 2), sill + height));
        Element.CutSolids = [side with { Cuts = [.. gaps, .. openings] }];
    }
}
