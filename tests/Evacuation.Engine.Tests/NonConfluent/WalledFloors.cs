namespace Evacuation.Engine.Tests.NonConfluent;

/// <summary>
/// Seeded floors like those from drawings: rooms behind thin walls and narrow doors, pillars, and wide exits.
/// </summary>
internal sealed class WalledFloors
{
    private readonly Random random;
    private readonly int width;
    private readonly Cell[] cells;
    private readonly int[] neighbours;
    private readonly int smallestRoom;
    private readonly int widestDoor;

    private WalledFloors(int seed, int width, int height)
    {
        random = new Random(seed);
        this.width = width;
        cells = [.. Enumerable.Range(0, width * height).Select(cell => new Cell(cell % width, cell / width))];
        neighbours = new int[Side.Count * cells.Length];
        for (int passage = 0; passage < neighbours.Length; passage++)
        {
            var other = cells[passage / Side.Count].Towards(passage % Side.Count);
            bool isInside = other.X >= 0 && other.X < width && other.Y >= 0 && other.Y < height;
            neighbours[passage] = isInside ? CellAt(other.X, other.Y) : Floor.None;
        }

        smallestRoom = random.Next(2, 3 + (cells.Length / 4));
        widestDoor = random.Next(1, 5);
    }

    public static Floor Make(int seed, int width, int height, int exits)
    {
        var maker = new WalledFloors(seed, width, height);
        maker.Divide(0, 0, width, height);
        maker.AddStubWalls();
        return maker.PartThatReaches(maker.PlaceExits(exits));
    }

    private int CellAt(int x, int y) => x + (y * width);

    private void Close(int cell, int side)
    {
        int other = neighbours[(Side.Count * cell) + side];
        if (other == Floor.None)
            return;
        neighbours[(Side.Count * cell) + side] = Floor.None;
        neighbours[(Side.Count * other) + Side.Opposite(side)] = Floor.None;
    }

    private void Divide(int left, int top, int across, int down)
    {
        if (across * down <= smallestRoom)
            return;
        if (across > down)
        {
            int at = random.Next(1, across);
            BuildWall(down, Side.MinusX, i => CellAt(left + at, top + i));
            Divide(left, top, at, down);
            Divide(left + at, top, across - at, down);
        }
        else
        {
            int at = random.Next(1, down);
            BuildWall(across, Side.MinusY, i => CellAt(left + i, top + at));
            Divide(left, top, across, at);
            Divide(left, top + at, across, down - at);
        }
    }

    // Every wall has a door, and one in three has a second.
    private void BuildWall(int length, int side, Func<int, int> cellAlong)
    {
        int door = random.Next(length);
        int doorWidth = random.Next(1, widestDoor + 1);
        int secondDoor = random.Next(3 * length);
        for (int i = 0; i < length; i++)
        {
            bool isInDoor = i >= door && i < door + doorWidth;
            if (!isInDoor && i != secondDoor)
                Close(cellAlong(i), side);
        }
    }

    private void AddStubWalls()
    {
        int stubs = random.Next(1 + (cells.Length / 3));
        for (int stub = 0; stub < stubs; stub++)
            Close(random.Next(cells.Length), random.Next(Side.Count));
    }

    private SortedDictionary<int, int> PlaceExits(int exits)
    {
        var exitOfCell = new SortedDictionary<int, int>();
        for (int exit = 0; exit < exits; exit++)
        {
            int side = random.Next(Side.Count);
            int lanes = random.Next(1, 4);
            int cell = random.Next(cells.Length);
            for (int lane = 0; lane < lanes && cell != Floor.None; lane++)
            {
                exitOfCell[cell] = exit;
                cell = neighbours[(Side.Count * cell) + side];
            }
        }

        return exitOfCell;
    }

    private Floor PartThatReaches(SortedDictionary<int, int> exitOfCell)
    {
        int[] distance = Distances.From(neighbours, exitOfCell.Keys);
        int[] kept = [.. Enumerable.Range(0, cells.Length).Where(cell => distance[cell] != Distances.Unreached)];
        var keptNeighbours = kept.SelectMany(cell => neighbours[(Side.Count * cell)..(Side.Count * (cell + 1))]);
        var lanes = exitOfCell.Select(lane => new Lane(Renumber(lane.Key), lane.Value));
        return new Floor([.. kept.Select(cell => cells[cell])], [.. keptNeighbours.Select(Renumber)], [.. lanes]);

        int Renumber(int cell) => cell == Floor.None ? Floor.None : Array.BinarySearch(kept, cell);
    }
}
