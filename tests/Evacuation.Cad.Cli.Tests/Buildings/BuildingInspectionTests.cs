using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests.Buildings;

public sealed partial class BuildingInspectionTests : CollegeTest
{
    [Fact]
    public void The_stack_and_its_stairs_are_shown_and_drawn()
    {
        JsonNode stack = Json("inspect", College, "--out", Folder["out"]);
        Assert.Equal(["-3.5", "0", "3.5", "7", "10.5"], Column(stack, "storeys", "elevation_m"));
        Assert.Equal(["enclosed", "enclosed"], Column(stack, "stairs", "kind"));
        Assert.Equal(12200, (double)stack["stairs"]![0]!["foot"]![1]!);
        Assert.Equal(("Ground", null), ((string?)stack["ground"], stack["problem"]));
        Assert.Equal(6, stack["files"]!.AsArray().Count);
        Assert.Contains(">West<", File.ReadAllText(Folder["out/college.inspect-stack.svg"]), StringComparison.Ordinal);

        string basement = File.ReadAllText(Folder["out/college.Basement.inspect.svg"]);
        Assert.Contains(">Main<", basement, StringComparison.Ordinal);
        Assert.DoesNotContain(">West<", basement, StringComparison.Ordinal);
    }

    [Fact]
    public void A_storeys_name_is_made_safe_for_its_picture()
    {
        string file = Folder.Put("in/odd.building.ini", "[storey ../EG: Ost]\ndrawing = ground.dxf");
        Json("inspect", file, "--out", Folder["out"]);
        Assert.Contains("out/odd.EG-Ost.inspect.svg", Folder.Files);
    }

    [Fact]
    public void A_building_without_an_exit_gets_the_ground_floors_candidates()
    {
        var (status, output, _) = Run("inspect", "--building", Typical, Folder["in/top.dxf"]);
        Assert.Equal(ExitStatus.Done, status);
        Assert.Contains(
            "Openings on 'typical' that may be exits:\n  --exit ",
            output.ReplaceLineEndings("\n"),
            StringComparison.Ordinal
        );
        Assert.Contains("Not ready to plan. The building has no exit.", output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_building_file_gives_the_same_stack_and_plan_as_written_and_with_its_comments_on()
    {
        string upper = Folder.Put("other/floor #2.dxf", File.ReadAllBytes(Typical));
        string[] given = [Ground, upper, upper, "--name", "tower", "--storey-height", "3,2", "--cell", "0.6"];
        string[] expected = Outcome(given);
        Json(["inspect", "--building", .. given, "--write-settings"]);

        string file = Folder["in/tower.building.ini"];
        string text = File.ReadAllText(file);
        Assert.Contains("\nformat = 1\nstorey-height = 3.2\ncell = 0.6\n", text, StringComparison.Ordinal);
        Assert.Contains("\ndrawing = \"../other/floor #2.dxf\"\n# elevation = 6.4\n", text, StringComparison.Ordinal);
        Assert.Contains("\n# [stair ST2]\n# from = ground\n", text, StringComparison.Ordinal);
        Assert.Equal(expected, Outcome([file]));

        File.WriteAllText(file, CommentedLine().Replace(text, ""));
        Assert.Equal(expected, Outcome([file]));
    }

    [Fact]
    public void Storeys_in_one_drawing_get_their_regions_and_origins()
    {
        var sketch = new Sketch().Shell().Text("Ground floor", 5, -2);
        sketch.Box("A-WALL", 30, 0, 40, 6).Text("First floor", 35, -2);
        string drawing = Folder.Put("one/house.dxf", sketch.Bytes());
        JsonNode stack = Json("inspect", "--building", drawing, "--units", "m", "--write-settings");
        Assert.Equal("[30,0]", stack["storeys"]![1]!["origin"]!.ToJsonString());

        string file = Folder["one/house.building.ini"];
        string text = File.ReadAllText(file);
        Assert.Contains(
            "[storey First floor]\ndrawing = house.dxf\nregion = 29,-1,41,7\n",
            text,
            StringComparison.Ordinal
        );
        File.WriteAllText(file, CommentedLine().Replace(text, ""));
        Assert.Equal(stack["storeys"]!.ToJsonString(), Json("inspect", file)["storeys"]!.ToJsonString());
    }

    [Fact]
    public void A_copy_under_another_name_keeps_what_the_user_said()
    {
        Json("inspect", College, "--name", "copy", "--write-settings");
        Assert.Equal(Outcome([College]), Outcome([Folder["in/copy.building.ini"]]));
    }

    [Fact]
    public void An_existing_building_file_is_never_replaced()
    {
        string text = File.ReadAllText(College);
        string[] before = Folder.Files;
        var (status, _, error) = Run(
            "inspect",
            "--building",
            Ground,
            "--name",
            "college",
            "--write-settings",
            "--force"
        );
        Assert.Equal((ExitStatus.BadInput, text), (status, File.ReadAllText(College)));
        Assert.Contains("exists already", error, StringComparison.Ordinal);
        Assert.Equal(before, Folder.Files);
    }

    [Fact]
    public void A_buildings_option_is_refused_for_a_drawing() =>
        Assert.Contains("Add --building", Run("inspect", Ground, "--name", "x").Error, StringComparison.Ordinal);

    [GeneratedRegex(@"^# (?=\[|[a-z-]+ = )", RegexOptions.Multiline)]
    private static partial Regex CommentedLine();

    private string[] Outcome(string[] inputs)
    {
        JsonNode stack = Json(["inspect", "--building", .. inputs]);
        JsonNode plan = Json(["building", .. inputs, "--out", Folder["out"]]);
        JsonNode?[] parts = [stack["stairs"], plan["seconds"], plan["storeys"], plan["stairs"], plan["exits"]];
        return [.. Column(stack, "storeys", "origin"), .. parts.Select(part => part!.ToJsonString())];
    }
}
