using System.Text.Json.Nodes;
using static Evacuation.Cad.Cli.Tests.Drawings.PlanCommandTests;
using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests.Drawings;

public sealed class BatchTests : IDisposable
{
    private static readonly byte[] Room = new Sketch().Shell().Bytes();
    private static readonly byte[] TwoFloors = new Sketch()
        .Shell()
        .Line("A-WALL", 52, 0, 50, 0, 50, 5, 55, 5, 55, 0, 53, 0)
        .Exit("Annex", 52.5, 0, 0, "1 m")
        .Bytes();

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_folder_is_mirrored_and_a_bad_drawing_is_a_row_that_does_not_stop_the_rest()
    {
        folder.Put("in/a/bad.dxf", "%PDF-1.4");
        folder.Put("in/a/one.DXF", Room);
        folder.Put("in/b/two.dxf", TwoFloors);
        var (status, output, error) = Run("plan", folder["in"], "--out", folder["out"]);
        Assert.Equal(2, status);
        Assert.Contains("bad.dxf", error, StringComparison.Ordinal);
        Assert.Contains("2 planned, 0 up to date, 1 failed.", output, StringComparison.Ordinal);
        Assert.Equal(
            ["out/a/one.evac.dxf", "out/b/two.evac.dxf"],
            folder.Files.Where(file => file.EndsWith(".evac.dxf", StringComparison.Ordinal))
        );
        List<Dictionary<string, string>> rows = folder.Rows("out/summary.csv");
        Assert.Equal(
            [
                "a/bad.dxf  failed  ",
                "a/one.DXF 1 planned 240 120",
                "b/two.dxf 1 planned 240 120",
                "b/two.dxf 2 planned 100 50",
            ],
            rows.Select(row => $"{row["drawing"]} {row["floor"]} {row["status"]} {row["cells"]} {row["steps"]}")
        );
        Assert.Contains("PDF", rows[0]["error"], StringComparison.Ordinal);
    }

