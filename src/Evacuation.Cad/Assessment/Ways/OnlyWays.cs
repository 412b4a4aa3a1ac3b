namespace Evacuation.Cad.Assessment;

/// <summary>
/// Finds what every way out of a compartment must pass: its dominators, by the iteration of Cooper, Harvey and Kennedy.
/// The nodes are the compartments, then the gates, and last the outside.
/// </summary>
internal sealed class OnlyWays
{
    private const int Unknown = -1;

    private readonly int compartments;
    private readonly int[] first;

    /// <summary>Each node's place in a depth-first search from the outside, as it is left.</summary>
    private readonly int[] rank;

    public OnlyWays(Choices choices)
    {
        GateNetwork network = choices.Network;
        compartments = network.Compartments.Count;
        Outside = compartments + network.Model.Gates.Length;
        List<(int From, int To)> links = [];
        foreach (Port port in choices.OutOf.SelectMany(ports => ports).Select(port => network.Ports[port]))
        {
            links.Add((port.From, NodeOfGate(port.Gate)));
            links.Add((NodeOfGate(port.Gate), port.IsExit ? Outside : port.To));
        }

        List<int> order = Postorder(links.ToLookup(link => link.To, link => link.From));
        rank = new int[Outside + 1];
        for (int place = 0; place < order.Count; place++)
            rank[order[place]] = place;

        first = Filled.With(Unknown, Outside + 1);
        first[Outside] = Outside;
        ILookup<int, int> onwards = links.ToLookup(link => link.From, link => link.To);
        for (bool hasChanged = true; hasChanged; )
        {
            hasChanged = false;
            foreach (int node in Enumerable.Reverse(order).Skip(1))
            {
                int common = onwards[node].Where(next => first[next] != Unknown).Aggregate(Meeting);
                hasChanged |= common != first[node];
                first[node] = common;
            }
        }
    }

    public int Outside { get; }

    public int NodeOfGate(int gate) => compartments + gate;

    public bool IsCompartment(int node) => node < compartments;

    /// <summary>The nodes that every way out of one passes, the nearest first, without the outside.</summary>
    public IEnumerable<int> After(int node)
    {
        for (node = first[node]; node != Outside && node != Unknown; node = first[node])
            yield return node;
    }

    private int Meeting(int one, int other)
    {
        while (one != other)
        {
            if (rank[one] < rank[other])
                one = first[one];
            else
                other = first[other];
        }

        return one;
    }

    private List<int> Postorder(ILookup<int, int> inwards)
    {
        List<int> order = [];
        HashSet<int> seen = [Outside];
        var trail = new Stack<(int Node, Queue<int> Before)>([(Outside, new Queue<int>(inwards[Outside]))]);
        while (trail.TryPeek(out var top))
        {
            if (!top.Before.TryDequeue(out int before))
                order.Add(trail.Pop().Node);
            else if (seen.Add(before))
                trail.Push((before, new Queue<int>(inwards[before])));
        }

        return order;
    }
}
