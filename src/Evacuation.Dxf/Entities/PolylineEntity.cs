namespace Evacuation.Dxf;

/// <summary>A corner of a flat polyline, with the bulge and the mean width of the piece that leaves it.</summary>
internal readonly record struct Vertex(Vec2 Point, double Bulge = 0, double Width = 0);

/// <summary>An LWPOLYLINE or a flat POLYLINE, in its own object coordinates.</summary>
internal sealed class PolylineEntity(Vertex[] vertices, bool closed, Transform plane) : Entity
{
    public override void Trace(Transform transform, double tolerance, List<Trace> traces)
    {
        if (vertices.Length < 2)
            return;
        Transform whole = transform.After(plane);
        double scale = whole.Scale;
        int pieces = closed ? vertices.Length : vertices.Length - 1;
        var run = new List<Vec2>(vertices.Length + 1) { vertices[0].Point };
        bool isSplit = false;
        for (int i = 0; i < pieces; i++)
        {
            Vertex from = vertices[i];
            Vertex to = vertices[(i + 1) % vertices.Length];
            Curves.AddBulge(run, from.Point, to.Point, from.Bulge, tolerance / scale);
            bool isLast = i + 1 == pieces;
            if (!isLast && to.Width == from.Width)
                continue;

            // A trace has one width, so a change of width starts the next.
            bool isRing = closed && isLast && !isSplit;
            var points = new Vec2[isRing ? run.Count - 1 : run.Count];
            for (int j = 0; j < points.Length; j++)
                points[j] = whole.Point(Vec3.From(run[j])).Plan;
            traces.Add(new Trace(points, isRing) { Width = from.Width * scale });
            run.RemoveRange(0, run.Count - 1);
            isSplit = true;
        }
    }
}
