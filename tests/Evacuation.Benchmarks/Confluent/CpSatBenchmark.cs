using System.Diagnostics;
using Evacuation.Engine;
using Google.OrTools.Sat;
using static System.FormattableString;

namespace Evacuation.Benchmarks.Confluent;

/// <summary>
/// Compares our plans with the nearest-lane plan and with OR-Tools' CP-SAT. Arguments: the names of grids.
/// </summary>
/// <remarks>
/// The peer starts from the nearest-lane plan, has every core, and is not charged for building its model.
/// </remarks>
internal static class CpSatBenchmark
{
    // The peer also gets a run this long, since our own time hardly lets it load the model.
    private const double LongSeconds = 10;

    // Enough to have the search compiled before it is timed.
    private const double WarmUpEffort = 0.01;

    public static void Run(string[] names)
    {
        ResultTable.Header(
            startsWithNames: true,
            "Grid",
            "Nearest",
            "Steps",
            "Bound",
            "Gap",
            "Seconds",
            "CP-SAT, same time",
            $"CP-SAT, {LongSeconds} s",
            "Its bound"
        );
        foreach (var building in Building.Named(names))
            Compare(building);
    }

    private static void Compare(Building building)
    {
        var nearest = ConfluentPlanner.Nearest(building.Floor);
        ConfluentPlanner.Plan(building.Floor, new SearchOptions { Effort = WarmUpEffort });
        var clock = Stopwatch.StartNew();
        var plan = ConfluentPlanner.Plan(building.Floor);
        double seconds = clock.Elapsed.TotalSeconds;

        var model = Model(nearest);
        var same = Solve(model, seconds);
        var longer = Solve(model, LongSeconds);
        if (longer.Steps < plan.LowerBound || longer.Bound > plan.Steps)
            throw new InvalidOperationException($"CP-SAT and we contradict each other on {building.Name}.");
        ResultTable.Row(
            $"{building.Name}",
            $"{nearest.Steps}",
            $"{plan.Steps}",
            $"{plan.LowerBound}",
            ResultTable.Gap(plan.Steps, plan.LowerBound),
            $"{seconds:0.00}",
            $"{Show(same.Steps)}",
            $"{Show(longer.Steps)}",
            $"{longer.Bound}"
        );
    }

    private static string Show(double? steps) => steps is null ? "none" : Invariant($"{steps}");

    private static (double? Steps, double Bound) Solve(CpModel model, double seconds)
    {
        using var solver = new CpSolver
        {
            StringParameters = Invariant(
                $"max_time_in_seconds:{seconds:0.000} num_workers:{Environment.ProcessorCount}"
            ),
        };
        bool found = solver.Solve(model) is CpSolverStatus.Optimal or CpSolverStatus.Feasible;
        return (found ? solver.ObjectiveValue : null, solver.BestObjectiveBound);
    }

    // Each cell sends on one more than it receives, through exactly one passage.
    private static CpModel Model(ConfluentPlan start)
    {
        var floor = start.Floor;
        var model = new CpModel();
        var links = new Forest(floor, start.Next).Links;
        var steps = model.NewIntVar(Bound.StepsToPass(floor.CellCount, floor.LaneCount), start.Steps, "");
        var surplus = Array.ConvertAll(floor.Cells, _ => LinearExpr.NewBuilder().Add(1));
        for (int cell = 0; cell < surplus.Length; cell++)
        {
            if (start.Next[cell] == Floor.None)
                continue;
            List<ILiteral> arrows = [];
            foreach (int other in floor.Around(cell).ToArray().Where(other => other != Floor.None))
            {
                var arrow = model.NewBoolVar("");
                var flow = model.NewIntVar(0, start.Steps, "");
                model.Add(flow <= start.Steps * arrow);
                model.AddHint(arrow, start.Next[cell] == other);
                model.AddHint(flow, start.Next[cell] == other ? links[cell].Flow : 0);
                surplus[cell].AddTerm(flow, -1);
                surplus[other].Add(flow);
                arrows.Add(arrow);
            }

            model.AddExactlyOne(arrows);
        }

        for (int cell = 0; cell < surplus.Length; cell++)
            model.Add(start.Next[cell] == Floor.None ? surplus[cell] <= steps : surplus[cell] == 0);
        model.AddHint(steps, start.Steps);
        model.Minimize(steps);
        return model;
    }
}
