using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>A maximum flow with real capacities, which may rise between pushes.</summary>
/// <remarks>
/// Idea: label the nodes by their distance from the sink, and push all excess one label down, farthest first. Repeat
/// until no excess can reach the sink. Streams merge as they go, and divide only where an arc is full.
/// Guarantee: exact but for rounding.
/// Cost: the arcs, for each round. A round fills an arc, and a floor takes some tens.
/// </remarks>
internal sealed class Preflow
{
    /// <summary>Less flow or capacity than this is only rounding.</summary>
    private const double Negligible = 1e-7;
    private const int Unreached = -1;

    private readonly int sink;

    /// <summary>
    /// The node at which each residual arc ends. Arc 2i is the ith given arc, and 2i + 1 its reverse.
    /// </summary>
    private readonly int[] head;
    private readonly int[][] arcsOutOf;
    private readonly double[] spare;
    private readonly double[] excess;
    private readonly int[] label;
    private readonly int[] byLabel;

    /// <param name="nodes">How many there are. The last is the sink.</param>
    /// <param name="arcs">Their ends. Of a node's arcs, the earlier is filled first.</param>
    public Preflow(int nodes, List<(int From, int To)> arcs)
    {
        sink = nodes - 1;
        head = new int[2 * arcs.Count];
        for (int arc = 0; arc < arcs.Count; arc++)
        {
            head[2 * arc] = arcs[arc].To;
            head[(2 * arc) + 1] = arcs[arc].From;
        }

        arcsOutOf = Grouped.Indexes(head.Length, arc => head[arc ^ 1], nodes);
        spare = new double[head.Length];
        excess = new double[nodes];
        label = new int[nodes];
        byLabel = new int[nodes];
    }

    /// <summary>The arcs that have been looked at so far.</summary>
    public long Work { get; private set; }

    /// <summary>Takes away all flow and all capacity, and says what the first nodes must send.</summary>
    public void Start(double[] supply)
    {
        Array.Clear(spare);
        Array.Clear(excess);
        supply.CopyTo(excess, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RaiseCapacity(int arc, double capacity) => spare[2 * arc] = capacity - FlowOn(arc);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double FlowOn(int arc) => spare[(2 * arc) + 1];

    /// <summary>After <see cref="Push"/>: whether a node is on the supply's side of a minimum cut.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsStuck(int node) => label[node] == Unreached;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Push()
    {
        bool hasPushed = true;
        while (hasPushed)
        {
            hasPushed = false;
            for (int place = Label() - 1; place > 0; place--)
            {
                if (excess[byLabel[place]] <= Negligible)
                    continue;
                Discharge(byLabel[place]);
                hasPushed = true;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Discharge(int node)
    {
        foreach (int arc in arcsOutOf[node])
        {
            if (label[head[arc]] != label[node] - 1 || spare[arc] <= Negligible)
                continue;

            double amount = spare[arc] < excess[node] ? spare[arc] : excess[node];
            spare[arc] -= amount;
            spare[arc ^ 1] += amount;
            excess[node] -= amount;
            excess[head[arc]] += amount;
        }
    }

    /// <summary>Returns how many nodes reach the sink.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Label()
    {
        Array.Fill(label, Unreached);
        label[sink] = 0;
        byLabel[0] = sink;
        int count = 1;
        for (int place = 0; place < count; place++)
        {
            int node = byLabel[place];
            Work += arcsOutOf[node].Length;
            foreach (int arc in arcsOutOf[node])
            {
                if (label[head[arc]] != Unreached || spare[arc ^ 1] <= Negligible)
                    continue;
                label[head[arc]] = label[node] + 1;
                byLabel[count++] = head[arc];
            }
        }

        return count;
    }
}
