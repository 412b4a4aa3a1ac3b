using Evacuation.Engine;

namespace Evacuation.Benchmarks.Confluent;

/// <summary>
/// Plans generated offices of 100,000 and of a million cells, each in a new process. Arguments: the seeds, 1 to 5 by
/// default.
/// </summary>
internal static class ScaleBenchmark
{
    public static void Run(string[] seeds)
    {
        ResultTable.Header(
            startsWithNames: false,
            "Seed",
            "Cells",
            "Lanes",
            "Steps",
            "Bound",
            "Gap",
            "Seconds",
            "Time over the smaller",
            "Peak MiB"
        );
        string path = Path.GetTempFileName();
        try
        {
            foreach (int seed in seeds.Length > 0 ? seeds.Select(int.Parse) : [1, 2, 3, 4, 5])
            {
                string smaller = GeneratedOffice.Make(across: 10, down: 6, seed);
                string larger = GeneratedOffice.Make(across: 32, down: 19, seed);
                double smallerSeconds = Measure(smaller, seed, path, smallerSeconds: null);
                Measure(larger, seed, path, smallerSeconds);
            }
        }
        finally
        {
            File.Delete(path);
        }
    }

    // Prints the grid's row and returns its seconds.
    private static double Measure(string grid, int seed, string path, double? smallerSeconds)
    {
        File.WriteAllText(path, grid);
        var floor = TextGrid.Parse(grid).Floor;
        var run = ColdRun.Launch(path, target: 0);
        ResultTable.Row(
            $"{seed}",
            $"{floor.CellCount:N0}",
            $"{floor.LaneCount}",
            $"{run.Steps}",
            $"{run.LowerBound}",
            ResultTable.Gap(run.Steps, run.LowerBound),
            $"{run.Seconds:0.0}",
            $"{run.Seconds / smallerSeconds:0.0}",
            $"{run.PeakBytes >> 20}"
        );
        return run.Seconds;
    }
}
