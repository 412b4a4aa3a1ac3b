namespace Evacuation.Ifc;

/// <summary>Turns curves into runs of points, in the file's unit. A run is shared, and must not be changed.</summary>
internal sealed class CurveReader
{
    /// <summary>A chord strays from its arc by no more than this many metres.</summary>
    private const double ChordTolerance = 0.005;

    private readonly Units units;
    private readonly Nesting<List<Vec3>> curves;

    public CurveReader(Units units)
    {
        this.units = units;
        curves = new Nesting<List<Vec3>>("curves", Read);
    }

    /// <summary>It is shared by all that reads the model's shapes.</summary>
    public PointBudget Budget { get; } = new();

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
    public static T Indexed<T>(List<T> items, Value index) => items[IndexInto(items.Count, index)];

    /// <summary>A file's index into so many items, counted from 0.</summary>
    public static int IndexInto(int count, Value index) =>
        index.Number is >= 1 and var number && number <= count
            ? (int)number - 1
            : throw new UnreadableException("an index is past the end of its list of points");

    private static bool IsPartOfAnother(Record curve) =>
        curve.Type is "IFCTRIMMEDCURVE" or "IFCSURFACECURVE" or "IFCSEAMCURVE";

    private static List<Vec3> PointsOf(Value list) => list.Records.ConvertAll(Frames.Point);

    private static List<Vec3> Spline(Record spline)
    {
        List<Vec3> controls = PointsOf(spline[1]);
        int degree = (int)spline[0].Number;
        List<double> counts = spline[5].Select(item => item.Number);
        List<double> values = spline[6].Select(item => item.Number);
        IEnumerable<double> knots = values.Zip(counts, Repeated).SelectMany(run => run);

        // The degree is less than the number of controls, so no sound spline has more knots.
        List<double> enough = [.. knots.Take((2 * controls.Count) + 1)];
        return [.. ControlPointSpline.Sample(degree, controls, enough, spline[8].Select(item => item.Number))];

        IEnumerable<double> Repeated(double knot, double count) =>
            Enumerable.Repeat(knot, (int)Math.Clamp(count, 0, controls.Count));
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
        Budget.Spend(points.Count);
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
        Budget.Spend(points.Count);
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
        if (curve[1].Records.Count > 0 || curve[2].Records.Count > 0 || Conic.Of(basis) is not { } conic)
            return Between(basis, EndOf(curve[1]), EndOf(curve[2]), isForwards);

        var (start, end) = (ParameterOf(curve[1]), ParameterOf(curve[2]));
        double unit = units.UnitOfAngles(Math.MaxMagnitude(start, end));
        return conic.Arc(start * unit, end * unit, isForwards, Tolerance);

        Vec3 EndOf(Value trim) =>
            trim.Records is [var point, ..] ? Frames.Point(point) : PointAt(basis, ParameterOf(trim));

        static double ParameterOf(Value trim) => trim[0].OptionalNumber ?? trim[1].Number;
    }

    private Vec3 PointAt(Record curve, double parameter)
    {
        if (Conic.Of(curve) is { } conic)
            return conic.At(parameter * units.UnitOfAngles(parameter));

        Record vector = curve.Type == "IFCLINE" ? curve[1].Record : throw curve.Unsupported();
        Vec3 step = Frames.Direction(vector[0], Vec3.UnitX) * vector[1].Number;
        return Frames.Point(curve[0].Record) + (step * parameter);
    }
}
