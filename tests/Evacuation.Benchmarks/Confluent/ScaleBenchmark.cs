using Evacuation.Engine;
using static System.FormattableString;

namespace Evacuation.Benchmarks.Confluent;

/// <summary>Plans generated offices of 100,000 and of a million cells, each in a new process. Arguments: the seeds, 1 to 5 by default.</summary>
internal static class ScaleBenchmark
{
    public static void Run(string[] seeds)
    {
        Console.WriteLine(
            "| Seed | Cells | Lanes | Steps | Bound | Gap | Seconds | Time over the smaller | Peak MiB |\n|--:|--:|--:|--:|--:|--:|--:|--:|--:|"
        );
        string path = Path.GetTempFileName();
        try
        {
            foreach (int seed in seeds.Length > 0 ? seeds.Select(int.Parse) : [1, 2, 3, 4, 5])
            {
                double? smaller = null;
                foreach (string grid in new[] { GeneratedOffice.Make(10, 6, seed), GeneratedOffice.Make(32, 19, seed) })
                {
                    File.WriteAllText(path, grid);
                    var (floor, run) = (TextGrid.Parse(grid).Floor, ColdRun.Launch(path, target: 0));
                    Console.WriteLine(
                        Invariant(
                            $"| {seed} | {floor.CellCount:N0} | {floor.LaneCount} | {run.Steps} | {run.LowerBound} | {(100.0 * run.Steps / run.LowerBound) - 100:0.0}% | {run.Seconds:0.0} | {run.Seconds / smaller:0.0} | {run.PeakBytes >> 20} |"
                        )
                    );
                    smaller = run.Seconds;
                }
            }
        }
        finally
        {
            File.Delete(path);
        }
    }
}
