namespace Evacuation.Dxf;

/// <summary>
/// A visible entity at its place in model space. It is traced only on demand, since most of a drawing is furniture.
/// </summary>
/// <param name="Entity">The entity, which many shapes may share.</param>
/// <param name="Layer">The effective layer: layer 0 inside a block takes the insert's.</param>
/// <param name="Block">The innermost block that holds it; null at the top level.</param>
/// <param name="IsDashed">Whether its effective line type has gaps.</param>
internal readonly record struct Shape(Entity Entity, string Layer, Placement? Block, bool IsDashed)
{
    public Transform Transform => Block?.Transform ?? Transform.Identity;

    /// <summary>Replaces the content of <paramref name="traces"/> with this shape's, in drawing units.</summary>
    public void Trace(double tolerance, List<Trace> traces)
    {
        traces.Clear();
        Entity.Trace(Transform, tolerance, traces);
        for (Placement? block = Block; block is not null; block = block.Parent)
        {
            if (block.Clip is not null)
                TraceClipper.Cut(block.Clip, traces);
        }
    }
}
