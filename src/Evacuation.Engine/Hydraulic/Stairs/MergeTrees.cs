namespace Evacuation.Engine;

/// <summary>The landings that a plan's streams pass, as a tree behind each place where they leave a stair.</summary>
internal sealed class MergeTrees
{
    /// <summary>A stream that leaves a stair is followed at this many even steps.</summary>
    private const int Samples = 64;

    private readonly Routing routing;
    private readonly CrowdRun run;
    private readonly GateNetwork network;
    private readonly Predicate<int> isStairwell;

    /// <summary>The ways from one flight to the next within a stairwell, by the port on to the next.</summary>
    private readonly ILookup<int, List<int>> walksRound;

    /// <param name="routes">The plan.</param>
    /// <param name="isStairwell">
    /// The compartments that are too small for a queue, which then stands on the stair.
    /// </param>
    public MergeTrees(TimedRouting routes, Predicate<int> isStairwell)
    {
        (routing, run) = routes;
        network = routing.Network;
        this.isStairwell = isStairwell;
        List<List<int>> waysOff =
        [
            .. Enumerable.Range(0, network.Ports.Length).Where(LeavesStair).Select(ThroughStairwell),
        ];
        walksRound = waysOff.Where(LeadsOnToStair).ToLookup(way => way[^1]);
        foreach (List<int> way in waysOff.Where(way => !LeadsOnToStair(way)))
        {
            Add(
                new Merge(network.Ports[way[0]].Gate) { Release = Release(way), MostRate = LeastCapacity(way) },
                way[0]
            );
        }
    }

    /// <summary>Each before those that lead to it.</summary>
    public List<Merge> Merges { get; } = [];

    /// <summary>The stream from a storey through each port on to a stair, and its landing.</summary>
    public Dictionary<int, (Inflow Inflow, Merge Merge)> Entrances { get; } = [];

    private Gate GateOf(int port) => network.Model.Gates[network.Ports[port].Gate];

    private bool HasPeople(int port) => run.Passed(port).Length > 0;

    private bool LeavesStair(int port) => GateOf(port) is { IsLink: true, Room: 0, Lanes: [] } && HasPeople(port);

    private bool LeadsOnToStair(List<int> way) => network.Ports[way[^1]] is { HasLanes: true, IsExit: false };

    private double WalkingTime(int port) => network.TimeAfter(port, routing.LegOf(port));

    private double WalkingTime(List<int> way) => way.SkipLast(1).Sum(WalkingTime);

    private double LeastCapacity(List<int> way) => way.Min(port => GateOf(port).Capacity);

    private void Add(Merge merge, int portOut)
    {
        Merges.Add(merge);
        foreach (int port in network.PortsInto[network.Ports[portOut].From].Where(HasPeople))
        {
            if (!network.Ports[port].HasLanes)
            {
                AddLanding(merge, port, GateOf(port).Capacity, WalkingTime(port));
                continue;
            }

            merge.Inflows.Add(new Inflow(MostRateThrough(port)) { Curve = FromStorey(port) });
            Entrances[port] = (merge.Inflows[^1], merge);
            foreach (List<int> way in walksRound[port])
                AddLanding(merge, way[0], LeastCapacity(way), WalkingTime(way));
        }
    }

    private void AddLanding(Merge next, int portOut, double capacity, double walkingTime)
    {
        var merge = new Merge(network.Ports[portOut].Gate) { MostRate = capacity, Next = next };
        merge.Onward = new Inflow(capacity)
        {
            Source = merge,
            Delay = walkingTime,
            Room = GateOf(portOut).Room,
        };
        next.Inflows.Add(merge.Onward);
        Add(merge, portOut);
    }

    /// <summary>Those who pass a port on to a stair, less those who came off it in the same stairwell.</summary>
    private CurvePoint[] FromStorey(int port)
    {
        CurvePoint[] curve = run.Passed(port);
        foreach (List<int> way in walksRound[port])
        {
            CurvePoint[] off = Release(way);
            double walking = WalkingTime(way);
            double most = Math.Max(0, FlowCurve.People(curve) - FlowCurve.People(off));
            double people = 0;
            curve = Array.ConvertAll(curve, point =>
            {
                people = Math.Clamp(point.People - FlowCurve.PeopleAt(off, point.Time - walking), people, most);
                return point with { People = people };
            });
        }

        return curve;
    }

    /// <summary>What a port can pass of those who come through the doors of its stairwell.</summary>
    private double MostRateThrough(int port)
    {
        int compartment = network.Ports[port].From;
        IEnumerable<int> inlets = network
            .PortsInto[compartment]
            .Where(inlet => HasPeople(inlet) && routing.NextOf(inlet) == port && !GateOf(inlet).IsLink);
        double brought = isStairwell(compartment) ? inlets.Sum(MostRateThrough) : 0;
        return brought > 0 ? Math.Min(brought, GateOf(port).Capacity) : GateOf(port).Capacity;
    }

    /// <summary>The port off a stair, and those after it as far as the one out of its stairwell.</summary>
    private List<int> ThroughStairwell(int port)
    {
        List<int> ports = [port];
        while (!network.Ports[ports[^1]].HasLanes && isStairwell(network.Ports[ports[^1]].To))
            ports.Add(routing.NextOf(ports[^1]));
        return ports;
    }

    /// <summary>Whoever would wait at the stairwell's door waits on the stair instead.</summary>
    private CurvePoint[] Release(List<int> way)
    {
        CurvePoint[] passed = run.Passed(way[0]);
        IEnumerable<double> even = Enumerable.Range(0, Samples).Select(i => FlowCurve.People(passed) * i / Samples);
        return [.. even.Union(passed.Select(point => point.People)).Order().Select(Released)];

        CurvePoint Released(double people)
        {
            double time = FlowCurve.TimeOf(passed, people);
            foreach (var (port, next) in way.Zip(way.Skip(1)))
                time = run.PassesAt(next, time + WalkingTime(port));
            return new CurvePoint(time - WalkingTime(way), people);
        }
    }
}
