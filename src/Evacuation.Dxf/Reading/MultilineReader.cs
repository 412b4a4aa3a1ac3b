namespace Evacuation.Dxf;

/// <summary>Reads an MLINE as its parallel lines, with their gaps and end caps.</summary>
internal static class MultilineReader
{
    // Flags of an MLINE.
    private const int IsClosed = 2;
    private const int HasNoStartCap = 4;
    private const int HasNoEndCap = 8;

    // A vertex opens with its position. For each line there follows a count of parameters, and then those.
    private const int VertexPosition = 11;
    private const int ParameterCount = 74;
    private const int Parameter = 41;

    public static PathsEntity Read(RecordReader record)
    {
        List<Vec3> positions = record.Points(VertexPosition);
        List<Vec3> mitres = record.Points(13);
        List<List<LineParameters>> linesAt = ReadParameters(record);
        int flags = record.Int(71);
        bool closed = (flags & IsClosed) != 0;
        int vertices = Math.Min(positions.Count, mitres.Count);
        int segments = closed ? vertices : vertices - 1;
        int lines = vertices == 0 ? 0 : linesAt.Take(vertices).Min(vertex => vertex.Count);

        var pieces = new List<Vec3[]>();
        for (int line = 0; line < lines; line++)
        {
            for (int vertex = 0; vertex < segments; vertex++)
            {
                Vec3 from = Corner(vertex, line);
                Vec3 to = Corner((vertex + 1) % vertices, line);
                linesAt[vertex][line].AddDrawnParts(pieces, from, to);
            }
        }

        bool hasEnds = !closed && lines > 1;
        if (hasEnds && (flags & HasNoStartCap) == 0)
            pieces.Add(Cap(0));
        if (hasEnds && (flags & HasNoEndCap) == 0)
            pieces.Add(Cap(vertices - 1));
        return new PathsEntity(pieces, closed: false);

        Vec3 Corner(int vertex, int line) => positions[vertex] + (mitres[vertex] * linesAt[vertex][line].Offset);

        Vec3[] Cap(int vertex) => [Corner(vertex, 0), Corner(vertex, lines - 1)];
    }

    /// <summary>By vertex, and then by line.</summary>
    private static List<List<LineParameters>> ReadParameters(RecordReader record)
    {
        var linesAt = new List<List<LineParameters>>();
        LineParameters? line = null;
        foreach (Tag tag in record.Fields)
        {
            switch (tag.Code)
            {
                case VertexPosition:
                    linesAt.Add([]);
                    line = null;
                    break;
                case ParameterCount when linesAt.Count > 0:
                    line = new LineParameters();
                    linesAt[^1].Add(line);
                    break;
                case Parameter:
                    line?.Values.Add(record.Double(tag));
                    break;
            }
        }

        return linesAt;
    }

    /// <summary>How one of the parallel lines leaves one vertex.</summary>
    private sealed class LineParameters
    {
        /// <summary>The offset along the mitre, then the distances at which drawing starts and stops in turn.</summary>
        public List<double> Values { get; } = [];

        public double Offset => Values.FirstOrDefault();

        public void AddDrawnParts(List<Vec3[]> pieces, Vec3 from, Vec3 to)
        {
            if (Values.Count < 2)
                pieces.Add([from, to]);
            Vec3 along = (to - from).Unit;
            for (int i = 1; i < Values.Count; i += 2)
            {
                Vec3 start = from + (along * Values[i]);
                Vec3 stop = i + 1 < Values.Count ? from + (along * Values[i + 1]) : to;
                pieces.Add([start, stop]);
            }
        }
    }
}
