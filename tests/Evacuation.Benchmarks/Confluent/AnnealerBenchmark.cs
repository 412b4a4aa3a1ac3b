using System.Diagnostics;
using System.Globalization;

namespace Evacuation.Benchmarks.Confluent;

/// <summary>
/// Times us against an external annealer, turn about. Arguments: the annealer's path, then the names of grids.
/// </summary>
/// <remarks>
/// The annealer takes the moves per cell and a seed, reads a grid on standard input, and prints lines "steps N" and
/// "walk X".
/// </remarks>
internal static class AnnealerBenchmark
{
    private const int MovesPerCell = 5000;
    private const int MostMoves = 40_000_000;
    private const int Rounds = 3;
    private const string WalkLabel = "walk ";

    public static void Run(string[] args)
    {
        if (args is not [string annealer, .. var names] || !File.Exists(annealer))
        {
            throw new ArgumentException(
                "Give the path of the annealer's binary, then any names of grids.",
                nameof(args)
            );
        }

        ResultTable.Header(
            startsWithNames: true,
            "Grid",
            "Its best",
            "Its seconds",
            "Our seconds to that",
            "Ratio",
            "Our seconds in all",
            "Ratio",
            "Its walk",
            "Our walk"
        );
        foreach (var building in Building.Named(names))
            Compare(annealer, building);
    }

    private static void Compare(string annealer, Building building)
    {
        List<(double Seconds, double Walk)> peerRuns = [];
        List<ColdRun> ourRuns = [];
        for (int seed = 1; seed <= Rounds; seed++)
        {
            peerRuns.Add(Anneal(annealer, building, seed));
            ourRuns.Add(ColdRun.Launch(building.Path, building.AnnealerBest));
        }

        double peerSeconds = Median(peerRuns.Select(run => run.Seconds));
        double peerWalk = Median(peerRuns.Select(run => run.Walk));
        double secondsToTarget = Median(ourRuns.Select(run => run.SecondsToTarget ?? double.PositiveInfinity));
        double secondsInAll = Median(ourRuns.Select(run => run.Seconds));
        ResultTable.Row(
            $"{building.Name}",
            $"{building.AnnealerBest}",
            $"{peerSeconds:0.00}",
            $"{secondsToTarget:0.00}",
            $"{peerSeconds / secondsToTarget:0.0}",
            $"{secondsInAll:0.00}",
            $"{peerSeconds / secondsInAll:0.0}",
            $"{peerWalk:0.000}",
            $"{ourRuns[0].Walk:0.000}"
        );
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(Rounds / 2);

    private static (double Seconds, double Walk) Anneal(string annealer, Building building, int seed)
    {
        string grid = File.ReadAllText(building.Path);
        int movesPerCell = Math.Min(MovesPerCell, MostMoves / building.Floor.CellCount);
        var clock = Stopwatch.StartNew();
        string output = ColdRun.Output(annealer, [$"{movesPerCell}", $"{seed}"], grid);
        double seconds = clock.Elapsed.TotalSeconds;
        string walkLine = output.Split('\n').Single(line => line.StartsWith(WalkLabel, StringComparison.Ordinal));
        return (seconds, double.Parse(walkLine[WalkLabel.Length..], CultureInfo.InvariantCulture));
    }
}
