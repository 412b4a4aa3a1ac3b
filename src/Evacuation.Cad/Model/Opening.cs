using Evacuation.Cad.Elements;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Model;

/// <summary>An open doorway between indoor spaces.</summary>
/// <param name="Id">D1, D2 and so on. Those on the planned floor come first, doors before bare gaps.</param>
/// <param name="Door">Its line, kind, swing and origin.</param>
/// <param name="Spaces">The spaces that it joins: two, as a rule.</param>
/// <param name="Passages">The passages through it, all the same way and in order along it.</param>
internal sealed record Opening(string Id, Door Door, IReadOnlyList<Space> Spaces, IReadOnlyList<GridPassage> Passages)
    : IHasLine
{
    public Segment Line => Door.Line;

    /// <summary>Jamb to jamb, in metres.</summary>
    public double ClearWidth => Line.Length;

    /// <summary>Whether it has no door, so that people see through it.</summary>
    public bool IsBare => Door.Kind == DoorKind.Gap;
}
