using System.Diagnostics;
using System.Globalization;
using Evacuation.Benchmarks.Confluent;
using Evacuation.Cad;
using Evacuation.Cad.Sources.Models;
using Evacuation.Cad.Stacking;
using Evacuation.Ifc;
using Evacuation.Tests;
using static System.FormattableString;

namespace Evacuation.Benchmarks.Models;

/// <summary>
/// From an IFC file to its storeys' sections, floors and stairs. Each side runs in a new process, and times itself by
/// the clock.
/// </summary>
internal static class ModelBenchmarks
{
    public const string ReadName = "read-model";
    private const int Launches = 3;

    /// <summary>
    /// How often one process reads a model. The first time includes compiling, and the fastest does not.
    /// </summary>
    private const int Reads = 6;
    private const double Megabyte = 1e6;

    /// <summary>
    /// The arguments are models. The variable WEB_IFC names a folder in which npm has installed web-ifc.
    /// </summary>
    public static void BesideWebIfc(string[] paths)
    {
        string peer = Environment.GetEnvironmentVariable("WEB_IFC")
            ?? throw new InvalidOperationException("Set WEB_IFC.");
        string script = Path.Combine(AppContext.BaseDirectory, "Models", "web_ifc_peer.mjs");
        ResultTable.Header(
            true,
            "Model",
            "Size",
            "Ours, first read",
            "web-ifc",
            "Ratio",
            "Ours, warm",
            "web-ifc",
            "Ratio"
        );
        List<(Times Ours, Times Peer)> all = [];
        foreach (string path in paths)
        {
            // web-ifc takes no zip file.
            using var folder = new ScratchFolder();
            string plain = folder.Put("model.ifc", IfcArchive.Unpack(File.ReadAllBytes(path)));
            all.Add((Ours(plain, Reads), Median("node", script, peer, Invariant($"{Reads}"), plain)));
            Row(Path.GetFileNameWithoutExtension(path), new FileInfo(plain).Length, all[^1].Ours, all[^1].Peer);
        }

        Row("All", size: null, Sum(all.ConvertAll(pair => pair.Ours)), Sum(all.ConvertAll(pair => pair.Peer)));
    }

    public static void Scale(string[] _)
    {
        ResultTable.Header(true, "Model", "Size", "First read", "Growth", "Warm", "Growth", "Peak memory", "Growth");
        (string Name, int Storeys, int Rows, int Rooms)[] models =
        [
            ("3 storeys of 120 rooms", 3, 4, 30),
            ("30 storeys of 120 rooms", 30, 4, 30),
            ("3 storeys of 1,200 rooms", 3, 12, 100),
        ];
        (Times Times, double Peak)? first = null;
        foreach (var (name, storeys, rows, rooms) in models)
        {
            using var folder = new ScratchFolder();
            string path = folder.Put("model.ifc", GeneratedModel.Bytes(storeys, rows, rooms));
            Times times = Ours(path, Reads);
            double peak = Ours(path, reads: 1).PeakBytes;
            var small = first ??= (times, peak);
            ResultTable.Row(
                $"{name}",
                $"{new FileInfo(path).Length / Megabyte:0.0} MB",
                $"{times.First:0.00} s",
                $"{times.First / small.Times.First:0.0}",
                $"{times.Warm:0.00} s",
                $"{times.Warm / small.Times.Warm:0.0}",
                $"{peak / Megabyte:0} MB",
                $"{peak / small.Peak:0.0}"
            );
        }
    }

    /// <summary>
    /// The new process's side: prints the seconds of each read, and then its peak working set on a new line.
    /// </summary>
    public static void Read(string[] args)
    {
        var settings = new PlanSettings();
        List<double> seconds = [];
        while (seconds.Count < int.Parse(args[0], CultureInfo.InvariantCulture))
        {
            var clock = Stopwatch.StartNew();
            ModelFile.Use(args[1], settings, StoreyOrder.GroundAmong, reader => reader.Read(_ => settings, default));
            seconds.Add(clock.Elapsed.TotalSeconds);
        }

        Console.WriteLine(string.Join(' ', seconds.Select(time => Invariant($"{time}"))));
        Console.WriteLine(Process.GetCurrentProcess().PeakWorkingSet64);
    }

    private static void Row(string name, long? size, Times ours, Times peer) =>
        ResultTable.Row(
            $"{name}",
            $"{size / Megabyte:0.0 MB}",
            $"{ours.First:0.00} s",
            $"{peer.First:0.00} s",
            $"{peer.First / ours.First:0.0}",
            $"{ours.Warm:0.00} s",
            $"{peer.Warm:0.00} s",
            $"{peer.Warm / ours.Warm:0.0}"
        );

    private static Times Sum(List<Times> all) =>
        new(all.Sum(times => times.First), all.Sum(times => times.Warm), PeakBytes: 0);

    private static Times Ours(string path, int reads) =>
        Median(Environment.ProcessPath!, ReadName, Invariant($"{reads}"), path);

    private static Times Median(string program, params string[] arguments)
    {
        List<Times> all = [.. Enumerable.Range(0, Launches).Select(_ => Launch(program, arguments))];
        return new Times(Of(times => times.First), Of(times => times.Warm), Of(times => times.PeakBytes));

        double Of(Func<Times, double> figure) => all.Select(figure).Order().ElementAt(Launches / 2);
    }

    private static Times Launch(string program, string[] arguments)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true }
        )!;
        string[] lines = process.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        process.WaitForExit();
        if (process.ExitCode != 0)
            throw new InvalidOperationException($"{program} ended with status {process.ExitCode}.");

        double[] seconds = [.. lines[0].Split(' ').Select(Number)];
        return new Times(seconds[0], seconds.Min(), lines.Skip(1).Sum(Number));

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }

    private sealed record Times(double First, double Warm, double PeakBytes);
}
