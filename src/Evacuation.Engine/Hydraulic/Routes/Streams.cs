using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>All that passes one port.</summary>
/// <param name="Passed">The curve of its people.</param>
/// <param name="Cells">The cells whose routes pass it; half of those that have taken a stair.</param>
/// <param name="Walk">Their walks up to it, together.</param>
/// <param name="Range">How far all of them may still be sent.</param>
internal readonly record struct PortStream(CurvePoint[] Passed, int Cells, double Walk, double Range)
{
    public static PortStream None { get; } = new([], 0, 0, double.PositiveInfinity);
}

/// <summary>Runs a routing: the stream through every port, kept up to date as the routing changes.</summary>
/// <remarks>
/// Idea: a gate's arrivals are its own compartment's people and the streams of the gates before it, each delayed by its
/// walk. So after a change only the gates between it and the exits are served again, in order.
/// Guarantee: exact but for the people by which a curve may stray, and the time of a curve's last person never strays.
/// Cost: the points of those gates' curves.
/// </remarks>
internal sealed class Streams
{
    private readonly Routing routing;
    private readonly GateNetwork network;
    private readonly double strayPeople;
    private readonly PortStream[] streams;
    private readonly List<(int Port, PortStream Before)> changes = [];
    private readonly GateQueue queue = new();
    private readonly FlowCurve curve = new();

    /// <summary>The gates to serve again, each before all that lead to it.</summary>
    private readonly List<int> order = [];
    private readonly Stack<int> trail = new();

    // For each gate, the last update in which the search for that order reached it, and in which it left it.
    private readonly int[] reachedIn;
    private readonly int[] leftIn;
    private int update;

    /// <param name="routing">Its routes must not loop.</param>
    /// <param name="strayPeople">See <see cref="FlowCurve.Start"/>.</param>
    /// <param name="served">Is shown each gate's queue, once it is served.</param>
    public Streams(Routing routing, double strayPeople, Action<int, GateQueue>? served = null)
    {
        this.routing = routing;
        this.strayPeople = strayPeople;
        network = routing.Network;
        streams = Filled.With(PortStream.None, network.Ports.Length);
        reachedIn = new int[network.Model.Gates.Length];
        leftIn = new int[network.Model.Gates.Length];
        Exits = [.. Enumerable.Range(0, streams.Length).Where(port => network.Ports[port].IsExit)];
        if (!TryOrder([.. Enumerable.Range(0, streams.Length).Where(routing.IsUsed)]))
            throw new InvalidOperationException("A route loops, or two pass a gate in opposite directions.");

        for (int i = order.Count - 1; i >= 0; i--)
        {
            Serve(order[i]);
            served?.Invoke(order[i], queue);
        }

        Commit();
    }

    /// <summary>The ports that are exits.</summary>
    public int[] Exits { get; }

    /// <summary>The points of curves that have been served so far.</summary>
    public long Work { get; private set; }

    /// <summary>When the last person is out.</summary>
    public double Time
    {
        get
        {
            double time = 0;
            foreach (int exit in Exits)
                time = Math.Max(time, FlowCurve.End(streams[exit].Passed));
            return time;
        }
    }

    /// <summary>Whether nobody is sent further than allowed.</summary>
    public bool IsInRange => Array.TrueForAll(Exits, exit => streams[exit].Range >= 0);

    public ref readonly PortStream this[int port] => ref streams[port];

    /// <summary>Follows the routing's changes since its last commit. False if its routes now loop or collide.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryUpdate()
    {
        if (!TryOrder(routing.ChangedPorts))
            return false;
        for (int i = order.Count - 1; i >= 0; i--)
            Serve(order[i]);
        return true;
    }

    public void Commit() => changes.Clear();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        foreach (var (port, before) in changes)
            streams[port] = before;
        Commit();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryOrder(List<int> changedPorts)
    {
        update++;
        order.Clear();
        foreach (int port in changedPorts)
        {
            if (routing.IsUsed(port) && (routing.HasCounterflow(port) || !LeadsOn(port)))
                return false;

            // The gate behind a port that is no longer used has lost its stream.
            int next = routing.NextOf(port);
            if (
                !TryOrderFrom(network.Ports[port].Gate)
                || (next != Port.None && !TryOrderFrom(network.Ports[next].Gate))
            )
            {
                return false;
            }
        }

        return true;
    }

