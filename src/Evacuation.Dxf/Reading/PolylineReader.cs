namespace Evacuation.Dxf;

/// <summary>Reads a POLYLINE and its VERTEX records in all their forms: flat, 3D, grid mesh and polyface.</summary>
internal sealed class PolylineReader(RecordReader record)
{
    // Flags of a POLYLINE.
    private const int IsClosed = 1;
    private const int IsSmoothed = 4;
    private const int Is3D = 8;
    private const int IsGridMesh = 16;
    private const int HasClosedRows = 32;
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
        meshColumns = ReadMeshColumns();
        defaultStartWidth = record.Double(40);
        defaultEndWidth = record.Double(41);
        plane = ObjectCoordinates.OfExtrusion(record.Extrusion(), elevation: record.Double(30));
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
            return FinishPolyface();
        if (HasAny(IsGridMesh) && meshColumns > 0)
            return new PathsEntity(MeshLines(), closed: false);
        if (points.Count > 0)
            return new PathsEntity([points.ToArray()], closed: HasAny(IsClosed));
        return new PolylineEntity([.. flatVertices], closed: HasAny(IsClosed), plane);
    }

    private static Vec3[] MeshLine(Vec3[] points, bool closed) => closed ? [.. points, points[0]] : points;

    private bool HasAny(int wanted) => (flags & wanted) != 0;

    /// <summary>A smoothed mesh keeps its first grid as a frame, and is drawn through a denser one.</summary>
    private int ReadMeshColumns() => HasAny(IsSmoothed) && record.Int(74) > 0 ? record.Int(74) : record.Int(72);

    private int[] ReadFace()
    {
        int[] corners = [record.Int(71), record.Int(72), record.Int(73), record.Int(74)];
        return Array.FindAll(corners, corner => corner != 0);
    }

    private Vertex ReadFlatVertex()
    {
        double startWidth = record.Double(40, defaultStartWidth);
        double endWidth = record.Double(41, defaultEndWidth);
        return new Vertex(Point: record.Point(10).Plan, Bulge: record.Double(42), startWidth, endWidth);
    }

    private Entity FinishPolyface()
    {
        if (!faces.TrueForAll(face => Array.TrueForAll(face, IsPoint)))
            return new OpaqueEntity("POLYLINE with missing vertices");

        List<Vec3[]> edges = [];
        foreach (int[] face in faces)
        {
            Vec3[] corners = Array.ConvertAll(face, corner => points[Math.Abs(corner) - 1]);
            FaceReader.AddEdges(edges, corners, isHidden: edge => face[edge] < 0);
        }

        return new PathsEntity(edges, closed: false);
    }

    private bool IsPoint(int corner) => Math.Abs((long)corner) <= points.Count;

    /// <summary>The rows of a grid mesh, and then its columns, which the flag for a closed polyline closes.</summary>
    private List<Vec3[]> MeshLines()
    {
        var rows = points.Chunk(meshColumns);
        var columns = Enumerable.Range(0, points.Count).GroupBy(i => i % meshColumns, i => points[i]);
        return
        [
            .. rows.Select(row => MeshLine(row, HasAny(HasClosedRows))),
            .. columns.Select(column => MeshLine([.. column], HasAny(IsClosed))),
        ];
    }
}
