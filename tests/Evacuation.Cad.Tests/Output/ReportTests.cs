using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Evacuation.Cad.Tests;

public sealed class ReportTests : PlanningTest
{
    private const string Hostile = "</script><img/src=x/onerror=alert(1)>{{script}}";

    [BrowserFact]
    public async Task The_report_works_offline_and_keeps_names_as_text()
    {
        Plan(
            Offices().Exit(Hostile, 15, 0, 0, "1 m").Box("A-WALL", 19.5, 4, 23, 6.5).Text(Hostile, 9, 4),
            new PlanSettings
            {
                People = 200,
                LosesEachExit = true,
                Code = "ibc",
            }
        );
        using IPlaywright playwright = await Playwright.CreateAsync();
        await using IBrowser browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = BrowserFactAttribute.Browser }
        );
        IPage page = await browser.NewPageAsync(new() { Offline = true });
        List<string> faults = [];
        List<string> requests = [];
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) => faults.AddRange(message.Type == "error" ? [message.Text] : []);
        page.Request += (_, request) => requests.Add(request.Url);
        await page.GotoAsync(new Uri(Folder["floor.report.html"]).AbsoluteUri);

        await Expect(page.Locator("#verdict")).ToContainTextAsync("movement time only");
        await Expect(page.Locator("#loads")).ToContainTextAsync(Hostile);
        await Expect(page.Locator("img")).ToHaveCountAsync(0);
        await Expect(page.Locator("#loads .bar")).ToHaveCountAsync(6);
        await Expect(page.Locator("#curve path.plan")).ToBeVisibleAsync();
        await Expect(page.Locator("aside h2"))
            .ToHaveTextAsync([
                "Exit loads",
                "Evacuation curve",
                "Bottleneck",
                "If an exit is lost",
                "Code checks",
                "Findings",
                "Inputs and assumptions",
            ]);

        ILocator room = page.Locator("[data-layer=drawing] text", new() { HasTextString = "R1" });
        var (x, y, size) = await PlaceOf(room);
        await page.Mouse.ClickAsync(x, y);
        await Expect(page.Locator("#route-info")).ToContainTextAsync("exit West");
        await Expect(page.Locator("#route")).ToBeVisibleAsync();

        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(x + 50, y + 30);
        await page.Mouse.UpAsync();
        await page.Mouse.WheelAsync(0, -100);
        await page.WaitForFunctionAsync("() => viewer.camera.scale > viewer.scaleFor()");
        var moved = await PlaceOf(room);
        Assert.Equal(0, Math.Max(Math.Abs(moved.X - x - 50), Math.Abs(moved.Y - y - 30)), 2f);
        Assert.Equal(1.25 * size, moved.Size, 1.0);

        await page.GetByLabel("Zones").UncheckAsync();
        await Expect(page.Locator("[data-layer=EVAC-ZONES]")).ToBeHiddenAsync();

        await page.Locator("#findings li", new() { HasTextString = "reaches no exit" })
            .GetByRole(AriaRole.Button)
            .ClickAsync();
        var (spot, middle) = (await PlaceOf(page.Locator("#spot")), await PlaceOf(page.Locator("#view")));
        Assert.Equal(0, Math.Max(Math.Abs(spot.X - middle.X), Math.Abs(spot.Y - middle.Y)), 2f);

        await Expect(page.Locator("#clock")).ToContainTextAsync("200 people inside");
        await page.Locator("#play").ClickAsync();
        await Expect(page.Locator("#clock")).Not.ToContainTextAsync("200 people inside");
        await page.Locator("#time").FillAsync("60");
        int early = await Shaded(page);
        await page.Locator("#time").FillAsync("180");
        Assert.InRange(await Shaded(page), 1, early / 2);
        await page.Locator("#time").FillAsync("250");
        await Expect(page.Locator("#clock")).ToContainTextAsync(": 0 people inside");

        string pdf = System.Text.Encoding.Latin1.GetString(await page.PdfAsync(new() { PreferCSSPageSize = true }));
        Assert.Matches(@"/MediaBox \[0 0 119\d\S* 84\d\S*\]", pdf);
        Assert.Empty(faults);
        Assert.Single(requests);
    }

    private static Task<int> Shaded(IPage page) =>
        page.EvaluateAsync<int>(
            "crowd.getContext('2d').getImageData(0, 0, crowd.width, crowd.height).data.filter(value => value).length"
        );

    private static async Task<(float X, float Y, float Size)> PlaceOf(ILocator element) =>
        await element.BoundingBoxAsync() is { } box
            ? (box.X + (box.Width / 2), box.Y + (box.Height / 2), box.Width)
            : throw new InvalidOperationException("It is not shown.");
}
