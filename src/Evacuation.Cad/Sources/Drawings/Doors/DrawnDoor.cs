using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>A door with the lines of its symbol: a swing's arc, or all of a panel.</summary>
internal sealed record DrawnDoor(Door Door, IReadOnlyList<Piece> Symbol) : IHasLine
{
    public Segment Line => Door.Line;
}
