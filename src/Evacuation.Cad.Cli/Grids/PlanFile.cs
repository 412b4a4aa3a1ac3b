using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>Replays a file that holds a confluent plan or a schedule, telling which from its marks.</summary>
internal static class PlanFile
{
    // A schedule can be far larger than memory, so files beyond this size are read line by line.
    private const long MostBytesReadAtOnce = 1 << 22;

    public static (int Steps, PlanFault? Fault) Replay(TextGrid grid, string path)
    {
        try
        {
            bool isLarge = File.Exists(path) && new FileInfo(path).Length > MostBytesReadAtOnce;
            if (isLarge && ScheduleText.IsSchedule(File.ReadLines(path)))
                return ScheduleText.Replay(grid, File.ReadLines(path));
        }
        catch (FormatException fault)
        {
            throw Refusal.OfFile(fault.Message, fault);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw Refusal.OfFile($"Cannot read the file: {fault.Message}", fault);
        }

        return GridFiles.Read(path, text => ReplayText(grid, text));
    }

    private static (int Steps, PlanFault? Fault) ReplayText(TextGrid grid, string text)
    {
        string[] lines = TextGrid.SplitRows(text);
        if (ScheduleText.IsSchedule(lines))
            return ScheduleText.Replay(grid, lines);

        PlanReplay replay = PlanText.Replay(grid, text);
        return (replay.Steps, replay.Fault);
    }
}
