using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Turns the prefix flow into steps, from the last to the first.</summary>
/// <remarks>
/// Idea: seen backwards, people come in by the lanes and fill the floor. The crowd only grows, so a platoon can always
/// push through it to an empty cell. Each step uses up one person's flow along each platoon, and must include every
/// <b>critical</b> cell: one with as many people to pass as there are steps left.
/// Guarantee: by König's edge-colouring theorem such platoons exist once the crowd has reached all the critical cells.
/// Until then a cell can become overloaded, which is reported. Cost: about the number of moves.
/// </remarks>
internal sealed class BackwardScheduler
{
    // A scan of the whole floor costs far more than a step, so scans are spaced out.
    private const int LeastStepsBetweenScans = 32;

    // While no cell has priority, the steps that are left are divided among this many scans.
    private const int ScansWithoutPriority = 64;

    private readonly PrefixFlow flow;
    private readonly MoveLog log;
    private readonly CellPriorities priorities;
    private readonly PlatoonMatcher matcher;
    private readonly int[] laneCells;

    // For each lane, the people per step that would spread its load over the whole prefix.
    private readonly double[] evenRate;

    // The people by which a lane may run ahead of that rate: as many as the longest way to a lane has passages.
    private readonly int headStart;

    // The cells that may become critical before the next scan.
    private readonly List<int> nearlyCritical = [];
    private readonly List<Move> moves = [];
    private int stepsTaken;
    private int nextScan;

    public BackwardScheduler(PrefixFlow flow, MoveLog log)
    {
        this.flow = flow;
        this.log = log;
        priorities = new CellPriorities(flow);
        matcher = new PlatoonMatcher(flow, priorities);
        laneCells = Array.ConvertAll(flow.Floor.Lanes, lane => lane.Cell);
        evenRate = Array.ConvertAll(laneCells, cell => (double)flow.Load[cell] / Math.Max(1, flow.PrefixSteps));
        headStart = flow.Floor.LaneDistance.Max();
    }

    /// <summary>Moves one step from the prefix to the log. Returns false if that overloads a cell.</summary>
    public bool Step()
    {
        if (stepsTaken == nextScan)
            ScanFloor();
        stepsTaken++;

        matcher.BeginStep();
        StartPlatoons();
        bool includesAll = IncludeCriticalCells();
        LogPlatoons();
        flow.PrefixSteps--;
        return includesAll;
    }

    private void ScanFloor()
    {
        int steps = Math.Max(LeastStepsBetweenScans, flow.PrefixSteps / ScansWithoutPriority);
        bool anyHasPriority = priorities.Update(steps);
        if (anyHasPriority)
            steps = LeastStepsBetweenScans;
        nextScan += steps;

        // A cell loses at most one spare step in each step.
        nearlyCritical.Clear();
        int leastLoad = Math.Max(1, flow.PrefixSteps - steps);
        for (int cell = 0; cell < flow.Load.Length; cell++)
        {
            if (flow.Load[cell] >= leastLoad)
                nearlyCritical.Add(cell);
        }
    }

    // The lanes take turns at choosing first.
    private void StartPlatoons()
    {
        for (int i = 0; i < laneCells.Length; i++)
        {
            int lane = (i + stepsTaken) % laneCells.Length;
            if (NeedsPlatoon(lane))
                matcher.TryStartPlatoon(laneCells[lane]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool NeedsPlatoon(int lane)
    {
        int cell = laneCells[lane];
        int load = flow.Load[cell];
        if (load <= 0 || !flow.IsOccupied[cell])
            return false;
        if (priorities.Values[cell] > 0)
            return true;

        // A lane with little to do is spread over the whole time, or it would stand idle while the floor is full.
        return load + headStart >= evenRate[lane] * flow.PrefixSteps;
    }

    private bool IncludeCriticalCells()
    {
        bool includesAll = true;
        foreach (int cell in nearlyCritical)
        {
            if (flow.Load[cell] >= flow.PrefixSteps)
                includesAll &= matcher.ForceIntoPlatoon(cell);
        }

        return includesAll;
    }

    private void LogPlatoons()
    {
        moves.Clear();
        foreach (int cell in laneCells)
        {
            // An empty lane needs no follower: it is a platoon of one.
            bool hasPlatoon = flow.IsOccupied[cell] ? matcher.FollowerOf(cell) != Floor.None : flow.Load[cell] > 0;
            if (hasPlatoon)
                TakePlatoon(cell);
        }

        log.Prepend(moves);
    }

    // Lists the moves of the platoon that leaves by this cell, and takes them out of the flow.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakePlatoon(int cell)
    {
        int action = Move.Leave;
        while (true)
        {
            int follower = matcher.FollowerOf(cell);
            moves.Add(new Move(cell, action));
            flow.Load[cell]--;
            flow.IsOccupied[cell] = true;
            matcher.Release(cell);
            if (follower == Floor.None)
                return;

            int side = 0;
            while (flow.Floor.Neighbours[(Side.Count * cell) + side] != follower)
                side++;
            flow.Arrivals[(Side.Count * cell) + side]--;
            cell = follower;
            action = Side.Opposite(side);
        }
    }
}
