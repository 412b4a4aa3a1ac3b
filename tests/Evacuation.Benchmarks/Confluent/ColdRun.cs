using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using Evacuation.Engine;

namespace Evacuation.Benchmarks.Confluent;

/// <summary>
/// One search at the default effort in a new process, so that starting the runtime, compiling and parsing all count.
/// </summary>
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
        bool isHosted = Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet";
        string[] self = isHosted ? [typeof(ColdRun).Assembly.Location] : [];
        string[] arguments = [.. self, Name, gridPath, $"{target}", $"{Stopwatch.GetTimestamp()}"];
        return JsonSerializer.Deserialize<ColdRun>(Output(Environment.ProcessPath!, arguments, ""))!;
    }

    /// <summary>The new process's side. Arguments: the grid's path, the target and the launch's timestamp.</summary>
    public static void Run(string[] args)
    {
        int target = int.Parse(args[1], CultureInfo.InvariantCulture);
        long launch = long.Parse(args[2], CultureInfo.InvariantCulture);
        var watch = new TargetWatch(target, launch);
        var grid = TextGrid.Parse(File.ReadAllText(args[0]));
        var plan = ConfluentPlanner.Plan(grid.Floor, progress: watch);
        double seconds = watch.Seconds;
        double walk = Building.WalkRatio(plan);
        long peakBytes = Process.GetCurrentProcess().PeakWorkingSet64;
        var result = new ColdRun(plan.Steps, plan.LowerBound, walk, watch.Reached, seconds, peakBytes);
        Console.WriteLine(JsonSerializer.Serialize(result));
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
        if (process.ExitCode != 0)
            throw new InvalidOperationException($"{program} ended with status {process.ExitCode}.");
        return output;
    }

    private sealed class TargetWatch(int target, long launch) : IProgress<SearchProgress>
    {
        public double Seconds => Stopwatch.GetElapsedTime(launch).TotalSeconds;

        public double? Reached { get; private set; }

        public void Report(SearchProgress value)
        {
            if (Reached is null && value.Steps <= target)
                Reached = Seconds;
        }
    }
}
