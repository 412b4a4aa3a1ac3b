using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// Finds a way out for one more person, through the prefix flow and the suffix together, or proves that there is none.
/// </summary>
/// <remarks>
/// <para>
/// Idea: search for an augmenting path, best first by the distance to a lane with room. In the suffix, whoever steps
/// into a taken cell displaces the person who was coming there, who must then do something else.
/// Guarantee: every schedule of this length is a flow in this network, so if the search fails there is no such
/// schedule. Cost: at worst linear in the suffix's cells times steps.
/// </para>
/// <para>
/// The nodes are numbered in layers of one for each cell. The prefix has two layers, because the arc from a cell's
/// in-node to its out-node carries the cell's capacity.
/// </para>
/// <code>
///   | layer 0 | layer 1 | ... | top layer | in-nodes | out-nodes |
///   |                suffix               |        prefix        |
/// </code>
/// </remarks>
internal sealed class AugmentingPathSearch
{
    private const int NoNode = -1;

    // A suffix node that has been reached holds its trail above its action. The trail is the action by which the search
    // came to it, or FromPrefix, and is stored plus one so that zero means not reached.
    private const int TrailShift = 3;
    private const int FromPrefix = Move.Leave;

    // In counting work, clearing the marks of so many cells equals the visit of one node.
    private const int CellsClearedPerVisit = 16;

    // A path tends to run where the last few did, a step earlier or later, so their cells are searched first.
    private const int RecentPaths = 4;

    private readonly PrefixFlow flow;
    private readonly int[] neighbours;
    private readonly int[] laneDistance;
    private readonly byte[] suffixNodes;
    private readonly int cells;
    private readonly int topLayer;
    private readonly int firstInNode;
    private readonly int firstOutNode;

    // For each prefix node, counted from the first in-node: where the search came from. A start is its own parent.
    private readonly int[] prefixParent;
    private readonly List<int> reachedSuffixNodes = [];

    // For each cell, the number of the last path through it.
    private readonly int[] lastPathThrough;
    private int pathsFound;

    // A bucket queue. A node's key is its cell's distance, plus a penalty unless a recent path ran through the cell.
    private readonly List<Stack<int>> buckets = [];
    private int lowestBucket;
    private int[] openLanes = [];
    private int[] openLaneDistance = [];
    private int offPathPenalty;

    public AugmentingPathSearch(PrefixFlow flow, ScheduleSuffix suffix)
    {
        this.flow = flow;
        neighbours = flow.Floor.Neighbours;
        laneDistance = flow.Floor.LaneDistance;
        cells = flow.Floor.CellCount;
        suffixNodes = suffix.Nodes;
        topLayer = suffix.Layers - 1;
        firstInNode = suffixNodes.Length;
        firstOutNode = firstInNode + cells;
        prefixParent = new int[2 * cells];
        lastPathThrough = new int[cells];
    }

    /// <summary>The nodes visited by all searches so far.</summary>
    public long Work { get; private set; }

    /// <summary>Gives one unrouted person a way out. Returns false if there is none.</summary>
    public bool RouteOne()
    {
        MeasureOpenLaneDistances();
        PrepareBuckets();
        Array.Fill(prefixParent, NoNode);
        for (int cell = 0; cell < cells; cell++)
        {
            if (flow.Unrouted[cell] > 0)
                ReachPrefix(firstInNode, cell, parent: firstInNode + cell);
        }

        int end = SearchForLane();
        if (end != NoNode)
            Augment(end);
        Work += reachedSuffixNodes.Count + (cells / CellsClearedPerVisit);
        ClearSearch();
        return end != NoNode;
    }

    /// <summary>
    /// After a failure: the full cells that hold the unrouted people back. Each passes one more for each step added.
    /// </summary>
    public int[] MinimumCut()
    {
        var cut = new List<int>();
        for (int cell = 0; cell < cells; cell++)
        {
            bool reachedInNode = prefixParent[cell] != NoNode;
            bool reachedOutNode = prefixParent[cells + cell] != NoNode;
            if (reachedInNode && !reachedOutNode)
                cut.Add(cell);
        }

        return [.. cut];
    }

