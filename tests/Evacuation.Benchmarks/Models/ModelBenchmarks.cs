using System.Diagnostics;
using System.Globalization;
using Evacuation.Benchmarks.Confluent;
using Evacuation.Cad;
using Evacuation.Cad.Sources.Models;
using Evacuation.Cad.Stacking;
using Evacuation.Engine;
using Evacuation.Ifc;
using Evacuation.Tests;
using static System.FormattableString;

namespace Evacuation.Benchmarks.Models;

/// <summary>Reading IFC models. Each side runs in a new process, and times itself by the clock.</summary>
internal static class ModelBenchmarks
{
    public const string ReadName = "read-model";

    // How far a read goes: to each storey's sections, or on to its doors, floor and stairs.
    private const string ToSections = "sections";
    private const string ToFloors = "floors";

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
            "First read",
            "web-ifc",
            "Ratio",
            "Warm",
            "web-ifc",
            "Ratio",
            "With floors and stairs, warm",
            "Ratio"
        );
        List<Times[]> all = [];
        foreach (string path in paths)
        {
            // web-ifc takes no zip file.
            using var folder = new ScratchFolder();
            string plain = folder.Put("model.ifc", IfcArchive.Unpack(File.ReadAllBytes(path)));
            all.Add([
                Ours(ToSections, plain, Reads),
                Median("node", script, peer, Invariant($"{Reads}"), plain),
                Ours(ToFloors, plain, Reads),
            ]);
            string name = Invariant(
                $"{Path.GetFileNameWithoutExtension(path)}, {new FileInfo(plain).Length / Megabyte:0.0} MB"
            );
            Row(name, all[^1][0], all[^1][1], all[^1][2]);
        }

        Row("All", Sum(0), Sum(1), Sum(2));

        Times Sum(int side) =>
            new(all.Sum(sides => sides[side].First), all.Sum(sides => sides[side].Warm), PeakBytes: 0);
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
            Times times = Ours(ToFloors, path, Reads);
            double peak = Ours(ToFloors, path, reads: 1).PeakBytes;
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
        List<double> seconds = [];
        while (seconds.Count < int.Parse(args[0], CultureInfo.InvariantCulture))
        {
            var clock = Stopwatch.StartNew();
            if (args[2] == ToSections)
                CutSections(args[1]);
            else
                FindFloors(args[1]);
            seconds.Add(clock.Elapsed.TotalSeconds);
        }

        Console.WriteLine(string.Join(' ', seconds.Select(time => Invariant($"{time}"))));
        Console.WriteLine(Process.GetCurrentProcess().PeakWorkingSet64);
    }

    private static void CutSections(string path)
    {
        IfcModel model = IfcModel.Read(File.ReadAllBytes(path));
        var parts = new ModelParts(model, ignored: []);
        SideBySide.Map(new ModelLevels(model, parts).All, level =>
            new Tiers(level.Decks, Footprint.Empty).All is [_, ..] tiers
                ? new LevelSection(parts, tiers, Footprint.Empty)
                : null
        );
    }

    private static void FindFloors(string path)
    {
        var settings = new PlanSettings();
        ModelFile.Use(path, settings, StoreyOrder.GroundAmong, reader => reader.Read(_ => settings, default));
    }

    private static void Row(string name, Times sections, Times peer, Times floors) =>
        ResultTable.Row(
            $"{name}",
            $"{sections.First:0.00} s",
            $"{peer.First:0.00} s",
            $"{peer.First / sections.First:0.0}",
            $"{sections.Warm:0.00} s",
            $"{peer.Warm:0.00} s",
            $"{peer.Warm / sections.Warm:0.0}",
            $"{floors.Warm:0.00} s",
            $"{peer.Warm / floors.Warm:0.0}"
        );

    private static Times Ours(string howFar, string path, int reads) =>
        Median(Environment.ProcessPath!, ReadName, Invariant($"{reads}"), path, howFar);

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
