using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Chooses who moves in the step just before the suffix: platoons that share no cell.</summary>
/// <remarks>
/// <para>
/// Each platoon runs against the prefix flow from a lane, through cells that are occupied after the step, to a cell
/// that the step leaves empty. A cell's <b>leader</b> is its neighbour ahead in the platoon, and its <b>follower</b>
/// the one behind. An occupied cell in no platoon is <b>idle</b>, and counts as its own leader and follower.
/// </para>
/// <code>
///   lane ---- occupied ---- occupied ---- occupied ---- empty
///             leader of c      c          follower of c
/// </code>
/// <para>
/// Idea: a bipartite matching of leaders to followers, grown by alternating paths. The cell of highest priority is
/// tried first, and among equals the passage that has the largest share of its flow still to carry.
/// Guarantee: a cell that has no step to spare is never dropped from a platoon.
/// Cost: about the platoons' length for each search.
/// </para>
/// </remarks>
internal sealed class PlatoonMatcher
{
    // The two directions of a search, which index the partners.
    private const int Follower = 0;
    private const int Leader = 1;

    // What a cell may choose as its partner, besides the neighbour on a side.
    private const int Itself = Side.Count;
    private const int NoChoice = -1;

    // A passage's share is taken halfway through its next person, which spreads its uses evenly over the steps.
    private const double HalfPerson = 0.5;

    // Above every priority, so that a free neighbour beats any that must be taken from another platoon.
    private const double FreeNeighbourBonus = int.MaxValue;

    private readonly PrefixFlow flow;
    private readonly int[] neighbours;
    private readonly int[] priorities;

    // For each passage, one person as a share of the flow that it had at first.
    private readonly float[] sharePerPerson;

    // By direction and then by cell.
    private readonly int[][] partner;

    // For each cell, the number of the last search that visited it.
    private readonly int[] visitedIn;
    private readonly Link[] path;
    private readonly List<Change> undoLog = [];
    private int search = 1;
    private bool isForcing;

    public PlatoonMatcher(PrefixFlow flow, CellPriorities priorities)
    {
        int cells = flow.Floor.CellCount;
        this.flow = flow;
        this.priorities = priorities.Values;
        neighbours = flow.Floor.Neighbours;
        sharePerPerson = Array.ConvertAll(flow.Arrivals, people => 1f / Math.Max(1, people));
        partner = [new int[cells], new int[cells]];
        visitedIn = new int[cells];
        path = new Link[cells + 1];
        for (int cell = 0; cell < cells; cell++)
            Release(cell);
    }

    public int FollowerOf(int cell) => partner[Follower][cell];

    /// <summary>Takes the cell out of its platoon. All the cells of a platoon must be released together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release(int cell)
    {
        int idlePartner = IsPlatoonEnd(cell) ? Floor.None : cell;
        partner[Follower][cell] = idlePartner;
        partner[Leader][cell] = idlePartner;
    }

    /// <summary>Call before the first search of each step.</summary>
    public void BeginStep() => search++;

    /// <summary>Starts a platoon at an occupied lane if there is room for one more.</summary>
    public void TryStartPlatoon(int laneCell)
    {
        // What a failed search has seen is of no use to the next, unless the matching changes.
        if (FindPartner(Follower, laneCell))
            search++;
    }

    /// <summary>
    /// Puts the cell into a platoon, at the cost of any cells that have a step to spare. Returns false, and changes
    /// nothing, if that cannot be done.
    /// </summary>
    public bool ForceIntoPlatoon(int cell)
    {
        bool needsFollower = flow.IsOccupied[cell];
        bool needsLeader = !flow.IsLane(cell);
        if (!needsFollower && !needsLeader)
            return true;
        int current = partner[needsFollower ? Follower : Leader][cell];
        bool isInPlatoon = current != Floor.None && current != cell;
        if (isInPlatoon)
            return true;

        isForcing = true;
        undoLog.Clear();
        SetPartner(Follower, cell, Floor.None);
        SetPartner(Leader, cell, Floor.None);
        bool found = true;
        if (needsLeader)
            found = EnsurePartner(Leader, cell);
        if (found && needsFollower)
            found = EnsurePartner(Follower, cell);
        if (!found)
            Undo();
        isForcing = false;
        return found;
    }

