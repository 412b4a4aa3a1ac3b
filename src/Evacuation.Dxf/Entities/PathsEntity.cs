namespace Evacuation.Dxf;

/// <summary>Straight pieces in space: a sampled SPLINE, a 3DFACE, a mesh, a 3D POLYLINE or a SOLID.</summary>
internal sealed class PathsEntity(IReadOnlyList<Vec3[]> paths, bool closed, bool filled = false) : Entity
{
    public override void Trace(Transform transform, double tolerance, List<Trace> traces)
    {
        foreach (Vec3[] path in paths)
        {
            if (path.Length < 2)
                continue;
            Vec2[] points = Array.ConvertAll(path, point => transform.Point(point).Plan);
            traces.Add(new Trace(points, closed) { IsFilled = filled });
        }
    }
}
