namespace Evacuation.Engine;

/// <summary>
/// Maximum flow with real capacities, by shortest augmenting paths from one source after another. It is exact but for
/// rounding. Each path costs a breadth-first search, so it suits small networks.
/// </summary>
internal sealed class RealMaxFlow
{
    /// <summary>An arc to this node leads out of the network.</summary>
    public const int Sink = -1;

    private const int NoArc = -1;

    /// <summary>Less flow or capacity than this is only rounding.</summary>
    private const double Negligible = 1e-9;

    private readonly int sinkNode;

    /// <summary>
    /// The node at which each residual arc ends. Arc 2i is the ith given arc, and 2i + 1 its reverse.
    /// </summary>
    private readonly int[] head;
    private readonly double[] spare;
    private readonly ILookup<int, int> arcsOutOf;
    private readonly bool[] stuck;

    private RealMaxFlow(int nodes, List<Arc> arcs)
    {
        sinkNode = nodes;
        stuck = new bool[nodes + 1];
        head = new int[2 * arcs.Count];
        spare = new double[2 * arcs.Count];
        for (int i = 0; i < arcs.Count; i++)
        {
            int arc = 2 * i;
            head[arc] = arcs[i].To == Sink ? sinkNode : arcs[i].To;
            head[Reverse(arc)] = arcs[i].From;
            spare[arc] = arcs[i].Capacity;
        }

        arcsOutOf = Enumerable.Range(0, head.Length).ToLookup(Tail);
    }

    /// <summary>Marks the nodes on the supply's side of a minimum cut; none if all the supply gets out.</summary>
    /// <param name="supply">What each node must send to <see cref="Sink"/>.</param>
    /// <param name="arcs">The network.</param>
    public static bool[] StuckNodes(double[] supply, List<Arc> arcs)
    {
        var flow = new RealMaxFlow(supply.Length, arcs);
        for (int source = 0; source < supply.Length; source++)
            flow.Send(source, supply[source]);
        return flow.stuck;
    }

    private static int Reverse(int arc) => arc ^ 1;

    private int Tail(int arc) => head[Reverse(arc)];

    private void Send(int source, double supply)
    {
        while (supply > Negligible && !stuck[source])
        {
            Dictionary<int, int> reachedBy = SearchFrom(source);
            if (reachedBy.ContainsKey(sinkNode))
            {
                supply -= Augment(reachedBy, supply);
                continue;
            }

            // What a stuck node reaches can never reach the sink again, so it is not searched twice.
            foreach (int node in reachedBy.Keys)
                stuck[node] = true;
        }
    }

    /// <summary>Searches until the sink is found. Returns the arc by which each node was reached.</summary>
    private Dictionary<int, int> SearchFrom(int source)
    {
        var reachedBy = new Dictionary<int, int> { [source] = NoArc };
        var pending = new Queue<int>([source]);
        while (pending.Count > 0 && !reachedBy.ContainsKey(sinkNode))
        {
            foreach (int arc in arcsOutOf[pending.Dequeue()])
            {
                bool isUsable = spare[arc] > Negligible && !stuck[head[arc]];
                if (isUsable && reachedBy.TryAdd(head[arc], arc))
                    pending.Enqueue(head[arc]);
            }
        }

        return reachedBy;
    }

    /// <summary>Sends as much of a supply as fits along the path to the sink, and returns how much that is.</summary>
    private double Augment(Dictionary<int, int> reachedBy, double supply)
    {
        double amount = supply;
        for (int arc = reachedBy[sinkNode]; arc != NoArc; arc = reachedBy[Tail(arc)])
            amount = Math.Min(amount, spare[arc]);
        for (int arc = reachedBy[sinkNode]; arc != NoArc; arc = reachedBy[Tail(arc)])
        {
            spare[arc] -= amount;
            spare[Reverse(arc)] += amount;
        }

        return amount;
    }

    public readonly record struct Arc(int From, int To, double Capacity);
}
