using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests.Drawings;

/// <summary>No file of the user's is lost, and none of ours outlives its plan.</summary>
public sealed class OwnFileTests : IDisposable
{
    private const string Everything = "--people 50 --code ibc --per-zone --lose-each --overlay --flow non-confluent";

    private static readonly byte[] TwoFloors = new Sketch()
        .Shell()
        .Exit("Back", 8, 6, 0, "1 m")
        .Box("A-WALL", 50, 0, 55, 5)
        .Exit("Annex", 52.5, 0, 0, "1 m")
        .Bytes();

    private readonly ScratchFolder folder = new();

    public OwnFileTests()
    {
        folder.Put("a.dxf", TwoFloors);
        folder.Put("grid.txt", "A..\n...\n");
        folder.Put("polygon.json", """{"outline": [[0,0],[4,0],[4,2],[0,2]], "exits": [[0,0],[3,1]]}""");
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("plan @a.dxf", "a.svg", "<svg xmlns=\"http://www.w3.org/2000/svg\">\n<title>Evacuation plan of a")]
    [InlineData("plan @a.dxf", "a.report.html", "<!doctype html>\n<title>Evacuation plan: a</title>")]
    [InlineData("plan @a.dxf", "a.evac.dxf", "0\nSECTION\n2\nENTITIES\n0\nENDSEC\n0\nEOF\n")]
    [InlineData("plan @a.dxf", "a.cells.csv", "cell,x,y,zone,exit,next,distance_m,my notes\n")]
    [InlineData("plan @a.dxf --people 5", "a.doors.csv", "door,kind,fire rating\n")]
    [InlineData("plan @a.dxf --per-zone", "a.signage.P1-A1.csv", "mine")]
    [InlineData("plan @", "summary.csv", "drawing,floor,status,owner\n")]
    [InlineData("plan @", "index.html", "<!DOCTYPE html>")]
    [InlineData("inspect @a.dxf --write-settings", "a.inspect.svg", "<svg/>")]
    [InlineData("solve @grid.txt --out @", "grid.plan", "MINE")]
    [InlineData("generate comb --out @floor.txt", "floor.txt", "A..\n.#.\n")]
    [InlineData("generate comb --out @floor.dxf", "floor.dxf", "0\nEOF\n")]
    public void A_users_file_stops_the_run_unless_it_is_forced(string line, string name, string content)
    {
        folder.Put(name, content);
        string[] before = folder.Files;

        var (status, _, error) = Evac(line);
        Assert.Equal((2, content), (status, File.ReadAllText(folder[name])));
        Assert.Contains(name, error, StringComparison.Ordinal);
        Assert.Equal(before, folder.Files);

        Succeed($"{line} --force");
        Assert.NotEqual(content, File.ReadAllText(folder[name]));
    }

    [Theory]
    [InlineData($"plan @ {Everything}")]
    [InlineData("plan @a.dxf --lose-each")]
    [InlineData("inspect @a.dxf")]
    [InlineData("solve @grid.txt @polygon.json --out @")]
    [InlineData("solve @grid.txt --flow non-confluent --out @")]
    [InlineData("generate comb --out @floor.dxf")]
    [InlineData("generate comb --exits 3 --out @floor.txt")]
    [InlineData("generate short-comb --out @floor.txt")]
    [InlineData("generate partition 1 2 3 --out @floor.txt")]
    [InlineData("generate trominoes --out @floor.txt")]
    public void Our_files_are_known_without_a_receipt(string line)
    {
        Succeed(line);
        File.Delete(folder.Put(".evac/a.receipt", ""));
        Succeed(line);
    }

    [Fact]
    public void The_picture_and_the_report_of_the_first_release_are_ours()
    {
        folder.Put(
            "a.svg",
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"1800\" height=\"900\" viewBox=\"0 0 2 1\" "
                + "font-family=\"Arial, Helvetica, 'Liberation Sans', sans-serif\" stroke-linejoin=\"round\" "
                + "fill-rule=\"evenodd\">\n<title>Evacuation plan of a</title>\n"
        );
        folder.Put(
            "a.report.html",
            "<!doctype html>\n<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                + "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n<title>Evacuation plan: a</title>\n"
        );
        Succeed("plan @a.dxf");
    }

