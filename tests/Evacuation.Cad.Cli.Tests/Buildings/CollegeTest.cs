using System.Text.Json.Nodes;

namespace Evacuation.Cad.Cli.Tests.Buildings;

/// <summary>Gives each test its own copy of the sample building, in the folder "in".</summary>
public abstract class CollegeTest : IDisposable
{
    protected CollegeTest()
    {
        foreach (string path in Directory.GetFiles(RawDxf.Sample("college")))
            Folder.Put($"in/{Path.GetFileName(path)}", File.ReadAllBytes(path));
    }

    private protected ScratchFolder Folder { get; } = new();

    protected string College => Folder["in/college.building.ini"];
    protected string Ground => Folder["in/ground.dxf"];
    protected string Typical => Folder["in/typical.dxf"];

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>The JSON of a command that must succeed.</summary>
    protected static JsonNode Json(params string[] args)
    {
        var (status, output, error) = InProcess.Run([.. args, "--json"]);
        Assert.Equal((ExitStatus.Done, ""), (status, error));
        return JsonNode.Parse(output)!;
    }

    /// <summary>One key of each item of a list.</summary>
    protected static string[] Column(JsonNode json, string list, string key) =>
        [.. json[list]!.AsArray().Select(item => $"{item![key]}")];
}
