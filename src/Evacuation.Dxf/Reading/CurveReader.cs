namespace Evacuation.Dxf;

/// <summary>Reads ARC, CIRCLE, ELLIPSE and SPLINE.</summary>
internal static class CurveReader
{
    /// <summary>A flag of a SPLINE.</summary>
    private const int IsClosed = 1;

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

    public static PathsEntity ReadSpline(RecordReader record)
    {
        List<Vec3> controls = record.Points(10);
        Vec3[] samples = controls.Count > 0 ? SampleByControls(record, controls) : SampleByFitPoints(record);
        return new PathsEntity([samples], closed: false);
    }

    private static ConicEntity? ReadCircular(RecordReader record, double start, double end)
    {
        double radius = Math.Abs(record.Double(40));
        if (radius == 0 || start == end)
            return null;
        var plane = Transform.OfExtrusion(record.Extrusion());
        Vec3 centre = plane.Point(record.Point(10));
        return new ConicEntity(centre, plane.AxisX * radius, plane.AxisY * radius, start, Curves.Sweep(start, end));
    }

    private static Vec3[] SampleByControls(RecordReader record, List<Vec3> controls)
    {
        int degree = record.Int(71);
        List<double> knots = record.Doubles(40);
        List<double> weights = record.Doubles(41);
        return ControlPointSpline.Sample(degree, controls, knots, weights);
    }

    private static Vec3[] SampleByFitPoints(RecordReader record)
    {
        List<Vec3> fitPoints = record.Points(11);
        int flags = record.Int(70);
        if ((flags & IsClosed) != 0 && fitPoints.Count > 2)
            fitPoints.Add(fitPoints[0]);
        return FitPointSpline.Sample(fitPoints, startTangent: record.Point(12), endTangent: record.Point(13));
    }
}
