using Evacuation.Cad.Hosting;

namespace Evacuation.Cad.Export;

/// <summary>Draws a grid floor as an R12 drawing in metres, with single-line walls and tagged exits, that plans as the same floor.</summary>
internal static class GridDrawing
{
    private const double CellSize = 0.5;

    /// <summary>Rows run downwards, as in a text grid. Each lane becomes an exit one cell wide.</summary>
    /// <exception cref="BadInputException">A lane has no outer wall to put its door in.</exception>
    public static void Write(Floor floor, Stream stream)
    {
        var elements = new List<FloorElement>();
        HashSet<Cell> cells = [.. floor.Cells];
        var doors = new HashSet<(int Cell, int Side)>();
        foreach (Lane lane in floor.Lanes)
        {
            Cell cell = floor.Cells[lane.Cell];
            int side = Enumerable
                .Range(0, Side.Count)
                .Where(side => !cells.Contains(cell.Towards(side)))
                .OrderByDescending(side => FreeRun(cells, cell, side))
                .DefaultIfEmpty(-1)
                .First();
            if (side < 0)
            {
                throw new BadInputException(
                    $"The lane at column {cell.X + 1}, row {cell.Y + 1} has no wall to put a door in. Write a text grid instead."
                );
            }

            doors.Add((lane.Cell, side));
            elements.Add(Element(ElementKind.Exit, Border(cell, side)) with { Name = Invariant($"E{doors.Count}") });
        }

        var walls =
            from cell in Enumerable.Range(0, floor.CellCount)
            from side in Enumerable.Range(0, Side.Count)
            where floor.Around(cell)[side] == Floor.None && !doors.Contains((cell, side))
            select Border(floor.Cells[cell], side);
        HostDrawing.Write(
            metresPerUnit: 1,
            [.. elements, .. Joined(walls).Select(wall => Element(ElementKind.Wall, wall))],
            stream
        );
    }

    private static FloorElement Element(ElementKind kind, (Vec2 From, Vec2 To) line) =>
        new(kind, [new(line.From.X, line.From.Y), new(line.To.X, line.To.Y)]);

    /// <summary>How far it is to the next floor cell, up to a few cells: a door is best where there is room beyond it.</summary>
    private static int FreeRun(HashSet<Cell> cells, Cell cell, int side)
    {
        int run = 0;
        for (cell = cell.Towards(side); run < 8 && !cells.Contains(cell); cell = cell.Towards(side))
            run++;
        return run;
    }

    private static (Vec2 From, Vec2 To) Border(Cell cell, int side)
    {
        var middle = new Vec2(cell.X + 0.5 + (Side.StepX(side) / 2.0), -(cell.Y + 0.5 + (Side.StepY(side) / 2.0)));
        Vec2 half = Side.StepX(side) == 0 ? new(0.5, 0) : new(0, 0.5);
        return ((middle - half) * CellSize, (middle + half) * CellSize);
    }

    private static IEnumerable<(Vec2 From, Vec2 To)> Joined(IEnumerable<(Vec2 From, Vec2 To)> borders)
    {
        (Vec2 From, Vec2 To)[] all = [.. borders.Distinct()];
        HashSet<(Vec2, Vec2)> known = [.. all];
        foreach (var (from, to) in all)
        {
            Vec2 step = to - from,
                end = to;
            if (known.Contains((from - step, from)))
                continue;
            while (known.Contains((end, end + step)))
                end += step;
            yield return (from, end);
        }
    }
}
