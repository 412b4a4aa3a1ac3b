using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// A maximum flow of one person from every cell to the lanes, in which cells have capacities and passages have none.
/// </summary>
/// <remarks>
/// Idea: push-relabel on a network of <see cref="SplitNode"/>s that is never built. Each round labels the nodes by
/// breadth-first search and then discharges them from the highest down, so that people travel in crowds.
/// Guarantee: capacities may be raised between calls, and the flow so far is kept.
/// Cost: linear for each round.
/// </remarks>
internal sealed class CellFlow
{
    // The label of a node that can reach no lane.
    private const int Stuck = int.MaxValue - 1;

    // How far a label may rise in one round: enough to step round a full cell, too little to wander through a room.
    private const int LongestDetour = 10;

    private readonly Floor floor;

    // For each cell: the people who pass it, and the room for more.
    private readonly int[] through;
    private readonly int[] spare;

    // For each passage: the people who come into its cell by it.
    private readonly int[] arrivals;

    // For each node: the people held there, the estimated distance to a lane, and how far that has risen in this round.
    private readonly int[] excess;
    private readonly int[] label;
    private readonly byte[] detour;

    private readonly int[] queue;

    // The active nodes, which are those that hold people, as a linked list for each label.
    private readonly int[] nextActive;
    private int[] firstActive = [];

    public CellFlow(Floor floor)
    {
        this.floor = floor;
        int nodeCount = SplitNode.PerCell * floor.CellCount;
        through = new int[floor.CellCount];
        spare = new int[floor.CellCount];
        arrivals = new int[Side.Count * floor.CellCount];
        excess = new int[nodeCount];
        label = new int[nodeCount];
        detour = new byte[nodeCount];
        queue = new int[nodeCount];
        nextActive = new int[nodeCount];
        for (int cell = 0; cell < floor.CellCount; cell++)
            excess[SplitNode.WayIn(cell)] = 1;
    }

    /// <summary>Sets how many people a cell can pass. It must be no fewer than before.</summary>
    public void SetCapacity(int cell, int capacity) => spare[cell] = capacity - through[cell];

    /// <summary>Gets out everyone who can get out. Returns false if it was cancelled first.</summary>
    public bool Maximise(CancellationToken cancellation)
    {
        while (!cancellation.IsCancellationRequested)
        {
            int labelled = Relabel();
            if (!ActivateNodes(labelled))
                return true;
            Discharge(highestLabel: label[queue[labelled - 1]]);
        }

        return false;
    }

    /// <summary>
    /// After <see cref="Maximise"/>: each group of people that cannot all get out, with the full cells of which every
    /// one of them must pass one.
    /// </summary>
    public IEnumerable<(int People, int[] Cut)> SaturatedCuts()
    {
        var seen = new bool[floor.CellCount];
        for (int start = 0; start < seen.Length; start++)
        {
            if (seen[start] || !IsStuck(start) || PeopleHeldAt(start) == 0)
                continue;
            var group = StuckGroup(start, seen);
            int[] cut = [.. group.Where(IsInCut).Order()];
            yield return (group.Count, cut);
        }
    }

    private List<int> StuckGroup(int start, bool[] seen)
    {
        List<int> group = [start];
        seen[start] = true;
        for (int head = 0; head < group.Count; head++)
        {
            int cell = group[head];
            foreach (int other in floor.Around(cell))
            {
                if (other == Floor.None || seen[other] || !IsStuck(other))
                    continue;

                // Two full cells side by side may hold back different groups.
                if (IsInCut(cell) && IsInCut(other))
                    continue;
                seen[other] = true;
                group.Add(other);
            }
        }

        return group;
    }

    private int PeopleHeldAt(int cell) => excess[SplitNode.WayIn(cell)] + excess[SplitNode.WayOut(cell)];

    private bool IsStuck(int cell) => label[SplitNode.WayIn(cell)] == Stuck;

    // For a stuck cell: whether only its own capacity is in the way.
    private bool IsInCut(int cell) => label[SplitNode.WayOut(cell)] != Stuck;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int Arrivals(int cell, int side) => ref arrivals[Passage.Of(cell, side)];

