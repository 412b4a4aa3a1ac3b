namespace Evacuation.Engine;

/// <summary>Fills a band four cells deep with right trominoes, from one end.</summary>
/// <remarks>
/// Idea: take the free places at the floor's edge from the oldest, and cover each by a tromino chosen by the seed. Every tromino
/// reaches the top or the bottom row, where its lane has an outer wall for its door. A place that none can cover stays wall.
/// Guarantee: the floor is one piece, and the same seed gives the same floor. Cost: linear.
/// </remarks>
internal sealed class TrominoTiling(int seed)
{
    private const int Depth = 4;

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
            foreach (
                var cell in tile.SelectMany(cell => Enumerable.Range(0, Side.Count).Select(cell.Towards)).Where(IsFree)
            )
            {
                edge.Enqueue(cell);
            }
        }

        return tiles;
    }

    private static bool IsOuter(Cell cell) => cell.Y is 0 or Depth - 1;

    private bool IsFree(Cell cell) => cell is { X: >= 0, Y: >= 0 and < Depth } && !taken.Contains(cell);

    private Cell[]? TryCover(Cell place)
    {
        Cell[][] ways =
        [
            .. Enumerable
                .Range(0, Side.Count)
                .SelectMany(side =>
                {
                    var (ahead, turn) = (place.Towards(side), (side + 1) % Side.Count);
                    return (Cell[][])
                        [
                            [place, ahead, place.Towards(turn)],
                            [place, ahead, ahead.Towards(turn)],
                            [place, ahead, ahead.Towards(Side.Opposite(turn))],
                        ];
                })
                .Where(tile => tile.All(IsFree) && tile.Any(IsOuter)),
        ];
        if (ways.Length == 0)
            return null;
        var chosen = ways[random.Next(ways.Length)];
        taken.UnionWith(chosen);
        return [.. chosen.OrderByDescending(IsOuter)];
    }
}
