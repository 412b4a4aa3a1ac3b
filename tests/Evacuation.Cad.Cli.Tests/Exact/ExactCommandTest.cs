using System.Text.Json.Nodes;
using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests.Exact;

/// <summary>Runs <c>evac</c> in process, on files in a folder of its own.</summary>
public abstract class ExactCommandTest : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("evac-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static JsonNode Json(params string[] args)
    {
        var (status, output, error) = Run([.. args, "--json"]);
        Assert.Equal((0, ""), (status, error));
        return JsonNode.Parse(output)!;
    }

    protected static void AssertRefused(string cause, params string[] args)
    {
        var (status, _, error) = Run(args);
        Assert.Contains(cause, error);
        Assert.Equal(ExitStatus.BadInput, status);
    }

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected string Save(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }
}
