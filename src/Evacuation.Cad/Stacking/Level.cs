namespace Evacuation.Cad.Stacking;

/// <summary>A storey in its place in a building.</summary>
/// <param name="index">From 0 for the lowest.</param>
/// <param name="source">What it is made from.</param>
/// <param name="axis">The building's origin and X axis on its drawing.</param>
internal sealed class Level(int index, StoreySource source, Axis axis)
{
    public int Index => index;
    public StoreySource Source => source;
    public string Name => source.Name;
    public StoreyDrawing Drawing => source.Drawing;
    public DrawingScale Scale => source.Drawing.Scale;

    /// <summary>Its <see cref="Axis.Local(Vec2)"/> takes a point of the drawing to the building.</summary>
    public Axis Axis => axis;

    /// <summary>The unit vector in the building of one on the drawing.</summary>
    public Vec2 DirectionOf(Vec2 drawn) => axis.Local(axis.Origin + drawn);

    /// <summary>A point of another storey's drawing, on this one's.</summary>
    public Vec2 Over(Level other, Vec2 point) => axis.World(other.Axis.Local(point));
}
