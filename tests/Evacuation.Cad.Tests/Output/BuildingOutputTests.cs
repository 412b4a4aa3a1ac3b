using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Evacuation.Cad.Output;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Evacuation.Cad.Tests;

public sealed class BuildingOutputTests : PlanningTest
{
    private const string Hostile = "</script><img/src=x/onerror=alert(1)>{{script}}";

    [Fact]
    public void A_building_has_its_own_files_and_each_storeys()
    {
        Write("tower", ["ground", "first"], ("code", "ibc"), ("lose-each", "yes"), ("overlay", "yes"));

        string[] ofStorey = ["doors.csv", "evac.dxf", "overlay.dxf", "signage.csv", "signs.csv", "svg"];
        string[] tables = ["cells", "checks", "exits", "scenarios", "stair-loads", "stairs", "storeys"];
        string[] expected =
        [
            "tower.report.html",
            .. tables.Select(table => $"tower.{table}.csv"),
            .. ofStorey.SelectMany(kind => new[] { $"tower.ground.{kind}", $"tower.first.{kind}" }),
        ];
        Assert.Equal(expected.Order(StringComparer.Ordinal), Written());
        Assert.Equal(Written(), Found("tower"));
        Assert.Contains(Folder.Rows("out/tower.first.signs.csv"), sign => sign["text"] == "Down to ground");
        List<RawRecord> added = AutoCadRules.Check(
            File.ReadAllBytes(Folder["first.dxf"]),
            File.ReadAllBytes(Folder["out/tower.first.evac.dxf"])
        );
        Assert.Contains(added, record =>
            record.Type == "ATTRIB" && record[2] == "TEXT" && record[1] == "Down to ground"
        );
    }

    [Fact]
    public void A_stairs_load_grows_on_the_way_down()
    {
        BuildingPlan plan = Write("tower", ["ground", "first", "second"]);

        var runs = Folder.Rows("out/tower.stair-loads.csv").ToLookup(run => run["from"]);
        Assert.Equal([40, 40, 0], Sums(runs["second"]));
        Assert.Equal([40, 80, 80], Sums(runs["first"]));
        Assert.All(runs["first"], run => Assert.Equal(("ground", "down"), (run["to"], run["direction"])));
        Assert.Equal(plan.Stairs.Max(stair => stair.Seconds), runs["first"].Max(run => Figure(run["seconds"])), 0.1);

        static double[] Sums(IEnumerable<Dictionary<string, string>> rows) =>
            Array.ConvertAll(["stepping_on", "people", "stepping_off"], column =>
                Math.Round(rows.Sum(row => Figure(row[column])))
            );
    }

    [Fact]
    public void A_sheet_has_its_storeys_own_time_and_shares()
    {
        BuildingPlan plan = Write("tower", ["ground", "first", "second"]);

        Assert.InRange(plan.Storeys[1].Seconds!.Value, 1, plan.Time.Value - 5);
        List<string> first = TextsOf("tower.first.svg");
        Assert.Contains("Storey: first, at +3.60 m", first);
        Assert.Contains(
            FormattableString.Invariant($"This storey is clear after {plan.Storeys[1].Seconds:0.0} s of movement."),
            first
        );
        Assert.Equal(2, first.Count(text => text.StartsWith("down to ground: ", StringComparison.Ordinal)));

        List<string> ground = TextsOf("tower.ground.svg");
        Assert.Contains("Leave stair ST1", ground);
        IEnumerable<string> shares = ground.Where(text => Regex.IsMatch(text, "^[0-9]+%$"));
        Assert.Equal(100, shares.Sum(share => Figure(share.TrimEnd('%'))), 1.0);
    }

