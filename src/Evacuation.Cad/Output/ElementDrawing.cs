using Evacuation.Cad.Files;
using Evacuation.Cad.Sources;
using Evacuation.Cad.Sources.Drawings;
using Evacuation.Cad.Sources.Models;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>
/// Draws a host's elements, or a model's section, as an R12 drawing, on layers whose names say what they are. It stands
/// in for the architect's file when their plan is written as DXF.
/// </summary>
internal static class ElementDrawing
{
    private const string ExitLayer = "A-EXIT";
    private const string ExitBlock = "EXIT";
    private const string NameLayer = "A-AREA-IDEN";

    // AutoCAD's indexed colours.
    private const int Green = 3;
    private const int Foreground = 7;

    // An exit's tag in metres: a diamond, with its name above and its width below.
    private const double AttributeHeight = 0.1;
    private static readonly Vec2[] Diamond = [new(-0.2, 0), new(0, 0.1), new(0.2, 0), new(0, -0.1)];
    private static readonly Vec2 NameOffset = new(0.1, 0.2);
    private static readonly Vec2 WidthOffset = new(0.1, -0.2);

    /// <summary>How a drawing that <see cref="Write"/> made is known.</summary>
    public static FileMark Mark { get; } = FileMark.Anywhere(LooseDrawing.Signature.Application);

    public static DxfDocument Of(HostFloor floor)
    {
        using var stream = new MemoryStream();
        Write(floor.Scale.MetresPerUnit, floor.Shapes, stream);
        return DocumentReader.Read(stream.ToArray(), OwnLayers.Signature);
    }

    public static DxfDocument Of(ModelStorey storey)
    {
        double unit = storey.Scale.MetresPerUnit;
        var addition = new Addition();
        foreach (var (kind, points, isClosed) in storey.Section)
            addition.Entities.Add(new NewPolyline(LayerOf(kind), [.. points.Select(point => point / unit)], isClosed));
        foreach (NewText name in Backdrop.RoomNames(storey, NameLayer))
            addition.Entities.Add(name with { Anchor = name.Anchor / unit, Height = name.Height / unit });
        using var stream = new MemoryStream();
        Splice(addition, unit, stream);
        return DocumentReader.Read(stream.ToArray(), OwnLayers.Signature);
    }

    public static void Write(double metresPerUnit, IEnumerable<HostShape> shapes, Stream stream)
    {
        double metre = 1 / metresPerUnit;
        var addition = new Addition();
        var diamond = new NewPolyline("0", Array.ConvertAll(Diamond, corner => corner * metre), IsClosed: true);
        addition.Blocks.Add(new NewBlock(ExitBlock, [diamond, .. Attributes("0", default, "", "", metre)]));
        addition.Entities.AddRange(shapes.SelectMany(shape => Draw(shape, metre)));
        Splice(addition, metresPerUnit, stream);
    }

    private static void Splice(Addition addition, double metresPerUnit, Stream stream)
    {
        foreach (string layer in addition.Entities.Select(entity => entity.Layer).Distinct())
            addition.Layers.Add(new NewLayer(layer, layer == ExitLayer ? Green : Foreground));
        Splicer.Write(LooseDrawing.Blank(metresPerUnit), addition, LooseDrawing.Signature, stream);
    }

    private static IEnumerable<NewEntity> Draw(HostShape shape, double metre)
    {
        if (shape.Kind == ElementKind.Exit)
            yield return ExitTag(shape.Line, shape.Element.Name ?? "", metre);
        else if (shape.Points.Length > 1)
            yield return new NewPolyline(LayerOf(shape.Kind), shape.Points, shape.IsClosed);

        if (shape.Element is { Kind: ElementKind.Room, Name: { } name })
        {
            yield return new NewText(
                NameLayer,
                name,
                shape.NamePlace,
                Backdrop.RoomNameHeight * metre,
                IsCentred: true
            );
        }
    }

    private static NewInsert ExitTag(Segment line, string name, double metre)
    {
        NewAttribute[] attributes = Attributes(
            ExitLayer,
            line.Middle,
            name,
            Invariant($"{line.Length / metre:0.######} m"),
            metre
        );
        return new NewInsert(
            ExitLayer,
            ExitBlock,
            line.Middle,
            double.RadiansToDegrees(line.Direction.Angle),
            attributes
        );
    }

    private static string LayerOf(ElementKind kind) =>
        kind switch
        {
            ElementKind.Wall => "A-WALL",
            ElementKind.Obstacle => "A-OBSTACLE",
            ElementKind.Door => "A-DOOR-SYMB",
            ElementKind.Room => "A-AREA",
            _ => "S-STRS",
        };

    private static string LayerOf(SectionKind kind) =>
        kind switch
        {
            SectionKind.Wall => LayerOf(ElementKind.Wall),
            SectionKind.Door => LayerOf(ElementKind.Door),
            SectionKind.Room => LayerOf(ElementKind.Room),
            SectionKind.Stair => LayerOf(ElementKind.Stair),
            SectionKind.Glazing => "A-GLAZ",
            SectionKind.Column => "S-COLS",
            SectionKind.Railing => "A-FLOR-HRAL",
            _ => "A-FLOR-EDGE",
        };

    private static NewAttribute[] Attributes(string layer, Vec2 at, string name, string width, double metre) =>
        [
            new("ID", new NewText(layer, name, at + (NameOffset * metre), AttributeHeight * metre)),
            new("WIDTH", new NewText(layer, width, at + (WidthOffset * metre), AttributeHeight * metre)),
        ];
}
