using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>A maximum flow of one person from every cell to the lanes, in which cells have capacities and passages have none.</summary>
/// <remarks>
/// Idea: push-relabel on a network that is never built. Node 2c is the way into cell c and node 2c + 1 the way out of it.
/// Each round labels the nodes by breadth-first search and then discharges them from the highest down, so that people travel in crowds.
/// Guarantee: capacities may be raised between calls, and the flow so far is kept. Cost: linear for each round.
/// </remarks>
internal sealed class CellFlow
{
    private const int Stuck = int.MaxValue - 1;

    // How far a label may rise in one round: enough to step round a full cell, too little to wander through a room.
    private const int LongestDetour = 10;

    private readonly Floor floor;
    private readonly int[] spare;
    private readonly int[] through;
    private readonly int[] arrivals;
    private readonly int[] excess;
    private readonly int[] label;
    private readonly int[] queue;
    private readonly byte[] detour;

    // The nodes that hold people, as a linked list for each label.
    private readonly int[] nextWaiting;
    private int[] firstWaiting = [];

    public CellFlow(Floor floor)
    {
        this.floor = floor;
        spare = new int[floor.CellCount];
        through = new int[floor.CellCount];
        arrivals = new int[Side.Count * floor.CellCount];
        excess = new int[2 * floor.CellCount];
        label = new int[excess.Length];
        queue = new int[excess.Length];
        detour = new byte[excess.Length];
        nextWaiting = new int[excess.Length];
        for (int node = 0; node < excess.Length; node += 2)
            excess[node] = 1;
    }

    /// <summary>Sets how many people a cell can pass. It must be no fewer than before.</summary>
    public void Widen(int cell, int capacity) => spare[cell] = capacity - through[cell];

    /// <summary>Gets out everyone who can get out. Returns false if it was cancelled first.</summary>
    public bool Drain(CancellationToken cancellation)
    {
        while (!cancellation.IsCancellationRequested)
        {
            if (!Discharge(Relabel()))
                return true;
        }

        return false;
    }

    /// <summary>After <see cref="Drain"/>: each group of people that cannot all get out, with the full cells that every one of them must pass.</summary>
    public IEnumerable<(int People, int[] Cut)> Jams()
    {
        var seen = new bool[floor.CellCount];
        for (int start = 0; start < seen.Length; start++)
        {
            if (seen[start] || label[2 * start] != Stuck || excess[2 * start] + excess[(2 * start) + 1] == 0)
                continue;
            List<int> group = [start];
            seen[start] = true;
            for (int head = 0; head < group.Count; head++)
            {
                foreach (int other in floor.Around(group[head]))
                {
                    if (
                        other == Floor.None
                        || seen[other]
                        || label[2 * other] != Stuck
                        || (IsCut(group[head]) && IsCut(other))
                    )
                    {
                        continue;
                    }

                    seen[other] = true;
                    group.Add(other);
                }
            }

            yield return (group.Count, [.. group.Where(IsCut).Order()]);
        }
    }

    // The people who come into a cell through one of its sides.
    private int Arrivals(int cell, int side) => arrivals[(Side.Count * cell) + side];

    private bool IsCut(int cell) => label[(2 * cell) + 1] != Stuck;

    // Leaves the nodes that can reach a lane in the queue, nearest first, and returns their number.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Relabel()
    {
        int[] label = this.label,
            queue = this.queue,
            neighbours = floor.Neighbours;
        Array.Fill(label, Stuck);
        int count = 0;
        foreach (var lane in floor.Lanes)
            label[queue[count++] = (2 * lane.Cell) + 1] = 0;
        for (int head = 0; head < count; head++)
        {
            int node = queue[head],
                cell = node >> 1,
                further = label[node] + 1;
            bool isWayOut = (node & 1) != 0;
            if ((isWayOut ? spare[cell] : through[cell]) > 0 && label[node ^ 1] == Stuck)
                label[queue[count++] = node ^ 1] = further;
            for (int side = 0; side < Side.Count; side++)
            {
                int other = neighbours[(Side.Count * cell) + side],
                    before = (2 * other) + (isWayOut ? 0 : 1);
                if (
                    other != Floor.None
                    && label[before] == Stuck
                    && (!isWayOut || Arrivals(other, Side.Opposite(side)) > 0)
                )
                {
                    label[queue[count++] = before] = further;
                }
            }
        }

        return count;
    }

    // Returns whether anyone could move. Those who meet a long detour are left for the next round, which finds it in one search.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Discharge(int count)
    {
        int top = label[queue[count - 1]];
        firstWaiting = new int[top + LongestDetour + 1];
        Array.Fill(firstWaiting, Floor.None);
        bool any = false;
        foreach (int node in queue.AsSpan(floor.LaneCount, count - floor.LaneCount))
        {
            detour[node] = 0;
            if (excess[node] == 0)
                continue;
            Wait(node);
            any = true;
        }

        for (int level = top; level > 0; level--)
        {
            while (firstWaiting[level] is var node and not Floor.None)
            {
                firstWaiting[level] = nextWaiting[node];
                int nearest = Push(node);
                if (excess[node] == 0 || nearest - level >= LongestDetour - detour[node])
                    continue;
                detour[node] += (byte)(nearest + 1 - level);
                level = label[node] = nearest + 1;
                Wait(node);
            }
        }

        return any;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Wait(int node) => (nextWaiting[node], firstWaiting[label[node]]) = (firstWaiting[label[node]], node);

    // Sends the node's people on to nodes with a lower label. If some are left, returns the lowest label that they could still move to.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Push(int node)
    {
        int cell = node >> 1,
            own = label[node],
            nearest = Stuck;
        bool isWayOut = (node & 1) != 0;
        int room = isWayOut ? through[cell] : spare[cell];
        if (room > 0 && label[node ^ 1] < own)
        {
            int people = Move(node, node ^ 1, room);
            through[cell] += isWayOut ? -people : people;
            spare[cell] -= isWayOut ? -people : people;
        }
        else if (room > 0)
        {
            nearest = label[node ^ 1];
        }

        for (int side = 0; side < Side.Count && excess[node] > 0; side++)
        {
            int other = floor.Neighbours[(Side.Count * cell) + side],
                after = (2 * other) + (isWayOut ? 0 : 1);
            if (other == Floor.None || (!isWayOut && Arrivals(cell, side) == 0))
                continue;
            if (label[after] >= own)
                nearest = Math.Min(nearest, label[after]);
            else if (isWayOut)
                arrivals[(Side.Count * other) + Side.Opposite(side)] += Move(node, after, int.MaxValue);
            else
                arrivals[(Side.Count * cell) + side] -= Move(node, after, Arrivals(cell, side));
        }

        return nearest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Move(int from, int to, int most)
    {
        int people = Math.Min(excess[from], most);
        if (excess[to] == 0 && label[to] > 0)
            Wait(to);
        excess[from] -= people;
        excess[to] += people;
        return people;
    }
}
