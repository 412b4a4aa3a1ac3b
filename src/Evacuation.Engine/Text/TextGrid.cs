namespace Evacuation.Engine;

/// <summary>
/// A floor written as text: <c>.</c> is floor, <c>A</c> to <c>Z</c> a floor cell that is a lane of that exit, and
/// <c>#</c> or a space is wall.
/// </summary>
public sealed class TextGrid
{
    /// <summary>The mark for a move through each <see cref="Side"/>. Rows count downwards.</summary>
    internal const string Arrows = ">v<^";

    /// <summary>The mark for a floor cell that is not a lane.</summary>
    internal const char PlainFloor = '.';

    private const char ByteOrderMark = '\uFEFF';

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
    /// <exception cref="FormatException">
    /// A mark is unknown, there is no lane, or some floor reaches none. The message says where.
    /// </exception>
    public static TextGrid Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        string[] rows = SplitRows(text);
        Cell[] cells = FindCells(rows);
        int[] laneCells = FindLaneCells(rows, cells);
        int[] neighbours = JoinNeighbours(cells);
        CheckEveryoneReachesALane(cells, neighbours, laneCells);

        char[] letters = [.. laneCells.Select(cell => MarkAt(rows, cells[cell]))];
        string exitNames = string.Concat(letters.Distinct().Order());
        Lane[] lanes = [.. laneCells.Zip(letters, (cell, letter) => new Lane(cell, exitNames.IndexOf(letter)))];
        return new TextGrid(rows, new Floor(cells, neighbours, lanes), exitNames);
    }

    /// <summary>Writes the grid with each <c>.</c> replaced by the arrow that the plan gives it.</summary>
    /// <exception cref="ArgumentException">The plan is for another floor.</exception>
    public string Format(ConfluentPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        if (plan.Floor != Floor)
            throw new ArgumentException("The plan was made for another floor.", nameof(plan));
        return Format(cell => ArrowOrLetter(cell, plan.Next[cell]));
    }

    /// <summary>Writes the grid's walls with the given mark on each floor cell. Lines end in a line feed.</summary>
    internal string Format(Func<int, char> markOfCell)
    {
        char[][] rows = [.. Rows.Select(row => (row + '\n').ToCharArray())];
        for (int cell = 0; cell < Floor.CellCount; cell++)
        {
            var (x, y) = Floor.Cells[cell];
            rows[y][x] = markOfCell(cell);
        }

        return string.Concat(rows.Select(row => new string(row)));
    }

    internal char MarkOf(int cell) => MarkAt(Rows, Floor.Cells[cell]);

    /// <summary>The mark at a place. Beyond the end of a line, or of the text, it is a space.</summary>
    internal static char MarkAt(string[] rows, Cell place)
    {
        bool isInText = place.Y < rows.Length && place.X < rows[place.Y].Length;
        return isInText ? rows[place.Y][place.X] : ' ';
    }

    internal static bool IsWall(char mark) => mark is '#' or ' ';

    internal static bool IsFloor(char mark) => mark == PlainFloor || char.IsAsciiLetterUpper(mark);

    /// <summary>Splits at any line ending and drops the blank lines at the end.</summary>
    internal static string[] SplitRows(string text)
    {
        string trimmed = text.TrimStart(ByteOrderMark).TrimEnd(' ', '\r', '\n');
        return trimmed.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
    }

    /// <inheritdoc cref="Cell.LineAndColumn"/>
    internal static string Place(Cell cell) => cell.LineAndColumn();

    /// <summary>Names a character so that even an invisible one can be found.</summary>
    internal static string Quote(char mark) =>
        mark switch
        {
            '\t' => "a tab",
            > ' ' and <= '~' => $"'{mark}'",
            _ => $"the character U+{(int)mark:X4}",
        };

    private char ArrowOrLetter(int cell, int next)
    {
        if (next == Floor.None)
            return MarkOf(cell);
        int side = Floor.Around(cell).IndexOf(next);
        return Arrows[side];
    }

    private static Cell[] FindCells(string[] rows)
    {
        var cells = new List<Cell>();
        for (int y = 0; y < rows.Length; y++)
        {
            for (int x = 0; x < rows[y].Length; x++)
            {
                char mark = rows[y][x];
                if (IsFloor(mark))
                    cells.Add(new Cell(x, y));
                else if (!IsWall(mark))
                    throw UnknownMark(new Cell(x, y), mark);
            }
        }

        if (cells.Count == 0)
        {
            throw new FormatException(
                "The grid has no floor. Draw floor with '.' and the lanes of exits with 'A' to 'Z'."
            );
        }

        return [.. cells];
    }

    private static FormatException UnknownMark(Cell place, char mark) =>
        new(
            $"{place.LineAndColumn()}: {Quote(mark)} has no meaning in a grid. "
                + "Use '.' for floor, 'A' to 'Z' for lanes, and '#' or a space for wall."
        );

    private static int[] FindLaneCells(string[] rows, Cell[] cells)
    {
        int[] laneCells = [.. Enumerable.Range(0, cells.Length).Where(cell => MarkAt(rows, cells[cell]) != PlainFloor)];
        if (laneCells.Length == 0)
        {
            throw new FormatException(
                $"{cells[0].LineAndColumn()}: the grid has floor but no lane. "
                    + "Mark each cell that people leave from with a letter, 'A' to 'Z'."
            );
        }

        return laneCells;
    }

    // The cells are in reading order, so the one above each is found by a cursor that trails a row behind.
    private static int[] JoinNeighbours(Cell[] cells)
    {
        var neighbours = new int[Side.Count * cells.Length];
        Array.Fill(neighbours, Floor.None);
        int above = 0;
        for (int cell = 0; cell < cells.Length; cell++)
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
            neighbours[Passage.Of(cell, side)] = other;
            neighbours[Passage.Of(other, Side.Opposite(side))] = cell;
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
            $"{cells[first].LineAndColumn()}: this floor reaches no lane "
                + $"({count} of {cells.Length} cells are cut off). "
                + "Open a way to it, give it a lane or fill it with '#'."
        );
    }
}
