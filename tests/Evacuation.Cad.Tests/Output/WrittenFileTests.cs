using Evacuation.Cad.Batches;

namespace Evacuation.Cad.Tests;

public sealed class WrittenFileTests : PlanningTest
{
    [Fact]
    public void A_host_never_replaces_a_users_file()
    {
        Folder.Put("floor.svg", "mine");
        var fault = Assert.Throws<BadInputException>(() => Plan(Offices(), new()));
        Assert.Equal(ProblemCodes.CannotWrite, fault.Code);
        Assert.DoesNotContain("--force", fault.Message, StringComparison.Ordinal);
        Assert.Equal(["floor.dxf", "floor.svg"], Folder.Files);
    }

    [Fact]
    public void A_hosts_second_plan_takes_the_first_away()
    {
        Plan(Offices(), new() { People = 20, WritesZoneFiles = true });
        IReadOnlyList<string> written = Plan(Offices(), new()).WriteFiles(Folder.Root);
        Assert.Equal(["floor.dxf"], Folder.Files.Except(written.Select(Path.GetFileName)));
    }

    [Fact]
    public void An_exits_layer_is_named_within_the_drawings_code_page()
    {
        string text = File.ReadAllText(RawDxf.Sample("hall.dxf"))
            .Replace("\nNorth", "\nS\\U+00FCd\\U+4E1C", StringComparison.Ordinal);
        DrawingPlanner
            .Plan(Folder.Put("hall.dxf", text), new() { Method = PlanMethod.Nearest })
            .WriteFiles(Folder.Root);
        List<RawRecord> added = AutoCadRules.Check(
            File.ReadAllBytes(Folder["hall.dxf"]),
            File.ReadAllBytes(Folder["hall.evac.dxf"])
        );
        Assert.Contains(added, record => record.Type == "LAYER" && record[2] == "EVAC-EXIT-Süd_");
    }

    [Fact]
    public void The_number_of_cores_makes_no_plan_out_of_date()
    {
        Assert.Equal(OnCores(1), OnCores(4));

        static string OnCores(int cores) => Fingerprint.Of([], new() { Search = new() { Threads = cores } });
    }
}
