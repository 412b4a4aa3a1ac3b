namespace Evacuation.Engine;

/// <summary>A maximum flow in a network whose arcs all have capacity one.</summary>
/// <remarks>Idea: Dinic's blocking flows along shortest paths. Guarantee: exact. Cost: O(m √m) for m arcs.</remarks>
internal sealed class UnitCapacityFlow
{
    /// <summary>A node's first arc, and its entries in the three arrays of <see cref="Maximise"/>.</summary>
    public const int BytesPerNode = 4 * sizeof(int);

    /// <summary>The next arc, the head and whether it is open, for an arc and for its reverse.</summary>
    public const int BytesPerArc = 2 * ((2 * sizeof(int)) + sizeof(bool));

    private const int NoArc = -1;
    private const int NoLevel = -1;

    // Arc 2k is the k-th that was added, and arc 2k + 1 is its reverse. The arcs from each node form a linked list.
    private readonly int[] firstArc;
    private readonly int[] nextArc;
    private readonly int[] headOf;
    private readonly bool[] isOpen;
    private int arcCount;

    public UnitCapacityFlow(int nodes, int mostArcs)
    {
        firstArc = new int[nodes];
        Array.Fill(firstArc, NoArc);
        nextArc = new int[2 * mostArcs];
        headOf = new int[2 * mostArcs];
        isOpen = new bool[2 * mostArcs];
    }

    public void Add(int from, int to)
    {
        isOpen[arcCount] = true;
        Link(from, to);
        Link(to, from);
    }

    /// <summary>Where the flow goes from a node that carries at most one unit; null if it carries none.</summary>
    public int? Successor(int node)
    {
        for (int arc = firstArc[node]; arc != NoArc; arc = nextArc[arc])
        {
            bool isForward = arc % 2 == 0;
            if (isForward && !isOpen[arc])
                return headOf[arc];
        }

        return null;
    }

    /// <summary>Returns the value of the flow.</summary>
    public int Maximise(int source, int sink, CancellationToken cancellation)
    {
        var level = new int[firstArc.Length];
        var currentArc = new int[firstArc.Length];
        var scratch = new int[firstArc.Length];
        int flow = 0;
        while (FindLevels(source, sink, level, queue: scratch))
        {
            cancellation.ThrowIfCancellationRequested();
            firstArc.CopyTo(currentArc, 0);
            while (Augment(source, sink, level, currentArc, path: scratch))
                flow++;
        }

        return flow;
    }

    private static int Reverse(int arc) => arc ^ 1;

    private void Link(int from, int to)
    {
        headOf[arcCount] = to;
        nextArc[arcCount] = firstArc[from];
        firstArc[from] = arcCount;
        arcCount++;
    }

    // A node's level is its distance from the source over open arcs. Returns whether the sink has one.
    private bool FindLevels(int source, int sink, int[] level, int[] queue)
    {
        Array.Fill(level, NoLevel);
        level[source] = 0;
        queue[0] = source;
        int count = 1;
        for (int front = 0; front < count && level[sink] == NoLevel; front++)
        {
            int node = queue[front];
            for (int arc = firstArc[node]; arc != NoArc; arc = nextArc[arc])
            {
                if (!isOpen[arc] || level[headOf[arc]] != NoLevel)
                    continue;
                level[headOf[arc]] = level[node] + 1;
                queue[count++] = headOf[arc];
            }
        }

        return level[sink] != NoLevel;
    }

    // Sends one unit up the levels, depth first. A dead end loses its level.
    private bool Augment(int source, int sink, int[] level, int[] currentArc, int[] path)
    {
        int length = 0;
        int node = source;
        while (node != sink)
        {
            ref int arc = ref currentArc[node];
            while (arc != NoArc && (!isOpen[arc] || level[headOf[arc]] != level[node] + 1))
                arc = nextArc[arc];
            if (arc != NoArc)
            {
                path[length++] = arc;
                node = headOf[arc];
                continue;
            }

            if (length == 0)
                return false;
            level[node] = NoLevel;
            length--;
            node = length == 0 ? source : headOf[path[length - 1]];
        }

        foreach (int arc in path.AsSpan(0, length))
        {
            isOpen[arc] = false;
            isOpen[Reverse(arc)] = true;
        }

        return true;
    }
}
