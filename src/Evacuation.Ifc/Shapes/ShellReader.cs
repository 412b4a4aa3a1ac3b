namespace Evacuation.Ifc;

/// <summary>Reads the faces of a boundary representation or a surface model into one mesh.</summary>
internal sealed class ShellReader
{
    /// <summary>A shell with fewer faces encloses nothing by itself.</summary>
    private const int FewestFacesOfSolid = 4;

    private readonly CurveReader curves;
    private readonly List<Vec3> corners = [];
    private readonly Dictionary<int, int> cornerOfPoint = [];
    private readonly Dictionary<int, int[]> cornersOfEdge = [];

    private ShellReader(CurveReader curves) => this.curves = curves;

    public static Blueprint Shell(Record shell, CurveReader curves) => new ShellReader(curves).Read(shell[0].Records);

    /// <summary>Some exporters give each face a shell of its own, so the small shells are taken together.</summary>
    public static Blueprint Shells(List<Record> shells, CurveReader curves)
    {
        ILookup<bool, List<Record>> byIsSolid = shells
            .Distinct()
            .Select(shell => shell[0].Records)
            .ToLookup(faces => faces.Count >= FewestFacesOfSolid);
        List<List<Record>> meshes = [.. byIsSolid[true], [.. byIsSolid[false].SelectMany(faces => faces)]];
        return Blueprint.Group(meshes.ConvertAll(faces => new ShellReader(curves).Read(faces)));
    }

    private Blueprint Read(List<Record> faces)
    {
        Face[] read = [.. faces.Distinct().Select(FaceOf).Where(face => face.Loops.Length > 0)];
        return Blueprint.Of([.. corners], read);
    }

    private Face FaceOf(Record face)
    {
        List<int[]> loops = [];
        foreach (Value bound in face[0])
        {
            if (LoopOf(bound.Record[0].Record) is { Length: > 2 } loop)
                loops.Add(loop);
        }

        return new Face([.. loops], IsCurved: face[1].OptionalRecord is { Type: not "IFCPLANE" });
    }

    private int[] LoopOf(Record loop) =>
        loop.Type switch
        {
            "IFCPOLYLOOP" => Counted([.. loop[0].Records.ConvertAll(CornerAt)]),
            "IFCEDGELOOP" => [.. loop[0].Records.SelectMany(AlongEdge)],
            "IFCVERTEXLOOP" => [],
            _ => throw loop.Unsupported(),
        };

    /// <summary>Without its last corner, which is the next edge's first.</summary>
    private int[] AlongEdge(Record oriented)
    {
        Record edge = oriented[2].Record;
        if (!cornersOfEdge.TryGetValue(edge.Index, out int[]? along))
            cornersOfEdge[edge.Index] = along = ReadEdge(edge);
        return Counted(oriented[3].IsFalse ? [.. Enumerable.Reverse(along).SkipLast(1)] : along[..^1]);
    }

    private int[] Counted(int[] mentions)
    {
        curves.Budget.Spend(mentions.Length / PointBudget.MentionsPerPoint);
        return mentions;
    }

    private int[] ReadEdge(Record edge)
    {
        int start = CornerAt(edge[0].Record[0].Record);
        int end = CornerAt(edge[1].Record[0].Record);
        if (edge[2].OptionalRecord is not { } curve)
            return [start, end];

        List<Vec3> points = curves.Between(curve, corners[start], corners[end], isForwards: !edge[3].IsFalse);
        return [start, .. points.Skip(1).SkipLast(1).Select(Add), end];
    }

    private int CornerAt(Record point)
    {
        if (!cornerOfPoint.TryGetValue(point.Index, out int corner))
            cornerOfPoint[point.Index] = corner = Add(Frames.Point(point));
        return corner;
    }

    private int Add(Vec3 corner)
    {
        curves.Budget.Spend(1);
        corners.Add(corner);
        return corners.Count - 1;
    }
}
