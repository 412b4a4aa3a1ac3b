using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Evacuation.Cad.Cli.Tests;

public sealed class PageTests : IDisposable
{
    private const string Hostile = "<img/src=x/onerror=alert(1)>";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [BrowserFact]
    public async Task Clicks_alone_lead_from_no_exits_and_a_missed_door_to_the_bytes_of_the_command()
    {
        string drawing = folder.Put("floor.dxf", Hall().Bytes());
        Assert.Contains("'evac open'", InProcess.Run("plan", drawing).Error, StringComparison.Ordinal);
        using var editor = new RunningEditor(drawing, "--out", folder["exported"]);
        await using EditorPage page = await EditorPage.Open(editor);
        await Expect(page["#problem"]).ToContainTextAsync("There is no exit yet");

        await page.Click(2.5, 0);
        await page.Press("Make it an exit");
        await page.Planned("Added exit E1");
        string first = await page["#time"].InnerTextAsync();

        await page["#findings .row"].Filter(new() { HasText = "reaches no exit" }).ClickAsync();
        await page.Press("Draw its doorway");
        await page.Click(14.06, 3.05);
        await page.Click(13.95, 4.06);
        await page.Planned("Added an opening");
        await Expect(page["#findings li"]).ToHaveCountAsync(0);
        await Expect(page["#before"]).ToContainTextAsync($"was {first}");

        await page.Press("Fit");
        await page.Press("Exit");
        await page.Click(9.5, 8);
        await page.Planned("Added exit E2");
        await page.Press("Select");
        await page.Click(17, 6);
        await page["#room-use"].SelectOptionAsync("classroom");
        await page.Planned("Changed the room Class");

        await page.Page.ReloadAsync();
        await page.Planned("Changed the room Class");
        Assert.Equal(["floor.dxf"], folder.Files);
        await SaveAndCompare(page, drawing);
        Assert.Contains("opening = 14,3,14,4", File.ReadAllLines(folder["floor.evac.ini"]));
        Assert.Equal(["E1", "E2"], folder.Rows("exported/floor.exits.csv").Select(exit => exit["exit"]));
    }

