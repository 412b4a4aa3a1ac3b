namespace Evacuation.Cad.Export;

/// <summary>The canvas that splices a plan into a copy of a DXF drawing, under layer names that its version allows.</summary>
internal sealed class DxfCanvas(DxfDocument document) : IPlanCanvas
{
    private readonly Addition addition = new();
    private readonly Dictionary<PlanLayer, string> names = [];
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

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
        List<(string Tag, string Value)> fields = SignTables.Attributes(sign);
        if (!addition.Blocks.Exists(known => known.Name == block))
        {
            addition.Blocks.Add(
                new NewBlock(
                    block,
                    [
                        .. SignSymbol.Shapes("0", sign.Arrow, point => point),
                        .. Attributes("0", fields.Select(field => (field.Tag, "")), default, 1),
                    ]
                )
            );
        }

        var place = new Vec2(sign.Place.X, sign.Place.Y);
        addition.Entities.Add(
            new NewInsert(
                NameOf(layer),
                block,
                place,
                double.RadiansToDegrees(sign.Sign.Facing.Left.Angle),
                [.. Attributes(NameOf(layer), fields, place, size)]
            )
            {
                Scale = size,
            }
        );
    }

    public void Save(Stream stream) => Splicer.Write(document, addition, OutputLayers.Signature, stream);

    private static Vec2[] Points(IReadOnlyList<DrawingPoint> points) =>
        [.. points.Select(point => new Vec2(point.X, point.Y))];

    private static IEnumerable<NewAttribute> Attributes(
        string layer,
        IEnumerable<(string Tag, string Value)> fields,
        Vec2 at,
        double size
    ) =>
        fields.Select(
            (field, i) =>
                new NewAttribute(
                    field.Tag,
                    new NewText(layer, field.Value, at + (new Vec2(0.7, -0.3 * i) * size), 0.2 * size)
                )
                {
                    IsHidden = true,
                }
        );

    private string NameOf(PlanLayer layer)
    {
        if (!names.TryGetValue(layer, out string? name))
        {
            addition.Layers.Add(
                layer.Style with
                {
                    Name =
                        name =
                        names[layer] =
                            SymbolNames.Unique(
                                layer.Name,
                                document.Map.UsesMarkers ? document.Version : DxfVersion.R12,
                                taken
                            ),
                }
            );
        }

        return name;
    }
}
