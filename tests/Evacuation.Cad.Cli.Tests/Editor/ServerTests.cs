using System.Globalization;
using System.Net;
using System.Net.NetworkInformation;

namespace Evacuation.Cad.Cli.Tests;

public sealed class ServerTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false });
    private readonly RunningEditor editor;

    public ServerTests() => editor = new RunningEditor(folder.Put("floor.dxf", new Sketch().Shell().Bytes()));

    public void Dispose()
    {
        client.Dispose();
        editor.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void It_listens_on_the_loopback_address_alone()
    {
        IEnumerable<IPAddress> addresses =
            from listener in IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners()
            where listener.Port == editor.Address.Port
            select listener.Address;

        Assert.Equal([IPAddress.Loopback], addresses);
        Assert.Matches(@"^http://127\.0\.0\.1:\d+/[0-9a-f]{32}/$", editor.Address.AbsoluteUri);
    }

    [Theory]
    [InlineData("GET", "")]
    [InlineData("GET", "viewer.js")]
    [InlineData("GET", "events")]
    [InlineData("POST", "save")]
    public async Task Everything_needs_the_secret_and_our_own_host_and_origin(string method, string path)
    {
        var own = new Uri(editor.Address, path);
        string secret = editor.Address.AbsolutePath.TrimEnd('/');
        HttpStatusCode[] refused =
        [
            await Ask(method, new Uri(own, $"/{path}")),
            await Ask(method, new Uri(own, $"{secret[..^1]}/{path}")),
            await Ask(method, new Uri(own, $"{secret}0/{path}")),
            await Ask(method, own, ("Host", $"other.example:{own.Port}")),
            await Ask(method, own, ("Origin", "http://other.example")),
            await Ask(method, own, ("Origin", "http://127.0.0.1:1")),
            await Ask(method, own, ("Origin", "null")),
        ];

        Assert.All(refused, status => Assert.Equal(HttpStatusCode.Forbidden, status));
        Assert.Equal(["floor.dxf"], folder.Files);
        Assert.Equal(HttpStatusCode.OK, await Ask(method, own, ("Origin", own.GetLeftPart(UriPartial.Authority))));
    }

    [Theory]
    [InlineData("GET", "floor.dxf", "", HttpStatusCode.NotFound)]
    [InlineData("GET", "report.js", "", HttpStatusCode.NotFound)]
    [InlineData("GET", "save", "", HttpStatusCode.NotFound)]
    [InlineData("GET", "room?storey=0&x=NaN", "", HttpStatusCode.BadRequest)]
    [InlineData("POST", "edit", "{", HttpStatusCode.BadRequest)]
    [InlineData("POST", "edit", """{"kind":"Setting","name":null}""", HttpStatusCode.BadRequest)]
    [InlineData("POST", "edit", """{"kind":"Exit","place":[1]}""", HttpStatusCode.UnprocessableEntity)]
    [InlineData("POST", "edit", """{"kind":"Region","storey":7}""", HttpStatusCode.UnprocessableEntity)]
    public async Task A_bad_request_is_refused(string method, string path, string body, HttpStatusCode expected)
    {
        await Post("export");
        using var request = new HttpRequestMessage(new HttpMethod(method), new Uri(editor.Address, path));
        request.Content = new StringContent(body);

        Assert.Equal(expected, (await client.SendAsync(request)).StatusCode);
    }

    [Fact]
    public async Task An_interrupt_waits_until_changes_are_saved()
    {
        await Post("export");
        await Post("edit", """{"kind":"Setting","name":"people","value":"12"}""");
        editor.Interrupt();
        await Post("export");
        await Post("save");

        Assert.Equal(0, await editor.Status);
        Assert.Contains("people = 12", File.ReadAllLines(folder["floor.evac.ini"]));
    }

    [Fact]
    public void A_port_that_is_taken_or_a_missing_file_is_bad_input()
    {
        string port = editor.Address.Port.ToString(CultureInfo.InvariantCulture);
        var taken = InProcess.Run("open", folder["floor.dxf"], "--no-browser", "--port", port);
        var missing = InProcess.Run("open", folder["other.dxf"], "--no-browser");

        Assert.Equal((2, "", 2, ""), (taken.Status, taken.Output, missing.Status, missing.Output));
        Assert.Contains($"Port {port} is in use", taken.Error, StringComparison.Ordinal);
        Assert.Contains("no such file", missing.Error, StringComparison.Ordinal);
    }

    private async Task Post(string action, string body = "")
    {
        using var content = new StringContent(body);
        (await client.PostAsync(new Uri(editor.Address, action), content)).EnsureSuccessStatusCode();
    }

    private async Task<HttpStatusCode> Ask(string method, Uri address, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), address);
        foreach (var (name, value) in headers)
            request.Headers.Add(name, value);
        using HttpResponseMessage response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        return response.StatusCode;
    }
}
