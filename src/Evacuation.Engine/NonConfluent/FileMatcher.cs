using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// Chooses who moves in the step just before the ending: files of people that share no cell, each running along the traffic from a
/// lane, through cells that stay occupied, to a cell that is left empty.
/// </summary>
/// <remarks>
/// Idea: a matching of each cell to its follower, in which an idle cell is matched to itself, grown by alternating paths. The most
/// urgent way is tried first, and among equals the passage that is furthest behind its share of the traffic.
/// Guarantee: a cell that has no step to spare is never dropped from a file. Cost: about the files' length for each search.
/// </remarks>
internal sealed class FileMatcher
{
    private const int Outward = 0,
        Inward = 1;
    private const int Itself = Side.Count;
    private const int Exhausted = -1;

    private readonly Traffic traffic;
    private readonly int[] neighbours;
    private readonly int[] levels;
    private readonly float[] weight;

    // Outward of a cell is its follower; inward is the cell that it follows.
    private readonly int[][] partner;
    private readonly int[] visited;
    private readonly Trial[] trials;
    private readonly List<(int Direction, int Cell, int Partner)> undo = [];
    private int search = 1;
    private bool insisting;

    public FileMatcher(Traffic traffic, Urgency urgency)
    {
        levels = urgency.Levels;
        this.traffic = traffic;
        neighbours = traffic.Floor.Neighbours;
        weight = Array.ConvertAll(traffic.Arrivals, people => 1f / Math.Max(1, people));
        partner = [new int[traffic.Load.Length], new int[traffic.Load.Length]];
        visited = new int[traffic.Load.Length];
        trials = new Trial[traffic.Load.Length + 1];
        for (int cell = 0; cell < visited.Length; cell++)
            Release(cell);
    }

    public int FollowerOf(int cell) => partner[Outward][cell];

    /// <summary>Makes the cell idle. All the cells of a file must be released together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release(int cell) => partner[Outward][cell] = partner[Inward][cell] = IsEnd(cell) ? Floor.None : cell;

    /// <summary>Call before the first search of each step.</summary>
    public void BeginStep() => search++;

    /// <summary>Starts a file at an occupied lane if there is room for one more.</summary>
    public void Offer(int lane)
    {
        // What a failed search has seen is of no use to the next, unless the matching changes.
        if (Extend(Outward, lane))
            search++;
    }

    /// <summary>Puts the cell into a file, at the cost of any that have time to spare. Returns false if that cannot be done.</summary>
    public bool Insist(int cell)
    {
        bool needsFollower = traffic.Stays[cell],
            needsLeader = !traffic.IsLane(cell);
        int current = partner[needsFollower ? Outward : Inward][cell];
        if ((current != Floor.None && current != cell) || !(needsFollower || needsLeader))
            return true;
        insisting = true;
        undo.Clear();
        Pair(Outward, cell, Floor.None);
        Pair(Inward, cell, Floor.None);
        bool found = (!needsLeader || Complete(Inward)) && (!needsFollower || Complete(Outward));
        for (int i = undo.Count - 1; i >= 0 && !found; i--)
            partner[undo[i].Direction][undo[i].Cell] = undo[i].Partner;
        insisting = false;
        return found;

        bool Complete(int direction)
        {
            search++;
            return partner[direction][cell] != Floor.None || Extend(direction, cell);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsEnd(int cell) => traffic.IsLane(cell) || !traffic.Stays[cell];

    private bool HasTime(int cell) => traffic.Load[cell] < traffic.EarlySteps;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pair(int direction, int cell, int other)
    {
        if (insisting)
            undo.Add((direction, cell, partner[direction][cell]));
        partner[direction][cell] = other;
    }

    // Depth first. Taking a partner from another cell passes the search on to that cell.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Extend(int direction, int start)
    {
        int[] holders = partner[1 - direction];
        int depth = 0;
        trials[0] = new Trial(start, Floor.None);
        visited[start] = search;
        while (depth >= 0)
        {
            int cell = trials[depth].Cell,
                option = BestOption(direction, cell, holders);
            if (option == Exhausted)
            {
                depth--;
                continue;
            }

            int chosen = option == Itself ? cell : neighbours[(Side.Count * cell) + option],
                holder = holders[chosen];
            trials[depth] = new Trial(cell, chosen);
            if (holder == Floor.None || (insisting && IsEnd(holder) && HasTime(holder)))
            {
                if (holder != Floor.None)
                    Pair(direction, holder, Floor.None);
                foreach (var trial in trials.AsSpan(0, depth + 1))
                {
                    Pair(direction, trial.Cell, trial.Chosen);
                    Pair(1 - direction, trial.Chosen, trial.Cell);
                }

                return true;
            }

            visited[holder] = search;
            trials[++depth] = new Trial(holder, Floor.None);
        }

        return false;
    }

    // Idle neighbours come first, then those in another file, and last the cell falls idle itself.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BestOption(int direction, int cell, int[] holders)
    {
        // A file that has lost its leader seldom finds another, and looking for one would search all the way to the lanes.
        if (direction == Inward && MayRest(cell, holders))
            return Itself;
        var (best, bestScore) = (Exhausted, 0.0);
        for (int side = 0; side < Side.Count; side++)
        {
            int passage = (Side.Count * cell) + side,
                other = neighbours[passage];
            if (direction == Inward)
            {
                if (other == Floor.None || !traffic.Stays[other])
                    continue;
                passage = (Side.Count * other) + Side.Opposite(side);
            }

            int people = traffic.Arrivals[passage];
            if (people == 0 || (holders[other] is var holder && holder != Floor.None && visited[holder] == search))
                continue;
            double score =
                ((people - 0.5) * weight[passage])
                + (direction == Outward ? levels[other] : 0)
                + (holder == Floor.None || holder == other ? int.MaxValue : 0);
            if (score > bestScore)
                (best, bestScore) = (side, score);
        }

        return best == Exhausted && MayRest(cell, holders) ? Itself : best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayRest(int cell, int[] holders) =>
        (holders[cell] == Floor.None || visited[holders[cell]] != search) && !IsEnd(cell) && HasTime(cell);

    private readonly record struct Trial(int Cell, int Chosen);
}
