namespace Evacuation.Dxf;

/// <summary>Reads a MESH as the edges of its faces, before any smoothing.</summary>
internal static class MeshReader
{
    private const int FaceListSize = 93;
    private const int ListItem = 90;
    private const int FewestCorners = 3;

    /// <summary>Faces whose normals are less than this many radians apart lie in one plane.</summary>
    private const double NegligibleFold = 1e-4;

    public static Entity Read(RecordReader record)
    {
        List<Vec3> points = record.Points(10);
        List<int[]>? faces = SplitIntoFaces(ReadFaceList(record), points.Count);
        if (faces is null or [])
            return new OpaqueEntity(record.Type);
        return new PathsEntity(Edges(faces, points), closed: false);
    }

    /// <summary>Later lists use the same code, so this one ends at the first other.</summary>
    private static int[] ReadFaceList(RecordReader record)
    {
        List<int> items = [];
        bool isInList = false;
        foreach (Tag tag in record.Fields)
        {
            if (!isInList)
                isInList = tag.Code == FaceListSize;
            else if (tag.Code == ListItem)
                items.Add(record.Int(tag));
            else
                break;
        }

        return [.. items];
    }

    /// <summary>Each face is its number of corners, and then their points. Null if the list is damaged.</summary>
    private static List<int[]>? SplitIntoFaces(ReadOnlySpan<int> list, int pointCount)
    {
        List<int[]> faces = [];
        while (!list.IsEmpty)
        {
            int corners = list[0];
            if (corners < FewestCorners || corners >= list.Length)
                return null;
            ReadOnlySpan<int> face = list.Slice(1, corners);
            if (pointCount == 0 || face.ContainsAnyExceptInRange(0, pointCount - 1))
                return null;
            faces.Add(face.ToArray());
            list = list[(1 + corners)..];
        }

        return faces;
    }

    /// <summary>An edge between two faces in one plane only divides a surface, and is left out.</summary>
    private static List<Vec3[]> Edges(List<int[]> faces, List<Vec3> points)
    {
        var normalsAt = new Dictionary<(int Low, int High), List<Vec3>>();
        foreach (int[] face in faces)
        {
            Vec3 normal = Faces.Normal(Array.ConvertAll(face, corner => points[corner]));
            for (int i = 0; i < face.Length; i++)
            {
                int next = face[(i + 1) % face.Length];
                var edge = (Math.Min(face[i], next), Math.Max(face[i], next));
                normalsAt.TryAdd(edge, []);
                normalsAt[edge].Add(normal);
            }
        }

        List<Vec3[]> edges = [];
        foreach (var (edge, normals) in normalsAt)
        {
            // The normals of a surface's front and back are opposite, and the edge between those is its rim.
            bool isFlat = normals is [var first, var second] && (first - second).Length < NegligibleFold;
            if (!isFlat)
                edges.Add([points[edge.Low], points[edge.High]]);
        }

        return edges;
    }
}
