using System.Diagnostics;
using Evacuation.Benchmarks.Models;
using Evacuation.Cad.Settings;
using Evacuation.Tests;
using static System.FormattableString;

namespace Evacuation.Benchmarks.Commands;

/// <summary>The command as a user meets it: batches, start-up and refusals.</summary>
internal static class CommandBenchmarks
{
    private const int Drawings = 100;
    private const int BatchRounds = 3;
    private const int StartUpRounds = 9;
    private const int RefusalRounds = 3;

    private static readonly string[] RefusedKinds =
    [
        "self insert",
        "deep",
        "doubling",
        "minsert",
        "repeated polyline",
        "repeated circle",
        "NaN",
        "1e300",
        "vast floor",
        "vast site",
    ];

    /// <summary>
    /// A hundred drawings on one core and on two, in turns. The arguments are drawings to repeat; by default the
    /// samples.
    /// </summary>
    public static void Batch(string[] paths)
    {
        using var folder = new ScratchFolder();
        string[] samples = [.. Directory.GetFiles(RawDxf.Sample(""), "*.dxf").Order(StringComparer.Ordinal)];
        FillWithCopies(folder, paths.Length > 0 ? paths : samples);

        string[] plan = ["plan", folder["in"], "--out", folder["out"]];
        List<EvacRun> onOne = [];
        List<EvacRun> onTwo = [];
        for (int round = 0; round < BatchRounds; round++)
        {
            onOne.Add(OnCores(1, [.. plan, "--force"]));
            onTwo.Add(OnCores(2, [.. plan, "--force"]));
        }

        EvacRun one = EvacRun.Median(onOne);
        Console.WriteLine("| Run | Time | Speed-up | Peak memory after 25 drawings | After 50 | After 100 |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        Print("One core", one);
        Print("Two cores", EvacRun.Median(onTwo));
        Print("Two cores, all up to date", OnCores(2, plan));

        void Print(string name, EvacRun run)
        {
            string time = Invariant($"{run.Seconds:0.0} s | {one.Seconds / run.Seconds:0.00}");
            string[] peaks = [Megabytes(run.PeakAtLine[24]), Megabytes(run.PeakAtLine[49]), Megabytes(run.PeakBytes)];
            Console.WriteLine($"| {name} | {time} | {string.Join(" | ", peaks)} |");
        }
    }

    public static void StartUp(string[] _)
    {
        using var folder = new ScratchFolder();
        string[] plan = ["plan", RawDxf.Sample("office.dxf"), "--out", folder.Root];
        string[] times = [Time(["--version"]), Time([.. plan, "--force"]), Time(plan)];
        Console.WriteLine("| `--version` | Plan the sample office | Find it up to date |\n|--:|--:|--:|");
        Console.WriteLine($"| {string.Join(" | ", times)} |");

        static string Time(string[] command) =>
            Invariant($"{Median(StartUpRounds, status: 0, command).Seconds:0.00} s");
    }

    public static void Refusals(string[] _)
    {
        using var folder = new ScratchFolder();
        Console.WriteLine("| Input | Refused in | Peak memory |\n|---|--:|--:|");
        foreach (string kind in RefusedKinds)
            Refuse(kind, "plan", folder.Put("floor.dxf", PastLimits.Drawing(kind)), "--units", "m");
        foreach (var (kind, bytes) in RefusedModels.All())
            Refuse(kind, "building", folder.Put("model.ifc", bytes), "--exits", "auto");

        static void Refuse(string kind, params string[] command)
        {
            EvacRun run = Median(RefusalRounds, status: 2, command);
            Console.WriteLine(Invariant($"| {kind} | {run.Seconds:0.00} s | {Megabytes(run.PeakBytes)} |"));
        }
    }

    private static void FillWithCopies(ScratchFolder folder, string[] paths)
    {
        for (int i = 0; i < Drawings; i++)
        {
            string source = paths[i % paths.Length];
            string copy = folder.Put(Invariant($"in/{i:000}.dxf"), File.ReadAllBytes(source));
            if (File.Exists(SettingsFile.PathFor(source)))
                File.Copy(SettingsFile.PathFor(source), SettingsFile.PathFor(copy));
        }
    }

    private static EvacRun Median(int rounds, int status, string[] command) =>
        EvacRun.Median(Enumerable.Range(0, rounds).Select(_ => EvacRun.Launch(status, command)));

    private static string Megabytes(long bytes) => Invariant($"{bytes / 1e6:0} MB");

    // The new process inherits the affinity, so its runtime sees only those cores from its start.
    private static EvacRun OnCores(int cores, string[] arguments)
    {
        using var self = Process.GetCurrentProcess();
        long all = SwapAffinity(self, allowed =>
            Enumerable.Range(0, 64).Select(core => 1L << core).Where(bit => (allowed & bit) != 0).Take(cores).Sum()
        );
        EvacRun run = EvacRun.Launch(0, arguments);
        SwapAffinity(self, _ => all);
        return run;
    }

    private static long SwapAffinity(Process process, Func<long, long> choose)
    {
        if (OperatingSystem.IsLinux() || OperatingSystem.IsWindows())
        {
            long before = process.ProcessorAffinity;
            process.ProcessorAffinity = (nint)choose(before);
            return before;
        }

        throw new PlatformNotSupportedException("Only Linux and Windows can keep a process to some cores.");
    }
}
