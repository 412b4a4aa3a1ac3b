using System.Diagnostics;
using System.Globalization;
using Evacuation.Benchmarks.Commands;
using Evacuation.Benchmarks.Confluent;
using Evacuation.Benchmarks.Exact;
using Evacuation.Cad;
using Evacuation.Cad.Sources.Drawings;
using static System.FormattableString;
using static Evacuation.Benchmarks.Drawings.CrowdedDrawing;

namespace Evacuation.Benchmarks.Drawings;

/// <summary>
/// Reading and importing drawings, beside ezdxf. The variable PYTHON names an interpreter that has it.
/// </summary>
internal static class DrawingBenchmarks
{
    public const string ColdReadName = "cold-read";

    private const int Runs = 3;
    private const int ScaleRuns = 5;
    private const double Megabyte = 1e6;

    /// <summary>A 30 MB drawing, read in a new process so that compiling the reader counts.</summary>
    public static void Read(string[] _)
    {
        using var drawing = new GeneratedDrawing(roomsPerSide: 92);
        var (seconds, peakBytes) = Enumerable.Range(0, Runs).Select(_ => ReadInNewProcess(drawing.Path)).Min();
        double peer = Peer("read", drawing.Path);
        double size = new FileInfo(drawing.Path).Length;
        ResultTable.Header(
            false,
            "File",
            "Ours",
            "`ezdxf.readfile`",
            "Ratio",
            "Our peak memory",
            "Over the file's size"
        );
        ResultTable.Row(
            $"{size / Megabyte:0.0} MB",
            $"{seconds:0.00} s",
            $"{peer:0.0} s",
            $"{peer / seconds:0}",
            $"{peakBytes / Megabyte:0} MB",
            $"{peakBytes / size:0.0}"
        );
    }

    /// <summary>The new process's side: prints the processor seconds and the peak working set.</summary>
    public static void ColdRead(string[] args)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        DxfFile file = DxfFile.Open(args[0]);
        double seconds = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
        long peakBytes = Process.GetCurrentProcess().PeakWorkingSet64;
        Console.WriteLine(Invariant($"{seconds} {peakBytes} {file.Document.ModelSpace.Count}"));
    }

    public static void ImportScale(string[] _)
    {
        using var small = new GeneratedDrawing(roomsPerSide: 12);
        using var large = new GeneratedDrawing(roomsPerSide: 38);
        double[] seconds = CpuTime.Medians(ScaleRuns, () => Import(small.Path), () => Import(large.Path));
        int[] cells = [Cells(small.Path), Cells(large.Path)];
        ResultTable.Header(false, "Cells", "Import", "Growth in cells", "Growth in time");
        for (int i = 0; i < cells.Length; i++)
        {
            ResultTable.Row(
                $"{cells[i]}",
                $"{seconds[i]:0.000} s",
                $"{(double)cells[i] / cells[0]:0.0}",
                $"{seconds[i] / seconds[0]:0.0}"
            );
        }

        static int Cells(string path) => Import(path).Storeys.Sum(storey => storey.Floor.CellCount);
    }

    /// <summary>
    /// The arguments are drawings. Each is read and imported with the settings beside it; both sides are warm.
    /// </summary>
    public static void ImportFiles(string[] paths)
    {
        ResultTable.Header(true, "Drawing", "Our read and import", "ezdxf's open and flatten", "Ratio");
        foreach (string path in paths)
        {
            double ours = CpuTime.Medians(Runs, () => Import(path))[0];
            double peer = Peer("flatten", path);
            ResultTable.Row(
                $"{Path.GetFileNameWithoutExtension(path)}",
                $"{ours * 1000:0} ms",
                $"{peer * 1000:0} ms",
                $"{peer / ours:0.0}"
            );
        }
    }

    /// <summary>The whole command, from its launch, on drawings that are crowded with small shapes.</summary>
    public static void Crowds(string[] _)
    {
        const int Outlines = 99_000;
        Crowd[] crowds =
        [
            new("None", 0, "A-WALL", 2, 0, Where.InWalls),
            new("Strokes of stipple in the walls", 64_000, "A-WALL", 2, 50, Where.InWalls),
            new("Triangles in the walls", Outlines, "A-WALL", 3, 80, Where.InWalls),
            new("Squares all over the floor, on a nameless layer", Outlines, "Layer1", 4, 100, Where.OnFloor),
            new("Squares 0.6 m apart, on a nameless layer", Outlines, "Layer1", 4, 450, Where.SpreadOut),
            new("Squares 0.6 m apart, on a furniture layer", Outlines, "A-FURN", 4, 450, Where.SpreadOut),
            new("Squares 0.6 m apart, on the wall layer", Outlines, "A-WALL", 4, 300, Where.SpreadOut),
        ];
        ResultTable.Header(true, "Small shapes", "How many", "`evac inspect`", "`ezdxf.readfile`", "Ratio");
        foreach (Crowd crowd in crowds)
        {
            using var drawing = new CrowdedDrawing(crowd);
            double ours = EvacRun
                .Median(Enumerable.Range(0, Runs).Select(_ => EvacRun.Launch(0, "inspect", drawing.Path, "--json")))
                .Seconds;
            double peer = Peer("read", drawing.Path);
            ResultTable.Row(
                $"{crowd.Name}",
                $"{crowd.Count:N0}",
                $"{ours:0.0} s",
                $"{peer:0.0} s",
                $"{peer / ours:0.0}"
            );
        }
    }

    public static Cad.Model.Building Import(string path)
    {
        DrawingInspection inspection = DrawingPlanner.Inspect(path, PlanSettings.ForDrawing(path));
        return inspection.Problem is { } problem ? throw problem : inspection.Understanding.Building;
    }

    private static (double Seconds, double PeakBytes) ReadInNewProcess(string path)
    {
        string program = Environment.ProcessPath!;
        string[] assembly =
            Path.GetFileNameWithoutExtension(program) == "dotnet" ? [typeof(DrawingBenchmarks).Assembly.Location] : [];
        double[] figures = Numbers(ColdRun.Output(program, [.. assembly, ColdReadName, path], ""));
        return (figures[0], figures[1]);
    }

    private static double Peer(string task, string path)
    {
        string python = Environment.GetEnvironmentVariable("PYTHON") ?? "python3";
        string script = Path.Combine(AppContext.BaseDirectory, "Drawings", "ezdxf_peer.py");
        return Numbers(ColdRun.Output(python, [script, task, path, $"{Runs}"], ""))[0];
    }

    private static double[] Numbers(string line) =>
        [.. line.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
}
