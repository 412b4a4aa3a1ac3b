using System.CommandLine;
using System.Text;
using Evacuation.Cad.Files;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary><c>evac solve</c>: plans floors given as text grids.</summary>
internal sealed class SolveCommand : Command
{
    private readonly Argument<string[]> inputs = new("grid") { Description = "Text grids: '.' is floor, 'A' to 'Z' a lane of that exit, '#' wall.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> flow = new("--flow") { Description = "The kind of plan. A confluent plan gives each cell one arrow.", DefaultValueFactory = _ => "confluent" };
    private readonly Option<string> folder = new("--out") { Description = "Write NAME.plan for each input to this folder.", HelpName = "dir" };
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object for each input, one to a line." };
    private readonly SearchFlags search;
    private readonly Terminal terminal;
    private readonly CancellationToken interrupt;

    public SolveCommand(Terminal terminal, CancellationToken interrupt)
        : base("solve", "Plan a floor given as a text grid, and prove how near the plan is to the best.")
    {
        this.terminal = terminal;
        this.interrupt = interrupt;
        flow.AcceptOnlyFromAmong("confluent");
        Add(inputs);
        Add(flow);
        Add(folder);
        Add(json);
        search = new SearchFlags(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(inputs);
        if (parsed.GetValue(folder) is not null)
            GridFiles.CheckNamesDiffer(paths);
        return InputLoop.Run(paths, terminal, parsed.GetValue(json), input => SolveConfluent(input, parsed));
    }

    private int SolveConfluent(string input, ParseResult parsed)
    {
        var grid = GridFiles.ReadGrid(input);
        ConfluentPlan plan;
        using (var progress = new ProgressLine(terminal))
            plan = ConfluentPlanner.Plan(grid.Floor, search.Read(parsed), progress, interrupt);
        if (parsed.GetValue(folder) is { } target)
            OutputFiles.Write(target, (Path.GetFileNameWithoutExtension(input) + ".plan", stream => stream.Write(Encoding.UTF8.GetBytes(grid.Format(plan)))));
        var result = new GridResult(input, grid.Floor, plan.Steps, new Bound(plan.LowerBound, plan.Bottleneck));
        terminal.Out.WriteLine(parsed.GetValue(json) ? result.ToJson().ToJsonString() : result.ToText());
        return ExitStatus.Done;
    }
}
