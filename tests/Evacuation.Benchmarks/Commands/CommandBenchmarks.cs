using System.Diagnostics;
using Evacuation.Cad.Settings;
using Evacuation.Tests;
using static System.FormattableString;

namespace Evacuation.Benchmarks.Commands;

/// <summary>The command as a user meets it: batches, start-up and refusals.</summary>
internal static class CommandBenchmarks
{
    private const int Drawings = 100,
        BatchRounds = 3;

    /// <summary>A hundred drawings on one core and on two, in turns. The arguments are drawings to repeat; by default the samples.</summary>
    public static void Batch(string[] paths)
    {
        using var folder = new ScratchFolder();
        paths =
            paths.Length > 0
                ? paths
                : [.. Directory.GetFiles(RawDxf.Sample(""), "*.dxf").Order(StringComparer.Ordinal)];
        for (int i = 0; i < Drawings; i++)
        {
            string source = paths[i % paths.Length],
                copy = folder.Put(Invariant($"in/{i:000}.dxf"), File.ReadAllBytes(source));
            if (File.Exists(SettingsFile.PathFor(source)))
                File.Copy(SettingsFile.PathFor(source), SettingsFile.PathFor(copy));
        }

        string[] plan = ["plan", folder["in"], "--out", folder["out"]];
        (EvacRun One, EvacRun Two)[] rounds =
        [
            .. Enumerable
                .Range(0, BatchRounds)
                .Select(_ => (OnCores(1, [.. plan, "--force"]), OnCores(2, [.. plan, "--force"]))),
        ];
        EvacRun one = EvacRun.Median(rounds.Select(round => round.One)),
            two = EvacRun.Median(rounds.Select(round => round.Two));
        Console.WriteLine(
            "| Run | Time | Speed-up | Peak memory after 25 drawings | After 50 | After 100 |\n|---|--:|--:|--:|--:|--:|"
        );
        foreach (
            var (name, run) in new[]
            {
                ("One core", one),
                ("Two cores", two),
                ("Two cores, all up to date", OnCores(2, plan)),
            }
        )
        {
            Console.WriteLine(
                Invariant(
                    $"| {name} | {run.Seconds:0.0} s | {one.Seconds / run.Seconds:0.00} | {run.PeakAtLine[24] / 1e6:0} MB | {run.PeakAtLine[49] / 1e6:0} MB | {run.PeakBytes / 1e6:0} MB |"
                )
            );
        }
    }

    public static void StartUp(string[] _)
    {
        using var folder = new ScratchFolder();
        string[] plan = ["plan", RawDxf.Sample("office.dxf"), "--out", folder.Root];
        string[][] commands =
        [
            ["--version"],
            [.. plan, "--force"],
            plan,
        ];
        Console.WriteLine("| `--version` | Plan the sample office | Find it up to date |\n|--:|--:|--:|");
        Console.WriteLine(
            string.Concat(
                commands.Select(command =>
                    Invariant(
                        $"| {EvacRun.Median(Enumerable.Range(0, 9).Select(_ => EvacRun.Launch(0, command))).Seconds:0.00} s "
                    )
                )
            ) + "|"
        );
    }

    public static void Refusals(string[] _)
    {
        using var folder = new ScratchFolder();
        Console.WriteLine("| Drawing | Refused in | Peak memory |\n|---|--:|--:|");
        foreach (
            string kind in new[]
            {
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
            }
        )
        {
            string path = folder.Put("floor.dxf", PastLimits.Drawing(kind));
            EvacRun run = EvacRun.Median(
                Enumerable.Range(0, 3).Select(_ => EvacRun.Launch(2, "plan", path, "--units", "m"))
            );
            Console.WriteLine(Invariant($"| {kind} | {run.Seconds:0.00} s | {run.PeakBytes / 1e6:0} MB |"));
        }
    }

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
