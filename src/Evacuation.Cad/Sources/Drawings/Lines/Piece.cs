using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>A straight piece of a stroke, with the role that it has in one <see cref="Linework"/>.</summary>
internal sealed class Piece(int index, Segment line, Stroke stroke, Role role) : ICuttable
{
    /// <summary>Its place in the linework, which it keeps in every revision.</summary>
    public int Index => index;
    public Segment Line { get; } = line;
    public double Length { get; } = line.Length;
    public Stroke Stroke => stroke;
    public NamedLayer Layer => stroke.Layer;
    public Role Role => role;

    BarrierKind? ICuttable.Blocks => role.AsBarrier();
}
