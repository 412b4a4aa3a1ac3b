namespace Evacuation.Ifc;

/// <summary>Reads the meshes whose faces are indexes into a list of points.</summary>
internal sealed class TessellationReader
{
    private readonly PointBudget budget;
    private readonly List<Vec3> points;

    /// <summary>Face sets may share a list of points, so only those that a face names are corners.</summary>
    private readonly List<Vec3> corners = [];
    private readonly int?[] cornerOfPoint;

    /// <param name="set">The face set.</param>
    /// <param name="indexes">If it is set, the faces count into this list, and that into the points.</param>
    /// <param name="budget">The model's.</param>
    private TessellationReader(Record set, Value indexes, PointBudget budget)
    {
        this.budget = budget;
        List<Vec3> all = set[0].Record[0].Select(Frames.Coordinates);
        budget.Spend(all.Count);

        // In the first edition of IFC4 the triangles have their normals' indexes in this place, as lists.
        points = indexes[0].OptionalNumber is null ? all : indexes.Select(index => CurveReader.Indexed(all, index));
        cornerOfPoint = new int?[points.Count];
    }

    public static Blueprint Triangles(Record set, PointBudget budget)
    {
        var reader = new TessellationReader(set, indexes: set[4], budget);
        return reader.MeshOf(set[3].Select(triangle => new Face([reader.LoopOf(triangle)])));
    }

    public static Blueprint Polygons(Record set, PointBudget budget)
    {
        var reader = new TessellationReader(set, indexes: set[3], budget);
        return reader.MeshOf(set[2].Records.ConvertAll(reader.PolygonOf));
    }

    private Face PolygonOf(Record face) => new([LoopOf(face[0]), .. face[1].Select(LoopOf)]);

    private int[] LoopOf(Value indexes)
    {
        int[] loop = [.. indexes.Select(CornerAt)];
        budget.Spend(loop.Length / PointBudget.MentionsPerPoint);
        return loop;
    }

    private int CornerAt(Value index)
    {
        int point = CurveReader.IndexInto(points.Count, index);
        if (cornerOfPoint[point] is { } known)
            return known;
        cornerOfPoint[point] = corners.Count;
        corners.Add(points[point]);
        return corners.Count - 1;
    }

    private Blueprint MeshOf(List<Face> faces)
    {
        faces.RemoveAll(face => face.Loops.Any(loop => loop.Length < 3));
        return Blueprint.Of([.. corners], [.. faces]);
    }
}
