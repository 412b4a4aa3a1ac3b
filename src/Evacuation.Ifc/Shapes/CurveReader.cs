namespace Evacuation.Ifc;

/// <summary>Turns curves into runs of points, in the file's unit. A run is shared, and must not be changed.</summary>
internal sealed class CurveReader
{
    /// <summary>A chord strays from its arc by no more than this many metres.</summary>
    private const double ChordTolerance = 0.005;

    /// <summary>In radians. Some exporters write degrees whatever they declare, and a larger angle shows it.</summary>
    private const double LargestAngle = 2 * Math.Tau;

    private readonly Units units;
    private readonly Nesting<List<Vec3>> curves;

    public CurveReader(Units units)
    {
        this.units = units;
        curves = new Nesting<List<Vec3>>("curves", Read);
    }

    /// <summary>In the file's unit.</summary>
    public double Tolerance => ChordTolerance / units.Metres;

    /// <summary>A closed curve may or may not repeat its first point.</summary>
    public List<Vec3> Of(Record curve) => curves.Of(curve);

    /// <summary>The part of a curve from one of its points to another, with both.</summary>
    public List<Vec3> Between(Record curve, Vec3 from, Vec3 to, bool isForwards)
    {
        for (int depth = 0; IsPartOfAnother(curve) && depth < IfcLimits.DeepestNesting; depth++)
        {
            isForwards ^= curve.Type == "IFCTRIMMEDCURVE" && curve[3].IsFalse;
            curve = curve[0].Record;
        }

        if (curve.Type == "IFCLINE")
            return [from, to];
        if (Conic.Of(curve) is { } conic)
            return conic.Arc(conic.AngleOf(from), conic.AngleOf(to), isForwards, Tolerance);

        List<Vec3> points = isForwards ? Of(curve) : [.. Enumerable.Reverse(Of(curve))];
        int first = points.IndexOf(points.MinBy(point => (point - from).Length));
        int last = points.LastIndexOf(points.MinBy(point => (point - to).Length));
        return [from, .. points.Take(last).Skip(first + 1), to];
    }

    /// <summary>An item of a list that a file counts from 1.</summary>
    public static T Indexed<T>(List<T> items, Value index) =>
        index.Number is >= 1 and var number && number <= items.Count
            ? items[(int)number - 1]
            : throw new UnreadableException("an index is past the end of its list of points");

    private static bool IsPartOfAnother(Record curve) =>
        curve.Type is "IFCTRIMMEDCURVE" or "IFCSURFACECURVE" or "IFCSEAMCURVE";

    private static List<Vec3> PointsOf(Value list) => list.Records.ConvertAll(Frames.Point);

    private static List<Vec3> Spline(Record spline)
    {
        List<Vec3> controls = PointsOf(spline[1]);
        List<double> knots = [];
        foreach (var (count, knot) in spline[5].Select(item => item.Number).Zip(spline[6].Select(item => item.Number)))
            knots.AddRange(Enumerable.Repeat(knot, (int)Math.Clamp(count, 0, controls.Count)));
        return
        [
            .. ControlPointSpline.Sample((int)spline[0].Number, controls, knots, spline[8].Select(item => item.Number)),
        ];
    }

    private List<Vec3> Read(Record curve)
    {
        List<Vec3> points = curve.Type switch
        {
            "IFCPOLYLINE" => PointsOf(curve[0]),
            "IFCINDEXEDPOLYCURVE" => IndexedCurve(curve),
            "IFCCOMPOSITECURVE" or "IFC2DCOMPOSITECURVE" => Joined(curve[0].Records.Select(Segment)),
            "IFCTRIMMEDCURVE" => Trimmed(curve),
            "IFCBSPLINECURVEWITHKNOTS" or "IFCRATIONALBSPLINECURVEWITHKNOTS" => Spline(curve),
            _ => Conic.Of(curve)?.Whole(Tolerance) ?? throw curve.Unsupported(),
        };
        return points.Count > 1 ? points : throw new UnreadableException($"{curve} has too few points");
    }

    private static List<Vec3> Joined(IEnumerable<IEnumerable<Vec3>> pieces)
    {
        List<Vec3> points = [.. pieces.SelectMany(piece => piece).Take(IfcLimits.MostCurvePoints + 1)];
        return points.Count <= IfcLimits.MostCurvePoints
            ? points
            : throw IfcException.TooLarge($"A curve of the model has more than {IfcLimits.MostCurvePoints} points.");
    }

    private IEnumerable<Vec3> Segment(Record segment)
    {
        List<Vec3> points = Of(segment[2].Record);
        return segment[1].IsFalse ? Enumerable.Reverse(points) : points;
    }

    private List<Vec3> IndexedCurve(Record curve)
    {
        List<Vec3> points = curve[0].Record[0].Select(Frames.Coordinates);
        return curve[1].HasItems ? Joined(curve[1].Select(segment => segment).Select(Piece)) : points;

        List<Vec3> Piece(Value segment)
        {
            List<Vec3> own = segment[0].Select(index => Indexed(points, index));
            return segment.Type == "IFCARCINDEX" && own is [var start, var middle, var end]
                ? Conic.ArcThrough(start, middle, end, Tolerance)
                : own;
        }
    }

    /// <summary>Each end is given as a point, as a parameter, or as both. A point has no unit to get wrong.</summary>
    private List<Vec3> Trimmed(Record curve)
    {
        Record basis = curve[0].Record;
        bool isForwards = !curve[3].IsFalse;
        if (curve[1].Records is [var from, ..] && curve[2].Records is [var to, ..])
            return Between(basis, Frames.Point(from), Frames.Point(to), isForwards);

        var (start, end) = (ParameterOf(curve[1]), ParameterOf(curve[2]));
        if (basis.Type == "IFCLINE")
        {
            Record vector = basis[1].Record;
            Vec3 origin = Frames.Point(basis[0].Record);
            Vec3 step = Frames.Direction(vector[0], Vec3.UnitX) * vector[1].Number;
            return [origin + (step * start), origin + (step * end)];
        }

        Conic conic = Conic.Of(basis) ?? throw curve.Unsupported();
        bool isInDegrees = Math.Max(Math.Abs(start), Math.Abs(end)) * units.Radians > LargestAngle;
        double unit = isInDegrees ? double.DegreesToRadians(1) : units.Radians;
        return conic.Arc(start * unit, end * unit, isForwards, Tolerance);

        static double ParameterOf(Value trim) => trim[0].OptionalNumber ?? trim[1].Number;
    }
}