    [Fact]
    public void A_stair_keeps_its_colour_where_another_is_missing()
    {
        Folder.Put("second.dxf", Storey(stairs: [20]).Bytes());
        Write("tower", ["ground", "first", "second"]);

        var (stair, colour) = Assert.Single(ColoursOf("tower.second.svg"));
        Assert.Equal(colour, ColoursOf("tower.first.svg")[stair]);
        Assert.Equal(colour, ColoursOf("tower.ground.svg")[stair]);
        Assert.Equal(4, ColoursOf("tower.ground.svg").Values.Distinct().Count());
        Assert.Contains(
            $"fill=\"{colour}\"><title>{stair}, second to first: 40 people",
            File.ReadAllText(Folder["out/tower.report.html"]),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_storey_with_no_way_out_says_so()
    {
        Folder.Put("attic.dxf", Storey(stairs: []).Bytes());
        Write("tower", ["ground", "first", "attic"]);

        Assert.Equal(
            ["tower.attic.evac.dxf", "tower.attic.svg"],
            Written().Where(name => name.Contains("attic", StringComparison.Ordinal))
        );
        Assert.Contains("NO WAY OUT FROM THIS STOREY", TextsOf("tower.attic.svg"));
        Assert.Contains("NO WAY OUT", File.ReadAllText(Folder["out/tower.attic.evac.dxf"]), StringComparison.Ordinal);
    }

    [Fact]
    public void The_picture_of_a_region_leaves_out_the_rest_of_the_drawing()
    {
        Sketch both = Storey([2, 20], isGround: true).Text("GROUND FLOOR PLAN", 13, -2).Text("Lobby", 13, 10);
        Draw(both, [2, 20], north: 40).Text("FIRST FLOOR PLAN", 13, 38);
        both.Text("Street", 13, -1.3).Text("Garden", 13, 13.5);
        BuildingPlanner.Plan([Folder.Put("both.dxf", both.Bytes())]).WriteFiles(Folder["out"]);

        Assert.Equal(["Lobby"], TextsOf("both.GROUND-FLOOR-PLAN.svg").Intersect(["Lobby", "Street", "Garden"]));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_second_plan_takes_away_only_what_the_first_left(bool isPictureTaken)
    {
        Write("tower", ["ground", "first", "old, top"], ("per-zone", "yes"), ("code", "ibc"));
        Write("tower.east", ["ground", "first"]);
        DrawingPlanner.Plan(Folder.Put("tower.annex.dxf", Offices().Bytes())).WriteFiles(Folder["out"]);
        Folder.Put("out/tower.old-top.doors.csv", "mine");
        if (isPictureTaken)
            File.Delete(Folder["out/tower.old-top.svg"]);
        string[] others = [.. Written().Where(name => Regex.IsMatch(name, @"^tower\.(east|annex|old-top\.doors)\."))];

        BuildingPlan plan = Write("tower", ["ground", "first"]);

        IEnumerable<string?> own = plan.WriteFiles(Folder["elsewhere"]).Select(Path.GetFileName);
        Assert.Equal(others, Written().Except(own));
    }

    [Fact]
    public void A_building_leaves_the_storey_of_another_that_has_its_name()
    {
        Write("tower", ["ground", "first"]);
        string[] before = Written();
        Write("tower.first", ["ground", "first"]);
        Assert.Empty(before.Except(Written()));
    }

    [Fact]
    public void A_floor_and_a_building_of_one_name_replace_each_other()
    {
        DrawingPlan floor = DrawingPlanner.Plan(Folder.Put("ground.dxf", Storey([2, 20], isGround: true).Bytes()));
        floor.WriteFiles(Folder["out"]);

        Write("ground", ["ground", "first"]);
        Assert.Empty(Written().Intersect(["ground.svg", "ground.evac.dxf", "ground.signs.csv", "ground.signage.csv"]));
        Assert.Equal("ground", Folder.Rows("out/ground.exits.csv")[0]["storey"]);

        floor.WriteFiles(Folder["out"]);
        Assert.Contains("lanes", Folder.Rows("out/ground.exits.csv")[0].Keys);
    }

    [Fact]
    public void An_annotated_drawing_that_was_read_stays()
    {
        string ground = Folder.Put("tower.dxf", Storey([2, 20], isGround: true).Bytes());
        DrawingPlanner.Plan(ground).WriteFiles(Folder["out"]);
        string[] paths = [Folder["out/tower.evac.dxf"], Folder.Put("first.dxf", Storey([2, 20]).Bytes())];

        BuildingPlanner.Plan(paths, new() { Name = "tower" }).WriteFiles(Folder["out"]);

        Assert.Equal(["tower.evac.dxf"], Written().Intersect(["tower.evac.dxf", "tower.svg"]));
    }

    [Fact]
    public void A_users_file_stops_all_unless_it_is_forced()
    {
        Folder.Put("out/tower.first.svg", "mine");
        BuildingPlan plan = PlanOf("tower", ["ground", "first"]);

        Assert.Equal(
            ProblemCodes.CannotWrite,
            Assert.Throws<BadInputException>(() => plan.WriteFiles(Folder["out"])).Code
        );
        Assert.Equal(["tower.first.svg"], Written());

        BuildingFiles.Write(plan.Result, Folder["out"], Audience.Command, force: true);
        Assert.Contains("Building: tower", TextsOf("tower.first.svg"));
    }

    [Fact]
    public void Storeys_get_file_names_that_are_safe_and_differ()
    {
        string[] storeys = ["../a/b", "A:B", "a-b-2", "?", "inspect", "-1", "1", "Étage 2.5", "二階", new('x', 300)];
        string[] expected =
        [
            "a-b",
            "A-B-2",
            "a-b-2-2",
            "storey",
            "inspect-2",
            "-1",
            "1",
            "Étage-2-5",
            "二階",
            new('x', 40),
        ];
        Assert.Equal(expected.Select(name => $"t.{name}"), StoreyFileNames.Of("t", storeys));
    }

    [Fact]
    public void Like_findings_are_joined_across_storeys_but_not_on_one()
    {
        var gap = new Finding(FindingCodes.StairDoor, Severity.Warning, $"A gap.", place: null);
        var other = new Finding(FindingCodes.StairDoor, Severity.Warning, $"Another.", place: null);

        var groups = GroupedFindings.Of([gap, gap.On("1"), gap.On("1"), other.On("1"), gap.On("2")]);

        Assert.Equal(
            ["A gap. ", "A gap. 1 2", "A gap. 1", "Another. 1"],
            groups.Select(group => $"{group.Finding.Message} {string.Join(' ', group.Storeys)}")
        );
    }

    [Fact]
    public void The_report_holds_a_typical_floors_drawing_and_findings_once()
    {
        Folder.Put("typical.dxf", Storey([2, 20]).Box("A-WALL", 10, 7, 15, 11).Text("Vault", 12, 9).Bytes());
        Write("tower", ["ground", "typical", "typical", "typical"]);

        string report = File.ReadAllText(Folder["out/tower.report.html"]);
        Assert.Equal(1, Regex.Count(report, ">Vault</text>"));
        Assert.Equal(1, Regex.Count(report, "typical to typical-3:</span> [^<]*reaches no exit"));
    }

    [BrowserFact]
    public async Task The_report_switches_storeys_and_keeps_names_as_text()
    {
        Sketch ground = Storey([2, 20]).Exit(Hostile, 3.3, 0, 0, "1.2 m").Exit("East", 21.3, 0, 0, "1.2 m");
        Folder.Put("ground.dxf", ground.Bytes());
        Folder.Put("first.dxf", Storey([2, 20]).Text("Desk", 7, 3).Bytes());
        Folder.Put("a&amp;b.dxf", Storey([2, 20]).Box("A-WALL", 10, 7, 15, 11).Bytes());
        Write("tower", ["ground", "first", "a&amp;b"]);
        using IPlaywright playwright = await Playwright.CreateAsync();
        await using IBrowser browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = BrowserFactAttribute.Browser }
        );
        IPage page = await browser.NewPageAsync(new() { Offline = true });
        List<string> faults = [];
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) => faults.AddRange(message.Type == "error" ? [message.Text] : []);
        await page.GotoAsync(new Uri(Folder["out/tower.report.html"]).AbsoluteUri);

        await Expect(page.Locator("img")).ToHaveCountAsync(0);
        await Expect(page.Locator("#storeys span")).ToHaveTextAsync(["a&amp;b", "first", "ground"]);
        await Expect(page.Locator("#storeys small")).ToHaveTextAsync(["40", "40", "40"]);
        ILocator desk = page.Locator("[data-layer=drawing] text", new() { HasTextString = "Desk" });
        await Expect(desk).ToBeHiddenAsync();
        await page.Locator("#storeys :checked").PressAsync("ArrowUp");
        await Expect(desk).ToBeVisibleAsync();

        await desk.HoverAsync(new() { Force = true });
        await Expect(page.Locator("#route-info")).ToContainTextAsync($"stair ST1 down to ground, then exit {Hostile}.");

        await page.Locator("#findings li", new() { HasTextString = "reaches no exit" })
            .GetByRole(AriaRole.Button)
            .ClickAsync();
        await Expect(page.Locator("#storeys :checked")).ToHaveValueAsync("2");
        await Expect(page.Locator("#spot")).ToBeInViewportAsync();

        await page.Locator("#time").FillAsync("250");
        await Expect(page.Locator("#clock")).ToContainTextAsync(": 0 people inside");
        await Expect(page.Locator("#storeys small")).ToHaveTextAsync(["0", "0", "0"]);
        Assert.Empty(faults);
    }

