namespace Evacuation.Engine;

/// <summary>The piece of floor that stands for one mark of a <see cref="FormulaPicture"/>.</summary>
/// <remarks>
/// Idea: two gadgets that are joined share two cells, in the wall between them, each of which lies between two lanes.
/// In three steps every lane takes exactly three people, and a variable or a clause takes one cell of each pair. The
/// wire is true if that is the second, clockwise round the gadget. One shared cell would not do: a variable has as
/// many lanes when it is true as when it is false, and so as many cells.
/// Guarantee: a wire and a turn hand the choice on. A variable makes the same choice on its three wires. A clause
/// takes the second cell on exactly one.
/// </remarks>
/// <param name="Rows">A square of a text grid, with <see cref="LaneMark"/> for each lane.</param>
/// <param name="Sides">Those at which it shares cells.</param>
internal sealed record Gadget(string[] Rows, IReadOnlySet<int> Sides)
{
    public const int Size = 7;
    public const char LaneMark = 'L';

    private static readonly int[] Tee = [Side.MinusX, Side.MinusY, Side.PlusX];

    // csharpier-ignore-start
    private static readonly Gadget Variable = Drawn(Tee, """
        .#L.L..
        .L.##L#
        L#.#..L
        .#####.
        L##.##L
        ..L.L..
        #######
        """);

    private static readonly Gadget Clause = Drawn(Tee, """
        ##L#L.#
        .#.#.##
        L.....L
        #L#LL##
        L.....L
        .##.###
        ###.L##
        """);

    private static readonly Gadget Wire = Drawn([Side.MinusX, Side.PlusX], """
        #######
        ###.###
        L..L..L
        #######
        L..L..L
        ###.###
        #######
        """);

    private static readonly Gadget Turn = Drawn([Side.MinusX, Side.MinusY], """
        ##L#L##
        ##.#.##
        L..#.##
        ####L.#
        L..L.##
        ###.###
        #######
        """);
    // csharpier-ignore-end

    /// <summary>The gadget for a mark, turned so that it shares cells at some sides.</summary>
    public static Gadget For(char mark, IReadOnlySet<int> sides)
    {
        Gadget gadget = mark switch
        {
            FormulaPicture.Variable => Variable,
            FormulaPicture.Clause => Clause,
            FormulaPicture.Turn => Turn,
            _ => Wire,
        };
        for (int turns = 1; turns < Side.Count && !gadget.Sides.SetEquals(sides); turns++)
            gadget = gadget.TurnedClockwise();
        return gadget;
    }

    /// <summary>The two cells just beyond a side, clockwise round the gadget.</summary>
    public static Cell[] SharedCells(int side)
    {
        var middle = new Cell(Size / 2, Size / 2);
        int reach = (Size / 2) + 1;
        var between = new Cell(middle.X + (reach * Side.StepX(side)), middle.Y + (reach * Side.StepY(side)));
        int clockwise = (side + 1) % Side.Count;
        return [between.Towards(Side.Opposite(clockwise)), between.Towards(clockwise)];
    }

    /// <summary>Its own cells and those that it shares, each with its mark.</summary>
    public IEnumerable<(Cell Cell, char Mark)> Cells()
    {
        IEnumerable<(Cell Cell, char Mark)> own = Rows.SelectMany(
            (row, y) => row.Select((mark, x) => (new Cell(x, y), mark))
        );
        IEnumerable<(Cell, char)> shared = Sides.SelectMany(SharedCells).Select(cell => (cell, TextGrid.PlainFloor));
        return own.Where(cell => !TextGrid.IsWall(cell.Mark)).Concat(shared);
    }

    private static Gadget Drawn(int[] sides, string rows) => new(TextGrid.SplitRows(rows), sides.ToHashSet());

    private Gadget TurnedClockwise() =>
        new(
            [.. Enumerable.Range(0, Size).Select(x => string.Concat(Enumerable.Reverse(Rows).Select(row => row[x])))],
            Sides.Select(side => (side + 1) % Side.Count).ToHashSet()
        );
}
