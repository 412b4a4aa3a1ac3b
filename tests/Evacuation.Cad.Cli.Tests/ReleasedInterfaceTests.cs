using System.Text.Json;
using System.Text.RegularExpressions;
using static Evacuation.Cad.Cli.Tests.InProcess;

namespace Evacuation.Cad.Cli.Tests;

/// <summary>
/// What scripts rely on. Each line of released-interface.txt has been released, and so is never taken out.
/// </summary>
public sealed partial class ReleasedInterfaceTests : IDisposable
{
    private static readonly string[] Commands =
    [
        "plan",
        "inspect",
        "solve",
        "verify",
        "generate comb",
        "generate short-comb",
        "generate partition",
        "generate trominoes",
    ];

    private readonly ScratchFolder folder = new();
    private readonly SortedSet<string> offered = new(StringComparer.Ordinal);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_released_option_key_column_file_and_layer_is_still_there()
    {
        foreach (string command in Commands)
            AddOptions(command);

        string office = folder.Put("in/office.dxf", File.ReadAllBytes(RawDxf.Sample("office.dxf")));
        string grid = folder.Put("grid.txt", "A.#..\nB....\nC.#..\n");
        string[] everything = "--people 600 --code ibc --lose-each --keep-rooms --overlay --flow non-confluent".Split(
            ' '
        );
        AddKeys(["plan", folder["in"], "--out", folder["out"], .. everything]);
        AddKeys(["plan", office, "--lose-each", "--out", folder["steps"], "--effort", "0"]);
        AddKeys(["inspect", office, "--out", folder["out"]]);
        AddKeys([
            "inspect",
            folder.Put("bare.dxf", new Sketch().Box("A-WALL", 0, 0, 10, 6).Door("A-DOOR", 2, 0, 0).Bytes()),
        ]);
        AddKeys(["solve", grid, "--flow", "non-confluent"]);
        AddKeys(["solve", grid, "--out", folder["out"]]);
        AddKeys(["verify", grid, folder["out/grid.plan"]]);
        AddKeys([
            "solve",
            folder.Put("polygon.json", """{"outline": [[0,0],[4,0],[4,2],[0,2]], "exits": [[0,0],[3,1]]}"""),
        ]);
        AddKeys(["plan", folder["missing.dxf"]]);
        AddFiles();

        string[] released = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "released-interface.txt"));
        Assert.NotEmpty(released);
        Assert.Empty(released.Except(offered));
    }

    [Fact]
    public void The_exit_statuses_keep_their_numbers() =>
        Assert.Equal([0, 1, 2, 3], [ExitStatus.Done, ExitStatus.Findings, ExitStatus.BadInput, ExitStatus.OwnFault]);

    [GeneratedRegex("^ +(--[a-z-]+)", RegexOptions.Multiline)]
    private static partial Regex OptionInHelp();

    [GeneratedRegex(@"^ *8\r?\n(EVAC-[A-Za-z-]+)", RegexOptions.Multiline)]
    private static partial Regex LayerOfEntity();

    private void AddOptions(string command)
    {
        foreach (Match option in OptionInHelp().Matches(Run([.. command.Split(' '), "--help"]).Output))
            offered.Add($"option {command} {option.Groups[1]}");
    }

    private void AddKeys(string[] arguments)
    {
        using var json = JsonDocument.Parse(Run([.. arguments, "--json"]).Output);
        AddKeys(json.RootElement, $"key {arguments[0]} ");
    }

    private void AddKeys(JsonElement value, string path)
    {
        if (value.ValueKind != JsonValueKind.Null)
            offered.Add($"{path} {(value.ValueKind == JsonValueKind.False ? JsonValueKind.True : value.ValueKind)}");
        if (value.ValueKind == JsonValueKind.Array)
        {
            foreach (JsonElement item in value.EnumerateArray())
                AddKeys(item, $"{path}[]");
        }
        else if (value.ValueKind == JsonValueKind.Object)
        {
            foreach (JsonProperty property in value.EnumerateObject())
                AddKeys(property.Value, $"{path}.{property.Name}");
        }
    }

    /// <summary>A column keeps its place too, so new ones go at the end.</summary>
    private void AddFiles()
    {
        foreach (string name in folder.Files.Where(name => name.Split('/') is ["out" or "steps", _]))
        {
            offered.Add($"file {name}");
            string text = File.ReadAllText(folder[name]);
            if (name.EndsWith(".csv", StringComparison.Ordinal))
            {
                string[] columns = text.ReplaceLineEndings("\n").Split('\n')[0].Split(',');
                offered.UnionWith(columns.Select((column, i) => $"column {name} {i + 1} {column}"));
            }

            offered.UnionWith(LayerOfEntity().Matches(text).Select(layer => $"layer {name} {layer.Groups[1]}"));
        }
    }
}
