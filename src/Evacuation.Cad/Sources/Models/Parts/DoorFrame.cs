using Evacuation.Cad.Elements;
using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>Where a door stands, by its opening or else by its own body. Lengths are in metres.</summary>
/// <param name="Axis">It runs along the door's wall.</param>
/// <param name="Box">The door in those coordinates.</param>
/// <param name="Sill">The height of its foot.</param>
/// <param name="Top">That of its head.</param>
/// <param name="Element">Null for one that the user gives.</param>
internal sealed record DoorFrame(Axis Axis, Box Box, double Sill, double Top, IfcElement? Element) : IHasLine
{
    /// <summary>A doorway that the user gives, or a door with no shape, is this high and this deep.</summary>
    private const double UsualHeight = 2;
    private const double UsualDepth = 2 * WallCutter.Depth;

    /// <summary>An opening that is wider than its door by more than this holds something else too.</summary>
    private const double FrameAllowance = 0.3;

    /// <summary>No leaf, and no opening through a wall, is as deep as a revolving door of this diameter.</summary>
    private const double NarrowestDrum = 1.7;

    public Segment Line => new(Axis.World(Box.MinX, Box.Middle.Y), Axis.World(Box.MaxX, Box.Middle.Y));

    /// <summary>By its name, or by being as deep as a drum.</summary>
    public bool MayRevolve => Box.ShortSide >= NarrowestDrum || ElementNames.Say(Element, "revolving");

    /// <summary>The same box, taken to stand in a wall at right angles.</summary>
    public DoorFrame Turned =>
        this with
        {
            Axis = Axis with { Direction = Axis.Direction.Left },
            Box = new Box(Box.MinY, -Box.MaxX, Box.MaxY, -Box.MinX),
        };

    public static DoorFrame Given(Segment line, double floor) =>
        new(
            new Axis(line),
            new Box(0, -UsualDepth / 2, line.Length, UsualDepth / 2),
            floor,
            floor + UsualHeight,
            Element: null
        );

    /// <summary>Null for a hatch, and for a door that cannot be placed.</summary>
    public static DoorFrame? Of(IfcElement door, ModelParts parts)
    {
        if (door.Placement is not { } placement)
        {
            parts.AddUnread(door, "its place cannot be read");
            return null;
        }

        var axis = new Axis(placement.Origin.Plan, placement.AxisX.Plan.Unit);
        DoorFrame? frame = door.Host is { } opening ? Around(parts.SolidOf(opening), axis, door) : null;
        if (frame is null || frame.Box.Width > door.OverallWidth + FrameAllowance)
            frame = Around(parts.SolidOf(door), axis, door) ?? frame;
        if (frame is null && door.OverallWidth is { } width and >= ExitMark.Narrowest and <= ExitMark.Widest)
            frame = Given(axis.Between(0, width), placement.Origin.Z) with { Element = door };

        if (frame is null || frame.Box.LongSide > ExitMark.Widest || frame.Line.A.Length > IfcLimits.FarthestPoint)
        {
            parts.AddUnread(door, "it has no shape that a door could have");
            return null;
        }

        return frame.Top - frame.Sill >= Heights.Chest ? frame : null;
    }

    /// <summary>A door's X runs along its wall by the standard, and its Y does in some exports.</summary>
    private static DoorFrame? Around(Solid solid, Axis axis, IfcElement door)
    {
        Vec2[] corners = [.. solid.Meshes.SelectMany(mesh => mesh.Corners).Select(corner => corner.Plan)];
        if (corners.Length == 0)
            return null;

        DoorFrame own = Along(axis);
        DoorFrame narrowest = Along(new Axis(Strip.NarrowestAround(corners).CentreLine));
        if (door.OverallWidth is not { } width)
            return IsAlike(own, narrowest) ? own : narrowest;

        // One whose corners are written in the project's own axes has a placement that tells nothing.
        DoorFrame[] frames = IsAlike(own, narrowest) ? [own, own.Turned] : [narrowest, narrowest.Turned];
        return frames.MinBy(frame => Math.Floor(Math.Abs(frame.Box.Width - width) / FrameAllowance));

        DoorFrame Along(Axis along) => new(along, Box.Of(corners.Select(along.Local)), solid.Low, solid.High, door);
    }

    private static bool IsAlike(DoorFrame own, DoorFrame narrowest)
    {
        // A leaf that stands open, or a revolving door, is no less broad at a slant.
        const double MostGain = 1.25;
        return own.Box.Width * own.Box.Height <= MostGain * narrowest.Box.Width * narrowest.Box.Height;
    }
}
