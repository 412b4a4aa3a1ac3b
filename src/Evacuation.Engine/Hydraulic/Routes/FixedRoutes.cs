namespace Evacuation.Engine;

/// <summary>Sends the cells that have a fixed exit there, by the shortest way.</summary>
internal sealed class FixedRoutes
{
    /// <summary>A route that is laid may turn an earlier one aside, so all are laid this many times at most.</summary>
    private const int Rounds = 3;

    private readonly GateNetwork network;
    private readonly IReadOnlyDictionary<int, int> fixedExits;

    /// <summary>For each of the exits, the walk to it from every port.</summary>
    private readonly Dictionary<int, float[]> walksTo;

    public FixedRoutes(GateNetwork network, IReadOnlyDictionary<int, int> fixedExits)
    {
        this.network = network;
        this.fixedExits = fixedExits;
        walksTo = fixedExits.Values.Distinct().ToDictionary(exit => exit, WalksTo);
    }

    /// <summary>
    /// The gate by which those who take a port leave their storey; <see cref="Gate.None"/> for no port.
    /// </summary>
    public static int ExitAfter(Routing routing, int port)
    {
        if (port == Port.None)
            return Gate.None;
        while (routing.NextOnStorey(port) != Port.None)
            port = routing.NextOnStorey(port);
        return routing.Network.Ports[port].Gate;
    }

    /// <summary>A cell that does not leave by its fixed exit; null if all do.</summary>
    public static int? StrayCell(Routing routing)
    {
        foreach (var (cell, exit) in routing.Choices.FixedExits)
        {
            if (!routing.Network.IsLane[cell] && ExitAfter(routing, routing.PortOf(cell)) != exit)
                return cell;
        }

        return null;
    }

    /// <summary>
    /// Opens the ports on the way, and lets a compartment divide if it has cells with different exits.
    /// </summary>
    public void MakeWay(bool[] isOpen, bool[] isWhole)
    {
        foreach (var cells in fixedExits.GroupBy(pair => network.Compartments.Of[pair.Key]))
        {
            var byExit = cells.DistinctBy(pair => pair.Value).ToList();
            isWhole[cells.Key] &= byExit.Count == 1;
            foreach (int port in byExit.SelectMany(pair => ShortestWay(pair.Key, pair.Value)))
                isOpen[port] = true;
        }
    }

    public Routing Apply(Routing routing)
    {
        if (fixedExits.Count == 0)
            return routing;

        var regrouping = new Regrouping(routing);
        var streams = new Streams(routing, strayPeople: 1);
        for (int round = 0; round < Rounds; round++)
        {
            foreach (var (cell, exit) in fixedExits.Where(pair => !network.IsLane[pair.Key]))
            {
                if (ExitAfter(routing, routing.PortOf(cell)) == exit)
                    continue;

                if (TryLay(routing, regrouping, cell, exit) && streams.TryUpdate())
                    routing.Commit();
                else
                    routing.Undo();
                streams.Commit();
            }
        }

        return routing;
    }

    /// <summary>From the exit backwards, so that the route leads there at every stage.</summary>
    private bool TryLay(Routing routing, Regrouping regrouping, int cell, int exit)
    {
        List<int> way = ShortestWay(cell, exit);
        for (int i = way.Count - 1; i >= 0; i--)
        {
            int start = i == 0 ? cell : network.Ports[way[i - 1]].Landing;
            if (!routing.Choices.IsOpen[way[i]] || !regrouping.TrySend(start, way[i], othersGoRound: true))
                return false;
        }

        return way.Count > 0;
    }

    private List<int> ShortestWay(int cell, int exit)
    {
        float[] walks = walksTo[exit];
        List<int> way = [];
        for (int at = cell; at != Floor.None; at = network.Ports[way[^1]].NextOnStorey)
        {
            int[] ports = network.PortsOutOf[network.Compartments.Of[at]];
            int start = at;
            int best = ports.DefaultIfEmpty(Port.None).MinBy(port => WalkBy(start, port));
            if (!float.IsFinite(WalkBy(at, best)))
                return [];
            way.Add(best);
        }

        return way;

        float WalkBy(int from, int port) =>
            port == Port.None ? float.PositiveInfinity : network.Walk(from, port) + walks[port];
    }

    private float[] WalksTo(int exit)
    {
        float[] walks = Filled.With(float.PositiveInfinity, network.Ports.Length);
        var pending = new PriorityQueue<int, float>(network.PortsThrough[exit].Select(port => (port, 0f)));
        while (pending.TryDequeue(out int port, out float walk))
        {
            if (float.IsFinite(walks[port]) || !float.IsFinite(walk) || network.Ports[port].Beside is not null)
                continue;
            walks[port] = walk;
            foreach (int before in network.PortsInto[network.Ports[port].From])
            {
                if (!network.Model.Gates[network.Ports[before].Gate].IsLink)
                    pending.Enqueue(before, walk + network.Leg(before, port));
            }
        }

        return walks;
    }
}
