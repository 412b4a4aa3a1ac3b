using System.Text.Json.Nodes;
using Evacuation.Cad.Output;
using Evacuation.Cad.Settings;
using static Evacuation.Cad.Tests.GeoJson.FeatureSketch;

namespace Evacuation.Cad.Tests.GeoJson;

public sealed class BadElementsTests : ElementsTest
{
    private static readonly string[] OddValues =
    [
        "null",
        "true",
        "0",
        "-1",
        "0.001",
        "2.9",
        "40",
        "2500",
        "9e7",
        "1e300",
        "1e999",
        "[]",
        "[[]]",
        "[[1,1],[1,1]]",
        "{}",
        "\"\"",
        "\"stair\"",
        "\"door\"",
        "\"exit\"",
        "\"room\"",
        "\"floor\"",
        "\"window\"",
        "\"obstacle\"",
        "\"storey\"",
        "\"Ground\"",
        "\"MultiPoint\"",
        "\"MultiLineString\"",
        "\"GeometryCollection\"",
    ];

    [Theory]
    [InlineData("\"format\":1", "\"format\":2", "format 2")]
    [InlineData("\"format\":1,", "", "longitude and latitude")]
    [InlineData("\"unit\":\"m\"", "\"unit\":\"deg\"", "must state its unit")]
    [InlineData("\"unit\":\"m\"", "\"unit\":\"m\",\"crs\":{\"properties\":{\"name\":\"EPSG:4326\"}}", "longitude")]
    [InlineData("\"features\":[", "\"features\":[,", "not JSON, from line 1")]
    [InlineData("\"Hall\"", "\"\\ud800\"", "damaged")]
    [InlineData("\"people\":30", "\"people\":\"many\"", "Feature 10 ('room-1') has a 'people' that is no number")]
    [InlineData("\"people\":30", "\"people\":-1", "Feature 10 ('room-1') has -1 people")]
    [InlineData("[0,4.4]", "[0]", "Feature 3 ('door-1') has a geometry that is not valid")]
    [InlineData("\"door-1\",\"storey\":\"Ground\"", "\"door-1\"", "Feature 3 ('door-1') needs a 'storey'")]
    [InlineData("\"elevation\":3", "\"elevation\":0", "at the height of 'Ground'")]
    [InlineData("[5.28,4,0.175]", "[5.28,4]", "('Main') is a stair, so each of its points needs a height")]
    [InlineData("[5.28,4,0.175]", "[5.28,4,0.5]", "not level")]
    public void A_fault_is_named_with_its_feature(string good, string bad, string message)
    {
        string text = House().StraightStair().Json().ToJsonString();
        Assert.Contains(good, text, StringComparison.Ordinal);
        string path = Folder.Put("house.elements.geojson", text.Replace(good, bad, StringComparison.Ordinal));

        var fault = Assert.Throws<BadInputException>(() => PlanBuilding(path));

        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Degrees_are_not_taken_for_metres()
    {
        string path = Put(Floor().Json(place: (x, y) => (13.4 + (x / 68_000), 52.5 + (y / 111_000))));

        var fault = Assert.Throws<BadInputException>(() => DrawingPlanner.Plan(path));

        Assert.Contains("longitude and latitude", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Storeys_are_not_flattened_into_a_floor() =>
        Assert.Throws<BadInputException>(() => DrawingPlanner.Plan(Put(House().Json())));

    [Theory]
    [InlineData("building")]
    [InlineData("floor")]
    [InlineData("lines")]
    public void No_damage_is_a_crash(string form)
    {
        const int Trials = 200;
        int refused = 0;
        for (int seed = 0; seed < Trials; seed++)
        {
            JsonObject file = Sample(form).Json();
            Damage(file, new Random(seed));
            Exception? fault = Record.Exception(() => Understand(Put(file), form));
            Assert.True(fault is null or BadInputException, $"Seed {seed}: {fault}");
            refused += fault is null ? 0 : 1;
        }

        Assert.InRange(refused, Trials / 10, Trials - (Trials / 10));
    }

    private static FeatureSketch Sample(string form)
    {
        double[][] line =
        [
            [2, 8, 0],
            [7, 8, StoreyHeight],
        ];
        return form switch
        {
            "building" => House()
                .Area(new { kind = "floor" }, 4, 0, 20, 10)
                .Add(new { kind = "stair", width = 1 }, "LineString", line)
                .Flight("Steps", 10, 1, 0, treads: 3),
            "floor" => Floor().Area(new { kind = "room", name = "Hall" }, 0, 0, 20, 10).Flight("Steps", 5, 1, 0, 2),
            _ => new FeatureSketch()
                .Area(new { layer = "Walls" }, 0, 0, 20, 10)
                .Line(new { kind = "exit" }, 0, 4, 0, 5)
                .Add(new { layer = "Names", text = "Hall" }, "Point", line[0]),
        };
    }

    private static void Understand(string path, string form)
    {
        if (form == "building")
            StackPictures.Of(BuildingPipeline.Understand(new BuildingInput([path], GivenSettings.ByName([]))));
        else
            PlanFiles.InspectionPicture(DrawingPlanner.Inspect(path).Understanding);
    }

    private static void Damage(JsonNode file, Random random)
    {
        List<JsonNode> nodes = [.. Within(file)];
        JsonNode victim = nodes[random.Next(nodes.Count)];
        if (victim.Parent is JsonArray list && random.Next(4) == 0)
            list.Remove(victim);
        else
            victim.ReplaceWith(JsonNode.Parse(OddValues[random.Next(OddValues.Length)]));
    }

    private static IEnumerable<JsonNode> Within(JsonNode node)
    {
        IEnumerable<JsonNode?> children = node switch
        {
            JsonObject members => members.Select(member => member.Value),
            JsonArray list => list,
            _ => [],
        };
        return children.OfType<JsonNode>().SelectMany(child => Within(child).Prepend(child));
    }
}
