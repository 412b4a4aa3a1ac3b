using System.Text.Json.Nodes;
using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests.Drawings;

public sealed class PlanCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private static Sketch TwoExits =>
        new Sketch { Origin = (-20, -10) }
            .Shell()
            .Line("A-WALL", 6, 0, 6, 2)
            .Line("A-WALL", 6, 4, 6, 6)
            .Door("A-DOOR", 10, 2, 90, 1)
            .Exit("East", 10, 2.5, 90);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Plan_writes_its_files_beside_the_drawing_and_a_summary()
    {
        var (status, output, _) = Run("plan", folder.Put("my floor.dxf", TwoExits.Bytes()));
        Assert.Equal(0, status);
        Assert.Superset(
            new HashSet<string>
            {
                "my floor.cells.csv",
                "my floor.evac.dxf",
                "my floor.exits.csv",
                "my floor.signage.csv",
                "my floor.svg",
            },
            folder.Files.ToHashSet()
        );
        Assert.Matches(@"East +│ 1\.00 m │ +2 │ +120 ", output);
        Assert.Contains("Empty in 60 steps, which is optimal.", output, StringComparison.Ordinal);
        Assert.Equal(TwoExits.Bytes(), File.ReadAllBytes(folder["my floor.dxf"]));
    }

    [Fact]
    public void Json_is_one_line_for_each_input_in_order_even_for_a_bad_one()
    {
        string good = folder.Put("good.dxf", TwoExits.Bytes());
        var (status, output, error) = Run("plan", folder["missing.dxf"], good, "--json", "--out", folder["out"]);
        JsonNode[] lines =
        [
            .. output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!),
        ];
        Assert.Equal((2, 2), (status, lines.Length));
        Assert.Contains((string)lines[0]["error"]!, error, StringComparison.Ordinal);
        Assert.Equal(
            "240 4 60 60 true 2 0",
            string.Join(
                ' ',
                lines[1]["cells"],
                lines[1]["lanes"],
                lines[1]["steps"],
                lines[1]["lower_bound"],
                lines[1]["optimal"],
                lines[1]["exits"]!.AsArray().Count,
                lines[1]["findings"]!.AsArray().Count
            )
        );
        Assert.Equal((int)lines[1]["nearest_steps"]!, (int)Json("plan", good, "--method", "nearest")["steps"]!);
    }

    [Fact]
    public void Options_take_negative_coordinates_and_win_over_the_drawings_file_which_wins_over_the_folders()
    {
        string path = folder.Put("floor.dxf", TwoExits.Bytes());
        folder.Put("evac.ini", "cell = 1\nexit = -18,-10,-17,-10");
        Assert.Equal((60, 1), Size(Json("plan", path)));
        folder.Put("floor.evac.ini", "cell = 0.25");
        Assert.Equal((960, 4), Size(Json("plan", path)));
        Assert.Equal(
            (240, 4),
            Size(Json("plan", path, "--cell", "0.5", "--exit", "-18,-10,-17,-10", "--exit", "-10,-8,-10,-7"))
        );

        static (int, int) Size(JsonNode plan) => ((int)plan["cells"]!, (int)plan["lanes"]!);
    }

    [Fact]
    public void Strict_fails_on_a_warning_and_still_writes()
    {
        Assert.Equal(0, Run("plan", folder.Put("good.dxf", TwoExits.Bytes()), "--strict").Status);
        Assert.Equal(
            1,
            Run(
                "plan",
                folder.Put("cut.dxf", new Sketch().Shell().Line("A-WALL", 6, 0, 6, 6).Bytes()),
                "--strict"
            ).Status
        );
        Assert.Contains("cut.evac.dxf", folder.Files);
    }

    [Fact]
    public void Free_flow_gives_the_price_of_signs_and_each_exits_load_over_time()
    {
        JsonNode plan = Json(
            "plan",
            folder.Put("floor.dxf", TwoExits.Bytes()),
            "--flow",
            "non-confluent",
            "--method",
            "nearest"
        );
        Assert.Equal((60, true), ((int)plan["non_confluent"]!["steps"]!, (bool)plan["non_confluent"]!["optimal"]!));
        Assert.Equal((int)plan["steps"]! / 60.0, (double)plan["non_confluent"]!["price_of_signs"]!, 1e-4);
        Assert.Equal(Enumerable.Repeat("2", 120), folder.Rows("floor.free-flow.csv").Select(row => row["leaving"]));
    }

    [Theory]
    [InlineData("missing", "no such file")]
    [InlineData("empty", "empty")]
    [InlineData("truncated", "cut short")]
    [InlineData("dwg", "DWG")]
    [InlineData("pdf", "PDF")]
    [InlineData("no walls", "--walls")]
    [InlineData("no exits", "--exit")]
    [InlineData("stray exit", "touches no floor")]
    [InlineData("good", "--out", "--out", "floor.dxf/out")]
    [InlineData("good", "0.1 to 1 m", "--cell", "0.001")]
    [InlineData("good", "--units takes", "--units", "furlong")]
    [InlineData("good", "four numbers", "--exit", "1,2,3")]
    [InlineData("good", "no option '--wals'", "--wals", "A")]
    public void Bad_input_gets_one_message_status_2_and_no_output(string kind, string advice, params string[] options)
    {
        byte[]? content = kind switch
        {
            "missing" => null,
            "empty" => [],
            "truncated" => TwoExits.Bytes()[..600],
            "dwg" => "AC1032\0\0"u8.ToArray(),
            "pdf" => "%PDF-1.4"u8.ToArray(),
            "no walls" => new Sketch().Shell("I-FURN").Bytes(),
            "no exits" => new Sketch().Box("A-WALL", 0, 0, 5, 5).Bytes(),
            "stray exit" => TwoExits.Exit("Lost", 40, 40, 0, "1 m").Bytes(),
            _ => TwoExits.Bytes(),
        };
        string path = content is null ? folder["floor.dxf"] : folder.Put("floor.dxf", content);
        var (status, output, error) = Run([
            "plan",
            path,
            .. options.Select(option => option.Contains('/', StringComparison.Ordinal) ? folder[option] : option),
        ]);
        Assert.Equal((2, ""), (status, output));
        Assert.Contains(
            advice,
            Assert.Single(error.Split('\n', StringSplitOptions.RemoveEmptyEntries)),
            StringComparison.Ordinal
        );
        Assert.Equal(content is null ? [] : ["floor.dxf"], folder.Files);
    }

    [Fact]
    public void If_one_file_cannot_be_replaced_none_is()
    {
        folder.Put("floor.evac.dxf", "old");
        Directory.CreateDirectory(folder["floor.svg"]);
        Assert.Equal(2, Run("plan", folder.Put("floor.dxf", TwoExits.Bytes())).Status);
        Assert.Equal(["floor.dxf", "floor.evac.dxf"], folder.Files);
        Assert.Equal("old", File.ReadAllText(folder["floor.evac.dxf"]));
    }

    [Fact]
    public void Inspect_succeeds_on_any_drawing_and_says_what_stops_a_plan()
    {
        JsonNode survey = Json(
            "inspect",
            folder.Put("part.dxf", RawDxf.File("0=CIRCLE 8=Furniture 40=1 0=POINT 0=POINT"))
        );
        Assert.Equal("""{"CIRCLE":1,"POINT":2}""", survey["entities"]!.ToJsonString());
        Assert.Contains("No walls", (string)survey["problem"]!, StringComparison.Ordinal);
        Assert.Equal(["part.dxf"], folder.Files);
    }

    [Fact]
    public void Inspect_explains_draws_and_writes_settings_that_plan_picks_up()
    {
        string path = folder.Put("floor.dxf", new Sketch().Box("A-WALL", 0, 0, 10, 6).Door("A-DOOR", 2, 0, 0).Bytes());
        string output = Run("inspect", path, "--write-settings").Output;
        Assert.Matches("A-WALL +│ wall +│ 'wall' in its name", output);
        Assert.Contains("--exit 2,0,2.9,0    # 1: outer door", output, StringComparison.Ordinal);
        Assert.Contains("floor.inspect.svg", folder.Files);

        string edited = File.ReadAllText(folder["floor.evac.ini"])
            .Replace("# exit = ", "exit = ", StringComparison.Ordinal);
        folder.Put("floor.evac.ini", edited);
        Assert.Equal(120, (int)Json("plan", path)["steps"]!);
        Assert.Equal(2, Run("inspect", path, "--write-settings").Status);
        Assert.Equal(edited, File.ReadAllText(folder["floor.evac.ini"]));
    }

    internal static JsonNode Json(params string[] args)
    {
        var (status, output, error) = Run([.. args, "--json"]);
        Assert.True(status == 0, error);
        return JsonNode.Parse(output)!;
    }
}
