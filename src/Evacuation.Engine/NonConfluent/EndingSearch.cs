using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Finds a way out for one more person through the traffic and the ending together, or proves that there is none.</summary>
/// <remarks>
/// Idea: an augmenting path, nearest to a lane with room first. In the ending, whoever steps into a taken cell displaces the person
/// who was coming there, who must then do something else.
/// Guarantee: every schedule of this length gives a flow in this network, so if the search fails there is no such schedule.
/// Cost: at worst linear in the ending's cells times steps.
/// </remarks>
internal sealed class EndingSearch
{
    // Above a node's act: one more than the act by which the search came to it.
    private const int TrailShift = 3;
    private const int FromTraffic = Move.Leave;
    private const int Unseen = -1;
    private const int CellsClearedPerVisit = 16;

    // A path tends to run where the last few did, a step earlier or later, so their cells are searched first.
    private const int RecentPaths = 4;

    private readonly Traffic traffic;
    private readonly int[] neighbours;
    private readonly int[] laneDistance;
    private readonly byte[] nodes;
    private readonly int cells;
    private readonly int topLayer;

    // The traffic's nodes follow the ending's: the ways into the cells, then the ways out.
    private readonly int waysIn;
    private readonly int waysOut;
    private readonly int[] cameFrom;
    private readonly int[] lastUse;
    private readonly List<int> seen = [];
    private readonly List<Stack<int>> pending = [];
    private int[] remoteness = [];
    private int[] openLanes = [];
    private int nearest;
    private int routed;
    private int detour;

    public EndingSearch(Traffic traffic, Ending ending)
    {
        this.traffic = traffic;
        (neighbours, laneDistance, cells) = (
            traffic.Floor.Neighbours,
            traffic.Floor.LaneDistance,
            traffic.Floor.CellCount
        );
        (nodes, topLayer) = (ending.Nodes, ending.Layers - 1);
        (waysIn, waysOut) = (nodes.Length, nodes.Length + cells);
        cameFrom = new int[2 * cells];
        lastUse = new int[cells];
    }

    /// <summary>The nodes visited by all searches so far.</summary>
    public long Work { get; private set; }

    /// <summary>After a failure: the full cells that hold the unrouted people back. Each passes one more for each step added.</summary>
    public int[] Cut =>
        [.. Enumerable.Range(0, cells).Where(cell => cameFrom[cell] != Unseen && cameFrom[cells + cell] == Unseen)];

    public bool RouteOne()
    {
        Aim();
        Array.Fill(cameFrom, Unseen);
        for (int cell = 0; cell < cells; cell++)
        {
            if (traffic.Unrouted[cell] > 0)
                ReachTraffic(waysIn, cell, waysIn + cell);
        }

        int lane = Explore();
        if (lane != Unseen)
            Augment(lane);
        Work += seen.Count + (cells / CellsClearedPerVisit);
        foreach (int node in seen)
            nodes[node] &= Ending.ActMask;
        seen.Clear();
        pending.ForEach(stack => stack.Clear());
        return lane != Unseen;
    }