    // Leaves the nodes that can reach a lane in the queue, nearest first, and returns their number.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Relabel()
    {
        int[] label = this.label;
        int[] queue = this.queue;
        int[] neighbours = floor.Neighbours;
        Array.Fill(label, Stuck);
        int count = 0;
        foreach (var lane in floor.Lanes)
        {
            int sink = SplitNode.WayOut(lane.Cell);
            label[sink] = 0;
            queue[count++] = sink;
        }

        for (int head = 0; head < count; head++)
        {
            int node = queue[head];
            int cell = SplitNode.CellOf(node);
            int twin = SplitNode.Twin(node);
            int further = label[node] + 1;
            bool isWayOut = SplitNode.IsWayOut(node);
            int roomFromTwin = isWayOut ? spare[cell] : through[cell];
            if (roomFromTwin > 0 && label[twin] == Stuck)
            {
                label[twin] = further;
                queue[count++] = twin;
            }

            for (int side = 0; side < Side.Count; side++)
            {
                int other = neighbours[Passage.Of(cell, side)];
                int before = SplitNode.Across(node, other);
                if (other == Floor.None || label[before] != Stuck)
                    continue;

                // Only those who left by a way out can be sent back to it.
                if (isWayOut && Arrivals(other, Side.Opposite(side)) <= 0)
                    continue;
                label[before] = further;
                queue[count++] = before;
            }
        }

        return count;
    }

    // Lists the labelled nodes that hold people who are not yet out. Returns whether there are any.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ActivateNodes(int labelled)
    {
        int highestLabel = label[queue[labelled - 1]];
        firstActive = new int[highestLabel + LongestDetour + 1];
        Array.Fill(firstActive, SplitNode.None);
        bool any = false;
        foreach (int node in queue.AsSpan(floor.LaneCount, labelled - floor.LaneCount))
        {
            detour[node] = 0;
            if (excess[node] == 0)
                continue;
            Activate(node);
            any = true;
        }

        return any;
    }

    // Those who meet a long detour are left for the next round, which finds it in one search.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Discharge(int highestLabel)
    {
        for (int level = highestLabel; level > 0; level--)
        {
            while (firstActive[level] != SplitNode.None)
            {
                int node = firstActive[level];
                firstActive[level] = nextActive[node];
                int nearest = Push(node);
                if (excess[node] == 0 || nearest - level >= LongestDetour - detour[node])
                    continue;
                int raised = nearest + 1;
                detour[node] += (byte)(raised - level);
                label[node] = raised;
                Activate(node);
                level = raised;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Activate(int node)
    {
        int level = label[node];
        nextActive[node] = firstActive[level];
        firstActive[level] = node;
    }

    // Sends the node's people on to nodes with a lower label. If some are left, returns the lowest label that they
    // could still move to.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Push(int node)
    {
        int cell = SplitNode.CellOf(node);
        int twin = SplitNode.Twin(node);
        int own = label[node];
        int nearest = Stuck;
        bool isWayOut = SplitNode.IsWayOut(node);
        int roomToTwin = isWayOut ? through[cell] : spare[cell];
        if (roomToTwin > 0 && label[twin] < own)
        {
            int people = Send(node, twin, roomToTwin);
            int forwards = isWayOut ? -people : people;
            through[cell] += forwards;
            spare[cell] -= forwards;
        }
        else if (roomToTwin > 0)
        {
            nearest = label[twin];
        }

        for (int side = 0; side < Side.Count && excess[node] > 0; side++)
        {
            int other = floor.Neighbours[Passage.Of(cell, side)];
            if (other == Floor.None || (!isWayOut && Arrivals(cell, side) == 0))
                continue;
            int after = SplitNode.Across(node, other);
            if (label[after] >= own)
                nearest = Math.Min(nearest, label[after]);
            else if (isWayOut)
                Arrivals(other, Side.Opposite(side)) += Send(node, after, int.MaxValue);
            else
                Arrivals(cell, side) -= Send(node, after, Arrivals(cell, side));
        }

        return nearest;
    }

    // Returns how many moved.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Send(int from, int to, int most)
    {
        int people = Math.Min(excess[from], most);
        if (excess[to] == 0 && label[to] > 0)
            Activate(to);
        excess[from] -= people;
        excess[to] += people;
        return people;
    }
}
