namespace Evacuation.Engine;

/// <summary>The queue at some stair.</summary>
/// <param name="MostOnStair">The most that stand waiting on it at once.</param>
/// <param name="MostHeldBack">The most that wait at once on its storeys to get on to it.</param>
/// <param name="LongestWait">The most time that anyone loses, from coming to it until leaving it.</param>
/// <param name="Cleared">When the last has left it.</param>
/// <param name="Fills">Whether any of its flights is ever full.</param>
internal readonly record struct StairQueue(double MostOnStair, double MostHeldBack, double LongestWait, double Cleared, bool Fills);

/// <summary>Runs the stairs of a plan again, with queues that take room.</summary>
/// <remarks>
/// Idea: people come to each stair as in the plan's own run, and may leave it when they do there. Between the two, a
/// flight holds only so many, and the streams on a landing take turns. So a stair fills from its foot, the lower
/// storeys clear first, and the others wait at its doors.
/// Guarantee: no stair is clear sooner than in the plan's run. It is clear later only where a storey that was held back
/// cannot keep it busy alone.
/// Cost: the landings, for each of a few thousand ticks.
/// </remarks>
internal sealed class Spillback
{
    private const int TicksInRun = 4000;

    /// <summary>The people of a stream are followed at this many even steps.</summary>
    private const int Samples = 64;

    /// <summary>So small a share of a stream is only rounding.</summary>
    private const double Rounding = 1e-7;

    private readonly Routing routing;
    private readonly CrowdRun run;
    private readonly GateNetwork network;
    private readonly Predicate<int> isStairwell;
    private readonly double tick;

    /// <summary>Each before those that lead to it.</summary>
    private readonly List<Merge> merges = [];
    private readonly Dictionary<int, (Inflow Inflow, Merge Merge)> entrances = [];

    /// <summary>For each landing at which a stair is left, the curve of those who may have left it.</summary>
    private readonly Dictionary<Merge, (CurvePoint[] Curve, double MostRate)> releases = [];

    /// <param name="routes">The plan.</param>
    /// <param name="isStairwell">
    /// The compartments that are too small for a queue, which then stands on the stair.
    /// </param>
    public Spillback(TimedRouting routes, Predicate<int> isStairwell)
    {
        (routing, run) = routes;
        network = routing.Network;
        this.isStairwell = isStairwell;
        tick = run.Time / TicksInRun;
        foreach (int port in Enumerable.Range(0, network.Ports.Length).Where(LeavesStair))
        {
            List<int> wayOut = ThroughStairwell(port);
            releases[AddMerge(port)] = (Release(wayOut), wayOut.Min(step => GateOf(step).Capacity));
        }

        for (int at = 1; merges.Exists(merge => merge.Inflows.Exists(HasMoreToBring)); at++)
            Advance(at);
    }

    /// <summary>When someone gets on to a stair who does so at some time in the plan's run.</summary>
    public double GetsOnAt(int port, double time)
    {
        if (!entrances.TryGetValue(port, out var entrance))
            return time;

        double before = FlowCurve.PeopleAt(run.Passed(port), time);
        return Math.Max(time, TimeOf(entrance.Inflow.Crossed, Nearly(before)));
    }

    /// <summary>The queue at the landings that some gates lead out of.</summary>
    public StairQueue QueueAt(IReadOnlySet<int> gates)
    {
        List<Merge> own = merges.FindAll(merge => gates.Contains(network.Ports[merge.Port].Gate));
        if (own.Count == 0)
            return default;

        ILookup<bool, Inflow> byOnStair = own.SelectMany(merge => merge.Inflows)
            .ToLookup(inflow => inflow.Source is not null);
        return new StairQueue(
            MostOnStair: MostWaiting(byOnStair[true]),
            MostHeldBack: MostWaiting(byOnStair[false]),
            LongestWait: byOnStair[false].Max(inflow => LongestWait(inflow.Port)),
            Cleared: own.Max(ClearedAt),
Fills: own.Exists(merge => merge.WasFull)
        );

        double MostWaiting(IEnumerable<Inflow> inflows) =>
            Enumerable.Range(0, own[0].Left.Count).Max(at => inflows.Sum(inflow => inflow.WaitingAt(at)));
    }

    private static double Nearly(double people) => people * (1 - Rounding);

    private Gate GateOf(int port) => network.Model.Gates[network.Ports[port].Gate];

    private bool HasPeople(int port) => run.Passed(port).Length > 0;

    private bool LeavesStair(int port) => GateOf(port) is { IsLink: true, Room: 0, Lanes: [] } && HasPeople(port);

    private bool HasMoreToBring(Inflow inflow) =>
        inflow.Crossed[^1] < Nearly(inflow.Source?.Left[^1] ?? FlowCurve.People(run.Passed(inflow.Port)));

