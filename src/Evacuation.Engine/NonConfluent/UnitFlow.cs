namespace Evacuation.Engine;

/// <summary>A maximum flow in a network whose arcs all have capacity one.</summary>
/// <remarks>Idea: Dinic's blocking flows along shortest paths. Guarantee: exact. Cost: O(m √m) for m arcs.</remarks>
internal sealed class UnitFlow
{
    public const int BytesPerNode = 4 * sizeof(int);
    public const int BytesPerArc = 2 * ((2 * sizeof(int)) + sizeof(bool));

    private const int None = -1;

    // Arc 2k is the k-th that was added, and arc 2k + 1 undoes it.
    private readonly int[] firstArc;
    private readonly int[] nextArc;
    private readonly int[] headOf;
    private readonly bool[] isOpen;
    private int arcs;

    public UnitFlow(int nodes, int mostArcs)
    {
        firstArc = new int[nodes];
        Array.Fill(firstArc, None);
        nextArc = new int[2 * mostArcs];
        headOf = new int[2 * mostArcs];
        isOpen = new bool[2 * mostArcs];
    }

    public void Add(int from, int to)
    {
        isOpen[arcs] = true;
        (headOf[arcs], nextArc[arcs], firstArc[from]) = (to, firstArc[from], arcs++);
        (headOf[arcs], nextArc[arcs], firstArc[to]) = (from, firstArc[to], arcs++);
    }

    /// <summary>Where the flow goes from a node that carries at most one unit; negative if it carries none.</summary>
    public int Successor(int node)
    {
        int arc = firstArc[node];
        while (arc != None && (arc % 2 == 1 || isOpen[arc]))
            arc = nextArc[arc];
        return arc == None ? None : headOf[arc];
    }

    public int Maximise(int source, int sink, CancellationToken cancellation)
    {
        int[] level = new int[firstArc.Length],
            cursor = new int[firstArc.Length],
            scratch = new int[firstArc.Length];
        int flow = 0;
        while (FindLevels(source, sink, level, scratch))
        {
            cancellation.ThrowIfCancellationRequested();
            firstArc.CopyTo(cursor, 0);
            while (Augment(source, sink, level, cursor, scratch))
                flow++;
        }

        return flow;
    }

    private bool FindLevels(int source, int sink, int[] level, int[] queue)
    {
        Array.Fill(level, None);
        (queue[0], level[source]) = (source, 0);
        for (int head = 0, count = 1; head < count && level[sink] == None; head++)
        {
            for (int arc = firstArc[queue[head]]; arc != None; arc = nextArc[arc])
            {
                if (isOpen[arc] && level[headOf[arc]] == None)
                    level[queue[count++] = headOf[arc]] = level[queue[head]] + 1;
            }
        }

        return level[sink] != None;
    }

    private bool Augment(int source, int sink, int[] level, int[] cursor, int[] path)
    {
        int length = 0;
        for (int node = source; node != sink; node = length == 0 ? source : headOf[path[length - 1]])
        {
            ref int arc = ref cursor[node];
            while (arc != None && !(isOpen[arc] && level[headOf[arc]] == level[node] + 1))
                arc = nextArc[arc];
            if (arc != None)
                path[length++] = arc;
            else if (length-- == 0)
                return false;
            else
                level[node] = None;
        }

        foreach (int arc in path.AsSpan(0, length))
            (isOpen[arc], isOpen[arc ^ 1]) = (false, true);
        return true;
    }
}
