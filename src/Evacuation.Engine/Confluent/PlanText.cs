namespace Evacuation.Engine;

/// <summary>Reads the text that <see cref="TextGrid.Format(ConfluentPlan)"/> writes, whoever wrote it.</summary>
internal static class PlanText
{
    /// <summary>Holds the plan against its grid and follows its arrows.</summary>
    /// <exception cref="FormatException">The text is empty or holds a mark that no plan has.</exception>
    public static PlanReplay Replay(TextGrid grid, string text)
    {
        string[] rows = TextGrid.SplitRows(text);
        if (rows is [""])
        {
            throw new FormatException(
                "The plan is empty. It should be the grid with each '.' replaced by one of ^ v < >."
            );
        }

        var marked = Marks(rows).ToList();
        foreach (var (place, mark) in marked)
        {
            if (mark != '.' && !char.IsAsciiLetterUpper(mark) && !TextGrid.Arrows.Contains(mark))
            {
                throw new FormatException(
                    $"{TextGrid.Place(place)}: {TextGrid.Quote(mark)} has no meaning in a plan. Use ^ v < > for arrows, and the grid's own lanes and walls."
                );
            }
        }

        foreach (var (place, mark) in marked)
        {
            if (TextGrid.IsWall(MarkAt(grid.Rows, place)))
                return PlanReplay.Failed(place, $"the plan has '{mark}' where the grid has wall");
        }

        var floor = grid.Floor;
        var next = new int[floor.CellCount];
        for (int cell = 0; cell < next.Length; cell++)
        {
            char mark = MarkAt(rows, floor.Cells[cell]),
                expected = grid.MarkOf(cell);
            int side = TextGrid.Arrows.IndexOf(mark);
            if (expected == '.' ? side < 0 : mark != expected)
            {
                return PlanReplay.Failed(
                    floor.Cells[cell],
                    $"the plan has '{mark}' where it needs {(expected == '.' ? "an arrow" : $"the lane '{expected}'")}"
                );
            }

            next[cell] = side < 0 ? Floor.None : floor.Around(cell)[side];
        }

        return PlanReplay.Of(floor, next);
    }

    private static char MarkAt(string[] rows, Cell place) =>
        place.Y < rows.Length && place.X < rows[place.Y].Length ? rows[place.Y][place.X] : ' ';

    private static IEnumerable<(Cell Place, char Mark)> Marks(string[] rows) =>
        rows.SelectMany((row, y) => row.Select((mark, x) => (new Cell(x, y), Mark: mark)))
            .Where(found => !TextGrid.IsWall(found.Mark));
}
