using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Evacuation.Cad.Cli.Tests.Manual;

/// <summary>Runs the manual's examples, in a folder where samples stand in for the reader's files.</summary>
public sealed class ManualTests : IDisposable
{
    private const string Samples = "sample-drawings";

    /// <summary>What an example takes for granted.</summary>
    private const string Surroundings = """
        global using System;
        global using System.IO;
        global using Evacuation.Cad;
        global using Evacuation.Engine;

        partial class Program
        {
            static readonly IProgress<SearchProgress> progress = null;
            static readonly System.Threading.CancellationToken cancellation = default;
        }
        """;

    private static readonly string Evac = Path.Combine(AppContext.BaseDirectory, "Evacuation.Cad.Cli.dll");

    private static readonly Dictionary<string, string> StandIns = new()
    {
        ["floor.dxf"] = "office.dxf",
        ["annex.dxf"] = "office.dxf",
        ["drawings/hall.dxf"] = "hall.dxf",
        ["tower/east/level-01.dxf"] = "office.dxf",
        ["model.ifc"] = "clinic/clinic.ifc",
        ["tower.building.ini"] = "college/college.building.ini",
        ["basement.dxf"] = "college/basement.dxf",
        ["ground.dxf"] = "college/ground.dxf",
        ["typical.dxf"] = "college/typical.dxf",
        ["top.dxf"] = "college/top.dxf",
    };

    private readonly ScratchFolder folder = new();

    public static TheoryData<string> PagesWithCommands => NamesOf(page => page.Commands().Any());

    /// <summary>The code of Cake's page and of the packages' own needs the packages, so .ci/packages runs it.</summary>
    public static TheoryData<string> PagesWithCode =>
        NamesOf(page =>
            page.Name.StartsWith("docs/", StringComparison.Ordinal)
            && page.Name != "docs/cake.md"
            && page.Blocks("csharp").Any()
        );

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        IEnumerable<string> broken =
            from page in ManualPage.All
            from link in page.Links
            where !LeadsSomewhere(link, page)
            select $"{page.Name}: {link}";
        Assert.Empty(broken);
    }

    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public async Task The_commands_succeed_and_print_what_the_page_shows(string name)
    {
        var page = new ManualPage(name);
        Furnish();
        if (name == "docs/geojson.md")
            folder.Put("house.elements.geojson", page.Blocks("json").First());

        foreach (var (words, shown) in page.Commands())
        {
            // A file that is shown before anything has made it is the reader's.
            if (words is ["cat", var own] && !File.Exists(folder[own]))
                folder.Put(own, string.Join('\n', shown));

            string output = words switch
            {
                ["cat", var file] => File.ReadAllText(folder[file]),
                [_, "open", ..] => await Run([Evac, .. words[1..], "--no-browser"], endsByItself: false),
                _ => await Run([Evac, .. words[1..].Select(word => word.Replace("$JOB", "1"))]),
            };
            Assert.All(shown, line => Assert.Contains(line.Replace("...", "").Trim(), output));
        }
    }

    [Theory]
    [MemberData(nameof(PagesWithCode))]
    public async Task The_code_compiles_against_the_public_types_and_runs(string name)
    {
        Furnish();
        folder.Put("flat.txt", "A...\n...B");
        string[] assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        foreach (string code in new ManualPage(name).Blocks("csharp"))
        {
            // Beside the libraries, it finds them.
            string program = Path.Combine(AppContext.BaseDirectory, "Example.dll");
            var compiled = CSharpCompilation
                .Create(
                    "Example",
                    [CSharpSyntaxTree.ParseText(code), CSharpSyntaxTree.ParseText(Surroundings)],
                    assemblies.Select(path => MetadataReference.CreateFromFile(path))
                )
                .Emit(program);

            Assert.DoesNotContain(compiled.Diagnostics, fault => fault.Severity == DiagnosticSeverity.Error);
            await Run(["exec", "--runtimeconfig", Path.ChangeExtension(Evac, "runtimeconfig.json"), program]);
            File.Delete(program);
        }
    }

    private static TheoryData<string> NamesOf(Func<ManualPage, bool> isWanted) =>
        [.. ManualPage.All.Where(isWanted).Select(page => page.Name)];

    private static bool LeadsSomewhere(string link, ManualPage page)
    {
        string[] parts = link.Split('#');
        string path = parts[0] == "" ? page.FilePath : Path.Combine(Path.GetDirectoryName(page.FilePath)!, parts[0]);
        return Path.Exists(path) && (parts is [_] || new ManualPage(path).Anchors.Contains(parts[1]));
    }

    private void Furnish()
    {
        string samples = Path.Combine(AppContext.BaseDirectory, Samples);
        foreach (string path in Directory.GetFiles(samples, "*", SearchOption.AllDirectories))
            folder.Put(Path.Combine(Samples, Path.GetRelativePath(samples, path)), File.ReadAllBytes(path));
        foreach (var (name, sample) in StandIns)
            folder.Put(name, File.ReadAllBytes(Path.Combine(samples, sample)));
    }

    /// <summary>Returns all that it has printed. One that does not end by itself must print an address.</summary>
    private async Task<string> Run(string[] arguments, bool endsByItself = true)
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        if (!endsByItself)
        {
            string? address = await process.StandardOutput.ReadLineAsync();
            process.Kill();
            await process.WaitForExitAsync();
            Assert.StartsWith("http://127.0.0.1:", address);
            return "";
        }

        string output = await process.StandardOutput.ReadToEndAsync() + await error;
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, $"{string.Join(' ', arguments)}\n{output}");
        return output;
    }
}
