using System.Globalization;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;

namespace Evacuation.Cad.Tests.GeoJson;

public sealed class PlanGeoJsonTests : ElementsTest
{
    [Fact]
    public void A_floors_features_agree_with_its_plan()
    {
        DrawingPlan plan = PlanFloor(RawDxf.Sample("office.dxf"), new PlanSettings { Occupancy = "office" });

        Assert.Equal(plan.Summary, (string)Summary("office")["verdict"]!);
        Assert.Equal(plan.Seconds!.Value, (double)Summary("office")["seconds"]!, 0.05);
        Assert.Equal(plan.People!.Value, Of("exit").Sum(exit => Number(exit, "people")), 0.2);
        Assert.Equal(plan.Signs.Select(sign => sign.Id), Of("sign").Select(sign => sign.Attributes["sign"]));
        Assert.Equal(plan.Findings.Count, Of("finding").Count + Summary("office")["findings"]!.AsArray().Count);
        Assert.NotEmpty(Of("route"));
        Assert.All(Of("route"), route => Assert.Equal(ExitFrom(route.Geometry.Coordinate), route.Attributes["exit"]));
        Assert.All(Of("region"), region =>
            Assert.Equal(ExitFrom(region.Geometry.InteriorPoint.Coordinate), region.Attributes["exit"])
        );
        Assert.Equal(plan.Exits.Count, Of("region").Select(region => region.Attributes["colour"]).Distinct().Count());

        List<IFeature> Of(string kind) => Written(kind, name: "office");

        string ExitFrom(Coordinate place) => plan.RouteFrom(new DrawingPoint(place.X, place.Y))!.ExitId;
    }

    [Fact]
    public void A_models_storeys_have_their_heights_and_valid_areas()
    {
        string clinic = Path.Combine(Checkout.Root, "sample-drawings", "clinic", "clinic.ifc");

        BuildingPlan plan = PlanBuilding(clinic, ("exits", "auto"));

        foreach (StoreyResult storey in plan.Storeys)
        {
            List<IFeature> regions = Written("region", storey.Name, "clinic");
            Assert.Equal(storey.Area, regions.Sum(region => region.Geometry.Area), 0.15 * storey.Area);
            Assert.All(regions, region => Assert.Equal(storey.Elevation, Number(region, "elevation_m"), 0.001));
            Assert.All(regions.Concat(Written("symbol", storey.Name, "clinic")), one =>
                Assert.True(one.Geometry.IsValid)
            );
        }

        IEnumerable<object> stairs = Written("stair", name: "clinic").Select(stair => stair.Attributes["stair"]);
        Assert.Equal(plan.Stairs.Select(stair => stair.Name), stairs.Distinct());
    }

    [Fact]
    public void A_storey_with_no_way_out_is_in_the_summary_and_has_its_warning()
    {
        PlanBuilding(FeatureSketch.House());

        Assert.Null(Summary()["storeys"]![1]!["seconds"]);
        Assert.Contains(Written("finding", "First"), finding => "no-way-out".Equals(finding.Attributes["code"]));
    }

    [Fact]
    public void The_bytes_are_the_same_in_any_locale()
    {
        PlanBuilding(FeatureSketch.House().DogLeg());
        byte[] first = File.ReadAllBytes(Folder["house.geojson"]);
        var withCommas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        withCommas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo usual = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = withCommas;
            PlanBuilding(FeatureSketch.House().DogLeg());
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }

        Assert.Equal(first, File.ReadAllBytes(Folder["house.geojson"]));
    }

    private static double Number(IFeature feature, string name) => (double)(decimal)feature.Attributes[name];
}
