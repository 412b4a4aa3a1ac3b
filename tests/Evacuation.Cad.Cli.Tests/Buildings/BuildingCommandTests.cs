using System.Text.Json.Nodes;
using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests.Buildings;

public sealed class BuildingCommandTests : CollegeTest
{
    [Fact]
    public void The_sample_has_no_warning_and_beats_the_nearest_stairs()
    {
        JsonNode plan = Json("building", College, "--strict");
        Assert.Equal(["30", "120", "190", "190", "140"], Column(plan, "storeys", "people"));
        Assert.Equal(["West", "Main"], Column(plan, "stairs", "stair"));
        Assert.Equal(["1.17", "1.87"], Column(plan, "stairs", "width_m"));
        Assert.Equal(["Ground", "Basement"], Column(plan, "stairs", "from"));
        Assert.InRange((double)plan["seconds"]!, 220, 0.8 * (double)plan["nearest_seconds"]!);
        Assert.Contains("in/college.stairs.csv", Folder.Files);
    }

    [Fact]
    public void The_summary_names_the_bound_and_says_once_what_storeys_share()
    {
        var (status, output, _) = Run("building", College, "--code", "ibc", "--lose-each", "--strict");
        Assert.Equal(ExitStatus.Findings, status);
        Assert.Contains("the building 'college' has 5 storeys and 2 stairs", output, StringComparison.Ordinal);
        Assert.Contains("670 people are out in", output, StringComparison.Ordinal);
        Assert.Contains("through stair 'West' and stair 'Main': widen", output, StringComparison.Ordinal);
        Assert.Contains("Lost stair or exit", output, StringComparison.Ordinal);
        Assert.Matches(@"\.\.\. and \d+ more\. Checks: \d+ passed, \d+ failed", output);
        Assert.Matches(@"note \[not-floor\] on .*'First', 'Second'", output);
    }

    [Fact]
    public void Drawings_take_a_name_and_a_height_with_a_decimal_comma()
    {
        JsonNode plan = Json("building", Ground, Typical, Typical, "--name", "tower", "--storey-height", "3,2");
        Assert.Equal(["ground", "typical", "typical-2"], Column(plan, "storeys", "storey"));
        Assert.Equal(["0", "3.2", "6.4"], Column(plan, "storeys", "elevation_m"));
        Assert.Contains("in/tower.storeys.csv", Folder.Files);
    }

    [Fact]
    public void Annotated_drawings_from_a_shells_wildcard_are_no_storeys()
    {
        string annotated = Folder.Put("in/ground.typical.evac.dxf", File.ReadAllBytes(Typical));
        JsonNode stack = Json("inspect", "--building", Ground, annotated, Typical);
        Assert.Equal(["ground", "typical"], Column(stack, "storeys", "storey"));
    }

    [Fact]
    public void Dividing_rooms_is_the_setting_turned_off()
    {
        double whole = Seconds();
        double divided = Seconds("--divide-rooms");
        Assert.InRange(divided, 0.8 * whole, 0.98 * whole);

        Folder.Put("in/ground.evac.ini", "keep-rooms = no");
        Assert.Equal((divided, whole), (Seconds(), Seconds("--keep-rooms")));

        double Seconds(params string[] options) =>
            (double)Json(["building", Ground, "--people", "400", .. options])["seconds"]!;
    }

    [Theory]
    [InlineData("--storey-height takes a number of metres from 1 to 50, not '3600'", "--storey-height", "3600")]
    [InlineData("There is no option '--flow'", "--flow", "confluent")]
    [InlineData("say the opposite", "--keep-rooms", "--divide-rooms")]
    [InlineData("names 'East', but the stairs and exits are", "--close", "East")]
    [InlineData("cannot be empty or hold any of", "--name", "../up")]
    [InlineData("give it alone", "ground.dxf")]
    public void A_mistake_is_named_and_nothing_is_written(string advice, params string[] options)
    {
        string[] before = Folder.Files;
        var (status, _, error) = Run(["building", College, .. options]);
        Assert.Equal(ExitStatus.BadInput, status);
        Assert.Contains(advice, error, StringComparison.Ordinal);
        Assert.Equal(before, Folder.Files);
    }

    [Fact]
    public void A_failure_has_its_line_of_json()
    {
        var (status, output, _) = Run("building", Ground, Folder["in/lost.dxf"], "--json");
        JsonNode line = JsonNode.Parse(output)!;
        Assert.Equal((ExitStatus.BadInput, Ground), (status, (string?)line["input"]));
        Assert.StartsWith("On storey 'lost', in '", (string?)line["error"], StringComparison.Ordinal);
    }

    [Fact]
    public void A_failure_says_that_the_files_are_an_earlier_plans()
    {
        Json("building", Ground, Typical);
        string error = Run("building", Ground, Typical, "--close", "East").Error;
        Assert.Contains("are still those of an earlier plan", error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_users_file_is_replaced_only_by_force()
    {
        string own = Folder.Put("in/college.stairs.csv", "mine");
        Assert.Equal((ExitStatus.BadInput, "mine"), (Run("building", College).Status, File.ReadAllText(own)));
        Json("building", College, "--force");
        Assert.StartsWith("stair,", File.ReadAllText(own), StringComparison.Ordinal);
    }
}
