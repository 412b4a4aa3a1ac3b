using System.Globalization;
using System.Text.Json.Nodes;
using Evacuation.Benchmarks.Confluent;
using Evacuation.Tests;

namespace Evacuation.Benchmarks.Commands;

/// <summary>
/// Towers of 2,000 m² a storey at 10 m² a person, with three unequal stairs, from the launch of the command until its
/// files are written.
/// </summary>
internal static class TowerBenchmark
{
    private const int Runs = 3;
    private const double Length = 80;
    private const double Depth = 25;
    private const int RoomWidth = 4;

    private static readonly int[] Storeys = [5, 50];
    private static readonly Shaft[] Shafts =
    [
        new(X: 4, Width: 1.1),
        new(X: 30, Width: 1.4),
        new(X: 68, Width: 2, Door: 1.8),
    ];

    public static void Run(string[] _)
    {
        ResultTable.Header(
            true,
            "Drawings",
            "Storeys",
            "Plan",
            "Over its bound",
            "Nearest stairs",
            "Time",
            "Growth in time",
            "Peak memory"
        );
        Measure("One typical floor", areAlike: true);
        Measure("All different", areAlike: false);
    }

    private static void Measure(string name, bool areAlike)
    {
        double? first = null;
        foreach (int storeys in Storeys)
        {
            using var folder = new ScratchFolder();
            IEnumerable<int> drawings = Enumerable
                .Range(0, storeys)
                .Select(storey => areAlike ? Math.Min(storey, 1) : storey);
            string[] paths =
            [
                .. drawings.Select(number =>
                    folder.Put(number.ToString("'plan-'00'.dxf'", CultureInfo.InvariantCulture), Storey(number).Bytes())
                ),
            ];
            string[] command = ["building", .. paths, "--occupancy", "10", "--json", "--out", folder["out"]];
            EvacRun run = EvacRun.Median(Enumerable.Range(0, Runs).Select(_ => EvacRun.Launch(0, command)));
            first ??= run.Seconds;

            JsonNode result = JsonNode.Parse(run.Output)!;
            double seconds = (double)result["seconds"]!;
            ResultTable.Row(
                $"{name}",
                $"{storeys}",
                $"{seconds:0} s",
                $"{(seconds / (double)result["seconds_lower_bound"]!) - 1:0.0%}",
                $"{(double)result["nearest_seconds"]!:0} s",
                $"{run.Seconds:0.0} s",
                $"{run.Seconds / first:0.0}",
                $"{run.PeakBytes / 1e6:0} MB"
            );
        }
    }

    /// <summary>
    /// An open plan round the stairs, and two rows of offices on a corridor. Its number places the ways between the
    /// two.
    /// </summary>
    private static Sketch Storey(int number)
    {
        var random = new Random(number);
        Sketch sketch = Shaft.Storey(Length, Depth, Shafts).Line("A-WALL", 0, 19, Length, 19);
        int way = random.Next(5);
        for (int x = 0; x < Length; x += RoomWidth)
        {
            sketch.Line("A-WALL", x, 19, x, Depth).Door("A-DOOR", x + 1, 19, shut: 0);
            if (x / RoomWidth % 5 != way)
                sketch.Box("A-WALL", x, 9, x + RoomWidth, 16.5).Door("A-DOOR", x + 2, 16.5, shut: 180);
        }

        if (number > 0)
            return sketch;

        foreach (Shaft shaft in Shafts)
            shaft.WithExit(sketch, $"Stair{(int)shaft.X}", 2);
        return sketch.Exit("Front", 50, 0, 0, "2 m");
    }
}
