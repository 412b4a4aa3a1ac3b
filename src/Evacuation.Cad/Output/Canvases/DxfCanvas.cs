using Evacuation.Cad.Sources.Drawings;
using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>
/// The canvas that splices a plan into a copy of a DXF drawing, under layer names that its version allows.
/// </summary>
/// <param name="document">The drawing.</param>
/// <param name="isInBuilding">Whether it is a storey's, whose signs have a text.</param>
internal sealed class DxfCanvas(DxfDocument document, bool isInBuilding = false) : IPlanCanvas
{
    /// <summary>What a block draws on this layer takes the layer of its insert.</summary>
    private const string BlockLayer = "0";

    // A sign's hidden attributes stand in a column beside it. These are in widths of the sign.
    private const double AttributeIndent = 0.7;
    private const double AttributePitch = 0.3;
    private const double AttributeHeight = 0.2;

    private readonly Addition addition = new();
    private readonly NameEncoding encoding = new(document);
    private readonly Dictionary<PlanLayer, string> names = [];
    private readonly HashSet<string> takenNames = new(StringComparer.OrdinalIgnoreCase);

    public void DrawFill(PlanLayer layer, IReadOnlyList<IReadOnlyList<DrawingPoint>> rings, bool isTranslucent) =>
        addition.Entities.Add(new NewFill(NameOf(layer), [.. rings.Select(Points)], isTranslucent));

    public void DrawLine(PlanLayer layer, IReadOnlyList<DrawingPoint> points, bool isClosed, double width) =>
        addition.Entities.Add(new NewPolyline(NameOf(layer), Points(points), isClosed, width));

    public void DrawText(
        PlanLayer layer,
        string text,
        DrawingPoint anchor,
        double height,
        double degrees,
        bool isCentred
    ) =>
        addition.Entities.Add(
            new NewText(NameOf(layer), text, new Vec2(anchor.X, anchor.Y), height, degrees, isCentred)
        );

    public void DrawSign(PlanLayer layer, MountedSign sign, double size)
    {
        string block = $"EVAC-SIGN-{sign.Arrow.ToUpperInvariant()}";
        List<(string Tag, string Value)> fields = SignTables.Attributes(sign, isInBuilding);
        if (!addition.Blocks.Exists(known => known.Name == block))
        {
            NewAttribute[] definitions = Attributes(
                BlockLayer,
                fields.Select(field => (field.Tag, "")),
                default,
                size: 1
            );
            addition.Blocks.Add(
                new NewBlock(block, [.. SignSymbol.Shapes(BlockLayer, sign.Arrow, point => point), .. definitions])
            );
        }

        var place = new Vec2(sign.Place.X, sign.Place.Y);
        double degrees = double.RadiansToDegrees(sign.Sign.Facing.Left.Angle);
        NewAttribute[] values = Attributes(NameOf(layer), fields, place, size);
        addition.Entities.Add(new NewInsert(NameOf(layer), block, place, degrees, values) { Scale = size });
    }

    public void Save(Stream stream) => Splicer.Write(document, addition, OwnLayers.Signature, stream);

    /// <summary>Halfway to white. Some programs draw every fill opaque, and arrows must still show on it.</summary>
    private static int? Paler(int? rgb) => ((rgb & 0xFEFEFE) >> 1) + 0x808080;

    private static Vec2[] Points(IReadOnlyList<DrawingPoint> points) =>
        [.. points.Select(point => new Vec2(point.X, point.Y))];

    private static NewAttribute[] Attributes(
        string layer,
        IEnumerable<(string Tag, string Value)> fields,
        Vec2 sign,
        double size
    )
    {
        return
        [
            .. fields.Select((field, row) => new NewAttribute(field.Tag, Text(field.Value, row)) { IsHidden = true }),
        ];

        NewText Text(string value, int row) =>
            new(layer, value, sign + (new Vec2(AttributeIndent, -AttributePitch * row) * size), AttributeHeight * size);
    }

    private string NameOf(PlanLayer layer)
    {
        if (names.TryGetValue(layer, out string? known))
            return known;

        DxfVersion version = document.Map.UsesMarkers ? document.Version : DxfVersion.R12;
        string name = SymbolNames.Unique(encoding.Storable(layer.Name), version, takenNames);
        names[layer] = name;
        bool hasFills = layer.Name.StartsWith(OwnLayers.ExitPrefix, StringComparison.Ordinal);
        addition.Layers.Add(
            layer.Style with
            {
                Name = name,
                Rgb = hasFills ? Paler(layer.Style.Rgb) : layer.Style.Rgb,
            }
        );
        return name;
    }
}
