using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Evacuation.Cad.Cli.Tests;

/// <summary>The editor in a browser with a small laptop's window.</summary>
internal sealed class EditorPage(IPlaywright playwright, IBrowser browser, IPage page) : IAsyncDisposable
{
    /// <summary>Other tests plan at the same time.</summary>
    private const float PatienceMilliseconds = 120_000;

    private const string PixelsOfPoint = """
        async ([x, y]) => {
          const { shown, viewer: { camera, view } } = await import('./shown.js');
          const point = shown.frame.toPicture({ x, y });
          const box = view.getBoundingClientRect();
          return [
            box.left + box.width / 2 + (point.x - camera.x) * camera.scale,
            box.top + box.height / 2 + (point.y - camera.y) * camera.scale,
          ];
        }
        """;

    public IPage Page => page;

    /// <summary>The page's errors, and its requests to anywhere but the editor.</summary>
    public List<string> Faults { get; } = [];

    public ILocator this[string selector] => page.Locator(selector);

    public static async Task<EditorPage> Open(RunningEditor editor)
    {
        SetDefaultExpectTimeout(PatienceMilliseconds);
        IPlaywright playwright = await Playwright.CreateAsync();
        IBrowser browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = BrowserFactAttribute.Browser }
        );
        IPage page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1280, Height = 620 },
            }
        );
        page.SetDefaultTimeout(PatienceMilliseconds);

        var opened = new EditorPage(playwright, browser, page);
        page.PageError += (_, error) => opened.Faults.Add(error);
        page.Console += (_, message) => opened.Faults.AddRange(message.Type == "error" ? [message.Text] : []);
        page.Request += (_, request) =>
            opened.Faults.AddRange(editor.Address.IsBaseOf(new Uri(request.Url)) ? [] : [request.Url]);
        await page.GotoAsync(editor.Address.AbsoluteUri);
        await opened.Settled();
        return opened;
    }

    public Task Press(string button) =>
        page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    /// <summary>Clicks a point of the drawing.</summary>
    public async Task Click(double x, double y)
    {
        double[] at = await page.EvaluateAsync<double[]>(PixelsOfPoint, new[] { x, y });
        await page.Mouse.ClickAsync((float)at[0], (float)at[1]);
    }

    public async Task Keys(params string[] keys)
    {
        foreach (string key in keys)
            await page.Keyboard.PressAsync(key);
    }

    /// <summary>Waits until the page shows the final plan of the change that has these words.</summary>
    public async Task Planned(string change)
    {
        await Expect(this["#undo"]).ToHaveAttributeAsync("title", $"Undo: {change}");
        await Settled();
    }

    public Task Settled() => Expect(this["body"]).ToHaveAttributeAsync("aria-busy", "false");

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }
}
