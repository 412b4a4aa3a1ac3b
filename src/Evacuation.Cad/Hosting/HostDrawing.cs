using System.Text;
using Evacuation.Cad.Import;

namespace Evacuation.Cad.Hosting;

/// <summary>Draws a host's elements in memory, on layers whose names say what they are, so that one importer serves files and hosts alike.</summary>
internal static class HostDrawing
{
    private const string ExitLayer = "A-EXIT",
        NameLayer = "A-AREA-IDEN";

    private static readonly Signature Signature = new("EVAC_FLOOR", _ => false, "");

    /// <summary>An empty R12 drawing, which every CAD program opens and links.</summary>
    public static DxfDocument Blank(double metresPerUnit, Signature signature) =>
        DxfDocument.Read(
            Encoding.ASCII.GetBytes(
                Invariant(
                    $"0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n{LengthUnits.HeaderCode(metresPerUnit)}\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n0\nENDSEC\n0\nEOF\n"
                )
            ),
            signature
        );

    public static DrawingSource Read(string name, double metresPerUnit, IReadOnlyList<FloorElement> elements)
    {
        using var stream = new MemoryStream();
        Write(metresPerUnit, elements, stream);
        return new DrawingSource(DrawingSource.Read(stream.ToArray()), null)
        {
            Name = string.Concat(
                name.Select(c => char.IsControl(c) || "/\\:*?\"<>|".Contains(c, StringComparison.Ordinal) ? '_' : c)
            ),
            KnownDoors =
            [
                .. elements
                    .Where(element => element.Kind is ElementKind.Door or ElementKind.Exit)
                    .Select(door => new DrawingLine(door.Points[0], door.Points[1])),
            ],
        };
    }

    public static void Write(double metresPerUnit, IEnumerable<FloorElement> elements, Stream stream)
    {
        double metre = 1 / metresPerUnit;
        var addition = new Addition();
        addition.Blocks.Add(
            new NewBlock(
                "EXIT",
                [
                    new NewPolyline(
                        "0",
                        [new(-0.2 * metre, 0), new(0, 0.1 * metre), new(0.2 * metre, 0), new(0, -0.1 * metre)],
                        IsClosed: true
                    ),
                    .. Attributes("0", default, "", "", metre),
                ]
            )
        );
        addition.Entities.AddRange(elements.SelectMany(element => Draw(element, Checked(element), metre)));
        addition.Layers.AddRange(
            addition
                .Entities.Select(entity => entity.Layer)
                .Distinct()
                .Select(layer => new NewLayer(layer, layer == ExitLayer ? 3 : 7))
        );
        Splicer.Write(Blank(metresPerUnit, Signature), addition, Signature, stream);
    }

    private static Vec2[] Checked(FloorElement element)
    {
        Vec2[] points = [.. element.Points.Select(point => new Vec2(point.X, point.Y))];
        bool isUsable = element.Kind switch
        {
            ElementKind.Door or ElementKind.Exit => points is [var from, var to] && from != to,
            ElementKind.Room => points.Length is 1 or > 2,
            _ => points.Length >= 2 && Enum.IsDefined(element.Kind),
        };
        return isUsable && Array.TrueForAll(points, point => point.Length < 1e15)
            ? points
            : throw new ArgumentException(
                $"The {element.Kind} '{element.Name}' has unusable points: {string.Join(", ", points.Take(4))}.",
                nameof(element)
            );
    }

    private static IEnumerable<NewEntity> Draw(FloorElement element, Vec2[] points, double metre)
    {
        bool isClosed = points.Length > 3 && points[0] == points[^1];
        points = isClosed ? points[..^1] : points;
        if (element.Kind == ElementKind.Exit && new Segment(points[0], points[1]) is var line)
        {
            yield return new NewInsert(
                ExitLayer,
                "EXIT",
                line.Middle,
                double.RadiansToDegrees(line.Direction.Angle),
                Attributes(
                    ExitLayer,
                    line.Middle,
                    element.Name ?? "",
                    Invariant($"{line.Length / metre:0.######} m"),
                    metre
                )
            );
        }
        else if (points.Length > 1)
        {
            yield return new NewPolyline(LayerOf(element.Kind), points, isClosed || element.Kind == ElementKind.Room);
        }

        if (element is { Kind: ElementKind.Room, Name: { } name })
            yield return new NewText(NameLayer, name, Inside(points), 0.2 * metre, IsCentred: true);
    }

    // Doors go in as known doorways, so their lines are only for the eye.
    private static string LayerOf(ElementKind kind) =>
        kind switch
        {
            ElementKind.Wall => "A-WALL",
            ElementKind.Obstacle => "A-OBSTACLE",
            ElementKind.Door => "A-DOOR-SYMB",
            ElementKind.Room => "A-AREA",
            _ => "S-STRS",
        };

    /// <summary>The middle of the widest stretch across an outline at half its height, which unlike its centroid is inside.</summary>
    private static Vec2 Inside(Vec2[] ring)
    {
        Box box = Box.Of(ring);
        Vec2 Local(Vec2 point) => (point - box.Middle) / (2 * box.Height);
        return box.Height == 0
            ? box.Middle
            : box.Middle
                + (
                    Paths
                        .Stripes(Segment.Along([.. ring.Select(Local)], closed: true))
                        .MaxBy(stripe => stripe.Length)
                        .Middle * (2 * box.Height)
                );
    }

    private static NewAttribute[] Attributes(string layer, Vec2 at, string id, string width, double metre) =>
        [
            new("ID", new NewText(layer, id, at + (new Vec2(0.1, 0.2) * metre), 0.1 * metre)),
            new("WIDTH", new NewText(layer, width, at + (new Vec2(0.1, -0.2) * metre), 0.1 * metre)),
        ];
}