    /// <summary>A hall of 26 by 12 m. On the ground, each stairwell has an exit to the street.</summary>
    private static Sketch Storey(double[] stairs, bool isGround = false)
    {
        Sketch sketch = Draw(new Sketch(), stairs, north: 0);
        foreach (double x in isGround ? stairs : [])
            sketch.Exit(x < 13 ? "West" : "East", x + 1.3, 0, 0, "1.2 m");
        return sketch;
    }

    /// <summary>The hall, with a dog-leg stair in a well at each of some places along its south wall.</summary>
    private static Sketch Draw(Sketch sketch, double[] stairs, double north)
    {
        sketch.Box("A-WALL", 0, north, 26, north + 12);
        foreach (double x in stairs)
        {
            sketch.Line("A-WALL", x, north, x, north + 6.4, x + 2.7, north + 6.4, x + 2.7, north);
            sketch.Door("A-DOOR", x < 13 ? x + 2.7 : x, north + 0.6, 90, 1.2);
            for (int tread = 0; tread < 10; tread++)
            {
                double y = north + 2.5 + (0.28 * tread);
                sketch.Line("S-STRS", x + 0.1, y, x + 1.3, y).Line("S-STRS", x + 1.4, y, x + 2.6, y);
            }
        }

        return sketch;
    }

