namespace Evacuation.Dxf;

/// <summary>
/// An ARC, CIRCLE or ELLIPSE: centre + major cos t + minor sin t, a form that survives any affine map.
/// </summary>
internal sealed class ConicEntity(Vec3 centre, Vec3 major, Vec3 minor, double start, double sweep) : Entity
{
    /// <summary>A sweep this many radians short of a full turn is closed, since files round 2 pi.</summary>
    private const double FullTurnTolerance = 1e-6;

    public override void Trace(Transform transform, double tolerance, List<Trace> traces)
    {
        Vec2 middle = transform.Point(centre).Plan;
        Vec2 majorAxis = transform.Direction(major).Plan;
        Vec2 minorAxis = transform.Direction(minor).Plan;
        double radius = Math.Max(majorAxis.Length, minorAxis.Length);
        int chords = Curves.ChordCount(radius, sweep, tolerance);
        bool closed = Math.Abs(sweep) > Math.Tau - FullTurnTolerance;
        var points = new Vec2[closed ? chords : chords + 1];
        for (int i = 0; i < points.Length; i++)
        {
            var (sin, cos) = Math.SinCos(start + (sweep * i / chords));
            points[i] = middle + (majorAxis * cos) + (minorAxis * sin);
        }

        traces.Add(new Trace(points, closed));
    }
}