    private static int Reverse(int direction) => 1 - direction;

    private bool EnsurePartner(int direction, int cell)
    {
        search++;
        return partner[direction][cell] != Floor.None || FindPartner(direction, cell);
    }

    private void Undo()
    {
        for (int i = undoLog.Count - 1; i >= 0; i--)
        {
            var change = undoLog[i];
            partner[change.Direction][change.Cell] = change.OldPartner;
        }
    }

    // A lane can only be a platoon's head, and an empty cell only its tail.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPlatoonEnd(int cell) => flow.IsLane(cell) || !flow.IsOccupied[cell];

    private bool HasSpareStep(int cell) => flow.Load[cell] < flow.PrefixSteps;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetPartner(int direction, int cell, int other)
    {
        if (isForcing)
            undoLog.Add(new Change(direction, cell, partner[direction][cell]));
        partner[direction][cell] = other;
    }

    // Depth first. The holder of a cell is the one that has it as partner now; taking it passes the search on to them.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FindPartner(int direction, int start)
    {
        int[] holders = partner[Reverse(direction)];
        int depth = 0;
        path[0] = new Link(start, Floor.None);
        visitedIn[start] = search;
        while (depth >= 0)
        {
            int cell = path[depth].Cell;
            int choice = BestChoice(direction, cell, holders);
            if (choice == NoChoice)
            {
                depth--;
                continue;
            }

            int chosen = choice == Itself ? cell : neighbours[(Side.Count * cell) + choice];
            int holder = holders[chosen];
            path[depth] = new Link(cell, chosen);
            if (holder == Floor.None || MayDrop(holder))
            {
                if (holder != Floor.None)
                    SetPartner(direction, holder, Floor.None);
                MatchAlong(path.AsSpan(0, depth + 1), direction);
                return true;
            }

            visitedIn[holder] = search;
            depth++;
            path[depth] = new Link(holder, Floor.None);
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayDrop(int cell) => isForcing && IsPlatoonEnd(cell) && HasSpareStep(cell);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MatchAlong(ReadOnlySpan<Link> links, int direction)
    {
        foreach (var link in links)
        {
            SetPartner(direction, link.Cell, link.Chosen);
            SetPartner(Reverse(direction), link.Chosen, link.Cell);
        }
    }

    // Free neighbours come first, then those in another platoon, and last the cell falls idle itself.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BestChoice(int direction, int cell, int[] holders)
    {
        // A platoon that has lost its leader seldom finds another, and looking would search all the way to the lanes.
        if (direction == Leader && MayFallIdle(cell, holders))
            return Itself;

        int best = NoChoice;
        double bestScore = 0;
        for (int side = 0; side < Side.Count; side++)
        {
            // The passage is always the one into the leader.
            int passage = (Side.Count * cell) + side;
            int other = neighbours[passage];
            if (direction == Leader)
            {
                if (other == Floor.None || !flow.IsOccupied[other])
                    continue;
                passage = (Side.Count * other) + Side.Opposite(side);
            }

            int people = flow.Arrivals[passage];
            if (people == 0)
                continue;
            int holder = holders[other];
            if (WasVisited(holder))
                continue;

            double score = (people - HalfPerson) * sharePerPerson[passage];
            if (direction == Follower)
                score += priorities[other];
            if (holder == Floor.None || holder == other)
                score += FreeNeighbourBonus;
            if (score > bestScore)
            {
                best = side;
                bestScore = score;
            }
        }

        if (best == NoChoice && MayFallIdle(cell, holders))
            return Itself;
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool WasVisited(int holder) => holder != Floor.None && visitedIn[holder] == search;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayFallIdle(int cell, int[] holders) =>
        !WasVisited(holders[cell]) && !IsPlatoonEnd(cell) && HasSpareStep(cell);

    /// <summary>A cell on an alternating path, and the partner that it would take.</summary>
    private readonly record struct Link(int Cell, int Chosen);

    private readonly record struct Change(int Direction, int Cell, int OldPartner);
}
