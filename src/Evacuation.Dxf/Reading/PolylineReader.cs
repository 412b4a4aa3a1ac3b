using System.Runtime.CompilerServices;

namespace Evacuation.Dxf;

/// <summary>Reads LWPOLYLINE, and POLYLINE in all its forms: flat, 3D, grid mesh and polyface.</summary>
internal sealed class PolylineReader(RecordReader record)
{
    private const int Closed = 1,
        Spatial = 8,
        GridMesh = 16,
        Polyface = 64;
    private const int FramePoint = 16,
        MeshPoint = 64,
        FaceOrPoint = 128;

    private readonly List<Vertex> vertices = [];
    private readonly List<Vec3> points = [];
    private readonly List<int[]> faces = [];
    private (int Flags, int Columns, double StartWidth, double EndWidth, Transform Plane) head = (
        0,
        0,
        0,
        0,
        Transform.Identity
    );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PolylineEntity ReadLightweight()
    {
        vertices.Clear();
        double width = record.Double(43),
            startWidth = 0;
        foreach (Tag tag in record.Fields)
        {
            if (tag.Code == 10)
            {
                vertices.Add(new Vertex(new Vec2(record.Double(tag), 0), Width: width));
                startWidth = 0;
            }
            else if (vertices.Count > 0 && tag.Code is 20 or 40 or 41 or 42)
            {
                double value = record.Double(tag);
                Vertex last = vertices[^1];
                startWidth = tag.Code == 40 ? value : startWidth;
                vertices[^1] = tag.Code switch
                {
                    20 => last with { Point = last.Point with { Y = value } },
                    42 => last with { Bulge = value },
                    _ => startWidth + value > 0 ? last with { Width = (startWidth + value) / 2 } : last,
                };
            }
        }

        return new PolylineEntity(
            [.. vertices],
            (record.Int(70) & Closed) != 0,
            Transform.OfExtrusion(record.Extrusion(), record.Double(38))
        );
    }

    public void Begin()
    {
        vertices.Clear();
        points.Clear();
        faces.Clear();
        head = (
            record.Int(70),
            record.Int(72),
            record.Double(40),
            record.Double(41),
            Transform.OfExtrusion(record.Extrusion(), record.Double(30))
        );
    }

    public void AddVertex()
    {
        int flags = record.Int(70);
        if ((flags & FramePoint) != 0)
            return;
        if ((head.Flags & Polyface) != 0 && (flags & (FaceOrPoint | MeshPoint)) == FaceOrPoint)
        {
            faces.Add([
                .. new[] { record.Int(71), record.Int(72), record.Int(73), record.Int(74) }.Where(number =>
                    number != 0
                ),
            ]);
        }
        else if ((head.Flags & (Spatial | GridMesh | Polyface)) != 0)
        {
            points.Add(record.Point(10));
        }
        else
        {
            vertices.Add(
                new Vertex(
                    record.Point(10).Plan,
                    record.Double(42),
                    (record.Double(40, head.StartWidth) + record.Double(41, head.EndWidth)) / 2
                )
            );
        }
    }

    public Entity Finish()
    {
        bool closed = (head.Flags & Closed) != 0;
        if ((head.Flags & Polyface) != 0)
            return new PathsEntity([.. faces.SelectMany(VisibleEdges)], closed: false);
        if ((head.Flags & GridMesh) != 0 && head.Columns > 0)
        {
            return new PathsEntity(
                [
                    .. points.Chunk(head.Columns),
                    .. points
                        .Select((point, i) => (point, i))
                        .GroupBy(p => p.i % head.Columns, p => p.point)
                        .Select(column => column.ToArray()),
                ],
                closed: false
            );
        }

        return points.Count > 0
            ? new PathsEntity(
                [
                    [.. points],
                ],
                closed
            )
            : new PolylineEntity([.. vertices], closed, head.Plane);
    }

    // Points count from one, and a negative number hides the edge that starts there.
    private IEnumerable<Vec3[]> VisibleEdges(int[] face) =>
        from i in Enumerable.Range(0, face.Length)
        let end = Math.Abs((long)face[(i + 1) % face.Length])
        where face[i] > 0 && face[i] <= points.Count && end <= points.Count
        select new[] { points[face[i] - 1], points[(int)end - 1] };
}