    [Fact]
    public void With_people_each_floor_has_its_own_head_count_and_time()
    {
        folder.Put("two.dxf", TwoFloors);
        JsonNode plan = Json("plan", folder.Root, "--occupancy", "2.5");
        List<Dictionary<string, string>> rows = folder.Rows("summary.csv");
        Assert.Equal(["24", "10"], rows.Select(row => row["people"]));
        Assert.Equal([true, false], rows.Select(row => row["seconds"] == plan["seconds"]!.ToJsonString()));
        Assert.Contains(
            """<a href="two.report.html">two.dxf</a>""",
            File.ReadAllText(folder["index.html"]),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("", "a.dxf x/b.dxf x/y/c1.dxf")]
    [InlineData("*", "a.dxf")]
    [InlineData("*/*.DXF", "x/b.dxf")]
    [InlineData("**/c?.dxf", "x/y/c1.dxf")]
    [InlineData("x/**.dxf", "b.dxf y/c1.dxf")]
    public void Globs_find_drawings_but_no_outputs_or_dot_files(string pattern, string expected)
    {
        string[] names =
        [
            "a.dxf",
            "gone.evac.dxf",
            "a.overlay.dxf",
            "._a.dxf",
            ".git/d.dxf",
            "a.txt",
            "x/b.dxf",
            "x/y/c1.dxf",
        ];
        foreach (string name in names)
        {
            folder.Put($"in/{name}", Room);
        }

        if (!OperatingSystem.IsWindows())
            Directory.CreateSymbolicLink(folder["in/x/y/up"], folder["in"]);
        Assert.Equal(0, Run("plan", folder[$"in/{pattern}"], "--out", folder["out"]).Status);
        Assert.Equal(expected, string.Join(' ', folder.Rows("out/summary.csv").Select(row => row["drawing"])));
    }

    [Fact]
    public void Outputs_that_a_shell_passes_with_their_drawings_are_left_out()
    {
        string path = folder.Put("a.dxf", Room);
        Run("plan", path);
        Assert.Equal([path], Inputs(Run("plan", path, folder["a.evac.dxf"], "--json").Output));
    }

    [Fact]
    public void Json_keeps_the_input_order_and_the_bytes_do_not_depend_on_the_jobs()
    {
        string[] paths =
        [
            folder.Put("z.dxf", File.ReadAllBytes(RawDxf.Sample("office.dxf"))),
            folder.Put("b.dxf", Room),
            folder["missing.dxf"],
            folder.Put("a.dxf", Room),
            folder["b.dxf"],
        ];
        Assert.Equal(paths, Inputs(Run(["plan", .. paths, "--json", "--jobs", "4", "--out", folder["many"]]).Output));
        Assert.Equal(paths, Inputs(Run(["plan", .. paths, "--json", "--memory", "1", "--out", folder["one"]]).Output));
        Assert.Equal(
            ["z.dxf", "b.dxf", "missing.dxf", "a.dxf"],
            folder.Rows("one/summary.csv").Select(row => row["drawing"])
        );
        Assert.All(folder.Files.Where(file => file.StartsWith("one/", StringComparison.Ordinal)), file =>
            Assert.Equal(File.ReadAllBytes(folder[file]), File.ReadAllBytes(folder[$"many/{file[4..]}"]))
        );
    }

    [Fact]
    public void A_drawing_that_would_overwrite_anothers_results_is_refused_in_whichever_shard_it_falls()
    {
        string[] args =
        [
            "plan",
            folder.Put("a/floor.dxf", Room),
            folder.Put("b/FLOOR.dxf", Room),
            "--out",
            folder["out"],
        ];
        var (status, _, error) = Run(args);
        Assert.Equal(2, status);
        Assert.Contains($"would overwrite those of '{args[1]}'", error, StringComparison.Ordinal);
        Assert.Equal(["planned", "failed"], folder.Rows("out/summary.csv").Select(row => row["status"]));
        Assert.Equal((0, 2), (Run([.. args, "--shard", "1/2"]).Status, Run([.. args, "--shard", "2/2"]).Status));
    }

    [Fact]
    public void Shards_share_out_every_drawing_once_and_a_last_run_only_sums_them_up()
    {
        string[] paths = [.. Enumerable.Range(1, 5).Select(i => folder.Put($"in/{i}.dxf", Room))];
        string[][] shards =
        [
            .. Enumerable
                .Range(1, 3)
                .Select(i =>
                    Inputs(Run("plan", folder["in"], "--out", folder["out"], "--json", "--shard", $"{i}/3").Output)
                ),
        ];
        Assert.Equal([2, 2, 1], shards.Select(shard => shard.Length));
        Assert.Equal(paths, shards.SelectMany(shard => shard).Order(StringComparer.Ordinal));
        Assert.Equal(["2.dxf", "5.dxf"], folder.Rows("out/summary.2-of-3.csv").Select(row => row["drawing"]));
        Assert.Contains(
            "0 planned, 5 up to date",
            Run("plan", folder["in"], "--out", folder["out"]).Output,
            StringComparison.Ordinal
        );
        Assert.Equal(5, folder.Rows("out/summary.csv").Count);
        Assert.Equal(0, Run("plan", folder["in"], "--out", folder["out"], "--shard", "6/6").Status);
    }

    [Theory]
    [InlineData("--shard", "0/2", "I/N")]
    [InlineData("--shard", "3/2", "I/N")]
    [InlineData("--shard", "half", "I/N")]
    [InlineData("--jobs", "0", "1 or more")]
    [InlineData("--memory", "0", "1 MB or more")]
    public void Bad_options_are_refused_before_any_work(string option, string value, string advice)
    {
        folder.Put("a.dxf", Room);
        var (status, _, error) = Run("plan", folder.Root, option, value);
        Assert.Equal((2, "a.dxf"), (status, Assert.Single(folder.Files)));
        Assert.Contains(advice, error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("index.html")]
    [InlineData("summary.csv")]
    public void A_users_own_file_is_not_replaced_by_the_summary(string name)
    {
        folder.Put("a.dxf", Room);
        folder.Put(name, "mine");
        Assert.Equal((2, "mine"), (Run("plan", folder.Root).Status, File.ReadAllText(folder[name])));
    }

    [Fact]
    public void Names_stay_text_and_every_link_leads_to_a_file()
    {
        folder.Put("in/=1+1 &amp; #2 Büro 平面.dxf", Room);
        folder.Put("in/script.dxf", new Sketch().Shell().Xref("x", "<script>alert(1)</script>.dwg").Bytes());
        folder.Put("in/tag.dxf", RawDxf.File("0=INSERT 2=<b>", "0=BLOCK 2=<b> 0=INSERT 2=<b> 0=ENDBLK"));
        Run("plan", folder["in"], "--out", folder["out"]);
        string page = File.ReadAllText(folder["out/index.html"]);
        Assert.DoesNotMatch("<script|<b>", page);
        Assert.Matches("(?s)&amp;amp; #2 Büro 平面.*&lt;script&gt;.*&lt;b&gt;", page);
        Assert.StartsWith("'=1+1", folder.Rows("out/summary.csv")[0]["drawing"], StringComparison.Ordinal);
        string[] linked =
        [
            .. page.Split("href=\"")
                .Skip(1)
                .Select(rest => "out/" + Uri.UnescapeDataString(rest[..rest.IndexOfAny(['"', '#'])]))
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
        Assert.Equal(
            folder.Files.Where(file =>
                file.StartsWith("out/", StringComparison.Ordinal)
                && file != "out/index.html"
                && !file.EndsWith(".receipt", StringComparison.Ordinal)
            ),
            linked
        );
    }

    [Fact]
    public void Files_in_a_drawings_own_folder_are_linked_when_planned_and_when_up_to_date()
    {
        folder.Put("in/east/a-long-name.dxf", Room);
        for (int run = 0; run < 2; run++)
        {
            Assert.Equal(0, Run("plan", folder["in"], "--people", "9", "--jupedsim", "--out", folder["out"]).Status);
            Assert.Contains(
                """<a href="east/a-long-name.jupedsim/run.py">jupedsim/run.py</a>""",
                File.ReadAllText(folder["out/index.html"]),
                StringComparison.Ordinal
            );
        }
    }

    [Fact]
    public void A_person_sees_progress_which_is_wiped_at_the_end()
    {
        folder.Put("a.dxf", Room);
        folder.Put("b.dxf", Room);
        using StringWriter output = new();
        using StringWriter error = new();
        Evac.Run(["plan", folder.Root], new Terminal(output, error, IsInteractive: true));
        Assert.Matches(@"1 of 2 drawings done.*\r +\r$", error.ToString());
        Assert.Matches(@"\[1/2\] .*a\.dxf: 240 cells, 120 steps \(optimal\)", output.ToString());
    }

    private static string[] Inputs(string output) =>
        [
            .. output
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => (string)JsonNode.Parse(line)!["input"]!),
        ];
}
