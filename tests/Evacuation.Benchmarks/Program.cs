// Each benchmark prints a Markdown table for docs/performance.md. The first argument names it; the rest are its own.
var benchmarks = new SortedDictionary<string, Action<string[]>>(StringComparer.Ordinal)
{
    ["read"] = Evacuation.Benchmarks.Drawings.DrawingBenchmarks.Read,
    ["import"] = Evacuation.Benchmarks.Drawings.DrawingBenchmarks.ImportFiles,
    ["import-scale"] = Evacuation.Benchmarks.Drawings.DrawingBenchmarks.ImportScale,
    [Evacuation.Benchmarks.Drawings.DrawingBenchmarks.ColdReadName] = Evacuation
        .Benchmarks
        .Drawings
        .DrawingBenchmarks
        .ColdRead,
    ["gaps"] = Evacuation.Benchmarks.Drawings.PlanBenchmarks.Gaps,
    ["lose-each"] = Evacuation.Benchmarks.Drawings.PlanBenchmarks.LoseEach,
    ["batch"] = Evacuation.Benchmarks.Commands.CommandBenchmarks.Batch,
    ["start-up"] = Evacuation.Benchmarks.Commands.CommandBenchmarks.StartUp,
    ["limits"] = Evacuation.Benchmarks.Commands.CommandBenchmarks.Refusals,
    ["two-exits"] = Evacuation.Benchmarks.Exact.TwoExitBenchmark.Run,
    ["non-confluent"] = Evacuation.Benchmarks.Exact.NonConfluentBenchmark.Run,
    ["confluent"] = Evacuation.Benchmarks.Confluent.CpSatBenchmark.Run,
    ["annealer"] = Evacuation.Benchmarks.Confluent.AnnealerBenchmark.Run,
    ["scale"] = Evacuation.Benchmarks.Confluent.ScaleBenchmark.Run,
    [Evacuation.Benchmarks.Confluent.ColdRun.Name] = Evacuation.Benchmarks.Confluent.ColdRun.Run,
};

if (args.Length == 0 || !benchmarks.TryGetValue(args[0], out var benchmark))
{
    Console.Error.WriteLine($"Name a benchmark: {string.Join(", ", benchmarks.Keys)}.");
    return 2;
}

benchmark(args[1..]);
return 0;
