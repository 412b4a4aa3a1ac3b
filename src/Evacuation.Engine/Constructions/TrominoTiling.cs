namespace Evacuation.Engine;

/// <summary>Fills a band four cells deep with right trominoes, the L of three cells, from one end.</summary>
/// <remarks>
/// Idea: take the free places at the floor's edge from the oldest, and cover each by a tromino chosen by the seed.
/// Every tromino reaches the top or the bottom row, where its lane has an outer wall for its door. A place that none
/// can cover stays wall.
/// Guarantee: the floor is one piece, and the same seed gives the same floor.
/// Cost: linear.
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
            var tile = TryCover(edge.Dequeue());
            if (tile is null)
                continue;
            tiles.Add(tile);
            foreach (var place in tile.SelectMany(Around).Where(IsFree))
                edge.Enqueue(place);
        }

        return tiles;
    }

    private static IEnumerable<Cell> Around(Cell cell) => Enumerable.Range(0, Side.Count).Select(cell.Towards);

    private static bool IsOuter(Cell cell) => cell.Y is 0 or Depth - 1;

    private bool IsFree(Cell cell) => cell is { X: >= 0, Y: >= 0 and < Depth } && !taken.Contains(cell);

    private bool Fits(Cell[] tile) => tile.All(IsFree) && tile.Any(IsOuter);

    private Cell[]? TryCover(Cell place)
    {
        Cell[][] fitting = [.. TrominoesOver(place).Where(Fits)];
        if (fitting.Length == 0)
            return null;
        var chosen = fitting[random.Next(fitting.Length)];
        taken.UnionWith(chosen);
        return [.. chosen.OrderByDescending(IsOuter)];
    }

    // For each direction: the one with its corner on the place, and the two with their corner ahead of it.
    private static IEnumerable<Cell[]> TrominoesOver(Cell place)
    {
        for (int side = 0; side < Side.Count; side++)
        {
            var ahead = place.Towards(side);
            int turn = (side + 1) % Side.Count;
            yield return [place, ahead, place.Towards(turn)];
            yield return [place, ahead, ahead.Towards(turn)];
            yield return [place, ahead, ahead.Towards(Side.Opposite(turn))];
        }
    }
}
