using System.Diagnostics;
using System.Globalization;
using static System.FormattableString;

namespace Evacuation.Benchmarks.Confluent;

/// <summary>Times us against an external annealer, turn about. Arguments: the annealer's path, then the names of grids.</summary>
/// <remarks>The annealer takes the moves per cell and a seed, reads a grid on standard input, and prints lines "steps N" and "walk X".</remarks>
internal static class AnnealerBenchmark
{
    private const int MovesPerCell = 5000,
        MostMoves = 40_000_000,
        Rounds = 3;

    public static void Run(string[] args)
    {
        if (args is not [string annealer, .. var names] || !File.Exists(annealer))
        {
            throw new ArgumentException(
                "Give the path of the annealer's binary, then any names of grids.",
                nameof(args)
            );
        }

        Console.WriteLine(
            "| Grid | Its best | Its seconds | Our seconds to that | Ratio | Our seconds in all | Ratio | Its walk | Our walk |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|"
        );
        foreach (var building in Building.Named(names))
        {
            var rounds = Enumerable
                .Range(1, Rounds)
                .Select(seed =>
                    (Peer: Anneal(annealer, building, seed), Ours: ColdRun.Launch(building.Path, building.AnnealerBest))
                )
                .ToList();
            double peer = Median(rounds.Select(round => round.Peer.Seconds)),
                whole = Median(rounds.Select(round => round.Ours.Seconds));
            double reached = Median(rounds.Select(round => round.Ours.SecondsToTarget ?? double.PositiveInfinity));
            Console.WriteLine(
                Invariant(
                    $"| {building.Name} | {building.AnnealerBest} | {peer:0.00} | {reached:0.00} | {peer / reached:0.0} | {whole:0.00} | {peer / whole:0.0} | {Median(rounds.Select(round => round.Peer.Walk)):0.000} | {rounds[0].Ours.Walk:0.000} |"
                )
            );
        }
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(Rounds / 2);

    private static (double Seconds, double Walk) Anneal(string annealer, Building building, int seed)
    {
        string grid = File.ReadAllText(building.Path);
        var clock = Stopwatch.StartNew();
        string output = ColdRun.Output(
            annealer,
            [$"{Math.Min(MovesPerCell, MostMoves / building.Floor.CellCount)}", $"{seed}"],
            grid
        );
        return (
            clock.Elapsed.TotalSeconds,
            double.Parse(
                output.Split('\n').Single(line => line.StartsWith("walk ", StringComparison.Ordinal))[5..],
                CultureInfo.InvariantCulture
            )
        );
    }
}
