namespace Evacuation.Dxf;

/// <summary>Reads the entities that have three or four corners.</summary>
internal static class FaceReader
{
    /// <summary>A SOLID or a TRACE. Its corners are stored in a zigzag, so the fourth comes before the third.</summary>
    public static PathsEntity ReadSolid(RecordReader record)
    {
        var plane = ObjectCoordinates.OfExtrusion(record.Extrusion());
        Vec3[] corners = [record.Point(10), record.Point(11), FourthCorner(record), record.Point(12)];
        Vec3[] outline = [.. corners.Distinct().Select(plane.Point)];
        return new PathsEntity([outline], closed: true, filled: true);
    }

    /// <summary>A 3DFACE, as its edges.</summary>
    public static PathsEntity ReadFace(RecordReader record)
    {
        Vec3[] corners = [record.Point(10), record.Point(11), record.Point(12), FourthCorner(record)];
        int hiddenEdgeBits = record.Int(70);
        List<Vec3[]> edges = [];
        AddEdges(edges, corners, isHidden: edge => (hiddenEdgeBits & (1 << edge)) != 0);
        return new PathsEntity(edges, closed: false);
    }

    /// <summary>Adds the edges of a face that show in plan. Each is numbered by the corner where it starts.</summary>
    public static void AddEdges(List<Vec3[]> edges, Vec3[] corners, Func<int, bool> isHidden)
    {
        for (int i = 0; i < corners.Length; i++)
        {
            if (!isHidden(i) || Faces.IsUpright(corners))
                edges.Add([corners[i], corners[(i + 1) % corners.Length]]);
        }
    }

    /// <summary>A triangle repeats its third corner.</summary>
    private static Vec3 FourthCorner(RecordReader record) => record.Has(13) ? record.Point(13) : record.Point(12);
}
