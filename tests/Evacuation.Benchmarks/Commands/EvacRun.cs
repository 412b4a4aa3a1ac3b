using System.Diagnostics;
using System.Text;

namespace Evacuation.Benchmarks.Commands;

/// <summary>
/// One run of <c>evac</c> in a new process. The variable EVAC names the program; by default it is the plain build.
/// </summary>
/// <param name="Seconds">From its launch to its end.</param>
/// <param name="PeakBytes">Its largest working set, sampled every few milliseconds.</param>
/// <param name="PeakAtLine">The same so far, when each line of output came.</param>
internal sealed record EvacRun(double Seconds, long PeakBytes, IReadOnlyList<long> PeakAtLine)
{
    private const int SampleMilliseconds = 20;

    /// <summary>Its standard output.</summary>
    public string Output { get; private init; } = "";

    public static EvacRun Launch(int expectedStatus, params string[] arguments) =>
        LaunchProgram(Environment.GetEnvironmentVariable("EVAC"), expectedStatus, arguments);

    /// <summary>The same for a given program, or for the plain build if that is null.</summary>
    public static EvacRun LaunchProgram(string? program, int expectedStatus, string[] arguments)
    {
        ProcessStartInfo start = StartOf(program, arguments);
        var peaks = new List<long>();
        var output = new StringBuilder();
        long peak = 0;
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) =>
        {
            peaks.Add(Interlocked.Read(ref peak));
            output.AppendLine(line.Data);
        };
        process.BeginOutputReadLine();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        while (!process.WaitForExit(SampleMilliseconds))
            Interlocked.Exchange(ref peak, Math.Max(peak, PeakOf(process)));
        double seconds = clock.Elapsed.TotalSeconds;
        process.WaitForExit();
        return process.ExitCode == expectedStatus
            ? new EvacRun(seconds, peak, peaks) { Output = output.ToString() }
            : throw new InvalidOperationException($"evac ended with status {process.ExitCode}: {errors.Result}");
    }

    public static ProcessStartInfo StartOf(string? program, string[] arguments)
    {
        ProcessStartInfo start = program is not null
            ? new(program, arguments)
            : new("dotnet", [Path.Combine(AppContext.BaseDirectory, "Evacuation.Cad.Cli.dll"), .. arguments]);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        return start;
    }

    /// <summary>The run of median length.</summary>
    public static EvacRun Median(IEnumerable<EvacRun> runs)
    {
        EvacRun[] sorted = [.. runs.OrderBy(run => run.Seconds)];
        return sorted[sorted.Length / 2];
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