    private double WalkingTime(int port) => network.TimeAfter(port, routing.LegOf(port));

    private Merge AddMerge(int port)
    {
        var merge = new Merge(port);
        merges.Add(merge);
        foreach (int before in network.PortsInto[network.Ports[port].From].Where(HasPeople))
        {
            if (network.Ports[before].HasLanes)
            {
                merge.Inflows.Add(new Inflow(before, MostRateThrough(before)));
                entrances[before] = (merge.Inflows[^1], merge);
                continue;
            }

            Merge source = AddMerge(before);
            source.Next = merge;
            source.Onward = new Inflow(before, GateOf(before).Capacity) { Source = source };
            merge.Inflows.Add(source.Onward);
        }

        return merge;
    }

    /// <summary>What a port can pass of those who come through the doors of its stairwell.</summary>
    private double MostRateThrough(int port)
    {
        int compartment = network.Ports[port].From;
        IEnumerable<int> inlets = network.PortsInto[compartment].Where(inlet => HasPeople(inlet) && routing.NextOf(inlet) == port);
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
    private CurvePoint[] Release(List<int> wayOut)
    {
        CurvePoint[] passed = run.Passed(wayOut[0]);
        double walking = wayOut.SkipLast(1).Sum(WalkingTime);
        IEnumerable<double> even = Enumerable.Range(0, Samples).Select(i => FlowCurve.People(passed) * i / Samples);
        return [.. even.Union(passed.Select(point => point.People)).Order().Select(Released)];

        CurvePoint Released(double people)
        {
            double time = FlowCurve.TimeOf(passed, people);
            foreach (var (port, next) in wayOut.Zip(wayOut.Skip(1)))
                time = run.PassesAt(next, time + WalkingTime(port));
            return new CurvePoint(time - walking, people);
        }
    }

    private void Advance(int toTick)
    {
        double time = toTick * tick;
        foreach (Merge merge in merges)
        {
            foreach (Inflow inflow in merge.Inflows)
            {
                inflow.Arrived.Add(
                    inflow.Source is { } source
                        ? PeopleAt(source.Left, time - WalkingTime(inflow.Port))
                        : FlowCurve.PeopleAt(run.Passed(inflow.Port), time)
                );
            }

            merge.Cross(RoomAhead(merge, time), tick);
        }
    }

    /// <summary>How many may go on from a landing in this tick. The landing ahead has moved already.</summary>
    private double RoomAhead(Merge merge, double time)
    {
        if (merge.Onward is not { } flight)
        {
            var (release, mostRate) = releases[merge];
            double released = time < FlowCurve.End(release) ? FlowCurve.PeopleAt(release, time) : double.MaxValue;
            return Math.Min(mostRate * tick, released - merge.Left[^1]);
        }

        // A flight holds at least those who are walking on it.
        Gate gate = GateOf(merge.Port);
        double room = Math.Max(gate.Room, gate.Capacity * (WalkingTime(merge.Port) + tick));
        double free = flight.Crossed[^1] + room - merge.Left[^1];
        merge.WasFull |= free < gate.Capacity * tick;
        return Math.Min(gate.Capacity * tick, free);
    }

    private double LongestWait(int entrance)
    {
        CurvePoint[] arrivals = run.Passed(entrance);
        return Enumerable.Range(1, Samples).Max(i => WaitOf(Nearly(FlowCurve.People(arrivals) * i / Samples)));

        double WaitOf(double place)
        {
            var (inflow, merge) = entrances[entrance];
            double time = TimeOf(inflow.Crossed, place);
            double unhindered = FlowCurve.TimeOf(arrivals, place);
            for (; merge is { Onward: { } flight, Next: { } next }; merge = next)
            {
                unhindered += WalkingTime(merge.Port);
                time = TimeOf(flight.Crossed, Nearly(PeopleAt(merge.Left, time)));
            }

            return Math.Max(0, time - unhindered);
        }
    }

    private double ClearedAt(Merge merge) => TimeOf(merge.Left, Nearly(merge.Left[^1]));

    private double PeopleAt(List<double> counts, double time)
    {
        double at = Math.Clamp(time / tick, 0, counts.Count - 1);
        return double.Lerp(counts[(int)at], counts[(int)Math.Ceiling(at)], at - (int)at);
    }

    private double TimeOf(List<double> counts, double people)
    {
        int found = counts.BinarySearch(people);
        int after = found < 0 ? ~found : counts.IndexOf(people);
        if (after == 0 || after == counts.Count)
            return after * tick;
        return tick * (after - ((counts[after] - people) / (counts[after] - counts[after - 1])));
    }
}
