using System.Text.Json;
using System.Text.RegularExpressions;
using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>A GeoJSON file of elements that has been read and checked. docs/geojson.md describes the format.</summary>
/// <param name="FilePath">The file.</param>
/// <param name="Scale">Its unit.</param>
/// <param name="Features">All that it holds, in its order.</param>
internal sealed partial record ElementsFile(string FilePath, DrawingScale Scale, IReadOnlyList<ElementFeature> Features)
{
    /// <summary>The version of the format, which a file must state.</summary>
    public const int Format = 1;

    /// <summary>A site spans less than this many degrees, and a room more metres.</summary>
    private const double LargestSiteInDegrees = 0.5;

    private static readonly Box Globe = new(-180, -90, 180, 90);

    /// <summary>What the outputs are called after.</summary>
    public string Name => new DrawingFile(FilePath, Subfolder: "").Name;

    public double Unit => Scale.MetresPerUnit;

    /// <summary>Whether it is a drawing's lines, and not a model's elements.</summary>
    public bool IsDrawing => Has(FeatureKind.Drawn) && !Has(FeatureKind.Wall);

    /// <summary>
    /// In metres, and near the building. Areas are measured from here, since survey coordinates are too large for them.
    /// </summary>
    private Vec2 Origin { get; } = OriginOf(Features, Scale);

    /// <exception cref="BadInputException">It cannot be read, or breaks the format.</exception>
    public static ElementsFile Open(string path) => Parse(InputFiles.ReadBytes(path), path);

    /// <exception cref="BadInputException">It breaks the format.</exception>
    public static ElementsFile Parse(byte[] bytes, string path)
    {
        if (!ElementsName.IsOn(path))
        {
            throw Refusal(
                $"A file of elements must be called NAME{ElementsName.Suffix}, since NAME.geojson is its plan. "
                    + $"If this is one, rename it."
            );
        }

        try
        {
            using var json = JsonDocument.Parse(InputFiles.TextOf(bytes));
            return Parse(json.RootElement, path);
        }
        catch (JsonException fault)
        {
            throw Refusal($"The file is not JSON, from line {fault.LineNumber + 1} on. Is it cut short?", fault);
        }
        catch (InvalidOperationException fault)
        {
            throw Refusal($"A text in the file is damaged: {fault.Message}", fault);
        }
    }

    public bool Has(FeatureKind kind) => Features.Any(feature => feature.Kind == kind);

    /// <summary>Points of the file, as areas are measured.</summary>
    public Vec2[] Local(Vec2[] points) => Array.ConvertAll(points, point => (point * Unit) - Origin);

    /// <summary>From there to metres in the file's own coordinates.</summary>
    public Vec2[] World(Vec2[] local) => local.Moved(Origin);

    public Segment World(Segment local) => local.Moved(Origin);

    public Vec2 World(Vec2 local) => local + Origin;

    public Footprint AreaOf(NetTopologySuite.Geometries.Polygon polygon) =>
        Footprint.Within(Polygons.RingsOf(polygon).Where(ring => ring.Length > 0).Select(Local));

    private static ElementsFile Parse(JsonElement root, string path)
    {
        if (root.ValueKind != JsonValueKind.Object || TextOf(root, "type") != "FeatureCollection")
            throw Refusal($"The file is no GeoJSON FeatureCollection.");
        if (FeatureParser.Member(root, "features") is not { ValueKind: JsonValueKind.Array } list)
            throw Refusal($"The file has no list of 'features'.");
        if (FeatureParser.Member(root, "crs") is { } system && OnTheGlobe().IsMatch(system.GetRawText()))
            throw NotToScale();

        CheckFormat(root);
        double unit = LengthUnits.Parse(TextOf(root, "unit") ?? "")
            ?? throw Refusal($"The file must state its unit, as in \"unit\": \"mm\". It may be mm, cm, m, in or ft.");
        List<ElementFeature> features = [.. list.EnumerateArray().Select((one, i) => FeatureParser.Parse(one, i + 1))];
        foreach (ElementFeature feature in features)
            FeatureRules.Check(feature, unit);

        Box extent = Box.Of(features.SelectMany(feature => feature.Points));
        if (extent.LongSide is > 0 and < LargestSiteInDegrees && Globe.Contains(extent))
            throw NotToScale();
        return new ElementsFile(path, new DrawingScale(unit), features);
    }

    private static void CheckFormat(JsonElement root)
    {
        if (FeatureParser.Member(root, "summary") is not null && FeatureParser.Member(root, "generator") is not null)
            throw Refusal($"This is a plan, and not the elements that it was made from.");
        if (FeatureParser.Member(root, "format") is not { ValueKind: JsonValueKind.Number } format)
        {
            throw Refusal(
                $"The file does not state \"format\": {Format}, so it is no file of elements. Those have lengths, "
                    + $"and not longitude and latitude as other GeoJSON has."
            );
        }

        if (format.GetDouble() != Format)
            throw Refusal($"The file has format {format.GetRawText()}, and this release reads format {Format}.");
    }

    private static string? TextOf(JsonElement owner, string name) =>
        FeatureParser.Member(owner, name) is { ValueKind: JsonValueKind.String } text ? text.GetString() : null;

    private static Vec2 OriginOf(IEnumerable<ElementFeature> features, DrawingScale scale)
    {
        Vec2 first = features.Where(feature => feature.IsFabric).SelectMany(wall => wall.Points).FirstOrDefault();
        return new Vec2(Math.Round(first.X * scale.MetresPerUnit), Math.Round(first.Y * scale.MetresPerUnit));
    }

    private static BadInputException NotToScale() =>
        Refusal(
            $"The coordinates seem to be longitude and latitude, or a web map's, which are not true lengths. "
                + $"Project them to a local grid."
        );

    private static BadInputException Refusal(Phrase text, Exception? cause = null) =>
        new(ProblemCodes.BadFile, text, cause);

    /// <summary>The usual names of longitude and latitude, and of Web Mercator.</summary>
    [GeneratedRegex(@"CRS:?8[34]|:(4326|4258|4269|3857|900913)\b")]
    private static partial Regex OnTheGlobe();
}
