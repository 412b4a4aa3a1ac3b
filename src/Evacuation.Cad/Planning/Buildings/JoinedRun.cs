using Evacuation.Cad.Model;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Planning;

/// <summary>Routes through a whole building, run with people, and read storey by storey and stair by stair.</summary>
internal sealed class JoinedRun
{
    private readonly StackedBuilding building;
    private readonly JoinedNetwork joined;
    private readonly GateNetwork network;
    private readonly Routing routing;
    private readonly Lazy<Spillback> spillback;
    private readonly Lazy<int[]> successors;
    private readonly Lazy<float[]> walks;

    public JoinedRun(StackedBuilding building, JoinedNetwork joined, TimedRouting routes)
    {
        this.building = building;
        this.joined = joined;
        network = joined.Network;
        (routing, Crowd) = routes;
        spillback = new(() => new Spillback(routes, IsStairwell));
        successors = new(() => CellRoutes.Successors(routing));
        walks = new(() => CellRoutes.Walks(routing));
    }

    public CrowdRun Crowd { get; }

    public JoinedNetwork Joined => joined;

    /// <summary>When the last has left the stairs, with queues that take room on them.</summary>
    public double StairsCleared => spillback.Value.Cleared;

    /// <summary>Each cell's successor on a storey, in that storey's numbers.</summary>
    public int[] Successors(int storey)
    {
        int first = joined.CellsOf(storey).Start.Value;
        return Array.ConvertAll(successors.Value[joined.CellsOf(storey)], next =>
            next == Floor.None ? next : next - first
        );
    }

    /// <summary>Each cell's walk to its exit or stair, in cells.</summary>
    public float[] Walks(int storey) => walks.Value[joined.CellsOf(storey)];

    /// <summary>What passed each of a storey's gates, if queues take no room.</summary>
    public GateLoad[] Loads(int storey) => joined.Storeys[storey].Layout.Loads(Crowd.Gates[joined.GatesIn(storey)]);

    /// <summary>A storey's part of the run. People get on to a stair only when there is room on it.</summary>
    public StoreyRun On(int storey)
    {
        GateLoad[] loads = Crowd.Gates[joined.GatesIn(storey)];
        int first = joined.GatesIn(storey).Start.Value;
        for (int gate = 0; gate < loads.Length; gate++)
        {
            IEnumerable<double> ends = network
                .PortsThrough[first + gate]
                .Select(port => spillback.Value.GetsOnAt(port, FlowCurve.End(Crowd.Passed(port))));
            loads[gate] = loads[gate] with { Cleared = ends.Append(0).Max() };
        }

        return new StoreyRun(joined.Storeys[storey].Layout.Loads(loads), () => LeftAt(storey));
    }

    /// <summary>The trips from the ways on to a storey's stairs, by their places among its exits.</summary>
    public Dictionary<int, StairTrip> Trips(int storey)
    {
        IReadOnlyList<Exit> exits = joined.Storeys[storey].Plan.Exits;
        return Enumerable
            .Range(0, exits.Count)
            .Where(exit => exits[exit].Stair is not null)
            .ToDictionary(
                exit => exit,
                exit => TripFrom(network.PortsThrough[joined.GateOfExit(storey, exit)!.Value][0])
            );
    }

    /// <summary>When each run of each stair is clear, in each direction that may be taken.</summary>
    public Dictionary<StairMove, double> ClearedByMove() =>
        joined
            .StairLinks.Where(pair => pair.Value.Move is not null)
            .ToDictionary(pair => pair.Value.Move!, pair => spillback.Value.ClearedAfter(pair.Key));

    /// <summary>
    /// How many take a stair. They are counted as they leave it, unless they only walk round to its next flight.
    /// </summary>
    public double PeopleOn(Stairway stair)
    {
        IEnumerable<int> arriving =
            from pair in LinksOf(stair)
            let off = network.PortsThrough[pair.Key][0]
            where pair.Value.Move is null && routing.IsUsed(off) && !GoesOnBy(off, stair)
            from inlet in network.PortsInto[network.Ports[off].From]
            where !network.Ports[inlet].HasLanes
            select inlet;
        return arriving.Sum(PeopleAt);
    }

    public StairQueue QueueAt(Stairway stair) =>
        spillback.Value.QueueAt(LinksOf(stair).Select(pair => pair.Key).ToHashSet());

