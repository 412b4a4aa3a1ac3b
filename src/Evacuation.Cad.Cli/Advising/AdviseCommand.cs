using System.CommandLine;
using System.Text.Json.Nodes;
using Evacuation.Cad.Batches;
using Evacuation.Cad.Output;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Cli;

/// <summary><c>evac advise</c>: plans a floor or a building with changes, and says which are worth making.</summary>
internal sealed class AdviseCommand : Command
{
    private readonly Argument<string> input = new("drawing")
    {
        Description = "A DXF file, an IFC model, NAME.elements.geojson or a building file.",
    };

    private readonly Option<string> folder = new("--out")
    {
        Description = "Also write the present plan's files to this folder, with the advice in its report.",
        HelpName = "DIR",
    };

    private readonly Option<bool> json = new("--json")
    {
        Description = "Print the JSON alone, without the same in words on standard error.",
    };
    private readonly ForceOption force = new();
    private readonly SettingFlags settings;
    private readonly Terminal terminal;
    private readonly CancellationToken interrupt;

    public AdviseCommand(Terminal terminal, CancellationToken interrupt)
        : base("advise", "Say which changes to a floor or a building would empty it sooner, or mend its checks.")
    {
        this.terminal = terminal;
        this.interrupt = interrupt;
        Add(input);
        foreach (Option option in new Option[] { folder, json, force })
            Add(option);
        settings = new SettingFlags(this, KnownSettings.All.Where(setting => setting.Name is not ("advise" or "flow")));
        settings.Reword("target-seconds", "Look for a small set of changes with which it is empty in this time.");
        SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(input);
            GivenSettings given = settings.Read(parsed, [path]);
            return InputLoop.Run([path], terminal, json: true, _ => Run(path, given, parsed));
        });
    }

    private int Run(string path, GivenSettings given, ParseResult parsed)
    {
        Advised result;
        using (var progress = new ProgressLine(terminal))
        {
            result = new AdviceJob(parsed.GetValue(folder), parsed.GetValue(force)).Run(
                path,
                given,
                progress,
                interrupt
            );
        }

        JsonObject report = AdviceJson.Of(result.Advice);
        report.Insert(0, "input", path);
        report["findings"] = JsonParts.Each(result.Findings, BuildingJson.Of);
        report["files"] = JsonParts.Each(result.Files, file => file);
        terminal.Out.WriteLine(report.ToJsonString());
        if (!parsed.GetValue(json))
            terminal.Error.WriteLine(Terminal.Printable(string.Join('\n', result.InWords())));
        return ExitStatus.Done;
    }
}
