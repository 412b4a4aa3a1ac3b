namespace Evacuation.Ifc;

/// <summary>Reads the meshes whose faces are indexes into a list of points.</summary>
internal static class TessellationReader
{
    public static Blueprint Triangles(Record set) =>
        Read(set, indexes: set[4], loopOf => set[3].Select(triangle => new Face([loopOf(triangle)])));

    public static Blueprint Polygons(Record set) =>
        Read(set, indexes: set[3], loopOf =>
            set[2].Records.ConvertAll(face => new Face([loopOf(face[0]), .. face[1].Select(loopOf)]))
        );

    /// <param name="set">The face set.</param>
    /// <param name="indexes">If it is set, the faces count into this list, and that into the points.</param>
    /// <param name="facesOf">Reads the faces, given the way to read a loop.</param>
    private static Blueprint Read(Record set, Value indexes, Func<Func<Value, int[]>, List<Face>> facesOf)
    {
        List<Vec3> points = set[0].Record[0].Select(Frames.Coordinates);
        List<int> corners = [.. Enumerable.Range(0, points.Count)];

        // In the first edition of IFC4 the triangles have their normals' indexes in this place, as lists.
        if (indexes[0].OptionalNumber is not null)
            corners = indexes.Select(index => CurveReader.Indexed(corners, index));

        List<Face> faces = facesOf(loop => [.. loop.Select(index => CurveReader.Indexed(corners, index))]);
        faces.RemoveAll(face => face.Loops.Any(loop => loop.Length < 3));
        return Blueprint.Of(new Mesh([.. points], [.. faces]));
    }
}