    private static double Figure(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>Each storey has 40 people, and two stairs unless the test has drawn it.</summary>
    private BuildingPlan PlanOf(string name, string[] storeys, params (string Name, string Value)[] settings)
    {
        foreach (string storey in storeys)
        {
            Folder.Put($"{storey}.evac.ini", "people = 40");
            if (!File.Exists(Folder[$"{storey}.dxf"]))
                Folder.Put($"{storey}.dxf", Storey([2, 20], isGround: storey == "ground").Bytes());
        }

        var options = new BuildingOptions
        {
            Name = name,
            Settings = [.. settings.Select(setting => KeyValuePair.Create(setting.Name, setting.Value))],
        };
        return BuildingPlanner.Plan(storeys.Select(storey => Folder[$"{storey}.dxf"]), options);
    }

    private BuildingPlan Write(string name, string[] storeys, params (string Name, string Value)[] settings)
    {
        BuildingPlan plan = PlanOf(name, storeys, settings);
        plan.WriteFiles(Folder["out"]);
        return plan;
    }

    private static string[] Names(IEnumerable<string> paths) =>
        [.. paths.Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    private string[] Written() => Names(Directory.GetFiles(Folder["out"]));

    private string[] Found(string name) => Names(BuildingFiles.FilesIn(Folder["out"], name));

    private IEnumerable<XElement> ElementsOf(string picture, string tag) =>
        XDocument.Load(Folder[$"out/{picture}"]).Descendants().Where(element => element.Name.LocalName == tag);

    private List<string> TextsOf(string picture) => [.. ElementsOf(picture, "text").Select(text => text.Value)];

    /// <summary>By the name of the stair or exit.</summary>
    private Dictionary<string, string> ColoursOf(string picture)
    {
        const string Prefix = "EVAC-EXIT-";
        IEnumerable<(string, string)> colours =
            from element in ElementsOf(picture, "g")
            let layer = element.Attribute("data-layer")!.Value
            where layer.StartsWith(Prefix, StringComparison.Ordinal)
            select (layer[Prefix.Length..], element.Attribute("fill")!.Value);
        return colours.Distinct().ToDictionary();
    }
}
