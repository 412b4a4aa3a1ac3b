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

        foreach (var (place, mark) in ReadMarks(rows))
        {
            if (TextGrid.IsWall(TextGrid.MarkAt(grid.Rows, place)))
                return PlanReplay.Failed(place, $"the plan has '{mark}' where the grid has wall");
        }

        return FollowArrows(grid, rows);
    }

    // Every mark that is not wall, in reading order.
    private static List<(Cell Place, char Mark)> ReadMarks(string[] rows)
    {
        var marks = new List<(Cell Place, char Mark)>();
        for (int y = 0; y < rows.Length; y++)
        {
            for (int x = 0; x < rows[y].Length; x++)
            {
                char mark = rows[y][x];
                if (TextGrid.IsFloor(mark) || TextGrid.Arrows.Contains(mark))
                    marks.Add((new Cell(x, y), mark));
                else if (!TextGrid.IsWall(mark))
                    throw UnknownMark(new Cell(x, y), mark);
            }
        }

        return marks;
    }

    private static FormatException UnknownMark(Cell place, char mark) =>
        new(
            $"{place.LineAndColumn()}: {TextGrid.Quote(mark)} has no meaning in a plan. "
                + "Use ^ v < > for arrows, and the grid's own lanes and walls."
        );

    private static PlanReplay FollowArrows(TextGrid grid, string[] rows)
    {
        var floor = grid.Floor;
        var next = new int[floor.CellCount];
        for (int cell = 0; cell < next.Length; cell++)
        {
            var place = floor.Cells[cell];
            char mark = TextGrid.MarkAt(rows, place);
            char gridMark = grid.MarkOf(cell);
            if (gridMark == TextGrid.PlainFloor)
            {
                int side = TextGrid.Arrows.IndexOf(mark);
                if (side < 0)
                    return PlanReplay.Failed(place, $"the plan has '{mark}' where it needs an arrow");
                next[cell] = floor.Around(cell)[side];
            }
            else
            {
                if (mark != gridMark)
                    return PlanReplay.Failed(place, $"the plan has '{mark}' where it needs the lane '{gridMark}'");
                next[cell] = Floor.None;
            }
        }

        return PlanReplay.Of(floor, next);
    }
}