    private void Aim()
    {
        int[] open =
        [
            .. traffic
                .Floor.Lanes.Select(lane => lane.Cell)
                .Where(cell =>
                    traffic.Load[cell] < traffic.EarlySteps
                    || Enumerable.Range(0, topLayer + 1).Any(layer => nodes[(layer * cells) + cell] != Move.Leave)
                ),
        ];
        if (remoteness.Length == 0 || !open.SequenceEqual(openLanes))
        {
            (openLanes, remoteness) = (
                open,
                Array.ConvertAll(Distances.From(neighbours, open), distance => distance + 1)
            );
        }

        for (detour = remoteness.Max() + 1; pending.Count < 2 * detour; )
            pending.Add(new Stack<int>());
        nearest = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Explore()
    {
        while (nearest < pending.Count)
        {
            if (!pending[nearest].TryPop(out int node))
            {
                nearest++;
                continue;
            }

            var (layer, cell) = Math.DivRem(node, cells);
            if (layer != topLayer + 1 && laneDistance[cell] == 0)
                return node;
            if (layer <= topLayer)
                ExploreEnding(layer, cell);
            else
                ExploreTraffic(node, cell);
        }

        return Unseen;
    }

    private void ExploreTraffic(int node, int cell)
    {
        bool isWayOut = node >= waysOut;
        if (!isWayOut && !traffic.Stays[cell] && laneDistance[cell] <= topLayer)
            ReachEnding(topLayer, cell, FromTraffic);
        for (int side = 0; side < Side.Count; side++)
        {
            int other = neighbours[(Side.Count * cell) + side];
            if (other != Floor.None && (isWayOut || traffic.Arrivals[(Side.Count * cell) + side] > 0))
                ReachTraffic(isWayOut ? waysIn : waysOut, other, node);
        }

        if (isWayOut ? traffic.Load[cell] > 0 : traffic.Load[cell] < traffic.Capacity(cell))
            ReachTraffic(isWayOut ? waysIn : waysOut, cell, node);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ExploreEnding(int layer, int cell)
    {
        if (ActAt(layer, cell) != Move.Nobody)
        {
            if (layer == topLayer)
                ReachTraffic(waysIn, cell, (layer * cells) + cell);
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
    private void Claim(int layer, int cell, int act)
    {
        if (ActAt(layer, cell) == Move.Nobody)
        {
            ReachEnding(layer, cell, act);
            return;
        }

        int earlier = cell;
        for (int side = 0; side < Side.Count; side++)
        {
            int other = neighbours[(Side.Count * cell) + side];
            if (other != Floor.None && ActAt(layer + 1, other) == Side.Opposite(side))
                earlier = other;
        }

        ReachEnding(layer + 1, earlier, act);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ActAt(int layer, int cell) => nodes[(layer * cells) + cell] & Ending.ActMask;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReachEnding(int layer, int cell, int act)
    {
        int node = (layer * cells) + cell;
        if (nodes[node] > Ending.ActMask)
            return;
        nodes[node] |= (byte)((act + 1) << TrailShift);
        seen.Add(node);
        Queue(node, cell);
    }

    private void ReachTraffic(int ways, int cell, int from)
    {
        if (cameFrom[ways + cell - waysIn] != Unseen)
            return;
        cameFrom[ways + cell - waysIn] = from;
        Work++;
        Queue(ways + cell, cell);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Queue(int node, int cell)
    {
        int priority = remoteness[cell] + (lastUse[cell] > routed - RecentPaths ? 0 : detour);
        pending[priority].Push(node);
        nearest = Math.Min(nearest, priority);
    }

    // Walks the path back from the lane. Each node of the ending takes the act by which the search left it.
    private void Augment(int node)
    {
        routed++;
        for (int act = Move.Leave; node != Unseen; )
        {
            lastUse[node % cells] = routed;
            (node, act) = node < waysIn ? Redirect(node, act) : (Reroute(node), Move.Nobody);
        }
    }

    private (int From, int Act) Redirect(int node, int newAct)
    {
        var (layer, cell) = Math.DivRem(node, cells);
        int oldAct = nodes[node] & Ending.ActMask,
            trail = (nodes[node] >> TrailShift) - 1;
        nodes[node] = (byte)newAct;
        if (layer == topLayer)
            traffic.Stays[cell] = newAct != Move.Nobody;
        if (trail == FromTraffic)
            return (waysIn + cell, Move.Nobody);
        if (oldAct != Move.Nobody)
            (layer, cell) = (layer - 1, oldAct == Move.Wait ? cell : neighbours[(Side.Count * cell) + oldAct]);
        if (trail != Move.Nobody)
        {
            (layer, cell) = (
                layer + 1,
                trail == Move.Wait ? cell : neighbours[(Side.Count * cell) + Side.Opposite(trail)]
            );
        }

        return ((layer * cells) + cell, trail);
    }

    private int Reroute(int node)
    {
        int from = cameFrom[node - waysIn],
            cell = node % cells,
            other = from % cells;
        bool isWayOut = node >= waysOut;
        if (from == node)
        {
            traffic.Unrouted[cell]--;
            return Unseen;
        }

        if (from >= waysIn && other == cell)
            traffic.Load[cell] += isWayOut ? 1 : -1;
        else if (from >= waysIn && isWayOut)
            traffic.Arrivals[(Side.Count * other) + traffic.Floor.Around(other).IndexOf(cell)]--;
        else if (from >= waysIn)
            traffic.Arrivals[(Side.Count * cell) + traffic.Floor.Around(cell).IndexOf(other)]++;
        return from;
    }
}