    /// <summary>See <see cref="Timing.Served"/>. It is for all of the building's gates.</summary>
    public GateLoad[] Served()
    {
        ILookup<int, int> arrivalsThrough = (
            from pair in joined.StairLinks
            where pair.Value.Move is null
            let arrival = network.PortsThrough[pair.Key][0]
            where routing.IsUsed(arrival)
            from port in OnStoreyAfter(arrival)
            select (network.Ports[port].Gate, arrival)
        ).ToLookup(pair => pair.Gate, pair => pair.arrival);
        var largest = new Dictionary<int, double>();
        return [.. Crowd.Gates.Select((load, gate) => load with { People = ServedBy(gate) })];

        double ServedBy(int gate) =>
            Crowd.Gates[gate].People
            - arrivalsThrough[gate].Sum(arrival => PeopleAt(arrival) - LargestStoreyBefore(arrival));

        // Those from above and those from below meet on the landing, so there the largest of each are added.
        double LargestStoreyBefore(int arrival)
        {
            if (!largest.TryGetValue(arrival, out double people))
                largest[arrival] = people = Inlets(arrival).Sum(LargestStoreyIn);
            return people;
        }

        double LargestStoreyIn(int link) =>
            network.Ports[link].HasLanes
                ? ServedBy(network.Ports[link].Gate)
                : Inlets(link).Select(LargestStoreyIn).Append(0).Max();

        IEnumerable<int> Inlets(int link) => network.PortsInto[network.Ports[link].From].Where(routing.IsUsed);
    }

    private IEnumerable<KeyValuePair<int, StairLink>> LinksOf(Stairway stair) =>
        joined.StairLinks.Where(pair => pair.Value.From.Entrance.Stair == stair.Name);

    private double PeopleAt(int port) => FlowCurve.People(Crowd.Passed(port));

    /// <summary>Whether those who leave a stair by a port step on to it again.</summary>
    private bool GoesOnBy(int port, Stairway stair) =>
        routing.NextOf(OnStoreyAfter(port).Last()) is var link and not Port.None
        && LinkOf(link).From.Entrance.Stair == stair.Name;

    private IEnumerable<int> OnStoreyAfter(int port)
    {
        while ((port = routing.NextOnStorey(port)) != Port.None)
            yield return port;
    }

    private bool IsStairwell(int compartment) =>
        joined.PlaceOf(network.Compartments.Cells[compartment][0]) is var (storey, cell)
        && joined.Storeys[storey].Plan.SpaceOf(cell).Kind == SpaceKind.Stair;

    private double[] LeftAt(int storey)
    {
        var lastPorts = new Dictionary<int, int>();
        int first = joined.CellsOf(storey).Start.Value;
        double[] times = Crowd.LeftAt[joined.CellsOf(storey)];
        for (int cell = 0; cell < times.Length; cell++)
        {
            int port = routing.PortOf(first + cell);
            if (times[cell] == 0)
                continue;
            if (!lastPorts.TryGetValue(port, out int last))
                lastPorts[port] = last = OnStoreyAfter(port).LastOrDefault(port);
            times[cell] = spillback.Value.GetsOnAt(last, times[cell]);
        }

        return times;
    }

    private StairTrip TripFrom(int entrance)
    {
        List<StairMove> moves = [];
        int port = routing.NextOf(entrance);
        for (; LinkOf(port).Move is { } move; port = routing.NextOf(port))
            moves.Add(move);

        Landing end = LinkOf(port).From;
        List<StairMove> open = [.. moves.TakeWhile(move => !move.From.Entrance.IsEnclosed)];
        double travel = open.Sum(move => StairPace.Length(building.RiseOf(move.Run), move.Run.Width));
        if (open.Count == moves.Count)
        {
            int last = OnStoreyAfter(port).Last();
            travel += walks.Value[network.Ports[port].Landing] * building.Settings.CellSize;
            travel += network.Ports[last].IsExit ? 0 : TripFrom(last).OpenTravel;
        }

        return new StairTrip(moves, end, joined.Ways.PlaceOf(end)!) { OpenTravel = travel };
    }

    private StairLink LinkOf(int port) => joined.StairLinks[network.Ports[port].Gate];
}
