using System.Diagnostics;
using Evacuation.Cad;
using Evacuation.Cad.Settings;
using static System.FormattableString;

namespace Evacuation.Benchmarks.Drawings;

/// <summary>Whole plans of drawings, each with the settings beside it.</summary>
internal static class PlanBenchmarks
{
    /// <summary>The gap to the bound in steps, and in seconds at an office's density.</summary>
    public static void Gaps(string[] paths)
    {
        Console.WriteLine(
            "| Drawing | Cells | Steps | Gap | Seconds | Gap | By the nearest exit |\n|---|--:|--:|--:|--:|--:|--:|"
        );
        foreach (string path in paths)
        {
            DrawingPlan full = DrawingPlanner.Plan(path, SettingsOf(path)),
                office = DrawingPlanner.Plan(path, SettingsOf(path) with { Occupancy = "office" });
            string steps = Invariant(
                $"{full.CellCount} | {full.Steps} | {((double)full.Steps / full.LowerBound) - 1:0.0%}"
            );
            string seconds = Invariant(
                $"{office.Seconds:0.0} | {(office.Seconds / office.SecondsLowerBound) - 1:0.0%} | {office.NearestSeconds:0.0}"
            );
            Console.WriteLine($"| {Path.GetFileNameWithoutExtension(path)} | {steps} | {seconds} |");
        }
    }

    /// <summary>What the loss of each exit adds to one plan, by the clock, since the scenarios share the cores.</summary>
    public static void LoseEach(string[] paths)
    {
        Console.WriteLine("| Drawing | Measure | One plan | With `--lose-each` | Ratio |\n|---|---|--:|--:|--:|");
        foreach (string path in paths)
        {
            foreach (string? occupancy in new[] { null, "office" })
            {
                PlanSettings settings = SettingsOf(path) with { Occupancy = occupancy };
                double one = Fastest(path, settings),
                    all = Fastest(path, settings with { LosesEachExit = true });
                Console.WriteLine(
                    Invariant(
                        $"| {Path.GetFileNameWithoutExtension(path)} | {(occupancy is null ? "steps" : "seconds")} | {one:0.0} s | {all:0.0} s | {all / one:0.0} |"
                    )
                );
            }
        }
    }

    private static PlanSettings SettingsOf(string path) => SettingsFile.Load(SettingsFile.Beside(path));

    private static double Fastest(string path, PlanSettings settings) =>
        Enumerable
            .Range(0, 2)
            .Min(_ =>
            {
                long start = Stopwatch.GetTimestamp();
                DrawingPlanner.Plan(path, settings);
                return Stopwatch.GetElapsedTime(start).TotalSeconds;
            });
}
