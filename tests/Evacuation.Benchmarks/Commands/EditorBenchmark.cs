using System.Diagnostics;
using System.Text.Json.Nodes;
using Evacuation.Benchmarks.Confluent;
using Evacuation.Benchmarks.Drawings;
using Evacuation.Tests;

namespace Evacuation.Benchmarks.Commands;

/// <summary>
/// Adds one exit after another in <c>evac open</c>, as its page does. Each is timed from the request until the first
/// new plan has been fetched with its picture, and then the saved settings are planned by a new <c>evac plan</c>.
/// </summary>
internal static class EditorBenchmark
{
    private const int Changes = 5;

    /// <summary>So many rooms each way make a floor of a little over 5,000 m².</summary>
    private const int RoomsPerSide = 15;

    /// <param name="paths">Drawings, each with a settings file that gives its exits. None for a generated one.</param>
    public static void Run(string[] paths)
    {
        ResultTable.Header(
            true,
            "Drawing",
            "Floor",
            "Fresh plan",
            "First new plan",
            "Share",
            "Worst share",
            "Final plan"
        );
        using var generated = new GeneratedDrawing(RoomsPerSide);
        foreach (string path in paths.DefaultIfEmpty(generated.Path))
        {
            using var folder = new ScratchFolder();
            string own = Path.ChangeExtension(path, ".evac.ini");
            string given = File.Exists(own) ? File.ReadAllText(own) : "";
            folder.Put("floor.evac.ini", $"{given}\noccupancy = 3\nkeep-rooms = yes\n");
            string name = paths.Length == 0 ? "Generated" : Path.GetFileNameWithoutExtension(path);
            Measure(name, folder.Put("floor.dxf", File.ReadAllBytes(path))).GetAwaiter().GetResult();
        }
    }

    private static async Task Measure(string name, string drawing)
    {
        string? program = Environment.GetEnvironmentVariable("EVAC");
        using Process editor = Process.Start(EvacRun.StartOf(program, ["open", drawing, "--no-browser"]))!;
        try
        {
            using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
            client.BaseAddress = new Uri((await editor.StandardOutput.ReadLineAsync())!);
            using var events = new StreamReader(await client.GetStreamAsync("events"));
            await Until(events, state => Stage(state) == "Done");
            await client.GetStringAsync("drawing?storey=0");

            List<Turn> turns = [];
            for (int change = 0; change < Changes; change++)
                turns.Add(await AddExit(client, events, drawing));

            double fresh = Median(turn => turn.Fresh);
            double first = Median(turn => turn.First);
            ResultTable.Row(
                $"{name}",
                $"{turns[0].Area:0} m²",
                $"{fresh:0.00} s",
                $"{first:0.00} s",
                $"{first / fresh:0.00}",
                $"{turns.Max(turn => turn.First) / fresh:0.00}",
                $"{Median(turn => turn.Final):0.00} s"
            );

            double Median(Func<Turn, double> figure) => turns.Select(figure).Order().ElementAt(Changes / 2);
        }
        finally
        {
            editor.Kill();
        }
    }

    private static async Task<Turn> AddExit(HttpClient client, StreamReader events, string drawing)
    {
        JsonNode storey = (await client.GetFromJsonAsync<JsonNode>("storey"))!;
        JsonNode door = storey["marks"]!.AsArray().First(mark => (string?)mark!["kind"] == "Candidate")!;
        var edit = new JsonObject { ["kind"] = "Exit", ["place"] = door["points"]!.DeepClone() };

        var clock = Stopwatch.StartNew();
        (await client.PostAsJsonAsync("edit", edit)).EnsureSuccessStatusCode();
        JsonNode state = await Until(events, state => (int)state["scene"]! > (int)storey["scene"]!);
        await client.GetByteArrayAsync("storey");
        double first = clock.Elapsed.TotalSeconds;
        if (state["result"] is null)
            throw new InvalidOperationException($"There is no plan: {state["problem"]}");

        if (Stage(state) != "Done")
            await Until(events, state => Stage(state) == "Done");
        double final = clock.Elapsed.TotalSeconds;

        (await client.PostAsync("save", content: null)).EnsureSuccessStatusCode();
        var fresh = EvacRun.Launch(0, "plan", drawing, "--force", "--json");
        return new Turn(first, final, fresh.Seconds, (double)JsonNode.Parse(fresh.Output)!["area_m2"]!);
    }

    private static string? Stage(JsonNode state) => (string?)state["stage"];

    private static async Task<JsonNode> Until(StreamReader events, Func<JsonNode, bool> isWanted)
    {
        const string Start = "data: ";
        while (await events.ReadLineAsync() is { } line)
        {
            if (line.Length > 0 && JsonNode.Parse(line[Start.Length..]) is { } state && isWanted(state))
                return state;
        }

        throw new InvalidOperationException("The editor has ended.");
    }

    /// <summary>In seconds, and square metres.</summary>
    private sealed record Turn(double First, double Final, double Fresh, double Area);
}
