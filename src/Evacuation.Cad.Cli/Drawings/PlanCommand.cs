using System.CommandLine;
using Evacuation.Cad.Batches;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Cli;

/// <summary><c>evac plan</c>: plans drawings and writes their files.</summary>
internal sealed class PlanCommand : Command
{
    private readonly Argument<string[]> inputs = new("drawing")
    {
        Description = "DXF files, IFC models, NAME.elements.geojson, building files, folders or globs.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> folder = new("--out")
    {
        Description = "The folder for the results. By default they go beside each drawing.",
        HelpName = "DIR",
    };
    private readonly StrictOption strict = new();
    private readonly Option<bool> json = new("--json")
    {
        Description = "Print one JSON object for each drawing, one to a line.",
    };
    private readonly ForceOption force = new()
    {
        Description = "Plan even the drawings that are up to date, and replace files that evac did not write.",
    };
    private readonly Option<string> shard = new("--shard")
    {
        Description = "Plan only part I of N of the drawings, counting from 1.",
        HelpName = "I/N",
    };
    private readonly Option<int?> jobs = new("--jobs")
    {
        Description = "The most drawings to plan at once. The default is one for each core.",
        HelpName = "N",
    };
    private readonly Option<int?> memory = new("--memory")
    {
        Description = "Start no drawing that would take a batch past this. The default is half the memory.",
        HelpName = "MB",
    };
    private readonly SettingFlags settings;
    private readonly Terminal terminal;
    private readonly CancellationToken interrupt;

    public PlanCommand(Terminal terminal, CancellationToken interrupt)
        : base(
            "plan",
            "Plan the evacuation of a drawing, and write it back with coloured layers, tables and a picture."
        )
    {
        this.terminal = terminal;
        this.interrupt = interrupt;
        Add(inputs);
        foreach (Option option in new Option[] { folder, strict, json, force, shard, jobs, memory })
            Add(option);
        settings = new SettingFlags(this, KnownSettings.All);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(inputs);
        var options = new BatchOptions(settings.Read(parsed, paths))
        {
            OutputFolder = parsed.GetValue(folder),
            Force = parsed.GetValue(force),
            Shard = parsed.GetValue(shard) is { } part ? Shard.Parse(part) : null,
            Jobs = parsed.GetValue(jobs),
            MemoryMegabytes = parsed.GetValue(memory),
        };
        var batch = new Batch(paths, options);

        using var printer = new ResultPrinter(
            terminal,
            batch.Drawings.Count,
            parsed.GetValue(json),
            parsed.GetValue(strict)
        );
        if (batch.IsSingle)
        {
            var (result, plan) = RunSingle(batch);
            printer.ShowInFull(result, plan);
        }
        else
        {
            printer.ShowProgress(0);
            printer.ShowTotals(batch.Run(printer.ShowLine, printer.ShowProgress, interrupt));
        }

        return printer.Status;
    }

    private (DrawingResult Result, FreshPlan? Plan) RunSingle(Batch batch)
    {
        using var progress = new ProgressLine(terminal);
        return batch.RunSingle(progress, interrupt);
    }
}
