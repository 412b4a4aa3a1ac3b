using Evacuation.Cad.Settings;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>Chooses and runs the method for each input of <c>evac solve</c>.</summary>
internal sealed class GridSolver
{
    private const string TwoPointer = "two-pointer";
    private const string Naive = "naive";
    private const string Fast = "fast";
    private const string TimeExpanded = "time-expanded";

    /// <summary>Null unless the user has named one.</summary>
    private readonly string? method;
    private readonly bool isNonConfluent;
    private readonly SearchOptions search;
    private readonly Terminal terminal;
    private readonly CancellationToken interrupt;

    /// <exception cref="BadInputException">The method is unknown, or is for the other flow.</exception>
    public GridSolver(GivenSettings given, string? methodName, Terminal terminal, CancellationToken interrupt)
    {
        this.terminal = terminal;
        this.interrupt = interrupt;
        PlanSettings settings = given.Over(new PlanSettings());
        search = settings.Search;
        method = methodName is null ? null : Known(methodName);
        isNonConfluent = method is null ? settings.ComparesWithFreeFlow : method is Fast or TimeExpanded;
        if (given.Has("flow") && settings.ComparesWithFreeFlow != isNonConfluent)
        {
            throw Refusal.OfOption(
                $"--method {method} goes with --flow {Flow(isNonConfluent)}, not {Flow(!isNonConfluent)}."
            );
        }
    }

    private TwoExitMethod ForTwoExits => method == Naive ? TwoExitMethod.Naive : TwoExitMethod.TwoPointer;

    public ISolution Solve(string path)
    {
        if (PolygonFile.IsPolygon(path))
            return SolvePolygon(path);

        TextGrid grid = GridFiles.ReadGrid(path);
        if (!isNonConfluent)
            return new PlanSolution(path, grid, method is null ? Search(grid.Floor) : SplitInTwo(grid.Floor));

        ScheduleMethod chosen = method == TimeExpanded ? ScheduleMethod.TimeExpanded : ScheduleMethod.Fast;
        return new ScheduleSolution(path, grid, Exactly(stop => NonConfluentPlanner.Plan(grid.Floor, chosen, stop)));
    }

    private static string Flow(bool isNonConfluent) => isNonConfluent ? "non-confluent" : "confluent";

    private static string Known(string method)
    {
        try
        {
            return SettingValues.Choice(method, TwoPointer, Naive, Fast, TimeExpanded);
        }
        catch (FormatException fault)
        {
            throw Refusal.OfOption($"--method {fault.Message}", fault);
        }
    }

    private ConfluentPlan Search(Floor floor)
    {
        using var progress = new ProgressLine(terminal);
        return ConfluentPlanner.Plan(floor, search, progress, interrupt);
    }

    private ConfluentPlan SplitInTwo(Floor floor) =>
        Exactly(stop => TwoLaneFloor.Plan(floor, search, ForTwoExits, stop))
        ?? throw Refusal.OfOption(
            $"--method {method} needs a floor in one piece, without holes, with two lanes at its edge. "
                + "Leave --method out for any other."
        );

    private PolygonSolution SolvePolygon(string path)
    {
        if (isNonConfluent)
        {
            throw Refusal.OfOption(
                "A polygon has only a confluent plan, since a schedule names every cell. Give the floor as a text grid."
            );
        }

        TwoExitPolygon polygon = PolygonFile.Read(path);
        return new PolygonSolution(path, polygon.Area, Exactly(stop => polygon.Split(ForTwoExits, stop)));
    }

    // Runs an exact method under Ctrl-C and the time limit. The reference methods have no answer to give until they
    // finish.
    private T Exactly<T>(Func<CancellationToken, T> solve)
    {
        using CancellationTokenSource stop = search.Deadline(share: 1, interrupt);
        try
        {
            return solve(stop.Token);
        }
        catch (OperationCanceledException fault)
        {
            throw Refusal.OfOption(
                $"--method {method} was stopped before it had an answer. Leave --method out for the quicker default.",
                fault
            );
        }
        catch (NotSupportedException fault)
        {
            throw Refusal.OfFile(fault.Message, fault);
        }
    }
}
