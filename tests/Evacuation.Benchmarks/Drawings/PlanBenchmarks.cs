using System.Diagnostics;
using Evacuation.Benchmarks.Confluent;
using Evacuation.Cad;

namespace Evacuation.Benchmarks.Drawings;

/// <summary>Whole plans of drawings, each with the settings beside it.</summary>
internal static class PlanBenchmarks
{
    /// <summary>The gap to the bound in steps, and of the plan to sign at 3 m² a person.</summary>
    public static void Gaps(string[] paths)
    {
        ResultTable.Header(
            true,
            "Drawing",
            "Cells",
            "Steps",
            "Gap",
            "Seconds",
            "Gap",
            "By the nearest exit",
            "Without rules"
        );
        foreach (string path in paths)
        {
            PlanSettings settings = PlanSettings.ForDrawing(path);
            DrawingPlan full = DrawingPlanner.Plan(path, settings);
            PlanTime signed = DrawingPlanner.Plan(path, settings with { Occupancy = "3", KeepsRooms = true }).Time;
            ResultTable.Row(
                $"{Path.GetFileNameWithoutExtension(path)}",
                $"{full.CellCount}",
                $"{full.Time.Value}",
                Gap(full.Time),
                $"{signed.Value:0.0}",
                Gap(signed),
                $"{signed.Nearest:0.0}",
                $"{signed.WithoutRules:0.0}"
            );
        }
    }

    /// <summary>
    /// What the loss of each exit adds to one plan, by the clock, since the scenarios share the cores.
    /// </summary>
    public static void LoseEach(string[] paths)
    {
        ResultTable.Header(true, "Drawing", "Measure", "One plan", "With `--lose-each`", "Ratio");
        foreach (string path in paths)
        {
            foreach (var (measure, occupancy) in new[] { ("steps", null), ("seconds", "3") })
            {
                PlanSettings settings = PlanSettings.ForDrawing(path) with { Occupancy = occupancy };
                double one = FasterOfTwo(path, settings);
                double all = FasterOfTwo(path, settings with { LosesEachExit = true });
                ResultTable.Row(
                    $"{Path.GetFileNameWithoutExtension(path)}",
                    $"{measure}",
                    $"{one:0.0} s",
                    $"{all:0.0} s",
                    $"{all / one:0.0}"
                );
            }
        }
    }

    private static FormattableString Gap(PlanTime time) => $"{(time.Value / time.LowerBound) - 1:0.0%}";

    private static double FasterOfTwo(string path, PlanSettings settings) =>
        Math.Min(Seconds(path, settings), Seconds(path, settings));

    private static double Seconds(string path, PlanSettings settings)
    {
        long start = Stopwatch.GetTimestamp();
        DrawingPlanner.Plan(path, settings);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }
}
