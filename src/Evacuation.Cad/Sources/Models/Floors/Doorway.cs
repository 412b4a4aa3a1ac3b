namespace Evacuation.Cad.Sources.Models;

/// <summary>A door in its wall. Lengths are in metres.</summary>
/// <param name="Frame">The door.</param>
/// <param name="Box">In the frame's coordinates: from jamb to jamb, and through the wall.</param>
internal sealed record Doorway(DoorFrame Frame, Box Box) : IHasLine
{
    /// <summary>Half the thickness of a shut leaf.</summary>
    public const double HalfLeaf = 0.02;

    /// <summary>A leaf and a threshold reach this far into what is beside them, so that no crack is left.</summary>
    private const double Overlap = 0.05;

    /// <summary>Set if a wall ran through it, with no opening.</summary>
    public bool WasWalledUp { get; init; }

    public Segment Line => new(Frame.Axis.World(Box.MinX, Box.Middle.Y), Frame.Axis.World(Box.MaxX, Box.Middle.Y));

    public Footprint Leaf =>
        Footprints.Of(
            Frame.Axis,
            new Box(Box.MinX - Overlap, Box.Middle.Y - HalfLeaf, Box.MaxX + Overlap, Box.Middle.Y + HalfLeaf)
        );

    public Footprint Threshold =>
        Footprints.Of(Frame.Axis, Box with { MinY = Box.MinY - Overlap, MaxY = Box.MaxY + Overlap });

    /// <summary>The point at some distance before the wall's face, on one side of the <see cref="Line"/>.</summary>
    public Vec2 Before(Hand hand, double distance) =>
        Frame.Axis.World(Box.Middle.X, Box.Middle.Y + (hand.Sign() * ((Box.Height / 2) + distance)));
}
