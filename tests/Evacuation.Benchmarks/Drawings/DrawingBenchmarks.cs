using System.Diagnostics;
using System.Globalization;
using Evacuation.Benchmarks.Confluent;
using Evacuation.Benchmarks.Exact;
using Evacuation.Cad;
using Evacuation.Cad.Import;
using static System.FormattableString;

namespace Evacuation.Benchmarks.Drawings;

/// <summary>Reading and importing drawings, beside ezdxf. The variable PYTHON names an interpreter that has it.</summary>
internal static class DrawingBenchmarks
{
    public const string ColdReadName = "cold-read";

    private const int Runs = 3;

    /// <summary>A 30 MB drawing, read in a new process so that compiling the reader counts.</summary>
    public static void Read(string[] _) => WithGenerated(92, path =>
        {
            string[] self =
                Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
                    ? [typeof(DrawingBenchmarks).Assembly.Location]
                    : [];
            double[] ours = Enumerable
                .Range(0, Runs)
                .Select(_ => Numbers(ColdRun.Output(Environment.ProcessPath!, [.. self, ColdReadName, path], "")))
                .MinBy(run => run[0])!;
            double peer = Peer("read", path),
                size = new FileInfo(path).Length;
            Console.WriteLine(
                "| File | Ours | `ezdxf.readfile` | Ratio | Our peak memory | Over the file's size |\n|--:|--:|--:|--:|--:|--:|"
            );
            Console.WriteLine(
                Invariant(
                    $"| {size / 1e6:0.0} MB | {ours[0]:0.00} s | {peer:0.0} s | {peer / ours[0]:0} | {ours[1] / 1e6:0} MB | {ours[1] / size:0.0} |"
                )
            );
        });

    /// <summary>The new process's side: prints the processor seconds and the peak working set.</summary>
    public static void ColdRead(string[] args)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        DrawingSource source = DrawingSource.Open(args[0]);
        Console.WriteLine(
            Invariant(
                $"{(Environment.CpuUsage.TotalTime - start).TotalSeconds} {Process.GetCurrentProcess().PeakWorkingSet64} {source.Document.ModelSpace.Count}"
            )
        );
    }

    public static void ImportScale(string[] _) => WithGenerated(12, small => WithGenerated(38, large =>
            {
                double[] seconds = CpuTime.Medians(5, () => Import(small), () => Import(large));
                int[] cells =
                [
                    .. new[] { small, large }.Select(path => Import(path).Sites.Sum(site => site.Floor!.CellCount)),
                ];
                Console.WriteLine("| Cells | Import | Growth in cells | Growth in time |\n|--:|--:|--:|--:|");
                for (int i = 0; i < 2; i++)
                {
                    Console.WriteLine(
                        Invariant(
                            $"| {cells[i]} | {seconds[i]:0.000} s | {(double)cells[i] / cells[0]:0.0} | {seconds[i] / seconds[0]:0.0} |"
                        )
                    );
                }
            }));

    /// <summary>The arguments are drawings. Each is read and imported with the settings beside it; both sides are warm.</summary>
    public static void ImportFiles(string[] paths)
    {
        Console.WriteLine("| Drawing | Our read and import | ezdxf's open and flatten | Ratio |\n|---|--:|--:|--:|");
        foreach (string path in paths)
        {
            double ours = CpuTime.Medians(Runs, () => Import(path))[0],
                peer = Peer("flatten", path);
            Console.WriteLine(
                Invariant(
                    $"| {Path.GetFileNameWithoutExtension(path)} | {ours * 1000:0} ms | {peer * 1000:0} ms | {peer / ours:0.0} |"
                )
            );
        }
    }

    private static Survey Import(string path)
    {
        PlanSettings settings = Cad.Settings.SettingsFile.Load(Cad.Settings.SettingsFile.Beside(path));
        Survey survey = Importer.Import(DrawingSource.Open(path), settings);
        return survey.Problem is null ? survey : throw new InvalidOperationException($"{path}: {survey.Problem}");
    }

    private static double Peer(string task, string path) =>
        Numbers(
            ColdRun.Output(
                Environment.GetEnvironmentVariable("PYTHON") ?? "python3",
                [Path.Combine(AppContext.BaseDirectory, "Drawings", "ezdxf_peer.py"), task, path, $"{Runs}"],
                ""
            )
        )[0];

    private static double[] Numbers(string line) =>
        [.. line.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];

    private static void WithGenerated(int roomsPerSide, Action<string> use)
    {
        string path = Path.GetTempFileName();
        try
        {
            GeneratedDrawing.Write(path, roomsPerSide);
            use(path);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
