using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Gives lanes that their neighbours have walled in a way through to the crowd.</summary>
/// <remarks>
/// A lane's trunk is its main route: the path from the lane up its tree, always along the largest flow.
/// Idea: trunks share no cell. An augmenting path, as in the search for disjoint paths, adds one from an underloaded
/// lane to a big branch of an overloaded tree, and moves the others aside to make room. Single exchanges would need
/// hundreds of sweeps to do that in a long corridor.
/// Guarantee: the result is a forest, though not always a better one.
/// Cost: a few breadth-first searches.
/// </remarks>
internal sealed class TrunkRouter(Forest forest)
{
    private const int OffTrunk = -2;
    private const int Unseen = -2;

    // Stands for a side in the search: the step that stays on a cell.
    private const int OwnCell = -1;

    // A branch is worth taking if its flow is over this many fifths of a trunk's least.
    private const int BranchFifths = 3;

    // For a cell on a trunk, the next one towards the lane.
    private readonly int[] trunkNext = new int[forest.Floor.CellCount];
    private readonly List<int> trunkEnds = [];

    // For each cell that the search has reached: the loose end before it, and the cell stepped onto from there.
    private readonly int[] cameFrom = new int[forest.Floor.CellCount];
    private readonly int[] cameVia = new int[forest.Floor.CellCount];

    // The search's loose ends, and beside each the lane that it grows from.
    private readonly int[] queue = new int[forest.Floor.CellCount];
    private readonly int[] queueLane = new int[forest.Floor.CellCount];

    /// <summary>Returns the number of cells visited.</summary>
    /// <param name="underloaded">A lane with less load than this wants a new trunk.</param>
    /// <param name="overloaded">A lane with more load than this gives up a branch.</param>
    /// <param name="trunkFlow">A trunk ends where its flow falls below this.</param>
    public long AddTrunks(int underloaded, int overloaded, int trunkFlow)
    {
        int[] loads = [.. Enumerable.Range(0, forest.Floor.LaneCount).Select(forest.Load)];
        bool[] wantsTrunk = Array.ConvertAll(loads, load => load < underloaded);
        if (!wantsTrunk.Contains(true))
            return 0;
        MarkTrunks(underloaded, trunkFlow);
        Array.Fill(cameFrom, Unseen);
        forest.FindLanes();

        long visited = forest.Floor.CellCount;
        int oldTrunks = trunkEnds.Count;
        int branchFlow = (trunkFlow * BranchFifths / 5) + 1;
        while (wantsTrunk.Contains(true))
        {
            int known = trunkEnds.Count;
            int reached = Search(wantsTrunk, loads, overloaded, branchFlow);
            visited += reached;
            foreach (int branch in trunkEnds.Skip(known))
                Augment(branch);
            for (int at = 0; at < reached; at++)
                cameFrom[queue[at]] = Unseen;
            DropLoops();
            if (trunkEnds.Count == known)
                break;
        }

        if (trunkEnds.Count > oldTrunks)
            FollowTrunks();
        return visited;
    }

    private void MarkTrunks(int underloaded, int trunkFlow)
    {
        Array.Fill(trunkNext, OffTrunk);
        trunkEnds.Clear();
        foreach (var lane in forest.Floor.Lanes)
        {
            trunkNext[lane.Cell] = Floor.None;
            if (forest.Links[lane.Cell].Flow < underloaded)
                continue;
            int end = lane.Cell;
            while (BusiestChild(end, trunkFlow) is int child)
            {
                trunkNext[child] = end;
                end = child;
            }

            trunkEnds.Add(end);
        }
    }

    // The neighbour that sends the cell most people, if it sends enough.
    private int? BusiestChild(int cell, int leastFlow)
    {
        int? busiest = null;
        foreach (int other in forest.Floor.Around(cell))
        {
            if (other == Floor.None || forest.Links[other].Next != cell || forest.Links[other].Flow < leastFlow)
                continue;
            busiest = other;
            leastFlow = forest.Links[other].Flow + 1;
        }

        return busiest;
    }

    // The queue holds loose ends: cells from which a trunk must go on. Stepping onto a trunk takes over its far part,
    // which leaves the cell before it loose; and a loose cell of a trunk may be given up, which does the same.
    // Each lane grows its own tree, so the paths found in one search share no cell. Returns the length of the queue.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Search(bool[] wantsTrunk, int[] loads, int overloaded, int branchFlow)
    {
        int reached = EnqueueLanes(wantsTrunk);
        for (int head = 0; head < reached; head++)
        {
            int cell = queue[head];
            int lane = queueLane[head];
            for (int side = OwnCell; side < Side.Count && wantsTrunk[lane]; side++)
            {
                int via = side == OwnCell ? cell : forest.Floor.Neighbours[Passage.Of(cell, side)];
                if (via == Floor.None || via == trunkNext[cell])
                    continue;
                int loose = trunkNext[via] == OffTrunk ? via : trunkNext[via];
                if (loose == Floor.None || cameFrom[loose] != Unseen)
                    continue;
                cameFrom[loose] = cell;
                cameVia[loose] = via;
                queue[reached] = loose;
                queueLane[reached] = lane;
                reached++;

                bool isBigBranch = loose == via && forest.Links[via].Flow >= branchFlow;
                if (isBigBranch && loads[forest.LaneOf[via]] > overloaded)
                {
                    loads[forest.LaneOf[via]] -= forest.Links[via].Flow;
                    wantsTrunk[lane] = false;
                    trunkEnds.Add(via);
                }
            }
        }

        return reached;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int EnqueueLanes(bool[] wantsTrunk)
    {
        int count = 0;
        for (int lane = 0; lane < wantsTrunk.Length; lane++)
        {
            if (!wantsTrunk[lane])
                continue;
            int cell = forest.Floor.Lanes[lane].Cell;
            cameFrom[cell] = Floor.None;
            queue[count] = cell;
            queueLane[count] = lane;
            count++;
        }

        return count;
    }

    private void Augment(int branch)
    {
        for (int cell = branch; cameFrom[cell] != Floor.None; cell = cameFrom[cell])
        {
            int via = cameVia[cell];
            bool isGivenUp = via == cameFrom[cell];
            trunkNext[via] = isGivenUp ? OffTrunk : cameFrom[cell];
        }
    }

    // A path that meets one trunk twice can close a piece of it into a loop. Only what leads from an end to a lane is
    // kept.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DropLoops()
    {
        // The search is over, so its arrays are free.
        int[] keptCells = queue;
        int[] keptNext = cameVia;
        int count = 0;
        foreach (int end in trunkEnds)
        {
            for (int cell = end; trunkNext[cell] != Floor.None; cell = trunkNext[cell])
            {
                keptCells[count] = cell;
                keptNext[count] = trunkNext[cell];
                count++;
            }
        }

        Array.Fill(trunkNext, OffTrunk);
        foreach (var lane in forest.Floor.Lanes)
            trunkNext[lane.Cell] = Floor.None;
        for (int at = 0; at < count; at++)
            trunkNext[keptCells[at]] = keptNext[at];
    }

    // Every other cell keeps its successor, and so reaches a trunk or its old lane.
    private void FollowTrunks()
    {
        foreach (int end in trunkEnds)
        {
            for (int cell = end; cell != Floor.None; cell = trunkNext[cell])
                forest.Links[cell].Next = trunkNext[cell];
        }

        forest.CountFlows();
    }
}
