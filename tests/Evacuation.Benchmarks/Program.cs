using Evacuation.Benchmarks.Commands;
using Evacuation.Benchmarks.Confluent;
using Evacuation.Benchmarks.Drawings;
using Evacuation.Benchmarks.Exact;
using Evacuation.Benchmarks.Models;

// Each benchmark prints a Markdown table for docs/performance.md. The first argument names it; the rest are its own.
var benchmarks = new SortedDictionary<string, Action<string[]>>(StringComparer.Ordinal)
{
    ["read"] = DrawingBenchmarks.Read,
    ["import"] = DrawingBenchmarks.ImportFiles,
    ["crowds"] = DrawingBenchmarks.Crowds,
    ["import-scale"] = DrawingBenchmarks.ImportScale,
    [DrawingBenchmarks.ColdReadName] = DrawingBenchmarks.ColdRead,
    ["geometry"] = GeometryBenchmarks.Run,
    ["gaps"] = PlanBenchmarks.Gaps,
    ["lose-each"] = PlanBenchmarks.LoseEach,
    ["seconds-speed"] = SecondsBenchmarks.Speed,
    ["seconds-scale"] = SecondsBenchmarks.Scale,
    ["editor"] = EditorBenchmark.Run,
    ["advice"] = AdviceBenchmark.Run,
    ["tower"] = TowerBenchmark.Run,
    ["models"] = ModelBenchmarks.BesideWebIfc,
    ["model-scale"] = ModelBenchmarks.Scale,
    [ModelBenchmarks.ReadName] = ModelBenchmarks.Read,
    ["batch"] = CommandBenchmarks.Batch,
    ["start-up"] = CommandBenchmarks.StartUp,
    ["limits"] = CommandBenchmarks.Refusals,
    ["two-exits"] = TwoExitBenchmark.Run,
    ["non-confluent"] = NonConfluentBenchmark.Run,
    ["confluent"] = CpSatBenchmark.Run,
    ["annealer"] = AnnealerBenchmark.Run,
    ["scale"] = ScaleBenchmark.Run,
    [ColdRun.Name] = ColdRun.Run,
};

if (args.Length == 0 || !benchmarks.TryGetValue(args[0], out var benchmark))
{
    Console.Error.WriteLine($"Name a benchmark: {string.Join(", ", benchmarks.Keys)}.");
    return 2;
}

benchmark(args[1..]);
return 0;
