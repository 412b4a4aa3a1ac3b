namespace Evacuation.Dxf;

/// <summary>Reads a HATCH's boundary. Its codes change meaning along the way, so it is read strictly in sequence.</summary>
internal sealed class HatchReader(RecordReader record)
{
    private const int IsPolyline = 2,
        IsTextBox = 8;

    private int at;

    private int Code => CodeAt(at);

    public HatchEntity Read()
    {
        var loops = new List<List<Entity>>();
        while (Code >= 0 && Code != 98)
        {
            if (Code != 92)
            {
                at++;
                continue;
            }

            int flags = (int)Take(92);
            List<Entity> edges = (flags & IsPolyline) != 0 ? [Polyline()] : Edges();
            if ((flags & IsTextBox) == 0)
                loops.Add(edges);
        }

        return new HatchEntity(loops, Transform.OfExtrusion(record.Extrusion(), record.Double(30)));
    }

    private int CodeAt(int index) => index < record.Fields.Length ? record.Fields[index].Code : -1;

    private double Take(int code, double fallback = 0) => Code == code ? record.Double(record.Fields[at++]) : fallback;

    private Vec3 TakePoint(int code) => new(Take(code), Take(code + 10), 0);

    private PolylineEntity Polyline()
    {
        while (Code is 72 or 73 or 93)
            at++;
        var vertices = new List<Vertex>();
        while (Code == 10)
            vertices.Add(new Vertex(TakePoint(10).Plan, Take(42)));
        return new PolylineEntity([.. vertices], closed: true, Transform.Identity);
    }

    private List<Entity> Edges()
    {
        Take(93);
        var edges = new List<Entity>();
        while (Code == 72)
        {
            int kind = (int)Take(72);
            edges.Add(
                kind switch
                {
                    1 => new LineEntity(TakePoint(10), TakePoint(11)),
                    4 => Spline(),
                    _ => Conic(isEllipse: kind == 3),
                }
            );
        }

        return edges;
    }

    private ConicEntity Conic(bool isEllipse)
    {
        Vec3 centre = TakePoint(10),
            major = isEllipse ? TakePoint(11) : Vec3.UnitX * Take(40);
        double ratio = isEllipse ? Take(40, 1) : 1;
        double start = Parameter(Take(50)),
            end = Parameter(Take(51, 360));

        // A clockwise edge stores both angles negated.
        int turn = Take(73, 1) != 0 ? 1 : -1;
        return new ConicEntity(
            centre,
            major,
            Vec3.From(major.Plan.Left) * ratio,
            turn * start,
            turn * Curves.Sweep(start, end)
        );

        // The angles are true angles, not parameters of the ellipse.
        double Parameter(double degrees) =>
            Math.Atan2(Math.Sin(double.DegreesToRadians(degrees)), ratio * Math.Cos(double.DegreesToRadians(degrees)));
    }

    private PathsEntity Spline()
    {
        int degree = (int)Take(94);
        while (Code is 73 or 74 or 95 or 96)
            at++;
        List<double> knots = [],
            weights = [];
        List<Vec3> controls = [],
            fitPoints = [];
        while (Code == 40)
            knots.Add(Take(40));
        while (Code is 10 or 42)
        {
            if (Code == 10)
                controls.Add(TakePoint(10));
            else
                weights.Add(Take(42));
        }

        // This 97 counts fit points only if more of the edge or the loop follows. Otherwise it is the loop's own.
        if (Code == 97 && CodeAt(at + 1) is 11 or 12 or 72 or 97)
            at++;
        while (Code == 11)
            fitPoints.Add(TakePoint(11));
        Vec3 startTangent = TakePoint(12),
            endTangent = TakePoint(13);
        Vec3[] samples =
            controls.Count > 0
                ? Splines.FromControls(degree, controls, knots, weights)
                : Splines.ThroughPoints(fitPoints, startTangent, endTangent);
        return new PathsEntity([samples], closed: false);
    }
}
