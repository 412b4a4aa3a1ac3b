using System.Diagnostics;
using System.Globalization;
using Evacuation.Engine;
using Google.OrTools.Graph;

namespace Evacuation.Benchmarks.Exact;

/// <summary>Times the fast method against OR-Tools' maximum flow on the time-expanded network.</summary>
/// <remarks>
/// The arguments are the names of grids. The peer is told the optimum and solves that one network, and only its solving
/// is timed. Our time is everything from the floor to the replayed schedule.
/// </remarks>
internal static class NonConfluentBenchmark
{
    private const int Rounds = 5;

    // The peer's time grows faster than the network, so it runs on the small floors only.
    private const long MostCellStepsForPeer = 1_000_000;

    public static void Run(string[] names)
    {
        var grids = ReadGrids(names);
        Console.WriteLine("| Grid | Static bound | Steps | Proven | Fast, ms | OR-Tools, ms | Ratio |");
        Console.WriteLine("|---|--:|--:|---|--:|--:|--:|");
        var schedules = grids.ConvertAll(grid => NonConfluentPlanner.Plan(grid.Floor));
        long peakMiB = Process.GetCurrentProcess().PeakWorkingSet64 >> 20;
        foreach (var (grid, schedule) in grids.Zip(schedules))
            Console.WriteLine(Row(grid.Name, grid.Floor, schedule));
        Console.WriteLine(
            $"\nPeak memory of the process after scheduling each grid once, before the peer ran: {peakMiB} MiB."
        );
    }

    // Smallest first. Without names, all of them.
    private static List<(string Name, Floor Floor)> ReadGrids(string[] names)
    {
        var grids = new List<(string Name, Floor Floor)>();
        foreach (string path in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "Grids"), "*.txt"))
        {
            string name = Path.GetFileNameWithoutExtension(path);
            if (names.Length == 0 || names.Contains(name))
                grids.Add((name, TextGrid.Parse(File.ReadAllText(path)).Floor));
        }

        return [.. grids.OrderBy(grid => grid.Floor.CellCount)];
    }

    private static string Row(string name, Floor floor, Schedule schedule)
    {
        var (fast, peer) = Seconds(floor, schedule.Steps);
        string proven = schedule.IsOptimal ? "yes" : "no";
        return string.Create(
            CultureInfo.InvariantCulture,
            $"| {name} | {StaticBound.Of(floor).Steps} | {schedule.Steps} | {proven} "
                + $"| {fast * 1000:N1} | {peer * 1000:N0} | {peer / fast:N0} |"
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
        long evacuated = flow.OptimalFlow();
        if (evacuated != floor.CellCount)
            throw new InvalidOperationException($"OR-Tools gets only {evacuated} people out in {steps} steps.");
        return (seconds[0], seconds[1]);

        void Fast() => NonConfluentPlanner.Plan(floor);
    }
}
