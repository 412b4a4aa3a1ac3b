using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>A walk that people may take to a port: from where they start, or from the port before.</summary>
/// <param name="From">A node of the <see cref="WayGraph"/>.</param>
/// <param name="Port">The port that it leads to.</param>
/// <param name="Walk">Its length; zero from a start, where people have walks of their own.</param>
/// <param name="Time">The time that it takes.</param>
/// <param name="Decision">
/// Of the ways with one decision, only those to one port are taken. <see cref="WayGraph.NoDecision"/> if people may
/// divide here.
/// </param>
internal readonly record struct Way(int From, int Port, float Walk, float Time, int Decision);

/// <summary>
/// All the ways that some choices leave. Its first nodes are the ports. The rest are starts: each compartment without
/// its lanes, and the lanes of each exit. A second port counts as the middle one beside it, which is no further.
/// </summary>
internal sealed class WayGraph
{
    public const int NoDecision = -1;

    private readonly List<Way> ways = [];

    public WayGraph(Choices choices)
    {
        Choices = choices;
        Network = choices.Network;
        PortCount = Network.Ports.Length;
        NodeCount = (2 * PortCount) + Network.Compartments.Count;
        StartOf = Array.ConvertAll(Network.Compartments.Of, compartment => PortCount + compartment);
        for (int compartment = 0; compartment < Network.Compartments.Count; compartment++)
            AddWaysIn(compartment);

        Ways = [.. ways];
        WaysFrom = WaysBy(way => way.From);
        WaysTo = WaysBy(way => way.Port);
        WaysOfDecision = WaysBy(way => way.Decision);
        Exits = [.. Enumerable.Range(0, PortCount).Where(port => Network.Ports[port].IsExit)];
        WalkEnds = [.. Enumerable.Range(0, PortCount).Where(port => Network.Ports[port].HasLanes)];
    }

    public Choices Choices { get; }
    public GateNetwork Network { get; }
    public int PortCount { get; }
    public int NodeCount { get; }
    public Way[] Ways { get; }
    public int[][] WaysFrom { get; }
    public int[][] WaysTo { get; }

    /// <summary>A decision has the number of the node whose people it is about.</summary>
    public int[][] WaysOfDecision { get; }
    public int[] Exits { get; }

    /// <summary>The exits and the ways on to stairs: as far as a limit on walks holds.</summary>
    public int[] WalkEnds { get; }

    /// <summary>The start of each cell's people.</summary>
    public int[] StartOf { get; }

    public double CapacityOf(int port) => Network.Model.Gates[Network.Ports[port].Gate].Capacity;

    /// <summary>For each port, the least time, or walk, from passing it to reaching one of some ports.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[] LeastTo(int[] targets, bool[] isBanned, bool inCells = false)
    {
        float[] least = Filled.With(float.PositiveInfinity, PortCount);
        var isKnown = new bool[PortCount];
        var front = new MinHeap();
        foreach (int target in targets)
        {
            least[target] = 0;
            front.Push(target, 0);
        }

        while (front.TryPop(out int port))
        {
            if (isKnown[port])
                continue;
            isKnown[port] = true;
            foreach (int index in WaysTo[port])
            {
                ref readonly Way way = ref Ways[index];
                float value = least[port] + (inCells ? way.Walk : way.Time);
                if (way.From >= PortCount || isBanned[index] || value >= least[way.From])
                    continue;
                least[way.From] = value;
                front.Push(way.From, value);
            }
        }

        return least;
    }

    /// <summary>For each port, the earliest time at which one of a crowd can be there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float[] Earliest(Crowd crowd, bool[] isBanned)
    {
        float[] earliest = Filled.With(float.PositiveInfinity, PortCount);
        for (int index = 0; index < Ways.Length; index++)
        {
            if (!isBanned[index] && crowd.FirstArrivals[index] < earliest[Ways[index].Port])
                earliest[Ways[index].Port] = crowd.FirstArrivals[index];
        }

        var isKnown = new bool[PortCount];
        var front = new MinHeap();
        for (int port = 0; port < PortCount; port++)
        {
            if (float.IsFinite(earliest[port]))
                front.Push(port, earliest[port]);
        }

        while (front.TryPop(out int port))
        {
            if (isKnown[port])
                continue;
            isKnown[port] = true;
            foreach (int index in WaysFrom[port])
            {
                ref readonly Way way = ref Ways[index];
                if (isBanned[index] || earliest[port] + way.Time >= earliest[way.Port])
                    continue;
                earliest[way.Port] = earliest[port] + way.Time;
                front.Push(way.Port, earliest[way.Port]);
            }
        }

        return earliest;
    }

    private void AddWaysIn(int compartment)
    {
        int[] outlets = Array.FindAll(Choices.OutOf[compartment], IsMiddle);
        int wholeDecision = Choices.IsWhole[compartment] ? PortCount + compartment : NoDecision;
        foreach (int port in outlets)
        {
            ways.Add(new Way(PortCount + compartment, port, 0, 0, wholeDecision));
            if (Network.Ports[port].HasLanes)
                AddLanes(port);
        }

        foreach (int inlet in Choices.Into[compartment].Where(IsMiddle))
        {
            int streamDecision = Choices.KeepsStreams ? inlet : NoDecision;
            int decision = wholeDecision == NoDecision ? streamDecision : wholeDecision;

            // Whoever steps onto a lane leaves, whatever the rest of the compartment does.
            if (Network.IsLane[Network.Ports[inlet].Landing])
                decision = NoDecision;
            foreach (int port in outlets)
            {
                float leg = Network.Leg(inlet, port);
                if (float.IsFinite(leg) && Network.Ports[port].Gate != Network.Ports[inlet].Gate)
                    ways.Add(new Way(inlet, port, leg, (float)Network.TimeAfter(inlet, leg), decision));
            }
        }
    }

    private void AddLanes(int exit)
    {
        int start = PortCount + Network.Compartments.Count + exit;
        ways.Add(new Way(start, exit, 0, 0, NoDecision));
        foreach (Goal lane in Network.Ports[exit].Goals)
            StartOf[lane.Cell] = start;
    }

    private bool IsMiddle(int port) => Network.Ports[port].Beside is null;

    private int[][] WaysBy(Func<Way, int> nodeOf) => Grouped.Indexes(Ways.Length, way => nodeOf(Ways[way]), NodeCount);
}
