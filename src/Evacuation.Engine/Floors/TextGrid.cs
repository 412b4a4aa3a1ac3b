namespace Evacuation.Engine;

/// <summary>
/// A floor written as text: <c>.</c> is floor, <c>A</c> to <c>Z</c> a floor cell that is a lane of that exit, and <c>#</c>
/// or a space is wall.
/// </summary>
public sealed class TextGrid
{
    /// <summary>The mark for a move through each <see cref="Side"/>. Rows count downwards.</summary>
    internal const string Arrows = ">v<^";

    private TextGrid(string[] rows, Floor floor, string exitNames)
    {
        Rows = rows;
        Floor = floor;
        ExitNames = exitNames;
    }

    /// <summary>The floor that the text describes.</summary>
    public Floor Floor { get; }

    /// <summary>The text's lines. A cell's X and Y are its column and line, counted from zero.</summary>
    internal string[] Rows { get; }

    /// <summary>Each exit's letter, in alphabetical order, by <see cref="Lane.Exit"/>.</summary>
    internal string ExitNames { get; }

    /// <summary>Reads a grid. Lines may differ in length and end in any of the usual ways.</summary>
    /// <exception cref="FormatException">A mark is unknown, there is no lane, or some floor reaches none. The message says where.</exception>
    public static TextGrid Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        string[] rows = SplitRows(text);
        Cell[] cells = FindCells(rows);
        if (cells.Length == 0)
        {
            throw new FormatException(
                "The grid has no floor. Draw floor with '.' and the lanes of exits with 'A' to 'Z'."
            );
        }

        int[] laneCells =
        [
            .. Enumerable.Range(0, cells.Length).Where(cell => rows[cells[cell].Y][cells[cell].X] != '.'),
        ];
        if (laneCells.Length == 0)
        {
            throw new FormatException(
                $"{Place(cells[0])}: the grid has floor but no lane. Mark each cell that people leave from with a letter, 'A' to 'Z'."
            );
        }

        int[] neighbours = JoinNeighbours(cells);
        CheckEveryoneReachesALane(cells, neighbours, laneCells);
        char[] letters = [.. laneCells.Select(cell => rows[cells[cell].Y][cells[cell].X])];
        string exitNames = new([.. letters.Distinct().Order()]);
        Lane[] lanes = [.. laneCells.Select((cell, lane) => new Lane(cell, exitNames.IndexOf(letters[lane])))];
        return new TextGrid(rows, new Floor(cells, neighbours, lanes), exitNames);
    }

    /// <summary>Writes the grid with each <c>.</c> replaced by the arrow that the plan gives it.</summary>
    /// <exception cref="ArgumentException">The plan is for another floor.</exception>
    public string Format(ConfluentPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        if (plan.Floor != Floor)
            throw new ArgumentException("The plan was made for another floor.", nameof(plan));
        return Format(cell =>
            plan.Next[cell] == Floor.None ? MarkOf(cell) : Arrows[Floor.Around(cell).IndexOf(plan.Next[cell])]
        );
    }

    /// <summary>Writes the grid's walls with the given mark on each floor cell. Every line ends in a line feed.</summary>
    internal string Format(Func<int, char> markOfCell)
    {
        char[][] rows = [.. Rows.Select(row => (row + '\n').ToCharArray())];
        for (int cell = 0; cell < Floor.CellCount; cell++)
            rows[Floor.Cells[cell].Y][Floor.Cells[cell].X] = markOfCell(cell);
        return string.Concat(rows.Select(row => new string(row)));
    }

    internal char MarkOf(int cell) => Rows[Floor.Cells[cell].Y][Floor.Cells[cell].X];

    internal static bool IsWall(char mark) => mark is '#' or ' ';

    /// <summary>Splits at any line ending and drops the blank lines at the end.</summary>
    internal static string[] SplitRows(string text) =>
        text.TrimStart('\uFEFF').TrimEnd(' ', '\r', '\n').Split(["\r\n", "\n", "\r"], StringSplitOptions.None);

    /// <summary>A place as an editor shows it, to open a message with.</summary>
    internal static string Place(Cell cell) => $"Line {cell.Y + 1}, column {cell.X + 1}";

    /// <summary>Names a character so that even an invisible one can be found.</summary>
    internal static string Quote(char mark) =>
        mark switch
        {
            '\t' => "a tab",
            > ' ' and <= '~' => $"'{mark}'",
            _ => $"the character U+{(int)mark:X4}",
        };

    private static Cell[] FindCells(string[] rows)
    {
        var cells = new List<Cell>();
        for (int y = 0; y < rows.Length; y++)
        {
            for (int x = 0; x < rows[y].Length; x++)
            {
                char mark = rows[y][x];
                if (mark == '.' || char.IsAsciiLetterUpper(mark))
                {
                    cells.Add(new Cell(x, y));
                }
                else if (!IsWall(mark))
                {
                    throw new FormatException(
                        $"{Place(new Cell(x, y))}: {Quote(mark)} has no meaning in a grid. Use '.' for floor, 'A' to 'Z' for lanes, and '#' or a space for wall."
                    );
                }
            }
        }

        return [.. cells];
    }

    // The cells are in reading order, so the one above each is found by a cursor that trails a row behind.
    private static int[] JoinNeighbours(Cell[] cells)
    {
        var neighbours = new int[Side.Count * cells.Length];
        Array.Fill(neighbours, Floor.None);
        for (int cell = 0, above = 0; cell < cells.Length; cell++)
        {
            var (x, y) = cells[cell];
            while (cells[above].Y < y - 1 || (cells[above].Y == y - 1 && cells[above].X < x))
                above++;
            if (cells[above] == new Cell(x, y - 1))
                Join(cell, Side.MinusY, above);
            if (cell > 0 && cells[cell - 1] == new Cell(x - 1, y))
                Join(cell, Side.MinusX, cell - 1);
        }

        return neighbours;

        void Join(int cell, int side, int other)
        {
            neighbours[(Side.Count * cell) + side] = other;
            neighbours[(Side.Count * other) + Side.Opposite(side)] = cell;
        }
    }

    private static void CheckEveryoneReachesALane(Cell[] cells, int[] neighbours, int[] laneCells)
    {
        int[] distance = Distances.From(neighbours, laneCells);
        int first = Array.IndexOf(distance, Distances.Unreached);
        if (first < 0)
            return;
        int count = distance.Count(steps => steps == Distances.Unreached);
        throw new FormatException(
            $"{Place(cells[first])}: this floor reaches no lane ({count} of {cells.Length} cells are cut off). Open a way to it, give it a lane or fill it with '#'."
        );
    }
}
