using System.Text;

namespace Evacuation.Cad.Export;

/// <summary>Draws a grid floor as an R12 drawing in metres, with single-line walls and tagged exits, that plans as the same floor.</summary>
internal static class GridDrawing
{
    private const double CellSize = 0.5;
    private const string WallLayer = "A-WALL";
    private const string ExitLayer = "A-EXIT";
    private const string Blank = "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n6\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n0\nENDSEC\n0\nEOF\n";

    /// <summary>Rows run downwards, as in a text grid. Each lane becomes an exit one cell wide.</summary>
    /// <exception cref="BadInputException">A lane has no outer wall to put its door in.</exception>
    public static void Write(Floor floor, Stream stream)
    {
        var addition = new Addition();
        addition.Layers.AddRange([new NewLayer(WallLayer, 7), new NewLayer(ExitLayer, 3)]);
        addition.Blocks.Add(new NewBlock("EXIT", [
            new NewPolyline("0", [new(-0.2, 0), new(0, 0.1), new(0.2, 0), new(0, -0.1)], IsClosed: true),
            .. Attributes("0", default, "")]));

        HashSet<Cell> cells = [.. floor.Cells];
        var doors = new HashSet<(int Cell, int Side)>();
        foreach (Lane lane in floor.Lanes)
        {
            Cell cell = floor.Cells[lane.Cell];
            int side = Enumerable.Range(0, Side.Count).Where(side => !cells.Contains(cell.Towards(side)))
                .OrderByDescending(side => FreeRun(cells, cell, side)).DefaultIfEmpty(-1).First();
            if (side < 0)
                throw new BadInputException($"The lane at column {cell.X + 1}, row {cell.Y + 1} has no wall to put a door in. Write a text grid instead.");
            doors.Add((lane.Cell, side));
            var (from, to) = Border(cell, side);
            Vec2 middle = from.Towards(to, 0.5);
            addition.Entities.Add(new NewInsert(ExitLayer, "EXIT", middle, double.RadiansToDegrees((to - from).Angle), Attributes(ExitLayer, middle, $"E{doors.Count}")));
        }

        var walls =
            from cell in Enumerable.Range(0, floor.CellCount)
            from side in Enumerable.Range(0, Side.Count)
            where floor.Around(cell)[side] == Floor.None && !doors.Contains((cell, side))
            select Border(floor.Cells[cell], side);
        addition.Entities.AddRange(Joined(walls).Select(wall => new NewPolyline(WallLayer, [wall.From, wall.To])));

        var signature = new Signature("EVAC_GENERATE", _ => false, "");
        Splicer.Write(DxfDocument.Read(Encoding.ASCII.GetBytes(Blank), signature), addition, signature, stream);
    }

    private static NewAttribute[] Attributes(string layer, Vec2 at, string id) =>
    [
        new("ID", new NewText(layer, id, at + new Vec2(0.1, 0.2), 0.1)),
        new("WIDTH", new NewText(layer, FormattableString.Invariant($"{CellSize} m"), at + new Vec2(0.1, -0.2), 0.1)),
    ];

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
            Vec2 step = to - from, end = to;
            if (known.Contains((from - step, from)))
                continue;
            while (known.Contains((end, end + step)))
                end += step;
            yield return (from, end);
        }
    }
}
