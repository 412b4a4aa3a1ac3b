using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests.Buildings;

public sealed class BuildingBatchTests : CollegeTest
{
    [Fact]
    public void A_folder_plans_a_building_in_place_of_its_drawings()
    {
        Folder.Put("in/annex.dxf", new Sketch().Shell().Bytes());
        Assert.Contains("2 planned, 0 up to date, 0 failed", Plan(Folder["in"]), StringComparison.Ordinal);

        var rows = Folder.Rows("out/summary.csv");
        Assert.Equal(["annex.dxf", "college.building.ini"], rows.Select(row => row["drawing"]));
        Assert.Equal(("1", "120", "true"), (rows[0]["floor"], rows[0]["steps"], rows[0]["optimal"]));
        Assert.Equal(("", "", ""), (rows[1]["floor"], rows[1]["steps"], rows[1]["optimal"]));
        Assert.Equal(("planned", "670", "3"), (rows[1]["status"], rows[1]["people"], rows[1]["exits"]));
        Assert.Contains(
            "href=\"college.report.html\"",
            File.ReadAllText(Folder["out/index.html"]),
            StringComparison.Ordinal
        );
        Assert.Contains("0 planned, 2 up to date", Plan(Folder["in"]), StringComparison.Ordinal);
    }

    [Fact]
    public void A_drawing_that_is_named_is_planned_alone_too()
    {
        Plan(Folder["in/*.ini"], Ground);
        Assert.Equal(
            ["college.building.ini", "ground.dxf"],
            Folder.Rows("out/summary.csv").Select(row => row["drawing"])
        );
    }

    [Fact]
    public void A_building_is_one_item_of_a_shard()
    {
        Folder.Put("in/annex.dxf", new Sketch().Shell().Bytes());
        Plan(Folder["in"], "--shard", "2/2", "--jobs", "1");
        Assert.Equal("college.building.ini", Folder.Rows("out/summary.2-of-2.csv").Single()["drawing"]);
    }

    [Fact]
    public void Plan_gives_the_json_of_building_also_when_it_skips()
    {
        File.WriteAllText(College, "name = campus\n" + File.ReadAllText(College));
        string expected = Json("building", College).ToJsonString();
        Assert.Equal(expected, Json("plan", College).ToJsonString());
        Assert.Contains("in/.evac/campus.receipt", Folder.Files);
        Assert.Equal(expected, Json("plan", College).ToJsonString());
        Assert.Contains("5 storeys, 670 people", Run("plan", College).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_broken_building_file_is_a_row_and_the_rest_are_planned()
    {
        Folder.Put("mixed/a.building.ini", "format = 2");
        Folder.Put("mixed/b.dxf", new Sketch().Shell().Bytes());
        Assert.Equal(ExitStatus.BadInput, Run("plan", Folder["mixed"]).Status);
        Assert.Equal(["failed", "planned"], Folder.Rows("mixed/summary.csv").Select(row => row["status"]));
    }

    [Theory]
    [InlineData("in/small.building.ini", "people = 3")]
    [InlineData("in/storeys/floor.evac.ini", "people = 9")]
    [InlineData("in/storeys/evac.ini", "zone = 2")]
    [InlineData("in/rooms.csv", "")]
    [InlineData("in/code.csv", "")]
    [InlineData("in/storeys/floor.dxf", "")]
    [InlineData("in/storeys/core.dxf", "")]
    [InlineData("out/small.stairs.csv", "")]
    public void A_change_to_any_of_its_files_plans_it_again_and_once(string file, string line)
    {
        Folder.Put("in/storeys/floor.dxf", new Sketch().Shell().Xref("core", "core.dwg").Bytes());
        Folder.Put("in/storeys/core.dxf", new Sketch().Line("A-WALL", 6, 0, 6, 3).Bytes());
        Folder.Put("in/rooms.csv", "x,y,people\n2,2,5\n");
        Folder.Put("in/code.csv", "rule,for,value,clause\ntravel_m,,40,A1\n");
        string building = Folder.Put(
            "in/small.building.ini",
            "code = code.csv\n[storey Ground]\ndrawing = storeys/floor.dxf\nrooms = rooms.csv\n"
        );
        Assert.Equal((false, true), (IsSkipped(), IsSkipped()));

        File.AppendAllText(Folder[file], line + "\n");
        Assert.Equal((false, true), (IsSkipped(), IsSkipped()));

        bool IsSkipped() => Plan(building).Contains("are up to date", StringComparison.Ordinal);
    }

    private string Plan(params string[] args)
    {
        var (status, output, error) = Run(["plan", .. args, "--out", Folder["out"]]);
        Assert.Equal((ExitStatus.Done, ""), (status, error));
        return output;
    }
}
