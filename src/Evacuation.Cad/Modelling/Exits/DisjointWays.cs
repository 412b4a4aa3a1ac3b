using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>
/// Ways from lanes out of an exit's surroundings, no two of which share a cell. A new way is an augmenting path, which
/// may reroute the others, so trying the nearest cells first finds the nearest set of lanes that there is.
/// </summary>
/// <param name="grid">The floor.</param>
/// <param name="surroundings">A way ends at the first cell outside these.</param>
/// <param name="barred">The lanes of other exits.</param>
internal sealed class DisjointWays(CellGrid grid, HashSet<int> surroundings, HashSet<int> barred)
{
    /// <summary>For each cell on a way: the cell before it, nearer the exit, or null on the lane itself.</summary>
    private readonly Dictionary<int, int?> before = [];

    /// <summary>Searches the residual graph breadth-first.</summary>
    public bool TryAddFrom(int lane)
    {
        Node start = Node.Into(lane);
        var cameFrom = new Dictionary<Node, Node> { [start] = start };
        var pending = new Queue<Node>([start]);
        while (pending.TryDequeue(out Node node))
        {
            if (node.IsEntry && !surroundings.Contains(node.Cell) && !before.ContainsKey(node.Cell))
            {
                Augment(cameFrom, start, node);
                return true;
            }

            foreach (Node next in Successors(node))
            {
                bool isBarred = next.IsEntry && barred.Contains(next.Cell);
                if (!isBarred && cameFrom.TryAdd(next, node))
                    pending.Enqueue(next);
            }
        }

        return false;
    }

    private IEnumerable<Node> Successors(Node node)
    {
        bool isOnWay = before.TryGetValue(node.Cell, out int? previous);
        if (node.IsEntry)
        {
            // A cell that is in use can be left only backwards along its way.
            if (!isOnWay)
                yield return Node.OutOf(node.Cell);
            else if (previous is { } cell)
                yield return Node.OutOf(cell);
            yield break;
        }

        for (int side = 0; side < Side.Count; side++)
        {
            int next = grid.Through(node.Cell, side);
            if (next != Floor.None)
                yield return Node.Into(next);
        }

        if (isOnWay)
            yield return Node.Into(node.Cell);
    }

    private void Augment(Dictionary<Node, Node> cameFrom, Node start, Node end)
    {
        for (Node node = end; node != start; node = cameFrom[node])
        {
            if (!node.IsEntry)
                continue;

            int previous = cameFrom[node].Cell;
            if (previous == node.Cell)
                before.Remove(node.Cell);
            else
                before[node.Cell] = previous;
        }

        before[start.Cell] = null;
    }

    /// <summary>Each cell is two nodes, an entry and a way out, with room for one way between them.</summary>
    private readonly record struct Node(int Cell, bool IsEntry)
    {
        public static Node Into(int cell) => new(cell, IsEntry: true);

        public static Node OutOf(int cell) => new(cell, IsEntry: false);
    }
}
