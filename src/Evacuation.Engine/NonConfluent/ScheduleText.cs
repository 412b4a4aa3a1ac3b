using System.Text;

namespace Evacuation.Engine;

/// <summary>A schedule as text. Only one step is ever in memory.</summary>
/// <remarks>
/// Each step is a <b>frame</b>: the grid, with each cell marked by what its occupant does. Empty lines separate them.
/// </remarks>
internal static class ScheduleText
{
    /// <summary>The mark for each <see cref="Move.Action"/>.</summary>
    public const string Marks = TextGrid.Arrows + "xo.";

    public static void Write(TextGrid grid, IEnumerable<List<Move>> steps, Stream stream)
    {
        var frame = new Frame(grid);
        bool isFirst = true;
        foreach (var moves in steps)
        {
            if (!isFirst)
                stream.WriteByte((byte)'\n');
            isFirst = false;
            frame.Show(moves);
            stream.Write(frame.Bytes);
            frame.Complete(moves);
        }
    }

    /// <summary>Whether the lines begin a schedule. A confluent plan always shows its lanes' letters.</summary>
    public static bool IsSchedule(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            if (line.AsSpan().ContainsAnyInRange('A', 'Z'))
                return false;
            if (line.AsSpan().ContainsAny(Marks[Move.Leave], Marks[Move.Wait]))
                return true;
        }

        return false;
    }

    /// <summary>Returns the number of steps, or what is wrong and where in the text.</summary>
    /// <exception cref="FormatException">The text holds a mark that no schedule has.</exception>
    public static (int Steps, PlanFault? Fault) Replay(TextGrid grid, IEnumerable<string> lines) =>
        new ScheduleTextReader(grid).Replay(lines);

    public static bool IsBlank(string row) => !row.AsSpan().ContainsAnyExcept(' ');

    /// <summary>The text of one step, changed in place from each step to the next.</summary>
    private sealed class Frame
    {
        private readonly Floor floor;
        private readonly int[] offsetOfCell;

        public Frame(TextGrid grid)
        {
            floor = grid.Floor;

            // A blank row of the grid would read as the end of a step.
            string[] rows = [.. grid.Rows.Select(row => IsBlank(row) ? "#\n" : row + "\n")];
            var rowStarts = new int[rows.Length];
            for (int y = 1; y < rows.Length; y++)
                rowStarts[y] = rowStarts[y - 1] + rows[y - 1].Length;
            Bytes = Encoding.ASCII.GetBytes(string.Concat(rows));
            offsetOfCell = Array.ConvertAll(floor.Cells, cell => rowStarts[cell.Y] + cell.X);
            for (int cell = 0; cell < floor.CellCount; cell++)
                Mark(cell, Move.Wait);
        }

        public byte[] Bytes { get; }

        public void Show(List<Move> moves)
        {
            foreach (var (cell, action) in moves)
                Mark(cell, action);
        }

        /// <summary>Leaves everyone waiting where the moves take them.</summary>
        public void Complete(List<Move> moves)
        {
            foreach (var move in moves)
                Mark(move.Cell, Move.Nobody);
            foreach (var (cell, action) in moves)
            {
                if (action != Move.Leave)
                    Mark(floor.Around(cell)[action], Move.Wait);
            }
        }

        private void Mark(int cell, int action) => Bytes[offsetOfCell[cell]] = (byte)Marks[action];
    }
}
