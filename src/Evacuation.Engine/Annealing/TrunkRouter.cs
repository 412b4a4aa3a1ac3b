using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Gives lanes that their neighbours have walled in a way through to the crowd.</summary>
/// <remarks>
/// Idea: each well-fed lane's main route, its trunk, is a path, and the trunks share no cell. An augmenting path, as in the search for
/// disjoint paths, adds one from a starved lane to a big branch of an overloaded tree and moves the others aside to make room.
/// Single exchanges would need hundreds of sweeps to do that in a long corridor.
/// Guarantee: the result is a forest, though not always a better one. Cost: a few breadth-first searches.
/// </remarks>
internal sealed class TrunkRouter(Forest forest)
{
    private const int OffTrunk = -2;
    private const int Unseen = -2;

    // For a cell on a trunk, the next one towards the lane.
    private readonly int[] trunkNext = new int[forest.Floor.CellCount];
    private readonly int[] cameFrom = new int[forest.Floor.CellCount];
    private readonly int[] cameVia = new int[forest.Floor.CellCount];
    private readonly int[] queue = new int[forest.Floor.CellCount];
    private readonly int[] seeker = new int[forest.Floor.CellCount];
    private readonly List<int> trunkEnds = [];

    /// <summary>Returns the number of cells visited.</summary>
    /// <param name="starved">A lane with less load than this wants a new trunk.</param>
    /// <param name="overloaded">A lane with more load than this gives up a branch.</param>
    /// <param name="trunkFlow">A trunk ends where its flow falls below this. A branch worth taking has over half of it.</param>
    public long Feed(int starved, int overloaded, int trunkFlow)
    {
        int[] loads = [.. Enumerable.Range(0, forest.Floor.LaneCount).Select(forest.Load)];
        bool[] hungry = Array.ConvertAll(loads, load => load < starved);
        if (!hungry.Contains(true))
            return 0;
        MarkTrunks(starved, trunkFlow);
        Array.Fill(cameFrom, Unseen);
        long visited = forest.FindLanes().Length;
        int oldTrunks = trunkEnds.Count;
        for (int known = -1; known < trunkEnds.Count && hungry.Contains(true); )
        {
            known = trunkEnds.Count;
            int reached = Search(hungry, loads, overloaded, (trunkFlow * 3 / 5) + 1);
            visited += reached;
            foreach (int branch in trunkEnds.Skip(known))
                Augment(branch);
            for (int at = 0; at < reached; at++)
                cameFrom[queue[at]] = Unseen;
            DropLoops();
        }

        if (trunkEnds.Count > oldTrunks)
            FollowTrunks();
        return visited;
    }

    private void MarkTrunks(int starved, int trunkFlow)
    {
        Array.Fill(trunkNext, OffTrunk);
        trunkEnds.Clear();
        foreach (var (laneCell, _) in forest.Floor.Lanes)
        {
            int end = laneCell;
            trunkNext[end] = Floor.None;
            if (forest.Links[end].Flow < starved)
                continue;
            for (int feeder; (feeder = MainFeeder(end, trunkFlow)) != Floor.None; end = feeder)
                trunkNext[feeder] = end;
            trunkEnds.Add(end);
        }
    }

    private int MainFeeder(int cell, int leastFlow)
    {
        int main = Floor.None;
        foreach (int other in forest.Floor.Around(cell))
        {
            if (other != Floor.None && forest.Links[other].Next == cell && forest.Links[other].Flow >= leastFlow)
                (main, leastFlow) = (other, forest.Links[other].Flow + 1);
        }

        return main;
    }

    // The queue holds loose ends: cells from which a trunk must go on. Stepping onto a trunk takes over its far part, which leaves
    // the cell before it loose; and a loose cell of a trunk may be given up, which does the same.
    // Each hungry lane grows its own tree, so the paths found in one search share no cell. Returns the length of the queue.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Search(bool[] hungry, int[] loads, int overloaded, int branchFlow)
    {
        int reached = 0;
        for (int lane = 0; lane < hungry.Length; lane++)
        {
            if (hungry[lane])
                (cameFrom[queue[reached] = forest.Floor.Lanes[lane].Cell], seeker[reached++]) = (Floor.None, lane);
        }

        for (int head = 0; head < reached; head++)
        {
            int cell = queue[head],
                lane = seeker[head];
            for (int side = -1; side < Side.Count && hungry[lane]; side++)
            {
                int via = side < 0 ? cell : forest.Floor.Neighbours[(Side.Count * cell) + side];
                if (via == Floor.None || via == trunkNext[cell])
                    continue;
                int loose = trunkNext[via] == OffTrunk ? via : trunkNext[via];
                if (loose == Floor.None || cameFrom[loose] != Unseen)
                    continue;
                (cameFrom[loose], cameVia[loose], queue[reached], seeker[reached++]) = (cell, via, loose, lane);
                if (loose != via || forest.Links[via].Flow < branchFlow || loads[forest.LaneOf[via]] <= overloaded)
                    continue;
                loads[forest.LaneOf[via]] -= forest.Links[via].Flow;
                hungry[lane] = false;
                trunkEnds.Add(via);
            }
        }

        return reached;
    }

    private void Augment(int branch)
    {
        for (int cell = branch; cameFrom[cell] != Floor.None; cell = cameFrom[cell])
            trunkNext[cameVia[cell]] = cameVia[cell] == cameFrom[cell] ? OffTrunk : cameFrom[cell];
    }

    // A path that meets one trunk twice can close a piece of it into a loop. Only what leads from an end to a lane is kept.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DropLoops()
    {
        int count = 0;
        foreach (int end in trunkEnds)
        {
            for (int cell = end; trunkNext[cell] != Floor.None; cell = trunkNext[cell])
                (queue[count], cameVia[count++]) = (cell, trunkNext[cell]);
        }

        Array.Fill(trunkNext, OffTrunk);
        foreach (var lane in forest.Floor.Lanes)
            trunkNext[lane.Cell] = Floor.None;
        for (int at = 0; at < count; at++)
            trunkNext[queue[at]] = cameVia[at];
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