    [BrowserFact]
    public async Task A_click_tries_one_piece_of_advice_in_place_of_another()
    {
        folder.Put("floor.evac.ini", "people = 90");
        string drawing = folder.Put("floor.dxf", new Sketch().Shell().Bytes());
        using var editor = new RunningEditor(drawing, "--out", folder["exported"]);
        await using EditorPage page = await EditorPage.Open(editor);

        await page.Press("Find changes");
        foreach (int change in (int[])[1, 2])
        {
            ILocator item = page["#changes li"].Nth(change - 1);
            await item.GetByText("Try it").ClickAsync();
            await page.Planned($"Tried change {change}");
            await Expect(item).ToContainTextAsync($"{change}. {await page["#time"].InnerTextAsync()}");
        }

        await SaveAndCompare(page, drawing);
        Assert.Single(File.ReadAllLines(folder["floor.evac.ini"]), line =>
            line.StartsWith("alter", StringComparison.Ordinal)
        );
        await page["#findings .row"].ClickAsync();
        await page.Press("Take back all alterations");
        await page.Planned("Took away 'alter'");
        await Expect(page["#findings li, #changes li"]).ToHaveCountAsync(0);
    }

    [BrowserFact]
    public async Task Keys_alone_do_it_and_names_stay_text()
    {
        Sketch sketch = Hall().Text(Hostile, 7, 6).Line(Hostile, 5, 2, 5, 3);
        using var editor = new RunningEditor(folder.Put("floor.dxf", sketch.Bytes()));
        await using EditorPage page = await EditorPage.Open(editor);

        await page["summary"].Filter(new() { HasText = "Possible exits" }).FocusAsync();
        await page.Keys("Enter", "Tab", "Enter");
        await Expect(page["#card .first"]).ToBeFocusedAsync();
        await page.Keys("Enter");
        await page.Planned("Added exit E1");
        await Expect(page["#exit-name"]).ToBeFocusedAsync();
        await page.Keys("Control+a");
        await page.Page.Keyboard.TypeAsync("<b>Main & only");
        await page.Keys("Enter");
        await page.Planned("Renamed E1 to <b>Main & only");

        await page.Keys("Escape", "0", "b", "Enter", "ArrowLeft", "ArrowLeft", "Enter");
        await page.Planned("Added a barrier");
        await page.Keys("Escape", "Control+z");
        await page.Planned("Renamed E1 to <b>Main & only");
        await page.Keys("Control+s");
        await Expect(page["#message"]).ToHaveTextAsync("Saved 'floor.evac.ini'.");

        await Expect(page["#over"]).ToContainTextAsync("<b>Main & only");
        await Expect(page["#drawing"]).ToContainTextAsync(Hostile);
        await Expect(page["#layers"]).ToContainTextAsync(Hostile);
        await Expect(page["img, #ways b"]).ToHaveCountAsync(0);
        await Expect(page["#export"]).ToBeInViewportAsync(new() { Ratio = 1 });
        Assert.Empty(page.Faults);
    }

    [BrowserFact]
    public async Task A_layer_the_unit_and_the_region_are_clicked_and_the_page_follows_the_drawing()
    {
        folder.Put("floor.evac.ini", "exits = auto\npeople = 100\nunits = ft\n");
        string drawing = folder.Put("floor.dxf", Hall().Line("SCREEN", 5, 0, 5, 5).Bytes());
        using var editor = new RunningEditor(drawing);
        await using EditorPage page = await EditorPage.Open(editor);

        await page.Press("Measure");
        await page.Click(14, 3);
        await page.Click(14, 4);
        await page.Press("It is a door of about 0.9 m");
        await page.Planned("Set the unit to m");
        await page.Click(5, 2.5);
        await Expect(page["#card h2"]).ToHaveTextAsync("Layer SCREEN");
        await page["#layer-role"].SelectOptionAsync("railing");
        await page.Planned("Changed the role of layer SCREEN");
        await Expect(page["#card"]).ToContainTextAsync("taken as railing");

        await page.Press("Region");
        await page.Click(-0.5, -0.5);
        await page.Click(14.5, 8.5);
        await page.Planned("Picked the region");
        await Expect(page["#findings"]).Not.ToContainTextAsync("reaches no exit");

        folder.Put("floor.dxf", Hall().Line("SCREEN", 5, 0, 5, 5).Door("A-DOOR", 0, 5, 270, 1.2).Bytes());
        await Expect(page["#ways li"].Filter(new() { HasText = "Exit" })).ToHaveCountAsync(3);
        await Expect(page["#before"]).ToContainTextAsync("less");
        Assert.Empty(page.Faults);
    }

    [BrowserFact]
    public async Task A_models_storeys_are_corrected_and_the_command_gives_the_same_bytes()
    {
        string model = folder.Put("clinic.ifc", File.ReadAllBytes(ClinicSample.Path));
        using var editor = new RunningEditor(model, "--out", folder["exported"]);
        await using EditorPage page = await EditorPage.Open(editor);

        await page["#exits"].CheckAsync();
        await page.Planned("Set 'exits' to auto");
        await page["#storey"].SelectOptionAsync(new SelectOptionValue { Label = "Second floor" });
        await page.Settled();
        await page.Press("Barrier");
        await page.Click(2, 3);
        await page.Click(3, 3);
        await page.Planned("Added a barrier");
        await page["#code"].SelectOptionAsync("ibc");
        await page.Planned("Set 'code' to ibc");

        await SaveAndCompare(page, model);
        Assert.Matches(
            @"\[storey Second floor\]\ndrawing = clinic.ifc\nbarrier = ",
            File.ReadAllText(folder["clinic.building.ini"])
        );
    }

    /// <summary>A hall with two outer doors, and a class whose door is only a leaf among the furniture.</summary>
    private static Sketch Hall() =>
        new Sketch()
            .Box("A-WALL", 0, 0, 20, 8)
            .Line("A-WALL", 14, 0, 14, 8)
            .Door("A-DOOR", 2, 0, 0, 1)
            .Door("A-DOOR", 10, 8, 180, 1)
            .Line("A-FURN", 14, 3, 15, 3, 14, 4)
            .Text("Class", 17, 4);

    private async Task SaveAndCompare(EditorPage page, string input)
    {
        await page.Press("Save");
        await Expect(page["#unsaved"]).ToBeEmptyAsync();
        await page.Press("Export");
        await Expect(page["#message"]).ToHaveTextAsync(new Regex(@"^Wrote \d+ files to .*exported\.$"));
        Assert.Empty(page.Faults);

        Assert.Equal(0, InProcess.Run("plan", input, "--out", folder["planned"]).Status);
        string[] names = NamesIn("planned");
        Assert.Contains(names, name => name.EndsWith(".evac.dxf", StringComparison.Ordinal));
        Assert.Equal(names, NamesIn("exported"));
        Assert.All(names, name =>
            Assert.Equal(File.ReadAllBytes(folder[$"planned/{name}"]), File.ReadAllBytes(folder[$"exported/{name}"]))
        );

        string[] NamesIn(string own) =>
            [.. Directory.GetFiles(folder[own]).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];
    }
}
