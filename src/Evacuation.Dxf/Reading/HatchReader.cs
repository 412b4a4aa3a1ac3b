namespace Evacuation.Dxf;

/// <summary>
/// Reads the boundary of a HATCH or an MPOLYGON. Its codes change meaning along the way, so it is read strictly in
/// sequence.
/// </summary>
internal sealed class HatchReader(RecordReader record)
{
    // The codes that give the boundary its structure.
    private const int PolygonOffset = 11;
    private const int EdgeType = 72;
    private const int LoopFlags = 92;
    private const int EdgeCount = 93;
    private const int SourceOrFitPointCount = 97;
    private const int SeedPointCount = 98;

    // Flags of a loop.
    private const int IsPolyline = 2;
    private const int IsTextBox = 8;

    // Types of edge. Any other is read as a circular arc.
    private const int LineEdge = 1;
    private const int EllipseEdge = 3;
    private const int SplineEdge = 4;

    private int position;

    private int Code => CodeAt(position);

    public HatchEntity Read()
    {
        var loops = new List<List<Entity>>();
        Vec3 offset = default;
        while (Code is not (Tag.NoCode or SeedPointCount))
        {
            if (Code == PolygonOffset && record.Type == "MPOLYGON")
            {
                offset = TakePoint(PolygonOffset);
                continue;
            }

            if (Code != LoopFlags)
            {
                position++;
                continue;
            }

            int flags = (int)Take(LoopFlags);
            List<Entity> edges = (flags & IsPolyline) != 0 ? [TakePolyline()] : TakeEdges();
            if ((flags & IsTextBox) == 0)
                loops.Add(edges);
        }

        double elevation = record.Double(30);
        var plane = ObjectCoordinates.OfExtrusion(record.Extrusion(), elevation);
        return new HatchEntity(loops, offset == default ? plane : plane with { Origin = plane.Point(offset) });
    }

    /// <summary>An edge stores true angles, where an ellipse is drawn by its parameter.</summary>
    private static double EllipseParameter(double degrees, double axisRatio)
    {
        double angle = double.DegreesToRadians(degrees);
        return Math.Atan2(Math.Sin(angle), axisRatio * Math.Cos(angle));
    }

    private int CodeAt(int index) => index < record.Fields.Length ? record.Fields[index].Code : Tag.NoCode;

    /// <summary>Reads the next field if it has this code, and otherwise stays where it is.</summary>
    private double Take(int code, double fallback = 0)
    {
        if (Code != code)
            return fallback;
        Tag field = record.Fields[position];
        position++;
        return record.Double(field);
    }

    private Vec3 TakePoint(int code) => new(Take(code), Take(code + GroupCodes.OffsetOfY), 0);

    private PolylineEntity TakePolyline()
    {
        // Whether it has bulges and how many vertices shows in what follows, and a loop is always closed.
        while (Code is 72 or 73 or 93)
            position++;
        var vertices = new List<Vertex>();
        while (Code == 10)
            vertices.Add(new Vertex(Point: TakePoint(10).Plan, Bulge: Take(42)));
        return new PolylineEntity([.. vertices], closed: true, Transform.Identity);
    }

    private List<Entity> TakeEdges()
    {
        Take(EdgeCount);
        var edges = new List<Entity>();
        while (Code == EdgeType)
            edges.Add(TakeEdge());
        return edges;
    }

    private Entity TakeEdge() =>
        (int)Take(EdgeType) switch
        {
            LineEdge => new LineEntity(start: TakePoint(10), end: TakePoint(11)),
            EllipseEdge => TakeConic(isEllipse: true),
            SplineEdge => TakeSpline(),
            _ => TakeConic(isEllipse: false),
        };

    private ConicEntity TakeConic(bool isEllipse)
    {
        Vec3 centre = TakePoint(10);
        Vec3 major = isEllipse ? TakePoint(11) : Vec3.UnitX * Take(40);
        double axisRatio = isEllipse ? Take(40, fallback: 1) : 1;
        double start = EllipseParameter(Take(50), axisRatio);
        double end = EllipseParameter(Take(51, fallback: 360), axisRatio);
        bool isCounterClockwise = Take(73, fallback: 1) != 0;

        // A clockwise edge stores both angles negated.
        int sign = isCounterClockwise ? 1 : -1;
        Vec3 minor = Vec3.From(major.Plan.Left) * axisRatio;
        return new ConicEntity(centre, major, minor, sign * start, sign * Curves.Sweep(start, end));
    }

    private PathsEntity TakeSpline()
    {
        int degree = (int)Take(94);

        // The flags and the counts of knots and control points add nothing to what follows.
        while (Code is 73 or 74 or 95 or 96)
            position++;
        List<double> knots = [];
        while (Code == 40)
            knots.Add(Take(40));

        List<Vec3> controls = [];
        List<double> weights = [];
        while (Code is 10 or 42)
        {
            if (Code == 10)
                controls.Add(TakePoint(10));
            else
                weights.Add(Take(42));
        }

        List<Vec3> fitPoints = TakeFitPoints();
        Vec3 startTangent = TakePoint(12);
        Vec3 endTangent = TakePoint(13);
        Vec3[] samples =
            controls.Count > 0
                ? ControlPointSpline.Sample(degree, controls, knots, weights)
                : FitPointSpline.Sample(fitPoints, startTangent, endTangent);
        return new PathsEntity([samples], closed: false);
    }

    private List<Vec3> TakeFitPoints()
    {
        // The count is of fit points only if more of the edge or the loop follows. Otherwise it is the loop's own.
        bool moreFollows = CodeAt(position + 1) is 11 or 12 or EdgeType or SourceOrFitPointCount;
        if (Code == SourceOrFitPointCount && moreFollows)
            position++;
        List<Vec3> fitPoints = [];
        while (Code == 11)
            fitPoints.Add(TakePoint(11));
        return fitPoints;
    }
}