    private void MeasureOpenLaneDistances()
    {
        var laneCells = flow.Floor.Lanes.Select(lane => lane.Cell);
        int[] open = [.. laneCells.Where(IsOpenLane)];
        if (openLaneDistance.Length > 0 && open.SequenceEqual(openLanes))
            return;
        openLanes = open;

        // One more, so that a cell that reaches no open lane has a bucket too.
        openLaneDistance = Array.ConvertAll(Distances.From(neighbours, open), distance => distance + 1);
    }

    // Whether there is a step in which nobody leaves by the lane.
    private bool IsOpenLane(int cell)
    {
        if (flow.Load[cell] < flow.PrefixSteps)
            return true;
        for (int layer = 0; layer <= topLayer; layer++)
        {
            if (ActionAt(layer, cell) != Move.Leave)
                return true;
        }

        return false;
    }

    private void PrepareBuckets()
    {
        offPathPenalty = openLaneDistance.Max() + 1;
        while (buckets.Count < 2 * offPathPenalty)
            buckets.Add(new Stack<int>());
        lowestBucket = 0;
    }

    private void ClearSearch()
    {
        foreach (int node in reachedSuffixNodes)
            suffixNodes[node] &= ScheduleSuffix.ActionMask;
        reachedSuffixNodes.Clear();
        foreach (var bucket in buckets)
            bucket.Clear();
    }

    // Returns the node from which the person can leave the floor, or NoNode.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SearchForLane()
    {
        while (lowestBucket < buckets.Count)
        {
            if (!buckets[lowestBucket].TryPop(out int node))
            {
                lowestBucket++;
                continue;
            }

            var (layer, cell) = Math.DivRem(node, cells);
            bool isInNode = layer == topLayer + 1;
            if (!isInNode && laneDistance[cell] == 0)
                return node;
            if (layer <= topLayer)
                ExpandSuffixNode(layer, cell);
            else if (isInNode)
                ExpandInNode(node, cell);
            else
                ExpandOutNode(node, cell);
        }

        return NoNode;
    }

    // The person may wait here for the suffix, send back someone who arrives here, or go on if the cell has room.
    private void ExpandInNode(int node, int cell)
    {
        if (!flow.IsOccupied[cell] && laneDistance[cell] <= topLayer)
            ReachSuffix(topLayer, cell, FromPrefix);
        for (int side = 0; side < Side.Count; side++)
        {
            int passage = (Side.Count * cell) + side;
            int other = neighbours[passage];
            if (other != Floor.None && flow.Arrivals[passage] > 0)
                ReachPrefix(firstOutNode, other, node);
        }

        if (flow.Load[cell] < flow.Capacity(cell))
            ReachPrefix(firstOutNode, cell, node);
    }

    // The person may go to any neighbour, or give up the way through this cell.
    private void ExpandOutNode(int node, int cell)
    {
        for (int side = 0; side < Side.Count; side++)
        {
            int other = neighbours[(Side.Count * cell) + side];
            if (other != Floor.None)
                ReachPrefix(firstInNode, other, node);
        }

        if (flow.Load[cell] > 0)
            ReachPrefix(firstInNode, cell, node);
    }

    // The person may step aside or wait, where a lane can still be reached in time. A displaced person may also never
    // come to this cell at all.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ExpandSuffixNode(int layer, int cell)
    {
        if (ActionAt(layer, cell) != Move.Nobody)
        {
            if (layer == topLayer)
                ReachPrefix(firstInNode, cell, SuffixNode(layer, cell));
            else
                Claim(layer, cell, Move.Nobody);
        }

        for (int side = 0; side < Side.Count; side++)
        {
            int other = neighbours[(Side.Count * cell) + side];
            if (other != Floor.None && laneDistance[other] < layer)
                Claim(layer - 1, other, side);
        }

        if (laneDistance[cell] < layer)
            Claim(layer - 1, cell, Move.Wait);
    }

