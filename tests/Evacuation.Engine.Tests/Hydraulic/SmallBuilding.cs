namespace Evacuation.Engine.Tests.Hydraulic;

/// <summary>
/// Square rooms in rows and columns, with random doors, exits and crowds. Each room is one compartment, and is small
/// enough in number that every plan can be tried.
/// </summary>
internal sealed record SmallBuilding(
    int Columns,
    int Rows,
    double[] People,
    List<SmallBuilding.Door> Doors,
    List<SmallBuilding.Exit> Exits
)
{
    private const int Size = 4;

    public int Rooms => Columns * Rows;

    public static SmallBuilding Random(Random random)
    {
        var (columns, rows) = random.Next(3) switch
        {
            0 => (3, 2),
            1 => (4, 2),
            _ => (6, 1),
        };
        List<Door> doors = [];
        for (int room = 0; room < columns * rows; room++)
        {
            if (room % columns < columns - 1 && (room < columns || random.Next(3) > 0))
                doors.Add(new Door(room, Side.PlusX, Capacity(random)));
            if (room + columns < columns * rows)
                doors.Add(new Door(room, Side.PlusY, Capacity(random)));
        }

        int[] rooms = [.. Enumerable.Range(0, columns * rows)];
        random.Shuffle(rooms);
        List<Exit> exits = [.. rooms.Take(2 + random.Next(2)).Select(room => new Exit(room, Capacity(random)))];
        double[] people = Array.ConvertAll(rooms, _ => random.Next(4) == 0 ? 0 : 5 + (60 * random.NextDouble()));
        return new SmallBuilding(columns, rows, people, doors, exits);
    }

    public GateNetwork Network()
    {
        int width = Size * Columns;
        Cell[] cells =
        [
            .. Enumerable.Range(0, Size * Size * Rooms).Select(cell => new Cell(cell % width, cell / width)),
        ];
        int[] neighbours = Filled.With(Floor.None, Side.Count * cells.Length);
        foreach (
            var (cell, side) in cells.SelectMany(_ => new[] { Side.PlusX, Side.PlusY }, (cell, side) => (cell, side))
        )
        {
            Cell next = cell.Towards(side);
            if (next.X / Size == cell.X / Size && next.Y / Size == cell.Y / Size)
                Join(cell, side);
        }

        Lane[] lanes = [.. Exits.Select((exit, index) => new Lane(IndexOf(In(exit.Room, 0, 0)), index))];
        Gate[] gates =
        [
            .. Exits.Zip(lanes, (exit, lane) => new Gate(exit.Capacity, []) { Lanes = [new Goal(lane.Cell, 0.5f)] }),
            .. Doors.Select(door => new Gate(door.Capacity, [.. Doorway(door).Select(cell => Join(cell, door.Side))])),
        ];

        // Nobody starts on a lane, so that a whole room's people all go one way.
        double[] people =
        [
            .. cells.Select(
                (cell, index) => lanes.Any(lane => lane.Cell == index) ? 0 : People[RoomOf(cell)] / (Size * Size)
            ),
        ];
        return new GateNetwork(new FlowModel(new Floor(cells, neighbours, lanes), people, gates, Speed: 0.8));

        int IndexOf(Cell cell) => (cell.Y * width) + cell.X;

        int Join(Cell cell, int side)
        {
            int next = IndexOf(cell.Towards(side));
            neighbours[Passage.Of(IndexOf(cell), side)] = next;
            neighbours[Passage.Of(next, Side.Opposite(side))] = IndexOf(cell);
            return Passage.Of(IndexOf(cell), side);
        }
    }

    private static double Capacity(Random random) => 0.5 + (2 * random.NextDouble());

    private int RoomOf(Cell cell) => (cell.Y / Size * Columns) + (cell.X / Size);

    private Cell In(int room, int x, int y) => new((room % Columns * Size) + x, (room / Columns * Size) + y);

    private Cell[] Doorway(Door door) =>
        door.Side == Side.PlusX
            ? [In(door.Room, Size - 1, 1), In(door.Room, Size - 1, 2)]
            : [In(door.Room, 1, Size - 1), In(door.Room, 2, Size - 1)];

    public sealed record Door(int Room, int Side, double Capacity);

    public sealed record Exit(int Room, double Capacity);
}
