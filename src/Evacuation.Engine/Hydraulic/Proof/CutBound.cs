using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Ports that some people cannot avoid, and the time that they need to pass them.</summary>
/// <param name="Time">No run is shorter.</param>
/// <param name="Ports">One for each gate.</param>
/// <param name="IsBehind">
/// For each node of the <see cref="WayGraph"/>, whether its people must pass one of them.
/// </param>
internal sealed record Cut(double Time, int[] Ports, bool[] IsBehind);

/// <summary>A time in which a crowd cannot leave by some ways, even if its streams may divide anywhere.</summary>
/// <remarks>
/// Idea: in a run of length T, a port passes the crowd only from when its first can be there, until T less the least
/// time from there to an exit. If no flow carries the crowd out within those capacities, T is too short. Newton's
/// method then raises T to the time that the minimum cut needs.
/// Cost: a few maximum flows, each of which starts from the last.
/// </remarks>
internal sealed class CutBound
{
    /// <summary>A rise by a smaller share of the bound is only rounding.</summary>
    private const double LeastRise = 1e-6;

    private readonly WayGraph graph;
    private readonly Preflow flow;

    /// <summary>
    /// The port that stands for each in the flow. An exit's ports share its capacity, so its first does.
    /// </summary>
    private readonly int[] standIn;
    private readonly int[] usedPorts;

    /// <summary>
    /// The flow's nodes are the graph's, a port's being behind it; then one before each port; then the sink.
    /// </summary>
    public CutBound(WayGraph graph)
    {
        this.graph = graph;
        Port[] ports = graph.Network.Ports;
        standIn = [.. ports.Select((port, index) => port.IsExit ? graph.Network.PortsThrough[port.Gate][0] : index)];
        usedPorts = [.. graph.Ways.Select(way => standIn[way.Port]).Distinct()];
        int sink = graph.NodeCount + graph.PortCount;
        List<(int From, int To)> arcs = [.. graph.Ways.Select(way => (way.From, Before(standIn[way.Port])))];
        arcs.AddRange(usedPorts.Select(port => (Before(port), ports[port].IsExit ? sink : port)));
        flow = new Preflow(sink + 1, arcs);
    }

    public long Work => flow.Work;

    /// <summary>How many took a way in the last flow.</summary>
    public double FlowOn(int way) => flow.FlowOn(way);

    /// <summary>The cut that raises a time the most; null if the crowd can leave by then.</summary>
    /// <param name="time">What is proven already.</param>
    /// <param name="crowd">The people.</param>
    /// <param name="isBanned">The ways that nobody takes.</param>
    /// <param name="timesOut">For each port, the least time from there to an exit.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Cut? Raise(double time, Crowd crowd, bool[] isBanned, float[] timesOut)
    {
        float[] idle = IdleTimes(graph.Earliest(crowd, isBanned), timesOut);
        flow.Start(crowd.People);
        for (int way = 0; way < isBanned.Length; way++)
            flow.RaiseCapacity(way, isBanned[way] ? 0 : double.PositiveInfinity);

        Cut? best = null;
        while (double.IsFinite(time))
        {
            for (int i = 0; i < usedPorts.Length; i++)
            {
                double usable = time - idle[usedPorts[i]];
                flow.RaiseCapacity(isBanned.Length + i, usable > 0 ? usable * graph.CapacityOf(usedPorts[i]) : 0);
            }

            flow.Push();
            Cut cut = MinimumCut(crowd, idle);
            if (cut.Time <= time * (1 + LeastRise))
                break;
            best = cut;
            time = cut.Time;
        }

        return best;
    }

    /// <summary>The time that a crowd needs if each of them must pass one of some gates.</summary>
    public Cut Through(int[] gates, Crowd crowd, bool[] isBanned, float[] timesOut)
    {
        float[] idle = IdleTimes(graph.Earliest(crowd, isBanned), timesOut);

        // A gate is used one way only, so the better of its two directions stands for it.
        int[] ports = Array.ConvertAll(gates, gate => graph.Network.PortsThrough[gate].MinBy(port => idle[port]));
        Array.Sort(Array.ConvertAll(ports, port => idle[port]), ports);
        double people = crowd.People.Sum();
        return new Cut(people > 0 ? TimeToPass(people, ports, idle) : 0, ports, Filled.With(true, graph.NodeCount));
    }

    private int Before(int port) => graph.NodeCount + port;

    /// <summary>For each port, how much of any run it cannot use for the crowd.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] IdleTimes(float[] earliest, float[] timesOut)
    {
        float[] idle = Filled.With(float.PositiveInfinity, earliest.Length);
        for (int port = 0; port < idle.Length; port++)
            idle[standIn[port]] = Math.Min(idle[standIn[port]], earliest[port] + timesOut[port]);
        return idle;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Cut MinimumCut(Crowd crowd, float[] idle)
    {
        var isBehind = new bool[graph.NodeCount];
        double people = 0;
        for (int node = 0; node < isBehind.Length; node++)
        {
            isBehind[node] = flow.IsStuck(node);
            people += isBehind[node] ? crowd.People[node] : 0;
        }

        List<int> ports = [];
        foreach (int port in usedPorts)
        {
            bool leadsOut = graph.Network.Ports[port].IsExit || !flow.IsStuck(port);
            if (leadsOut && flow.IsStuck(Before(port)) && float.IsFinite(idle[port]))
                ports.Add(port);
        }

        int[] cut = [.. ports];
        Array.Sort(Array.ConvertAll(cut, port => idle[port]), cut);
        return new Cut(people > 0 ? TimeToPass(people, cut, idle) : 0, cut, isBehind);
    }

    /// <summary>The shortest run in which some ports together pass so many people.</summary>
    private double TimeToPass(double people, int[] leastIdleFirst, float[] idle)
    {
        // A port's idle time costs as much as the people whom it could have passed meanwhile.
        double demand = people;
        double capacity = 0;
        double time = double.PositiveInfinity;
        foreach (int port in leastIdleFirst)
        {
            if (idle[port] >= time)
                break;
            demand += graph.CapacityOf(port) * idle[port];
            capacity += graph.CapacityOf(port);
            time = demand / capacity;
        }

        return time;
    }
}
