using System.Text;
using static System.FormattableString;

namespace Evacuation.Tests;

/// <summary>
/// Writes a small drawing from lines given in metres. It may be moved, turned, mirrored and put in any unit.
/// </summary>
internal sealed class Sketch
{
    private readonly StringBuilder entities = new();
    private readonly StringBuilder blocks = new();
    private readonly StringBuilder layers = new();
    private readonly HashSet<string> defined = [];
    private StringBuilder? openBlock;

    public double MetresPerUnit { get; init; } = 1;

    /// <summary>The $INSUNITS code; 6 is metres.</summary>
    public int HeaderUnit { get; init; } = 6;

    public double Degrees { get; init; }

    public bool IsMirrored { get; init; }

    public (double X, double Y) Origin { get; init; }

    /// <summary>
    /// A 10 by 6 m room with an exit in its south wall, and the east part behind a wall at x = 6 that each test draws
    /// itself.
    /// </summary>
    public Sketch Shell(string layer = "A-WALL") =>
        Line(layer, 2, 0, 0, 0, 0, 6, 10, 6, 10, 0, 3, 0).Exit("Main", 2.5, 0, 0, "1 m");

    /// <summary>A point in the drawing's coordinates.</summary>
    public (double X, double Y) At(double x, double y)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(Degrees));
        x = IsMirrored ? -x : x;
        double east = Origin.X + (x * cos) - (y * sin);
        double north = Origin.Y + (x * sin) + (y * cos);
        return (east / MetresPerUnit, north / MetresPerUnit);
    }

    /// <summary>Separate lines through the points.</summary>
    public Sketch Line(string layer, params double[] xy)
    {
        for (int i = 0; i + 3 < xy.Length; i += 2)
            Raw($"0=LINE 8={layer} {Point(10, xy[i], xy[i + 1])} {Point(11, xy[i + 2], xy[i + 3])}");
        return this;
    }

    public Sketch Ring(string layer, params double[] xy)
    {
        IEnumerable<string> corners = xy.Chunk(2).Select(point => Point(10, point[0], point[1]));
        return Raw($"0=LWPOLYLINE 8={layer} 70=1 {string.Join(' ', corners)}");
    }

    public Sketch Box(string layer, double x0, double y0, double x1, double y1) =>
        Ring(layer, x0, y0, x1, y0, x1, y1, x0, y1);

    /// <summary>Counter-clockwise from one angle to the other.</summary>
    public Sketch Arc(string layer, double x, double y, double radius, double from, double to)
    {
        double start = Heading(IsMirrored ? to : from);
        double end = Heading(IsMirrored ? from : to);
        return Raw(Invariant($"0=ARC 8={layer} {Point(10, x, y)} 40={radius / MetresPerUnit} 50={start} 51={end}"));
    }

    /// <summary>
    /// A swing and its open leaf. The door is shut along <paramref name="shut"/> degrees, and opens to the left of
    /// that.
    /// </summary>
    public Sketch Door(string layer, double x, double y, double shut, double width = 0.9)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(shut + 90));
        return Arc(layer, x, y, width, shut, shut + 90).Line(layer, x, y, x + (width * cos), y + (width * sin));
    }

    public Sketch Text(string text, double x, double y, string layer = "A-AREA-IDEN")
    {
        double height = 0.2 / MetresPerUnit;
        string value = text.Replace(' ', '~');
        return Raw(Invariant($"0=TEXT 8={layer} {Point(10, x, y)} 40={height} 72=1 {Point(11, x, y)} 1={value}"));
    }

    public Sketch Exit(
        string id,
        double x,
        double y,
        double degrees,
        string? width = null,
        string block = "EXIT",
        string layer = "0"
    )
    {
        if (defined.Add(block))
            blocks.Append(RawDxf.Text($"0=BLOCK 2={block} 0=CIRCLE 8=0 40=0.1 0=ENDBLK"));
        Raw(Invariant($"0=INSERT 8={layer} 2={block} {Point(10, x, y)} 50={Heading(degrees)}"));
        string attributes = Attribute("ID", id) + Attribute("WIDTH", width);
        return attributes.Length == 0 ? this : Raw($"{attributes} 0=SEQEND");
    }

    /// <summary>
    /// Puts what <paramref name="draw"/> draws in a block, inserted so that it stays where it was drawn.
    /// </summary>
    public Sketch InBlock(string name, string layer, Action<Sketch> draw)
    {
        openBlock = blocks.Append(RawDxf.Text($"0=BLOCK 2={name}"));
        draw(this);
        blocks.Append(RawDxf.Text("0=ENDBLK"));
        openBlock = null;
        return Raw($"0=INSERT 8={layer} 2={name}");
    }

    public Sketch Xref(string name, string path)
    {
        blocks.Append(RawDxf.Text($"0=BLOCK 2={name} 70=4 1={path} 0=ENDBLK"));
        return Raw($"0=INSERT 8=0 2={name}");
    }

    public Sketch Layer(string name, string tags)
    {
        layers.Append(RawDxf.Text($"0=LAYER 2={name} {tags}"));
        return this;
    }

    public Sketch Raw(string tags)
    {
        (openBlock ?? entities).Append(RawDxf.Text(tags));
        return this;
    }

    public byte[] Bytes()
    {
        string[] parts =
        [
            RawDxf.Text(Invariant($"0=SECTION 2=HEADER 9=$ACADVER 1=AC1009 9=$INSUNITS 70={HeaderUnit} 0=ENDSEC")),
            RawDxf.Text("0=SECTION 2=TABLES 0=TABLE 2=LTYPE 70=1 0=LTYPE 2=DASHED 73=2 0=ENDTAB 0=TABLE 2=LAYER 70=0"),
            layers.ToString(),
            RawDxf.Text("0=ENDTAB 0=ENDSEC 0=SECTION 2=BLOCKS"),
            blocks.ToString(),
            RawDxf.Text("0=ENDSEC 0=SECTION 2=ENTITIES"),
            entities.ToString(),
            RawDxf.Text("0=ENDSEC 0=EOF"),
        ];
        return Encoding.UTF8.GetBytes(string.Concat(parts));
    }

    private static string Attribute(string tag, string? value) =>
        string.IsNullOrEmpty(value) ? "" : $" 0=ATTRIB 2={tag} 1={value.Replace(' ', '~')}";

    private double Heading(double degrees) => Degrees + (IsMirrored ? 180 - degrees : degrees);

    private string Point(int code, double x, double y)
    {
        var point = At(x, y);
        return Invariant($"{code}={point.X} {code + 10}={point.Y}");
    }
}
