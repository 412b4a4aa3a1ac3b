using System.Text.Json;
using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using NetTopologySuite.IO.Converters;
using Figure = NetTopologySuite.Geometries.Geometry;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>Reads one feature. Whether it makes sense is for <see cref="FeatureRules"/> to say.</summary>
internal sealed class FeatureParser
{
    private static readonly JsonSerializerOptions Options = new() { Converters = { new GeoJsonConverterFactory() } };

    private static readonly Dictionary<string, FeatureKind> Kinds = Enum.GetValues<FeatureKind>()
        .Where(kind => kind <= FeatureKind.Unread)
        .ToDictionary(kind => kind.ToString().ToLowerInvariant());

    private readonly int position;

    /// <summary>Those that have not been asked for yet.</summary>
    private readonly Dictionary<string, JsonElement> properties = [];
    private string? id;

    private FeatureParser(int position) => this.position = position;

    public static string KindNames => string.Join(", ", Kinds.Keys);

    /// <exception cref="BadInputException">It is no feature, or a property has the wrong type.</exception>
    public static ElementFeature Parse(JsonElement feature, int position) => new FeatureParser(position).Parse(feature);

    /// <summary>Null if the object lacks it, or it is null.</summary>
    public static JsonElement? Member(JsonElement owner, string name) =>
        owner.TryGetProperty(name, out JsonElement value) && value.ValueKind != JsonValueKind.Null ? value : null;

    private ElementFeature Parse(JsonElement feature)
    {
        if (feature.ValueKind != JsonValueKind.Object)
            throw Refusal($"is no JSON object.");

        JsonElement? given = Member(feature, "properties");
        if (given is not { ValueKind: JsonValueKind.Object } all)
            throw Refusal($"has no object 'properties'. Give it one, with its 'kind' or its 'layer'.");
        foreach (JsonProperty property in all.EnumerateObject())
            properties[property.Name] = property.Value;

        id = Text("id") ?? TextOf(Member(feature, "id"), "id");
        string? layer = Text("layer");
        return new ElementFeature(position, KindOf(Text("kind"), layer), FigureOf(Member(feature, "geometry")))
        {
            Id = id,
            Layer = layer,
            Name = Text("name"),
            Storey = Text("storey"),
            Text = Text("text"),
            Number = Text("number"),
            Use = Text("use"),
            Reason = Text("reason"),
            People = Number("people"),
            Elevation = Number("elevation"),
            Width = Number("width"),
            OtherProperties = [.. properties.Keys.Select(ExitMark.PlainName)],
        };
    }

    private static FeatureKind KindOf(string? kind, string? layer)
    {
        if (kind is not null)
            return Kinds.GetValueOrDefault(kind, FeatureKind.Unknown);
        return layer is null ? FeatureKind.Unknown : FeatureKind.Drawn;
    }

    private Figure FigureOf(JsonElement? geometry)
    {
        try
        {
            return geometry?.Deserialize<Figure>(Options) ?? Polygons.Factory.CreateGeometryCollection();
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // The library tells of bad coordinates by exceptions of many types, and in its own terms.
            throw Refusal(
                $"has a geometry that is not valid GeoJSON. Check its type and how its coordinates are nested, that "
                    + $"a line has two points or more, and that a ring ends on its first point."
            );
        }
    }

    private JsonElement? Take(string name) =>
        properties.Remove(name, out JsonElement value) && value.ValueKind != JsonValueKind.Null ? value : null;

    private string? Text(string name) => TextOf(Take(name), name);

    /// <summary>A number serves as a text, since ids and room numbers are often given so.</summary>
    private string? TextOf(JsonElement? value, string name)
    {
        string? text = value?.ValueKind switch
        {
            null => null,
            JsonValueKind.String => value.Value.GetString(),
            JsonValueKind.Number => value.Value.GetRawText(),
            _ => throw Refusal($"has a '{name}' that is no text."),
        };
        return ExitMark.PlainName(text) is { Length: > 0 } plain ? plain : null;
    }

    private double? Number(string name) =>
        Take(name) switch
        {
            null => null,
            { ValueKind: JsonValueKind.Number } value when double.IsFinite(value.GetDouble()) => value.GetDouble(),
            _ => throw Refusal($"has a '{name}' that is no number."),
        };

    private BadInputException Refusal(Phrase fault) => ElementFeature.Refusal(position, id, fault);
}
