using Evacuation.Benchmarks.Confluent;
using Evacuation.Benchmarks.Drawings;

namespace Evacuation.Benchmarks.Commands;

/// <summary>The plan to sign at 3 m² a person, from the launch of the command until its files are written.</summary>
internal static class SecondsBenchmarks
{
    private const int Runs = 5;

    /// <summary>The second has ten times the rooms of the first.</summary>
    private static readonly int[] RoomsPerSide = [12, 38];

    /// <summary>
    /// Against the program that the variable PEER names, in turns, so that both meet the same machine.
    /// </summary>
    public static void Speed(string[] paths)
    {
        string peer = Environment.GetEnvironmentVariable("PEER")
            ?? throw new InvalidOperationException("Set PEER to the evac program to compare with.");
        ResultTable.Header(true, "Drawing", "Peer", "Ours", "Ratio");
        double peerSum = 0;
        double ourSum = 0;
        foreach (string path in paths)
        {
            var turns = Enumerable.Range(0, Runs).Select(_ => (Peer: Plan(path, peer), Ours: Plan(path))).ToList();
            double theirs = EvacRun.Median(turns.Select(turn => turn.Peer)).Seconds;
            double ours = EvacRun.Median(turns.Select(turn => turn.Ours)).Seconds;
            Row(Path.GetFileNameWithoutExtension(path), theirs, ours);
            peerSum += theirs;
            ourSum += ours;
        }

        Row("All", peerSum, ourSum);

        static void Row(string name, double theirs, double ours) =>
            ResultTable.Row($"{name}", $"{theirs:0.00} s", $"{ours:0.00} s", $"{theirs / ours:0.0}");
    }

    public static void Scale(string[] _)
    {
        ResultTable.Header(false, "Rooms", "Time", "Growth in time");
        double? first = null;
        foreach (int side in RoomsPerSide)
        {
            using var drawing = new GeneratedDrawing(side);
            double seconds = EvacRun.Median(Enumerable.Range(0, Runs).Select(_ => Plan(drawing.Path))).Seconds;
            first ??= seconds;
            ResultTable.Row($"{side * side}", $"{seconds:0.00} s", $"{seconds / first:0.0}");
        }
    }

    private static EvacRun Plan(string path, string? program = null)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            string[] arguments = ["plan", path, "--occupancy", "3", "--keep-rooms", "--out", folder.FullName];
            return program is null ? EvacRun.Launch(0, arguments) : EvacRun.LaunchProgram(program, 0, arguments);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
