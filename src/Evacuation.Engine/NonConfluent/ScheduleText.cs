using System.Text;

namespace Evacuation.Engine;

/// <summary>A schedule as text: one grid for each step, with empty lines between. Only one step is ever in memory.</summary>
internal static class ScheduleText
{
    /// <summary>The mark for each act of a <see cref="Move"/>.</summary>
    private const string Marks = TextGrid.Arrows + "xo.";

    public static void Write(TextGrid grid, IEnumerable<List<Move>> steps, Stream stream)
    {
        // A blank row of the grid would read as the end of a step.
        string[] rows = [.. grid.Rows.Select(row => IsBlank(row) ? "#\n" : row + "\n")];
        var rowStarts = new int[rows.Length];
        for (int y = 1; y < rows.Length; y++)
            rowStarts[y] = rowStarts[y - 1] + rows[y - 1].Length;
        byte[] frame = Encoding.ASCII.GetBytes(string.Concat(rows));
        int[] places = Array.ConvertAll(grid.Floor.Cells, cell => rowStarts[cell.Y] + cell.X);
        for (int cell = 0; cell < places.Length; cell++)
            Mark(cell, Move.Wait);
        foreach (var (moves, step) in steps.Select((moves, step) => (moves, step)))
        {
            if (step > 0)
                stream.WriteByte((byte)'\n');
            moves.ForEach(move => Mark(move.Cell, move.Act));
            stream.Write(frame);
            moves.ForEach(move => Mark(move.Cell, Move.Nobody));
            foreach (var (cell, act) in moves.Where(move => move.Act != Move.Leave))
                Mark(grid.Floor.Around(cell)[act], Move.Wait);
        }

        void Mark(int cell, int act) => frame[places[cell]] = (byte)Marks[act];
    }

    /// <summary>Whether the lines begin a schedule and not a confluent plan, which always shows its lanes' letters.</summary>
    public static bool IsSchedule(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            if (line.AsSpan().IndexOfAnyInRange('A', 'Z') >= 0)
                return false;
            if (line.AsSpan().IndexOfAny(Marks[Move.Leave], Marks[Move.Wait]) >= 0)
                return true;
        }

        return false;
    }

    /// <summary>Returns the number of steps, or what is wrong and where in the text.</summary>
    /// <exception cref="FormatException">The text holds a mark that no schedule has.</exception>
    public static (int Steps, PlanFault? Fault) Replay(TextGrid grid, IEnumerable<string> lines)
    {
        var replay = new ScheduleReplay(grid.Floor);
        var moves = new List<Move>();
        var (steps, lastLine) = (0, 0);
        foreach (var (firstLine, rows) in Frames(grid, lines))
        {
            (steps, lastLine) = (steps + 1, firstLine);
            if ((ReadMoves(grid, rows, firstLine, replay, moves) ?? replay.Step(moves)) is { } fault)
                return (0, InText(fault));
        }

        return replay.Finish() is { } straggler ? (0, InText(straggler)) : (steps, null);

        PlanFault InText(PlanFault fault) =>
            new(fault.Place with { Y = lastLine + fault.Place.Y }, $"in step {steps}, {fault.Reason}");
    }

    private static bool IsBlank(string row) => !row.AsSpan().ContainsAnyExcept(' ');

    // A blank line ends a step, unless the grid's own row is blank there.
    private static IEnumerable<(int FirstLine, List<string> Rows)> Frames(TextGrid grid, IEnumerable<string> lines)
    {
        var rows = new List<string>();
        int number = 0;
        foreach (string line in lines.Append(""))
        {
            if (!IsBlank(line) || (rows.Count < grid.Rows.Length && IsBlank(grid.Rows[rows.Count])))
            {
                rows.Add(line);
            }
            else
            {
                if (!rows.TrueForAll(IsBlank))
                    yield return (number - rows.Count, rows);
                rows.Clear();
            }

            number++;
        }
    }

    private static PlanFault? ReadMoves(
        TextGrid grid,
        List<string> rows,
        int firstLine,
        ScheduleReplay replay,
        List<Move> moves
    )
    {
        moves.Clear();
        var cells = grid.Floor.Cells;
        int cell = 0;
        for (int y = 0; y < rows.Count; y++)
        {
            for (int x = 0; x < rows[y].Length; x++)
            {
                char mark = rows[y][x];
                if (TextGrid.IsWall(mark))
                    continue;
                var place = new Cell(x, y);
                int act = Marks.IndexOf(mark);
                if (act < 0)
                {
                    throw new FormatException(
                        $"{TextGrid.Place(place with { Y = firstLine + y })}: {TextGrid.Quote(mark)} has no meaning in a schedule. Use ^ v < > to move, o to wait, x to leave and . for an empty cell."
                    );
                }

                if (cell == cells.Length || (cells[cell].Y, cells[cell].X).CompareTo((y, x)) > 0)
                    return new PlanFault(place, $"the schedule has '{mark}' where the grid has wall");
                if (cells[cell] != place)
                    return Unmarked();
                if (replay.IsOccupied(cell) != (act != Move.Nobody))
                {
                    return new PlanFault(
                        place,
                        act == Move.Nobody
                            ? "someone is in this cell, which is marked empty"
                            : $"nobody is in this cell, which is marked '{mark}'"
                    );
                }

                if (act <= Move.Leave)
                    moves.Add(new Move(cell, act));
                cell++;
            }
        }

        return cell < cells.Length ? Unmarked() : null;

        PlanFault Unmarked() => new(cells[cell], "this floor cell has no mark");
    }
}
