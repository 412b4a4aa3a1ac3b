using Evacuation.Cad.Sources;

namespace Evacuation.Cad.Output;

/// <summary>
/// Draws a grid floor as an R12 drawing in metres, with single-line walls and tagged exits, that plans as the same
/// floor.
/// </summary>
internal static class GridDrawing
{
    private const double CellSize = 0.5;

    /// <summary>This many cells of open ground beyond a door are as good as any more.</summary>
    private const int AmpleRoom = 8;

    /// <summary>Rows run downwards, as in a text grid. Each lane becomes an exit one cell wide.</summary>
    /// <exception cref="BadInputException">A lane has no outer wall to put its door in.</exception>
    public static void Write(Floor floor, Stream stream)
    {
        HashSet<Cell> cells = [.. floor.Cells];
        List<Segment> doors = [.. floor.Lanes.Select(lane => DoorOf(floor.Cells[lane.Cell], cells))];
        IEnumerable<Segment> closedSides =
            from cell in Enumerable.Range(0, floor.CellCount)
            from side in Enumerable.Range(0, Side.Count)
            where floor.Around(cell)[side] == Floor.None
            select Border(floor.Cells[cell], side);

        List<HostShape> shapes =
        [
            .. doors.Select((door, i) => Shape(ElementKind.Exit, door, Invariant($"E{i + 1}"))),
            .. Joined([.. closedSides.Except(doors)]).Select(wall => Shape(ElementKind.Wall, wall, name: null)),
        ];
        ElementDrawing.Write(metresPerUnit: 1, shapes, stream);
    }

    private static HostShape Shape(ElementKind kind, Segment line, string? name) =>
        HostShape.Of(new FloorElement(kind, [new(line.A.X, line.A.Y), new(line.B.X, line.B.Y)], name));

    /// <summary>A door is best where there is most room beyond it.</summary>
    private static Segment DoorOf(Cell lane, HashSet<Cell> cells)
    {
        int side = Enumerable.Range(0, Side.Count).MaxBy(side => RoomBeyond(lane, side, cells));
        if (RoomBeyond(lane, side, cells) > 0)
            return Border(lane, side);

        throw new BadInputException(
            ProblemCodes.BadExit,
            $"The lane at column {lane.X + 1}, row {lane.Y + 1} has no wall to put a door in. "
                + $"Write a text grid instead."
        );
    }

    private static int RoomBeyond(Cell lane, int side, HashSet<Cell> cells)
    {
        int run = 0;
        for (Cell cell = lane.Towards(side); run < AmpleRoom && !cells.Contains(cell); cell = cell.Towards(side))
            run++;
        return run;
    }

    /// <summary>It runs to the right or upwards, whichever side it is.</summary>
    private static Segment Border(Cell cell, int side)
    {
        var middle = new Vec2(cell.X + 0.5 + (Side.StepX(side) / 2.0), -(cell.Y + 0.5 + (Side.StepY(side) / 2.0)));
        Vec2 half = Side.StepX(side) == 0 ? new(0.5, 0) : new(0, 0.5);
        return new Segment((middle - half) * CellSize, (middle + half) * CellSize);
    }

    /// <summary>Borders in a row, as one line.</summary>
    private static IEnumerable<Segment> Joined(List<Segment> borders)
    {
        HashSet<Segment> known = [.. borders];
        foreach (var (from, to) in borders)
        {
            Vec2 step = to - from;
            if (known.Contains(new Segment(from - step, from)))
                continue;

            Vec2 end = to;
            while (known.Contains(new Segment(end, end + step)))
                end += step;
            yield return new Segment(from, end);
        }
    }
}
