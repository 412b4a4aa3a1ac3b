using System.CommandLine;
using Evacuation.Cad.Output;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Cli;

/// <summary><c>evac building</c>: plans storeys that are joined by stairs, and writes their files.</summary>
internal sealed class BuildingCommand : Command
{
    private readonly Argument<string[]> inputs = new("drawing") { Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> name = new("--name");
    private readonly Option<double?> height = new("--storey-height");
    private readonly Option<string> folder = new("--out");
    private readonly Option<bool> json = new("--json");
    private readonly SettingFlags settings;
    private readonly Terminal terminal;
    private readonly CancellationToken interrupt;

    public BuildingCommand(Terminal terminal, CancellationToken interrupt)
        : base("building", "Plan a whole building, whose storeys are joined by stairs.")
    {
        this.terminal = terminal;
        this.interrupt = interrupt;
        Add(inputs);
        foreach (Option option in new Option[] { name, height, folder, json })
            Add(option);
        settings = new SettingFlags(this, KnownSettings.All);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(inputs);
        var input = new BuildingInput(paths, settings.Read(parsed, paths))
        {
            Name = parsed.GetValue(name),
            StoreyHeight = parsed.GetValue(height),
        };
        StackPlan plan = BuildingPipeline.Plan(
            BuildingPipeline.Understand(input, interrupt),
            progress: null,
            interrupt
        );
        IReadOnlyList<string> files = BuildingFiles.Write(
            plan,
            parsed.GetValue(folder) ?? ".",
            Audience.Command,
            force: false
        );
        terminal.Out.WriteLine(BuildingJson.Of(plan, paths[0], files).ToJsonString());
        return ExitStatus.Done;
    }
}
