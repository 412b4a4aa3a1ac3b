namespace Evacuation.Engine;

/// <summary>What passed a gate.</summary>
/// <param name="People">How many.</param>
/// <param name="Cleared">When the last had passed.</param>
/// <param name="LongestQueue">The most that waited at once.</param>
internal readonly record struct GateLoad(double People, double Cleared, double LongestQueue);

/// <summary>
/// An evacuation, run exactly. Each cell's people set off at once, walk from gate to gate, and pass each in order of
/// arrival at its capacity. They are a fluid: the first go on while the last are still passing. Queues take no space.
/// </summary>
internal sealed class CrowdRun
{
    /// <summary>So few people are only rounding.</summary>
    private const double Rounding = 1e-9;

    private readonly Routing routing;
    private readonly Streams streams;
    private readonly Turn[][] turns;
    private readonly Lazy<double[]> leftAt;

    public CrowdRun(Routing routing)
    {
        this.routing = routing;
        GateNetwork network = routing.Network;
        turns = Filled.With<Turn[]>([], network.Model.Gates.Length);
        streams = new Streams(routing, Rounding, (gate, queue) => turns[gate] = [.. queue.Turns]);
        Time = streams.Time;
        Gates = [.. network.Model.Gates.Select((gate, index) => LoadOf(gate, index))];
        leftAt = new(LeavingTimes);
    }

    /// <summary>When the last person is out.</summary>
    public double Time { get; }

    public GateLoad[] Gates { get; }

    /// <summary>When each cell's people have left their storey; zero where there were none.</summary>
    public double[] LeftAt => leftAt.Value;

    /// <summary>The curve of those who have passed a port.</summary>
    public CurvePoint[] Passed(int port) => streams[port].Passed;

    /// <summary>How many are out of the building by some time.</summary>
    public double OutBy(double time) => streams.Exits.Sum(exit => FlowCurve.PeopleAt(Passed(exit), time));

    /// <summary>Whether nobody is sent further than allowed.</summary>
    public bool IsInRange => streams.IsInRange;

    /// <summary>When the last who passes a port is out of the building; zero if nobody does.</summary>
    public double LastOutBy(int port)
    {
        double time = FlowCurve.End(Passed(port));
        for (; time > 0 && !routing.Network.Ports[port].IsExit; port = routing.NextOf(port))
            time = PassesAt(routing.NextOf(port), time + routing.Network.TimeAfter(port, routing.LegOf(port)));
        return time;
    }

    /// <summary>When someone passes a port who comes to it at some time.</summary>
    public double PassesAt(int port, double arrival) => Passes(turns[routing.Network.Ports[port].Gate], arrival);

    private GateLoad LoadOf(Gate gate, int index)
    {
        double people = 0;
        double cleared = 0;
        double longestWait = 0;
        foreach (int port in routing.Network.PortsThrough[index])
        {
            people += FlowCurve.People(streams[port].Passed);
            cleared = Math.Max(cleared, FlowCurve.End(streams[port].Passed));
        }

        foreach (Turn turn in turns[index])
            longestWait = Math.Max(longestWait, turn.Passes - turn.Arrives);
        return new GateLoad(people, cleared, longestWait * gate.Capacity);
    }

    private double[] LeavingTimes()
    {
        FlowModel model = routing.Network.Model;
        var times = new double[model.People.Length];
        var known = new Dictionary<long, double>();
        for (int cell = 0; cell < times.Length; cell++)
        {
            int port = routing.PortOf(cell);
            if (port == Port.None || model.People[cell] <= 0)
                continue;

            int lastWalk = (int)routing.WalkOf(cell) + 1;
            long key = ((long)lastWalk * routing.Network.Ports.Length) + port;
            if (!known.TryGetValue(key, out times[cell]))
                known[key] = times[cell] = Math.Min(Time, LeavingTime(port, lastWalk / model.Speed));
        }

        return times;
    }

    private double LeavingTime(int port, double arrival)
    {
        GateNetwork network = routing.Network;
        while (true)
        {
            double passed = PassesAt(port, arrival);
            if (network.Ports[port].HasLanes)
                return passed;
            arrival = passed + network.TimeAfter(port, routing.LegOf(port));
            port = routing.NextOf(port);
        }
    }

    private static double Passes(Turn[] gate, double arrival)
    {
        if (gate.Length == 0)
            return arrival;
        if (arrival >= gate[^1].Arrives)
            return Math.Max(arrival, gate[^1].Passes);

        int before = 0;
        int after = gate.Length - 1;
        while (after - before > 1)
        {
            int middle = (before + after) / 2;
            if (gate[middle].Arrives <= arrival)
                before = middle;
            else
                after = middle;
        }

        double share = Math.Max(0, (arrival - gate[before].Arrives) / (gate[after].Arrives - gate[before].Arrives));
        return double.Lerp(gate[before].Passes, gate[after].Passes, share);
    }
}

/// <summary>Routes, and their run.</summary>
internal sealed record TimedRouting(Routing Routing, CrowdRun Run)
{
    public double Time => Run.Time;

    public static TimedRouting Of(Routing routing) => new(routing, new CrowdRun(routing));
}
