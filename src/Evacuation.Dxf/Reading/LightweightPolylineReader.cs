using System.Runtime.CompilerServices;

namespace Evacuation.Dxf;

/// <summary>Reads an LWPOLYLINE, which holds its vertices in its own record.</summary>
internal sealed class LightweightPolylineReader(RecordReader record)
{
    /// <summary>A flag of the polyline.</summary>
    private const int IsClosed = 1;

    // The codes of a vertex. Each X opens the next.
    private const int X = 10;
    private const int Y = 20;
    private const int StartWidth = 40;
    private const int EndWidth = 41;
    private const int Bulge = 42;

    private readonly List<Vertex> vertices = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PolylineEntity Read()
    {
        vertices.Clear();
        double constantWidth = record.Double(43);
        double startWidth = 0;
        foreach (Tag tag in record.Fields)
        {
            if (tag.Code == X)
            {
                var point = new Vec2(record.Double(tag), 0);
                vertices.Add(new Vertex(point, StartWidth: constantWidth, EndWidth: constantWidth));
                startWidth = 0;
            }
            else if (vertices.Count > 0 && tag.Code is Y or StartWidth or EndWidth or Bulge)
            {
                double value = record.Double(tag);
                if (tag.Code == StartWidth)
                    startWidth = value;
                vertices[^1] = WithField(vertices[^1], tag.Code, value, startWidth);
            }
        }

        int flags = record.Int(70);
        double elevation = record.Double(38);
        var plane = ObjectCoordinates.OfExtrusion(record.Extrusion(), elevation);
        return new PolylineEntity([.. vertices], closed: (flags & IsClosed) != 0, plane);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vertex WithField(Vertex vertex, int code, double value, double startWidth)
    {
        if (code == Y)
            return vertex with { Point = new Vec2(vertex.Point.X, value) };
        if (code == Bulge)
            return vertex with { Bulge = value };

        // A start width serves as the end width too until that is read. Widths of zero leave the constant one.
        return startWidth + value > 0 ? vertex with { StartWidth = startWidth, EndWidth = value } : vertex;
    }
}
