namespace Evacuation.Dxf;

/// <summary>Reads each MLINE, and gives it its MLINESTYLE, which comes later in the file.</summary>
internal sealed class MultilineReader(RecordReader record)
{
    // Flags of an MLINE.
    private const int IsClosed = 2;
    private const int HasNoStartCap = 4;
    private const int HasNoEndCap = 8;

    // A vertex opens with its position. For each line there follows a count of parameters, and then those.
    private const int VertexPosition = 11;
    private const int ParameterCount = 74;
    private const int Parameter = 41;

    private readonly List<(MultilineEntity Entity, ulong StyleHandle, string StyleName)> multilines = [];
    private readonly Dictionary<ulong, MultilineStyle> stylesByHandle = [];
    private readonly Dictionary<string, MultilineStyle> stylesByName = new(StringComparer.OrdinalIgnoreCase);

    public Entity Read()
    {
        List<Vec3> positions = record.Points(VertexPosition);
        List<Vec3> mitres = record.Points(13);
        List<List<LineParameters>> linesAt = ReadParameters();
        int vertices = positions.Count;
        int lines = vertices == 0 ? 0 : linesAt.Min(vertex => vertex.Count);
        if (vertices < 2 || mitres.Count < vertices || lines == 0)
            return new OpaqueEntity(record.Type);

        int flags = record.Int(71);
        bool closed = (flags & IsClosed) != 0;
        int segments = closed ? vertices : vertices - 1;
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

        // A style may list its lines in any order.
        int[] linesAcross = [.. Enumerable.Range(0, lines).OrderBy(line => linesAt[0][line].Offset)];
        Vec3[][] corners = [.. Enumerable.Range(0, vertices).Select(CornersAcross)];
        var multiline = new MultilineEntity(new PathsEntity(pieces, closed: false), corners, closed)
        {
            Suppressed = SuppressedCaps(flags),
        };
        multilines.Add((multiline, record.Pointer(340), record.Name(2)));
        return multiline;

        Vec3 Corner(int vertex, int line) => positions[vertex] + (mitres[vertex] * linesAt[vertex][line].Offset);

        Vec3[] CornersAcross(int vertex) => Array.ConvertAll(linesAcross, line => Corner(vertex, line));
    }

    /// <summary>Takes an MLINESTYLE record.</summary>
    public void ReadStyle()
    {
        var style = (MultilineStyle)record.Int(70);
        stylesByName[record.Name(2)] = style;
        if (record.Handle != 0)
            stylesByHandle[record.Handle] = style;
    }

    public void ApplyStyles()
    {
        foreach (var (multiline, handle, name) in multilines)
        {
            MultilineStyle byName = stylesByName.GetValueOrDefault(name, multiline.Style);
            multiline.Style = stylesByHandle.GetValueOrDefault(handle, byName);
        }
    }

    private static MultilineStyle SuppressedCaps(int flags)
    {
        MultilineStyle atStart = (flags & HasNoStartCap) != 0 ? MultilineStyle.StartCaps : MultilineStyle.None;
        MultilineStyle atEnd = (flags & HasNoEndCap) != 0 ? MultilineStyle.EndCaps : MultilineStyle.None;
        return atStart | atEnd;
    }

    /// <summary>By vertex, and then by line.</summary>
    private List<List<LineParameters>> ReadParameters()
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
