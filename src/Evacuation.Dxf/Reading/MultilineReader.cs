namespace Evacuation.Dxf;

/// <summary>Reads an MLINE as its parallel lines, with their gaps and end caps.</summary>
internal static class MultilineReader
{
    private const int Closed = 2,
        NoStartCap = 4,
        NoEndCap = 8;

    public static PathsEntity Read(RecordReader record)
    {
        List<Vec3> positions = record.Points(11),
            mitres = record.Points(13);
        List<List<List<double>>> parameters = ReadParameters(record);
        int flags = record.Int(71),
            count = Math.Min(positions.Count, mitres.Count);
        int lines = count == 0 ? 0 : parameters.Take(count).Min(vertex => vertex.Count);
        var pieces = new List<Vec3[]>();
        for (int line = 0; line < lines; line++)
        {
            for (int vertex = 0; vertex < ((flags & Closed) != 0 ? count : count - 1); vertex++)
            {
                AddDrawnParts(
                    pieces,
                    Corner(vertex, line),
                    Corner((vertex + 1) % count, line),
                    parameters[vertex][line]
                );
            }
        }

        if ((flags & (Closed | NoStartCap)) == 0 && lines > 1)
            pieces.Add([Corner(0, 0), Corner(0, lines - 1)]);
        if ((flags & (Closed | NoEndCap)) == 0 && lines > 1)
            pieces.Add([Corner(count - 1, 0), Corner(count - 1, lines - 1)]);
        return new PathsEntity(pieces, closed: false);

        Vec3 Corner(int vertex, int line) =>
            positions[vertex] + (mitres[vertex] * parameters[vertex][line].FirstOrDefault());
    }

    /// <summary>By vertex and line: the offset along the mitre, then the distances at which drawing starts and stops in turn.</summary>
    private static List<List<List<double>>> ReadParameters(RecordReader record)
    {
        var vertices = new List<List<List<double>>>();
        foreach (Tag tag in record.Fields)
        {
            if (tag.Code == 11)
                vertices.Add([]);
            else if (tag.Code == 74 && vertices.Count > 0)
                vertices[^1].Add([]);
            else if (tag.Code == 41 && vertices is [.., [.., var line]])
                line.Add(record.Double(tag));
        }

        return vertices;
    }

    private static void AddDrawnParts(List<Vec3[]> pieces, Vec3 from, Vec3 to, List<double> parameters)
    {
        Vec3 along = (to - from).Unit;
        if (parameters.Count < 2)
            pieces.Add([from, to]);
        for (int i = 1; i < parameters.Count; i += 2)
        {
            pieces.Add([
                from + (along * parameters[i]),
                i + 1 < parameters.Count ? from + (along * parameters[i + 1]) : to,
            ]);
        }
    }
}
