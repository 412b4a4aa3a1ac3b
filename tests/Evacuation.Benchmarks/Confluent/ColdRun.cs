using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using Evacuation.Engine;

namespace Evacuation.Benchmarks.Confluent;

/// <summary>One search at the default effort in a new process, so that starting the runtime, compiling and parsing all count.</summary>
/// <param name="Steps">The plan's steps.</param>
/// <param name="LowerBound">Its bound.</param>
/// <param name="Walk">Its walk over the shortest.</param>
/// <param name="SecondsToTarget">From the launch until the search reported a plan as good as the target.</param>
/// <param name="Seconds">From the launch until the plan was returned.</param>
/// <param name="PeakBytes">The process's largest working set.</param>
internal sealed record ColdRun(
    int Steps,
    int LowerBound,
    double Walk,
    double? SecondsToTarget,
    double Seconds,
    long PeakBytes
)
{
    public const string Name = "cold-run";

    public static ColdRun Launch(string gridPath, int target)
    {
        string[] self =
            Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
                ? [typeof(ColdRun).Assembly.Location]
                : [];
        string[] arguments = [.. self, Name, gridPath, $"{target}", $"{Stopwatch.GetTimestamp()}"];
        return JsonSerializer.Deserialize<ColdRun>(Output(Environment.ProcessPath!, arguments, ""))!;
    }

    /// <summary>The new process's side. Arguments: the grid's path, the target and the timestamp of the launch.</summary>
    public static void Run(string[] args)
    {
        var watch = new TargetWatch(
            int.Parse(args[1], CultureInfo.InvariantCulture),
            long.Parse(args[2], CultureInfo.InvariantCulture)
        );
        var plan = ConfluentPlanner.Plan(TextGrid.Parse(File.ReadAllText(args[0])).Floor, progress: watch);
        double seconds = watch.Seconds;
        Console.WriteLine(
            JsonSerializer.Serialize(
                new ColdRun(
                    plan.Steps,
                    plan.LowerBound,
                    Building.WalkRatio(plan),
                    watch.Reached,
                    seconds,
                    Process.GetCurrentProcess().PeakWorkingSet64
                )
            )
        );
    }

    /// <summary>Runs a program to its end and returns what it printed.</summary>
    public static string Output(string program, string[] arguments, string input)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true }
        )!;
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{program} ended with status {process.ExitCode}.");
    }

    private sealed class TargetWatch(int target, long launch) : IProgress<SearchProgress>
    {
        public double Seconds => Stopwatch.GetElapsedTime(launch).TotalSeconds;

        public double? Reached { get; private set; }

        public void Report(SearchProgress value) => Reached ??= value.Steps <= target ? Seconds : null;
    }
}