    private bool LeadsOn(int port) => network.Ports[port].IsExit || routing.NextOf(port) != Port.None;

    /// <summary>A depth-first search towards the exits, which lists a gate when it leaves it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryOrderFrom(int start)
    {
        if (reachedIn[start] == update)
            return true;

        trail.Clear();
        trail.Push(start);
        reachedIn[start] = update;
        while (trail.TryPeek(out int gate))
        {
            int next = GateNotLeftBehind(gate);
            if (next == Gate.None)
            {
                leftIn[gate] = update;
                order.Add(trail.Pop());
                continue;
            }

            if (reachedIn[next] == update)
                return false;
            reachedIn[next] = update;
            trail.Push(next);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int GateNotLeftBehind(int gate)
    {
        Work++;
        foreach (int port in network.PortsThrough[gate])
        {
            int next = routing.IsUsed(port) ? routing.NextOf(port) : Port.None;
            if (next != Port.None && leftIn[network.Ports[next].Gate] != update)
                return network.Ports[next].Gate;
        }

        return Gate.None;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Serve(int gate)
    {
        queue.Clear();
        int[] ports = network.PortsThrough[gate];
        foreach (int port in ports)
        {
            if (streams[port].Cells == 0 && !routing.IsUsed(port))
                continue;
            changes.Add((port, streams[port]));
            streams[port] = routing.IsUsed(port) ? Gather(port) : PortStream.None;
        }

        queue.Serve(network.Model.Gates[gate].Capacity);
        Work += queue.Size;
        foreach (int port in ports)
        {
            if (streams[port].Cells > 0)
                streams[port] = streams[port] with { Passed = queue.Passed(port, strayPeople) };
        }
    }

    /// <summary>Adds all who come to a port to the queue, and returns their stream without its curve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private PortStream Gather(int port)
    {
        int compartment = network.Ports[port].From;
        PortStream all = Join(PortStream.None, routing.CatchmentOf(port), port);
        if (routing.SolePortOf(compartment) == port)
            all = Join(all, routing.Choices.WholeCatchment(port), port);

        foreach (int before in routing.Choices.Into[compartment])
        {
            ref readonly PortStream stream = ref streams[before];
            if (stream.Cells == 0 || routing.NextOf(before) != port || !routing.IsUsed(before))
                continue;

            // A second port whose middle one leads elsewhere has no leg, and is out of range.
            float leg = routing.LegOf(before);
            if (float.IsFinite(leg))
                queue.Add(stream.Passed, network.TimeAfter(before, leg), port);
            double range = float.IsFinite(leg) ? RangeBehind(before) - leg : -1;
            int cells = CellsBehind(before);
            double walk = stream.Walk + (cells * (double)leg);
            all = new PortStream([], all.Cells + cells, all.Walk + walk, Math.Min(all.Range, range));
        }

        return all;
    }

    /// <summary>
    /// A walk beyond a stair counts for half, so that of two ways as long the one with the earlier stair is tidier.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CellsBehind(int port) =>
        network.Ports[port].HasLanes ? (streams[port].Cells + 1) / 2 : streams[port].Cells;

    /// <summary>A limit on walks holds as far as the stair. One that was broken by then stays broken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double RangeBehind(int port) =>
        network.Ports[port].HasLanes && streams[port].Range >= 0 ? double.PositiveInfinity : streams[port].Range;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PortStream Join(in PortStream all, Catchment own, int port)
    {
        if (own.Cells == 0)
            return all;
        queue.Add(own.Arrivals(curve, network.Model.Speed, strayPeople), delay: 0, port);
        return new PortStream([], all.Cells + own.Cells, all.Walk + own.Walk, Math.Min(all.Range, own.Range));
    }
}
