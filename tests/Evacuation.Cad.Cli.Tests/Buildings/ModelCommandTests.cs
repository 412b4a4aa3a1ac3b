using System.Text.Json.Nodes;
using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests.Buildings;

public sealed class ModelCommandTests : CollegeTest
{
    private readonly string clinic;

    public ModelCommandTests() => clinic = Folder.Put("models/clinic.ifc", File.ReadAllBytes(ClinicSample.Path));

    [Fact]
    public void Without_exits_it_lists_the_outer_doors_and_no_stair_door()
    {
        var (status, _, errors) = Run("building", clinic);

        Assert.Equal(ExitStatus.BadInput, status);
        Assert.Contains("--exits auto", errors, StringComparison.Ordinal);
        Assert.Equal(3, errors.Split('\n').Count(line => line.StartsWith("  --exit ", StringComparison.Ordinal)));
    }

    [Fact]
    public void Inspect_counts_the_risers_and_writes_a_building_file_that_gives_the_same_plan()
    {
        JsonNode stair = Json("inspect", clinic, "--exits", "auto", "--write-settings")["stairs"]![0]!;
        Assert.Equal((40, 175), ((int)stair["risers"]!, (int)stair["riser_mm"]!));

        JsonNode direct = Json("building", clinic, "--exits", "auto");
        Assert.Equal(
            (double)direct["seconds"]!,
            (double)Json("building", Folder["models/clinic.building.ini"])["seconds"]!
        );
    }

    [Fact]
    public void A_batch_plans_a_model_once_and_again_when_it_changes()
    {
        string[] command = ["plan", Folder["models"], "--exits", "auto", "--out", Folder["out"]];
        Assert.Contains("1 planned", Run(command).Output, StringComparison.Ordinal);
        Assert.Contains("out/clinic.First-floor.evac.dxf", Folder.Files);
        Assert.Contains("1 up to date", Run(command).Output, StringComparison.Ordinal);

        File.AppendAllText(clinic, "\n");
        Assert.Contains("1 planned", Run(command).Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.ifcxml", "<ifcXML/>", "IFC as XML")]
    [InlineData("a.IFC", "ISO-10303-21;\nHEADER;", "cut short")]
    public void What_cannot_be_read_is_bad_input(string name, string text, string reason)
    {
        var (status, _, errors) = Run("plan", Folder.Put(name, text));

        Assert.Equal(ExitStatus.BadInput, status);
        Assert.Contains(reason, errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_model_takes_no_storey_height() =>
        Assert.Contains("how high", Run("building", clinic, "--storey-height", "3").Error, StringComparison.Ordinal);
}
