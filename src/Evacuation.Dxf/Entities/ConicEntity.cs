namespace Evacuation.Dxf;

/// <summary>An ARC, CIRCLE or ELLIPSE: centre + major cos t + minor sin t, a form that survives any affine map.</summary>
internal sealed class ConicEntity(Vec3 centre, Vec3 major, Vec3 minor, double start, double sweep) : Entity
{
    public override void Trace(Transform transform, double tolerance, List<Trace> traces)
    {
        Vec2 middle = transform.Point(centre).Plan,
            u = transform.Direction(major).Plan,
            v = transform.Direction(minor).Plan;
        int chords = Curves.ChordCount(Math.Max(u.Length, v.Length), sweep, tolerance);
        bool closed = Math.Abs(sweep) > Math.Tau - 1e-6;
        var points = new Vec2[closed ? chords : chords + 1];
        for (int i = 0; i < points.Length; i++)
        {
            var (sin, cos) = Math.SinCos(start + (sweep * i / chords));
            points[i] = middle + (u * cos) + (v * sin);
        }

        traces.Add(new Trace(points, closed));
    }
}
