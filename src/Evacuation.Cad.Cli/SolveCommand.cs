using System.CommandLine;
using System.Text;
using Evacuation.Cad.Files;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary><c>evac solve</c>: plans floors given as text grids or as polygons with two exits.</summary>
internal sealed class SolveCommand : Command
{
    private const string Confluent = "confluent",
        NonConfluent = "non-confluent";
    private const string TwoPointer = "two-pointer",
        Naive = "naive",
        Fast = "fast",
        TimeExpanded = "time-expanded";

    private readonly Argument<string[]> inputs = new("floor")
    {
        Description =
            "Text grids ('.' is floor, 'A' to 'Z' a lane of that exit, '#' wall), or .json polygons with two exits.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> flow = new("--flow")
    {
        Description =
            "A confluent plan, the default, gives each cell one arrow. A non-confluent schedule moves people freely.",
    };
    private readonly Option<string> method = new("--method")
    {
        Description =
            "Confluent, for two lanes and no holes: two-pointer (default) or naive. Non-confluent: fast (default) or time-expanded.",
        HelpName = "name",
    };

    private readonly Option<string> folder = new("--out")
    {
        Description = "Write NAME.plan for each input to this folder.",
        HelpName = "dir",
    };
    private readonly Option<bool> json = new("--json")
    {
        Description = "Print one JSON object for each input, one to a line.",
    };
    private readonly SearchFlags search;
    private readonly Terminal terminal;
    private readonly CancellationToken interrupt;

    public SolveCommand(Terminal terminal, CancellationToken interrupt)
        : base("solve", "Plan a floor given as a text grid or a polygon, and prove how near the plan is to the best.")
    {
        this.terminal = terminal;
        this.interrupt = interrupt;
        flow.AcceptOnlyFromAmong(Confluent, NonConfluent);
        method.AcceptOnlyFromAmong(TwoPointer, Naive, Fast, TimeExpanded);
        Add(inputs);
        Add(flow);
        Add(method);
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
        string? flowOfMethod = parsed.GetValue(method) switch
        {
            null => null,
            Fast or TimeExpanded => NonConfluent,
            _ => Confluent,
        };
        string? chosenFlow = parsed.GetValue(flow) ?? flowOfMethod;
        if (flowOfMethod is not null && flowOfMethod != chosenFlow)
        {
            throw new BadInputException(
                $"--method {parsed.GetValue(method)} goes with --flow {flowOfMethod}, not {chosenFlow}."
            );
        }

        return InputLoop.Run(paths, terminal, parsed.GetValue(json), input =>
        {
            terminal.Out.WriteLine(
                chosenFlow == NonConfluent ? SolveNonConfluent(input, parsed)
                : PolygonFile.IsPolygon(input) ? SolvePolygon(input, parsed)
                : SolveConfluent(input, parsed)
            );
            return ExitStatus.Done;
        });
    }

    private string SolveConfluent(string input, ParseResult parsed)
    {
        var grid = GridFiles.ReadGrid(input);
        ConfluentPlan plan;
        if (parsed.GetValue(method) is { } name)
        {
            plan = Exactly(parsed, stop =>
                TwoLaneFloor.Plan(grid.Floor, search.Read(parsed), TwoExitMethodOf(parsed), stop)
            )
                ?? throw new BadInputException(
                    $"--method {name} needs a floor in one piece, without holes, with two lanes at its edge. Leave --method out for any other."
                );
        }
        else
        {
            using var progress = new ProgressLine(terminal);
            plan = ConfluentPlanner.Plan(grid.Floor, search.Read(parsed), progress, interrupt);
        }

        WritePlan(input, parsed, stream => stream.Write(Encoding.UTF8.GetBytes(grid.Format(plan))));
        var result = new GridResult(input, grid.Floor, plan.Steps, new Bound(plan.LowerBound, plan.Bottleneck));
        return parsed.GetValue(json) ? result.ToJson().ToJsonString() : result.ToText();
    }

    private string SolvePolygon(string input, ParseResult parsed)
    {
        var polygon = PolygonFile.Read(input);
        var result = new PolygonResult(
            input,
            polygon.Area,
            Exactly(parsed, stop => polygon.Split(TwoExitMethodOf(parsed), stop))
        );
        WritePlan(input, parsed, result.WritePlan);
        return parsed.GetValue(json) ? result.ToJson() : result.ToText();
    }

    private string SolveNonConfluent(string input, ParseResult parsed)
    {
        if (PolygonFile.IsPolygon(input))
        {
            throw new BadInputException(
                "A polygon has only a confluent plan, since a schedule names every cell. Give the floor as a text grid."
            );
        }

        var grid = GridFiles.ReadGrid(input);
        var chosen = parsed.GetValue(method) == TimeExpanded ? ScheduleMethod.TimeExpanded : ScheduleMethod.Fast;
        var result = new ScheduleResult(
            input,
            grid,
            Exactly(parsed, stop => NonConfluentPlanner.Plan(grid.Floor, chosen, stop))
        );
        WritePlan(input, parsed, stream => result.Schedule.Write(grid, stream));
        return parsed.GetValue(json) ? result.ToJson() : result.ToText();
    }

    private TwoExitMethod TwoExitMethodOf(ParseResult parsed) =>
        parsed.GetValue(method) == Naive ? TwoExitMethod.Naive : TwoExitMethod.TwoPointer;

    // Runs an exact method under Ctrl-C and --time-limit. The reference methods have no answer to give until they finish.
    private T Exactly<T>(ParseResult parsed, Func<CancellationToken, T> solve)
    {
        using var stop = search.Read(parsed).Deadline(share: 1, interrupt);
        try
        {
            return solve(stop.Token);
        }
        catch (OperationCanceledException fault)
        {
            throw new BadInputException(
                $"--method {parsed.GetValue(method)} was stopped before it had an answer. Leave --method out for the quicker default.",
                fault
            );
        }
        catch (NotSupportedException fault)
        {
            throw new BadInputException(fault.Message, fault);
        }
    }

    private void WritePlan(string input, ParseResult parsed, Action<Stream> write)
    {
        if (parsed.GetValue(folder) is { } target)
            OutputFiles.Write(target, (Path.GetFileNameWithoutExtension(input) + ".plan", write));
    }
}
