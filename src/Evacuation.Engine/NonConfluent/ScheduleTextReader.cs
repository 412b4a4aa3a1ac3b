namespace Evacuation.Engine;

/// <summary>Reads the frames of a <see cref="ScheduleText"/> one at a time, and replays each.</summary>
internal sealed class ScheduleTextReader(TextGrid grid)
{
    private readonly Cell[] cells = grid.Floor.Cells;
    private readonly ScheduleReplay replay = new(grid.Floor);
    private readonly List<Move> moves = [];
    private int framesRead;

    // Where the latest frame begins in the text, from 0.
    private int firstLineOfFrame;

    /// <inheritdoc cref="ScheduleText.Replay"/>
    public (int Steps, PlanFault? Fault) Replay(IEnumerable<string> lines)
    {
        foreach (var (firstLine, rows) in Frames(lines))
        {
            framesRead++;
            firstLineOfFrame = firstLine;
            if (ReadMoves(rows) is { } wrongMark)
                return (0, PlacedInText(wrongMark));
            if (replay.Step(moves) is { } wrongMove)
                return (0, PlacedInText(wrongMove));
        }

        if (replay.Finish() is { } leftBehind)
            return (0, PlacedInText(leftBehind));
        return (framesRead, null);
    }

    private static bool ComesBefore(Cell place, Cell other) =>
        place.Y < other.Y || (place.Y == other.Y && place.X < other.X);

    // A blank line ends a frame, unless the grid's own row is blank there. The list of rows is reused.
    private IEnumerable<(int FirstLine, List<string> Rows)> Frames(IEnumerable<string> lines)
    {
        var rows = new List<string>();
        int number = 0;
        foreach (string line in lines.Append(""))
        {
            bool endsFrame = ScheduleText.IsBlank(line) && !IsBlankInGrid(rows.Count);
            if (endsFrame)
            {
                if (!rows.TrueForAll(ScheduleText.IsBlank))
                    yield return (number - rows.Count, rows);
                rows.Clear();
            }
            else
            {
                rows.Add(line);
            }

            number++;
        }
    }

    private bool IsBlankInGrid(int y) => y < grid.Rows.Length && ScheduleText.IsBlank(grid.Rows[y]);

    // The cells are numbered in reading order, so each mark must be that of the next cell.
    private PlanFault? ReadMoves(List<string> rows)
    {
        moves.Clear();
        int cell = 0;
        for (int y = 0; y < rows.Count; y++)
        {
            for (int x = 0; x < rows[y].Length; x++)
            {
                char mark = rows[y][x];
                if (TextGrid.IsWall(mark))
                    continue;
                if (ReadMark(mark, new Cell(x, y), cell) is { } fault)
                    return fault;
                cell++;
            }
        }

        return cell < cells.Length ? Unmarked(cell) : null;
    }

    private PlanFault? ReadMark(char mark, Cell place, int cell)
    {
        int action = ScheduleText.Marks.IndexOf(mark);
        if (action < 0)
            throw UnknownMark(mark, place);
        if (cell == cells.Length || ComesBefore(place, cells[cell]))
            return new PlanFault(place, $"the schedule has '{mark}' where the grid has wall");
        if (cells[cell] != place)
            return Unmarked(cell);

        bool isMarkedEmpty = action == Move.Nobody;
        bool isOccupied = replay.IsOccupied(cell);
        if (isMarkedEmpty && isOccupied)
            return new PlanFault(place, "someone is in this cell, which is marked empty");
        if (!isMarkedEmpty && !isOccupied)
            return new PlanFault(place, $"nobody is in this cell, which is marked '{mark}'");

        if (!isMarkedEmpty && action != Move.Wait)
            moves.Add(new Move(cell, action));
        return null;
    }

    private PlanFault Unmarked(int cell) => new(cells[cell], "this floor cell has no mark");

    private FormatException UnknownMark(char mark, Cell place) =>
        new(
            $"{TextGrid.Place(InText(place))}: {TextGrid.Quote(mark)} has no meaning in a schedule. "
                + "Use ^ v < > to move, o to wait, x to leave and . for an empty cell."
        );

    private PlanFault PlacedInText(PlanFault fault) =>
        new(InText(fault.Place), $"in step {framesRead}, {fault.Reason}");

    private Cell InText(Cell place) => place with { Y = firstLineOfFrame + place.Y };
}