    [Fact]
    public void Planning_again_leaves_just_the_new_plans_files()
    {
        Succeed("plan @a.dxf");
        string[] plain = folder.Files;
        Succeed($"plan @a.dxf {Everything}");
        Succeed("plan @a.dxf --close Back");
        Assert.Equal(plain, folder.Files);
    }

    [Fact]
    public void A_drawing_is_not_up_to_date_beside_another_plans_table()
    {
        Succeed("plan @a.dxf");
        folder.Put("a.free-flow.csv", "exit,step,leaving\nGone,1,1\n");
        Succeed("plan @a.dxf");
        Assert.DoesNotContain("a.free-flow.csv", folder.Files);
    }

    [Theory]
    [InlineData("a.b")]
    [InlineData("a.signage")]
    [InlineData("a.signage.A1")]
    public void The_files_of_the_user_and_of_other_drawings_stay(string other)
    {
        folder.Put($"{other}.dxf", TwoFloors);
        Succeed($"plan @{other}.dxf {Everything}");
        folder.Put("a.doors.csv", "mine");
        folder.Put("a.signage.B7.csv", "mine");
        File.Copy(folder[$"{other}.signage.csv"], folder["a.signage.approved.csv"]);
        string[] before = folder.Files;

        Succeed("plan @a.dxf --force");
        Assert.Equal(2, Evac("plan @a.dxf --close Nowhere").Status);
        Assert.Empty(before.Except(folder.Files));
    }

    [Fact]
    public void An_inspection_does_not_replace_the_picture_of_a_drawing_named_like_it()
    {
        folder.Put("a.inspect.dxf", TwoFloors);
        Succeed("plan @a.inspect.dxf");
        Assert.Equal(2, Evac("inspect @a.dxf").Status);
    }

    [Theory]
    [InlineData("a.dxf", "0\nSECTION")]
    [InlineData("a.evac.ini", "clsoe = Back")]
    [InlineData("a.svg", "mine")]
    public void A_run_that_fails_keeps_the_earlier_plan_and_says_so(string name, string content)
    {
        Succeed($"plan @a.dxf {Everything}");
        folder.Put(name, content);
        string[] before = folder.Files;

        var (status, _, error) = Evac("plan @a.dxf");
        Assert.Equal(2, status);
        Assert.Contains("still those of an earlier plan", error, StringComparison.Ordinal);
        Assert.Equal(before, folder.Files);
    }

    [Theory]
    [InlineData("plan @a.dwg")]
    [InlineData("plan @elsewhere/a.dxf --out @")]
    [InlineData("plan @a.dxf --peple 5")]
    public void A_mistaken_command_takes_nothing_away(string line)
    {
        folder.Put("a.dwg", "AC1032");
        Succeed("plan @a.dxf");
        string[] before = folder.Files;
        Assert.Equal(2, Evac(line).Status);
        Assert.Equal(before, folder.Files);
    }

    [Theory]
    [InlineData("plan @a.dxf --out --strict", "--out needs a value")]
    [InlineData("plan @a.dxf --close --people=5", "--close")]
    [InlineData("plan @a.dxf --walls --json", "--walls needs a value")]
    [InlineData("plan @a.dxf --jobs --force", "--jobs needs a value")]
    [InlineData("inspect @a.dxf --out --jsno", "--out needs a value")]
    [InlineData("solve @grid.txt --out ", "--out is empty")]
    [InlineData("generate --out --force comb", "--out needs a value")]
    public void An_option_does_not_take_the_next_for_its_value(string line, string message)
    {
        var (status, _, error) = Evac(line);
        Assert.Equal(2, status);
        Assert.Contains(message, error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_value_may_start_with_dashes() =>
        Succeed("inspect @a.dxf --json --ignore=--old --ignore --OLD-- --region -1,-1,60,9");

    /// <summary>An @ stands for the folder.</summary>
    private (int Status, string Output, string Error) Evac(string line) =>
        Run([.. line.Split(' ').Select(word => word is ['@', .. var name] ? folder[name] : word)]);

    private void Succeed(string line)
    {
        var (status, _, error) = Evac(line);
        Assert.True(status == 0, error);
    }
}
