namespace Evacuation.Engine;

/// <summary>Decides whether a core of any size can be tiled by classes that all have the same small load.</summary>
/// <remarks>
/// Idea: exact cover. Where the lanes have no place to spare, every class has exactly the limit, and each lane has only
/// a few such tiles. A node with one tile left takes it. Otherwise a tile is tried at the node that has the fewest for
/// the contradictions that it has caused, and is struck out if that fails.
/// Guarantee: <see cref="Answer.Impossible"/> is a proof.
/// Cost: exponential, so the caller limits the work.
/// </remarks>
internal sealed class TilingSearch(WeightedCore core, long work, CancellationToken stop) : ICoreSearch
{
    /// <summary>With larger loads a lane has too many tiles to list.</summary>
    private const int LargestTile = 5;

    private const int NoNode = -1;

    /// <summary>The nodes of each, its lane first.</summary>
    private readonly List<int[]> tiles = [];
    private readonly List<int>[] tilesOf = [.. core.Cells.Select(_ => new List<int>())];
    private readonly int[] tilesLeft = new int[core.Cells.Length];
    private readonly int[] contradictions = new int[core.Cells.Length];
    private readonly int[] laneOf = Filled.With(Lane.None, core.Cells.Length);

    /// <summary>The nodes that have come down to one tile or none.</summary>
    private readonly Stack<int> forced = new();

    /// <summary>What has been done to tiles, so that it can be undone.</summary>
    private readonly Stack<(int Tile, bool IsLaid)> trail = new();
    private bool[] isStruck = [];
    private long workLeft = work;

    public ReadOnlySpan<int> Solution => laneOf;

    /// <summary>Whether it can decide a limit for so many people and lanes.</summary>
    public static bool Suits(int limit, int people, int lanes) => limit <= LargestTile && people == (long)limit * lanes;

    /// <summary>It answers for the one limit that it <see cref="Suits"/>, and is asked that once.</summary>
    public Answer Decide(int limit)
    {
        if (!Suits(limit, core.Weights.Sum(), core.Lanes.Length))
            return Answer.Unknown;

        ListTiles(limit);
        Stack<(int Tile, int Trail)> choices = [];
        while (workLeft > 0 && !stop.IsCancellationRequested)
        {
            if (!LayForcedTiles())
            {
                if (!choices.TryPop(out var wrong))
                    return Answer.Impossible;
                UndoTo(wrong.Trail);
                Strike(wrong.Tile);
            }
            else if (TightestNode() is not NoNode and var node)
            {
                choices.Push((FirstTileOf(node), trail.Count));
                Lay(FirstTileOf(node));
            }
            else
            {
                return Answer.Possible;
            }
        }

        return Answer.Unknown;
    }

    private void ListTiles(int limit)
    {
        for (int lane = 0; lane < core.Lanes.Length; lane++)
            Grow([lane], limit - core.Weights[lane], barred: []);

        isStruck = new bool[tiles.Count];
        for (int node = 0; node < tilesOf.Length; node++)
        {
            tilesLeft[node] = tilesOf[node].Count;
            if (tilesLeft[node] <= 1)
                forced.Push(node);
        }
    }

    /// <summary>Lists each tile that holds some nodes once: a neighbour that has had its turn is barred.</summary>
    private void Grow(int[] nodes, int room, List<int> barred)
    {
        if (room < 0)
            return;
        if (room == 0)
        {
            foreach (int node in nodes)
                tilesOf[node].Add(tiles.Count);
            tiles.Add(nodes);
            return;
        }

        List<int> tried = [.. barred];
        IEnumerable<int> around = nodes.SelectMany(node => core.Neighbours[node]).Except([.. nodes, .. barred]);
        foreach (int next in around.Where(node => node >= core.Lanes.Length))
        {
            Grow([.. nodes, next], room - core.Weights[next], tried);
            tried.Add(next);
        }
    }

    /// <summary>Returns false on a contradiction.</summary>
    private bool LayForcedTiles()
    {
        while (forced.TryPop(out int node))
        {
            if (laneOf[node] != Lane.None)
                continue;
            if (tilesLeft[node] == 0)
            {
                contradictions[node]++;
                forced.Clear();
                return false;
            }

            Lay(FirstTileOf(node));
        }

        return true;
    }

    private int FirstTileOf(int node) => tilesOf[node].First(tile => !isStruck[tile]);

    private int TightestNode()
    {
        workLeft -= laneOf.Length;
        int tightest = NoNode;
        double least = double.MaxValue;
        for (int node = 0; node < laneOf.Length; node++)
        {
            double freedom = tilesLeft[node] / (1.0 + contradictions[node]);
            if (laneOf[node] == Lane.None && freedom < least)
                (tightest, least) = (node, freedom);
        }

        return tightest;
    }

    private void Lay(int tile)
    {
        trail.Push((tile, IsLaid: true));
        foreach (int node in tiles[tile])
        {
            laneOf[node] = tiles[tile][0];
            foreach (int rival in tilesOf[node].Where(other => !isStruck[other]))
                Strike(rival);
        }
    }

    private void Strike(int tile)
    {
        workLeft--;
        isStruck[tile] = true;
        trail.Push((tile, IsLaid: false));
        foreach (int node in tiles[tile])
        {
            if (--tilesLeft[node] <= 1)
                forced.Push(node);
        }
    }

    private void UndoTo(int length)
    {
        while (trail.Count > length)
        {
            var (tile, isLaid) = trail.Pop();
            isStruck[tile] = false;
            foreach (int node in tiles[tile])
            {
                if (isLaid)
                    laneOf[node] = Lane.None;
                else
                    tilesLeft[node]++;
            }
        }
    }
}
