using System.Text.Json;
using System.Text.Json.Nodes;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;

namespace Evacuation.Cad.Tests.GeoJson;

/// <summary>Plans files of elements, and reads the GeoJSON that comes back.</summary>
public abstract class ElementsTest : IDisposable
{
    private static readonly JsonSerializerOptions Options = new() { Converters = { new GeoJsonConverterFactory() } };

    private protected ScratchFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static Polygon Rectangle(double x0, double y0, double x1, double y1) =>
        (Polygon)Polygons.Factory.ToGeometry(new Envelope(x0, x1, y0, y1));

    private protected static Finding Warning(IEnumerable<Finding> findings, string code) =>
        Assert.Single(findings, finding => finding.Code == code && finding.Severity == Severity.Warning);

    private protected static void AssertNoWarnings(IEnumerable<Finding> findings) =>
        Assert.Empty(findings.Where(finding => finding.Severity == Severity.Warning).Select(one => one.Message));

    private protected string Put(JsonNode file) => Folder.Put("house.elements.geojson", file.ToJsonString());

    private protected BuildingPlan PlanBuilding(FeatureSketch sketch, params (string, string)[] settings) =>
        PlanBuilding(Put(sketch.Json()), settings);

    private protected BuildingPlan PlanBuilding(string path, params (string Name, string Value)[] settings)
    {
        var options = new BuildingOptions
        {
            Settings = [new("geojson", "yes"), .. settings.Select(one => KeyValuePair.Create(one.Name, one.Value))],
        };
        BuildingPlan plan = BuildingPlanner.Plan([path], options);
        plan.WriteFiles(Folder.Root);
        return plan;
    }

    private protected DrawingPlan PlanFloor(string path, PlanSettings? settings = null)
    {
        DrawingPlan plan = DrawingPlanner.Plan(path, (settings ?? new PlanSettings()) with { WritesGeoJson = true });
        plan.WriteFiles(Folder.Root);
        return plan;
    }

    /// <summary>The features of one kind that were written, on one storey or on all.</summary>
    private protected List<IFeature> Written(string kind, string? storey = null, string name = "house")
    {
        var all = JsonSerializer.Deserialize<FeatureCollection>(File.ReadAllText(Folder[$"{name}.geojson"]), Options)!;
        return
        [
            .. from feature in all
            where kind.Equals(feature.Attributes["kind"])
            where storey is null || storey.Equals(feature.Attributes["storey"])
            select feature,
        ];
    }

    private protected JsonNode Summary(string name = "house") =>
        JsonNode.Parse(File.ReadAllText(Folder[$"{name}.geojson"]))!["summary"]!;

    /// <summary>Asserts that a storey has routes, and that neither they nor its regions enter an area.</summary>
    private protected void AssertNobodyIn(Polygon area, string? storey = null)
    {
        Assert.NotEmpty(Written("route", storey));
        Assert.DoesNotContain(Written("route", storey), route => route.Geometry.Intersects(area));
        Assert.DoesNotContain(Written("region", storey), region => region.Geometry.Intersects(area));
    }
}
