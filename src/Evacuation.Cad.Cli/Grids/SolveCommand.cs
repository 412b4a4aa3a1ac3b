using System.CommandLine;
using Evacuation.Cad.Files;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Cli;

/// <summary><c>evac solve</c>: plans floors given as text grids or as polygons with two exits.</summary>
internal sealed class SolveCommand : Command
{
    private const string FlowHelp =
        "A confluent plan, the default, gives each cell one arrow. A non-confluent schedule moves people freely.";

    private readonly Argument<string[]> inputs = new("floor")
    {
        Description =
            "Text grids ('.' is floor, 'A' to 'Z' a lane of that exit, '#' wall), or .json polygons with two exits.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> method = new("--method")
    {
        Description =
            "Confluent, for two lanes and no holes: two-pointer (default) or naive. "
            + "Non-confluent: fast (default) or time-expanded.",
        HelpName = "NAME",
    };
    private readonly Option<string> folder = new("--out")
    {
        Description = "Write NAME.plan for each input to this folder.",
        HelpName = "DIR",
    };
    private readonly Option<bool> json = new("--json")
    {
        Description = "Print one JSON object for each input, one to a line.",
    };
    private readonly ForceOption force = new();
    private readonly SettingFlags settings;
    private readonly Terminal terminal;
    private readonly CancellationToken interrupt;

    public SolveCommand(Terminal terminal, CancellationToken interrupt)
        : base("solve", "Plan a floor given as a text grid or a polygon, and prove how near the plan is to the best.")
    {
        this.terminal = terminal;
        this.interrupt = interrupt;
        Add(inputs);
        Add(method);
        Add(folder);
        Add(json);
        Add(force);
        settings = new SettingFlags(
            this,
            [KnownSettings.Named("flow") with { Help = FlowHelp }, .. KnownSettings.OfSearch]
        );
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(inputs);
        var solver = new GridSolver(settings.Read(parsed, paths), parsed.GetValue(method), terminal, interrupt);
        string? target = parsed.GetValue(folder);
        if (target is not null)
            GridFiles.CheckNamesDiffer(paths);

        return InputLoop.Run(paths, terminal, parsed.GetValue(json), path =>
        {
            ISolution solution = solver.Solve(path);
            if (target is not null)
            {
                string name = Path.GetFileNameWithoutExtension(path) + ".plan";
                var file = new OutputFile(name, GridMarks.Plan, solution.WritePlan);
                OutputFiles.Write(target, [file], parsed.GetValue(force));
            }
            terminal.Out.WriteLine(parsed.GetValue(json) ? solution.ToJson() : solution.ToText());
            return ExitStatus.Done;
        });
    }
}
