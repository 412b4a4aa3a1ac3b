using System.Text.Json.Nodes;
using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests.Drawings;

public sealed class GeoJsonCommandTests : IDisposable
{
    private const string Floor = """
        {"type": "FeatureCollection", "format": 1, "unit": "m", "features": [
         {"properties": {"kind": "exit"}, "geometry": {"type": "LineString", "coordinates": [[0,2], [0,3]]}},
         {"properties": {"kind": "wall"},
          "geometry": {"type": "LineString", "coordinates": [[0,0], [8,0], [8,5], [0,5], [0,0]]}}]}
        """;

    private const string Storey = """{"properties": {"kind": "storey", "name": "Ground", "elevation": 0}},""";

    private readonly ScratchFolder folder = new();

    private static string Building => Floor.Insert(Floor.IndexOf('[', StringComparison.Ordinal) + 1, Storey);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_plan_is_written_beside_its_elements_and_removed_when_it_is_stale()
    {
        string input = folder.Put("hut.elements.geojson", Floor);

        Assert.Equal(ExitStatus.Done, Run("plan", input, "--geojson").Status);
        Assert.Contains("hut.geojson", folder.Files);

        Assert.Equal(ExitStatus.Done, Run("plan", input).Status);
        Assert.DoesNotContain("hut.geojson", folder.Files);
    }

    [Fact]
    public void A_users_file_of_that_name_is_neither_replaced_nor_removed()
    {
        string input = folder.Put("hut.elements.geojson", Floor);
        string own = folder.Put("hut.geojson", Floor);

        Assert.Equal(ExitStatus.BadInput, Run("plan", input, "--geojson").Status);
        Assert.Equal(ExitStatus.Done, Run("plan", input).Status);
        Assert.Equal(Floor, File.ReadAllText(own));
    }

    [Theory]
    [InlineData("hut.geojson", "plan")]
    [InlineData("hut.geojson", "building")]
    [InlineData("hut.elements.geojson", "building", "--name", "hut.elements")]
    public void Not_even_force_writes_over_the_input(string name, params string[] command)
    {
        string input = folder.Put(name, Floor);

        var (status, _, errors) = Run([.. command, input, "--geojson", "--force"]);

        Assert.Equal(ExitStatus.BadInput, status);
        Assert.Contains(".elements", errors.Replace(input, "", StringComparison.Ordinal), StringComparison.Ordinal);
        Assert.Equal(Floor, File.ReadAllText(input));
    }

    [Fact]
    public void A_batch_takes_floors_and_buildings_with_their_settings_and_no_other_GeoJSON()
    {
        folder.Put("hut.elements.geojson", Floor);
        folder.Put("hut.evac.ini", "geojson = yes\npeople = 7");
        folder.Put("house.elements.geojson", Building);
        folder.Put("site.geojson", "{}");

        Assert.Contains("2 planned", Run("plan", folder.Root).Output, StringComparison.Ordinal);
        Assert.Contains("2 up to date", Run("plan", folder.Root).Output, StringComparison.Ordinal);
        Assert.Contains("house.storeys.csv", folder.Files);
        Assert.Equal(7, (int)JsonNode.Parse(File.ReadAllText(folder["hut.geojson"]))!["summary"]!["people"]!);

        // As a shell expands hut*.geojson.
        Assert.Equal(ExitStatus.Done, Run("plan", folder["hut.elements.geojson"], folder["hut.geojson"]).Status);
    }

    [Theory]
    [InlineData(false, "hut.evac.ini")]
    [InlineData(true, "hut.building.ini")]
    public void Inspect_writes_settings_that_plan_reads(bool hasStorey, string settings)
    {
        string input = folder.Put("hut.elements.geojson", hasStorey ? Building : Floor);

        Assert.Equal(ExitStatus.Done, Run("inspect", input, "--write-settings").Status);
        File.AppendAllText(folder[settings], "\npeople = 9\n");

        Assert.Equal(9, (int)JsonNode.Parse(Run("plan", input, "--json").Output)!["people"]!);
    }
}
