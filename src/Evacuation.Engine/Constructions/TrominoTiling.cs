namespace Evacuation.Engine;

/// <summary>Grows a floor outwards from one right tromino, laying each new one against the others.</summary>
/// <remarks>
/// Idea: take the free places at the floor's edge from the oldest, and try the ways to cover each in a seeded order. A cell beside
/// each lane is kept as wall, so that the lane has a side for its door.
/// Guarantee: the floor is one piece, and the same seed gives the same floor. Cost: linear.
/// </remarks>
internal sealed class TrominoTiling(int seed)
{
    private readonly Random random = new(seed);
    private readonly HashSet<Cell> taken = [];

    /// <summary>Each tromino's three cells, its lane first.</summary>
    public List<Cell[]> Lay(int count)
    {
        var tiles = new List<Cell[]>(count);
        var edge = new Queue<Cell>([new Cell(0, 0)]);
        while (tiles.Count < count)
        {
            if (TryCover(edge.Dequeue()) is not { } tile)
                continue;
            tiles.Add(tile);
            foreach (var cell in tile.SelectMany(Around).Where(cell => !taken.Contains(cell)))
                edge.Enqueue(cell);
        }

        return tiles;
    }

    private static IEnumerable<Cell> Around(Cell cell) => Enumerable.Range(0, Side.Count).Select(cell.Towards);

    private Cell[]? TryCover(Cell place)
    {
        var ways = Shuffled(Enumerable.Range(0, Side.Count).SelectMany(side =>
        {
            var (ahead, turn) = (place.Towards(side), (side + 1) % Side.Count);
            return (Cell[][])[[place, ahead, place.Towards(turn)], [place, ahead, ahead.Towards(turn)], [place, ahead, ahead.Towards(Side.Opposite(turn))]];
        }));
        foreach (var tile in ways.Where(tile => !tile.Any(taken.Contains)))
        {
            var doors = Shuffled(tile.SelectMany(lane => Around(lane).Except(tile).Where(wall => !taken.Contains(wall)).Select(wall => (Lane: lane, Wall: wall))));
            if (doors.Length == 0)
                continue;

            // The wall nearest the middle leaves the most edge to grow from.
            var (lane, wall) = doors.MinBy(door => Math.Abs(door.Wall.X) + Math.Abs(door.Wall.Y));
            taken.UnionWith([.. tile, wall]);
            return [lane, .. tile.Where(cell => cell != lane)];
        }

        return null;
    }

    // Only Next(int) is used, whose sequence for a seed is the same in every version of .NET.
    private T[] Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next(int.MaxValue))];
}
