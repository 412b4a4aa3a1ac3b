namespace Evacuation.Dxf;

/// <summary>Reads a POLYLINE and its VERTEX records in all their forms: flat, 3D, grid mesh and polyface.</summary>
internal sealed class PolylineReader(RecordReader record)
{
    // Flags of a POLYLINE.
    private const int IsClosed = 1;
    private const int Is3D = 8;
    private const int IsGridMesh = 16;
    private const int IsPolyface = 64;

    // Flags of a VERTEX. One of a polyface that is no mesh point is a face.
    private const int IsSplineFramePoint = 16;
    private const int IsMeshPoint = 64;
    private const int IsOfPolyface = 128;

    private readonly List<Vertex> flatVertices = [];
    private readonly List<Vec3> points = [];

    /// <summary>
    /// Each face's points. They count from one, and a negative number hides the edge that starts there.
    /// </summary>
    private readonly List<int[]> faces = [];

    // From the POLYLINE record.
    private int flags;
    private int meshColumns;
    private double defaultStartWidth;
    private double defaultEndWidth;
    private Transform plane = Transform.Identity;

    public void Begin()
    {
        flatVertices.Clear();
        points.Clear();
        faces.Clear();
        flags = record.Int(70);
        meshColumns = record.Int(72);
        defaultStartWidth = record.Double(40);
        defaultEndWidth = record.Double(41);
        plane = Transform.OfExtrusion(record.Extrusion(), elevation: record.Double(30));
    }

    public void AddVertex()
    {
        int vertexFlags = record.Int(70);
        if ((vertexFlags & IsSplineFramePoint) != 0)
            return;
        bool isFace = (vertexFlags & (IsOfPolyface | IsMeshPoint)) == IsOfPolyface;
        if (HasAny(IsPolyface) && isFace)
            faces.Add(ReadFace());
        else if (HasAny(Is3D | IsGridMesh | IsPolyface))
            points.Add(record.Point(10));
        else
            flatVertices.Add(ReadFlatVertex());
    }

    public Entity Finish()
    {
        if (HasAny(IsPolyface))
            return new PathsEntity(VisibleEdges(), closed: false);
        if (HasAny(IsGridMesh) && meshColumns > 0)
            return new PathsEntity(MeshLines(), closed: false);
        if (points.Count > 0)
            return new PathsEntity([points.ToArray()], closed: HasAny(IsClosed));
        return new PolylineEntity([.. flatVertices], closed: HasAny(IsClosed), plane);
    }

    private bool HasAny(int wanted) => (flags & wanted) != 0;

    private int[] ReadFace()
    {
        int[] corners = [record.Int(71), record.Int(72), record.Int(73), record.Int(74)];
        return Array.FindAll(corners, corner => corner != 0);
    }

    private Vertex ReadFlatVertex()
    {
        double startWidth = record.Double(40, defaultStartWidth);
        double endWidth = record.Double(41, defaultEndWidth);
        return new Vertex(Point: record.Point(10).Plan, Bulge: record.Double(42), Width: (startWidth + endWidth) / 2);
    }

    private List<Vec3[]> VisibleEdges()
    {
        List<Vec3[]> edges = [];
        foreach (int[] face in faces)
        {
            for (int i = 0; i < face.Length; i++)
            {
                int start = face[i];
                long end = Math.Abs((long)face[(i + 1) % face.Length]);
                if (start > 0 && start <= points.Count && end <= points.Count)
                    edges.Add([points[start - 1], points[(int)end - 1]]);
            }
        }

        return edges;
    }

    /// <summary>The rows of a grid mesh, and then its columns.</summary>
    private List<Vec3[]> MeshLines()
    {
        List<Vec3[]> lines = [.. points.Chunk(meshColumns)];
        var columns = Enumerable.Range(0, points.Count).GroupBy(i => i % meshColumns, i => points[i]);
        lines.AddRange(columns.Select(column => column.ToArray()));
        return lines;
    }
}
