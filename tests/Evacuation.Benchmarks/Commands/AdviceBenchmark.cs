using System.Text.Json.Nodes;
using Evacuation.Benchmarks.Confluent;
using Evacuation.Benchmarks.Drawings;
using Evacuation.Tests;

namespace Evacuation.Benchmarks.Commands;

/// <summary>
/// Times <c>evac advise</c> beside <c>evac plan</c>, each from its launch, for a plan to sign at 3 m² a person.
/// </summary>
internal static class AdviceBenchmark
{
    private const int RoomsPerSide = 15;

    /// <summary>Of the present time.</summary>
    private const double TargetShare = 0.6;

    /// <param name="paths">Drawings, models or building files. None for a generated floor.</param>
    public static void Run(string[] paths)
    {
        ResultTable.Header(
            true,
            "Input",
            "Plan",
            "First advice saves",
            "Advice, in plans",
            "With a target",
            "With a code"
        );
        using var generated = new GeneratedDrawing(RoomsPerSide);
        foreach (string path in paths.DefaultIfEmpty(generated.Path))
        {
            using var folder = new ScratchFolder();
            string[] given = [path, "--occupancy", "3", "--keep-rooms", "--json", "--force", "--out", folder.Root];
            EvacRun plan = EvacRun.Median(Enumerable.Range(0, 3).Select(_ => EvacRun.Launch(0, ["plan", .. given])));
            var advice = EvacRun.Launch(0, ["advise", .. given]);
            JsonNode result = JsonNode.Parse(advice.Output)!;
            double seconds = (double)result["seconds"]!;
            double first = (double?)result["changes"]!.AsArray().FirstOrDefault()?["seconds"] ?? seconds;
            string target = FormattableString.Invariant($"{TargetShare * seconds:0}");
            ResultTable.Row(
                $"{(paths.Length == 0 ? "Generated" : Path.GetFileNameWithoutExtension(path))}",
                $"{plan.Seconds:0.0} s",
                $"{1 - (first / seconds):0%}",
                $"{advice.Seconds / plan.Seconds:0.0}",
                $"{InPlans("--target-seconds", target):0.0}",
                $"{InPlans("--code", "ibc"):0.0}"
            );

            double InPlans(params string[] more) =>
                EvacRun.Launch(0, ["advise", .. given, .. more]).Seconds / plan.Seconds;
        }
    }
}
