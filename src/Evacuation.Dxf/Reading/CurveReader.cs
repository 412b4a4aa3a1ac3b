namespace Evacuation.Dxf;

/// <summary>Reads ARC, CIRCLE, ELLIPSE and SPLINE.</summary>
internal static class CurveReader
{
    /// <summary>A flag of a SPLINE.</summary>
    private const int IsClosed = 1;

    /// <summary>A gap between a spline's ends is only rounding up to this share of its first chord.</summary>
    private const double NegligibleGap = 1e-3;

    /// <summary>Null if it has no length.</summary>
    public static ConicEntity? ReadArc(RecordReader record)
    {
        double start = double.DegreesToRadians(record.Double(50));
        double end = double.DegreesToRadians(record.Double(51, fallback: 360));
        return ReadCircular(record, start, end);
    }

    /// <summary>Null if it has no radius.</summary>
    public static ConicEntity? ReadCircle(RecordReader record) => ReadCircular(record, start: 0, end: Math.Tau);

    public static ConicEntity ReadEllipse(RecordReader record)
    {
        Vec3 centre = record.Point(10);
        Vec3 major = record.Point(11);
        double axisRatio = record.Double(40, fallback: 1);
        double start = record.Double(41);
        double end = record.Double(42, fallback: Math.Tau);
        Vec3 minor = record.Extrusion().Unit.Cross(major) * axisRatio;
        return new ConicEntity(centre, major, minor, start, Curves.Sweep(start, end));
    }

    public static Entity ReadSpline(RecordReader record)
    {
        bool closed = (record.Int(70) & IsClosed) != 0;
        List<Vec3> controls = record.Points(10);
        Vec3[]? samples =
            controls.Count > 0 ? SampleByControls(record, controls, closed) : SampleByFitPoints(record, closed);
        if (samples is null)
            return new OpaqueEntity("SPLINE with a wrong number of knots");

        // Most closed splines come back to their start by themselves, but some have only the flag to say so.
        bool hasGap = closed && samples.Length > 2 && !EndsMeet(samples);
        return new PathsEntity([samples], closed: hasGap);
    }

    private static ConicEntity? ReadCircular(RecordReader record, double start, double end)
    {
        double radius = Math.Abs(record.Double(40));
        if (radius == 0 || start == end)
            return null;
        var plane = ObjectCoordinates.OfExtrusion(record.Extrusion());
        Vec3 centre = plane.Point(record.Point(10));
        return new ConicEntity(centre, plane.AxisX * radius, plane.AxisY * radius, start, Curves.Sweep(start, end));
    }

    private static bool EndsMeet(Vec3[] samples) =>
        (samples[^1] - samples[0]).Length <= NegligibleGap * (samples[1] - samples[0]).Length;

    /// <summary>Null if the knots do not fit the control points.</summary>
    private static Vec3[]? SampleByControls(RecordReader record, List<Vec3> controls, bool closed)
    {
        int degree = record.Int(71);
        List<double> knots = record.Doubles(40);
        List<double> weights = record.Doubles(41);
        if (!ControlPointSpline.IsCurved(degree, controls.Count))
            return [.. controls];
        if (knots.Count == 0)
            return ControlPointSpline.SampleUniform(degree, controls, weights, closed);
        bool knotsFit = knots.Count == controls.Count + degree + 1;
        return knotsFit ? ControlPointSpline.Sample(degree, controls, knots, weights) : null;
    }

    private static Vec3[] SampleByFitPoints(RecordReader record, bool closed)
    {
        List<Vec3> fitPoints = record.Points(11);
        if (!closed || fitPoints.Count <= 2)
            return FitPointSpline.Sample(fitPoints, startTangent: record.Point(12), endTangent: record.Point(13));

        if (fitPoints[^1] != fitPoints[0])
            fitPoints.Add(fitPoints[0]);

        // Without a tangent of its own the curve would have a corner where it closes.
        Vec3 throughStart = (fitPoints[1] - fitPoints[0]).Unit + (fitPoints[0] - fitPoints[^2]).Unit;
        Vec3 startTangent = record.Has(12) ? record.Point(12) : throughStart;
        Vec3 endTangent = record.Has(13) ? record.Point(13) : throughStart;
        return FitPointSpline.Sample(fitPoints, startTangent, endTangent);
    }
}