    // Goes on from the cell if it is empty, or else from where its occupant was a step earlier.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Claim(int layer, int cell, int trail)
    {
        if (ActionAt(layer, cell) == Move.Nobody)
        {
            ReachSuffix(layer, cell, trail);
            return;
        }

        int earlierCell = cell;
        for (int side = 0; side < Side.Count; side++)
        {
            int other = neighbours[(Side.Count * cell) + side];
            if (other != Floor.None && ActionAt(layer + 1, other) == Side.Opposite(side))
                earlierCell = other;
        }

        ReachSuffix(layer + 1, earlierCell, trail);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SuffixNode(int layer, int cell) => (layer * cells) + cell;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ActionAt(int layer, int cell) => suffixNodes[SuffixNode(layer, cell)] & ScheduleSuffix.ActionMask;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReachSuffix(int layer, int cell, int trail)
    {
        int node = SuffixNode(layer, cell);
        bool hasTrail = suffixNodes[node] > ScheduleSuffix.ActionMask;
        if (hasTrail)
            return;
        suffixNodes[node] |= (byte)((trail + 1) << TrailShift);
        reachedSuffixNodes.Add(node);
        Enqueue(node, cell);
    }

    private void ReachPrefix(int firstNodeOfLayer, int cell, int parent)
    {
        int node = firstNodeOfLayer + cell;
        if (prefixParent[node - firstInNode] != NoNode)
            return;
        prefixParent[node - firstInNode] = parent;
        Work++;
        Enqueue(node, cell);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enqueue(int node, int cell)
    {
        bool isOnRecentPath = lastPathThrough[cell] > pathsFound - RecentPaths;
        int key = openLaneDistance[cell] + (isOnRecentPath ? 0 : offPathPenalty);
        buckets[key].Push(node);
        lowestBucket = Math.Min(lowestBucket, key);
    }

    // Walks the path back from the lane. Each suffix node takes the action by which the search left it.
    private void Augment(int node)
    {
        pathsFound++;
        int action = Move.Leave;
        while (node != NoNode)
        {
            lastPathThrough[node % cells] = pathsFound;
            if (node < firstInNode)
            {
                (node, action) = AugmentSuffixNode(node, action);
            }
            else
            {
                node = AugmentPrefixNode(node);
                action = Move.Nobody;
            }
        }
    }

    // Returns the node before this one on the path, and the action that it must take.
    private (int Parent, int Action) AugmentSuffixNode(int node, int newAction)
    {
        var (layer, cell) = Math.DivRem(node, cells);
        int oldAction = suffixNodes[node] & ScheduleSuffix.ActionMask;
        int trail = (suffixNodes[node] >> TrailShift) - 1;
        suffixNodes[node] = (byte)newAction;
        if (layer == topLayer)
            flow.IsOccupied[cell] = newAction != Move.Nobody;
        if (trail == FromPrefix)
            return (firstInNode + cell, Move.Nobody);

        // The occupant was displaced: go to the node that was claimed from them.
        if (oldAction != Move.Nobody)
        {
            layer--;
            if (oldAction != Move.Wait)
                cell = neighbours[(Side.Count * cell) + oldAction];
        }

        // Go back along the move that made the claim.
        if (trail != Move.Nobody)
        {
            layer++;
            if (trail != Move.Wait)
                cell = neighbours[(Side.Count * cell) + Side.Opposite(trail)];
        }

        return (SuffixNode(layer, cell), trail);
    }

    // Returns the node before this one on the path, or NoNode at its start.
    private int AugmentPrefixNode(int node)
    {
        int parent = prefixParent[node - firstInNode];
        int cell = node % cells;
        if (parent == node)
        {
            flow.Unrouted[cell]--;
            return NoNode;
        }

        bool parentIsInSuffix = parent < firstInNode;
        if (parentIsInSuffix)
            return parent;

        int parentCell = parent % cells;
        bool isOutNode = node >= firstOutNode;
        if (parentCell == cell)
            flow.Load[cell] += isOutNode ? 1 : -1;
        else if (isOutNode)
            flow.Arrivals[PassageInto(parentCell, from: cell)]--;
        else
            flow.Arrivals[PassageInto(cell, from: parentCell)]++;
        return parent;
    }

    private int PassageInto(int cell, int from) => (Side.Count * cell) + flow.Floor.Around(cell).IndexOf(from);
}
