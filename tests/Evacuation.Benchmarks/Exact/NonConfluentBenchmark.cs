using System.Diagnostics;
using Evacuation.Engine;
using Google.OrTools.Graph;

namespace Evacuation.Benchmarks.Exact;

/// <summary>Times the fast method against OR-Tools' maximum flow on the time-expanded network. Arguments: the names of grids.</summary>
/// <remarks>
/// The peer is told the optimum and solves that one network, and only its solving is timed. Our time is everything from the floor to
/// the replayed schedule.
/// </remarks>
internal static class NonConfluentBenchmark
{
    private const int Rounds = 5;

    // The peer's time grows faster than the network, so it runs on the small floors only.
    private const long MostCellStepsForPeer = 1_000_000;

    public static void Run(string[] names)
    {
        var grids = Directory
            .GetFiles(Path.Combine(AppContext.BaseDirectory, "Grids"), "*.txt")
            .Select(path =>
                (Name: Path.GetFileNameWithoutExtension(path), TextGrid.Parse(File.ReadAllText(path)).Floor)
            )
            .Where(grid => names.Length == 0 || names.Contains(grid.Name))
            .OrderBy(grid => grid.Floor.CellCount);
        Console.WriteLine(
            "| Grid | Static bound | Steps | Proven | Fast, ms | OR-Tools, ms | Ratio |\n|---|--:|--:|---|--:|--:|--:|"
        );
        var rows = grids
            .Select(grid => (grid.Name, grid.Floor, Schedule: NonConfluentPlanner.Plan(grid.Floor)))
            .ToList();
        long peak = Process.GetCurrentProcess().PeakWorkingSet64;
        foreach (var (name, floor, schedule) in rows)
        {
            var (fast, peer) = Seconds(floor, schedule.Steps);
            Console.WriteLine(
                FormattableString.Invariant(
                    $"| {name} | {StaticBound.Of(floor).Steps} | {schedule.Steps} | {(schedule.IsOptimal ? "yes" : "no")} | {fast * 1000:N1} | {peer * 1000:N0} | {peer / fast:N0} |"
                )
            );
        }

        Console.WriteLine(
            $"\nPeak memory of the process after scheduling each grid once, before the peer ran: {peak >> 20} MiB."
        );
    }

    private static (double Fast, double? Peer) Seconds(Floor floor, int steps)
    {
        if ((long)floor.CellCount * steps > MostCellStepsForPeer)
            return (CpuTime.Medians(Rounds, Fast)[0], null);
        var network = new TimeExpandedNetwork(floor, steps);
        using var flow = new MaxFlow();
        network.AddArcs((from, to) => flow.AddArcWithCapacity(from, to, 1));
        double[] seconds = CpuTime.Medians(Rounds, Fast, () => flow.Solve(network.Source, network.Sink));
        return flow.OptimalFlow() == floor.CellCount
            ? (seconds[0], seconds[1])
            : throw new InvalidOperationException(
                $"OR-Tools gets only {flow.OptimalFlow()} people out in {steps} steps."
            );

        void Fast() => NonConfluentPlanner.Plan(floor);
    }
}
