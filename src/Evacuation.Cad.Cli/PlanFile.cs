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
            if (
                File.Exists(path)
                && new FileInfo(path).Length > MostBytesReadAtOnce
                && ScheduleText.IsSchedule(File.ReadLines(path))
            )
            {
                return ScheduleText.Replay(grid, File.ReadLines(path));
            }
        }
        catch (FormatException fault)
        {
            throw new BadInputException(fault.Message, fault);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"Cannot read the file: {fault.Message}", fault);
        }

        return GridFiles.Read(path, text =>
        {
            string[] lines = TextGrid.SplitRows(text);
            if (ScheduleText.IsSchedule(lines))
                return ScheduleText.Replay(grid, lines);
            var replay = PlanText.Replay(grid, text);
            return (replay.Steps, replay.Fault);
        });
    }
}
