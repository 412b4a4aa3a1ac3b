namespace Evacuation.Dxf;

/// <summary>A corner of a flat polyline, with the bulge and the widths of the piece that leaves it.</summary>
internal readonly record struct Vertex(Vec2 Point, double Bulge = 0, double StartWidth = 0, double EndWidth = 0);

/// <summary>An LWPOLYLINE or a flat POLYLINE, in its own object coordinates.</summary>
internal sealed class PolylineEntity(Vertex[] vertices, bool closed, Transform plane) : Entity
{
    public override int? StraightPoints { get; } =
        Array.TrueForAll(vertices, vertex => vertex is { Bulge: 0, StartWidth: <= 0, EndWidth: <= 0 })
            ? vertices.Length
            : null;

    private int Pieces => closed ? vertices.Length : vertices.Length - 1;

    public override void Trace(Transform transform, double tolerance, List<Trace> traces)
    {
        if (vertices.Length < 2)
            return;
        Transform whole = transform.After(plane);
        if (StraightPoints is not null)
            traces.Add(TraceStraight(whole));
        else if (Array.Exists(vertices, vertex => vertex.StartWidth > 0 || vertex.EndWidth > 0))
            TraceWide(whole, tolerance, traces);
        else
            traces.Add(TraceCurved(whole, tolerance));
    }

    private Trace TraceStraight(Transform whole)
    {
        var points = new Vec2[vertices.Length];
        for (int i = 0; i < points.Length; i++)
            points[i] = whole.Point(Vec3.From(vertices[i].Point)).Plan;
        return new Trace(points, closed);
    }

    private Trace TraceCurved(Transform whole, double tolerance)
    {
        double ownTolerance = tolerance / whole.Scale;
        var run = new List<Vec2>(vertices.Length + 1) { vertices[0].Point };
        for (int piece = 0; piece < Pieces; piece++)
            AddPiece(run, piece, ownTolerance);

        var points = new Vec2[closed ? run.Count - 1 : run.Count];
        for (int i = 0; i < points.Length; i++)
            points[i] = whole.Point(Vec3.From(run[i])).Plan;
        return new Trace(points, closed);
    }

    private void TraceWide(Transform whole, double tolerance, List<Trace> traces)
    {
        double ownTolerance = tolerance / whole.Scale;
        var line = new WideLine(whole, tolerance, traces);
        var chordEnds = new List<Vec2>();
        for (int piece = 0; piece < Pieces; piece++)
        {
            Vertex from = vertices[piece];
            chordEnds.Clear();
            chordEnds.Add(from.Point);
            AddPiece(chordEnds, piece, ownTolerance);
            line.AddPiece(chordEnds, from.StartWidth, from.EndWidth);
        }

        line.Finish(closed);
    }

    private void AddPiece(List<Vec2> points, int piece, double tolerance)
    {
        Vertex from = vertices[piece];
        Vertex to = vertices[(piece + 1) % vertices.Length];
        Curves.AddBulge(points, from.Point, to.Point, from.Bulge, tolerance);
    }
}
