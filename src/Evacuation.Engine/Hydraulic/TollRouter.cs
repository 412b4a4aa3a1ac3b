using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// Sends everyone the cheapest way, where a gate's toll counts as so much walking. Any tolls give routes that merge and
/// never part, with compact regions, and no tolls give the nearest exit. One routing is a Dijkstra over the ports.
/// </summary>
internal sealed class TollRouter
{
    private readonly GateNetwork network;
    private readonly RoutingRules rules;
    private readonly Port[] ports;

    /// <summary>For each port of a compartment that is kept whole, the mean walk to it from that compartment.</summary>
    private readonly double[] meanWalk;

    /// <summary>
    /// The routing without tolls, whose ways are allowed even where they exceed the longest walk. Null if there is no
    /// such limit.
    /// </summary>
    private readonly Routing? nearest;

    /// <summary>For each port, the longest walk to it of those whose nearest way it is.</summary>
    private readonly double[] portReach;

    /// <summary>For each compartment, the longest walk into it of those whose nearest way leads through it.</summary>
    private readonly double[] compartmentReach;

    public TollRouter(GateNetwork network, RoutingRules rules)
    {
        this.network = network;
        this.rules = rules;
        ports = network.Ports;
        meanWalk = [.. ports.Select(port => rules.KeptWhole?[port.From] == true ? port.Walks.Average() : 0)];
        portReach = new double[ports.Length];
        compartmentReach = new double[network.Compartments.Count];
        FixedNext = [.. ports.Select(_ => Port.None)];
        FixExits();
        if (double.IsFinite(rules.LongestWalk))
        {
            nearest = RouteWithoutTolls();
            MeasureReach(nearest);
        }
    }

    /// <summary>The port that must follow each port for the sake of a fixed exit, or <see cref="Port.None"/>.</summary>
    public int[] FixedNext { get; }

    /// <summary>The port of each cell that has a fixed exit.</summary>
    public Dictionary<int, int> FixedPorts { get; } = [];

    /// <param name="tolls">For each gate, in cells of walking.</param>
    public Routing Route(double[] tolls) => Route(tolls, exit => exit != rules.ClosedExit, rules.KeptWhole);

    public Routing RouteWithoutTolls() => Route(NoTolls());

    /// <summary>The port by which a cell leaves its compartment; <see cref="Port.None"/> if it is cut off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int PortOf(int cell, Routing routing)
    {
        if (FixedPorts.Count > 0 && FixedPorts.TryGetValue(cell, out int fixedPort))
            return fixedPort;
        int compartment = network.CompartmentOf[cell];
        int solePort = routing.SolePort[compartment];
        if (solePort != Port.None)
            return solePort;

        bool isLimited = nearest is not null && routing != nearest;
        int place = network.PlaceOf[cell];
        int best = Port.None;
        double leastCost = double.PositiveInfinity;
        foreach (int port in network.PortsOutOf[compartment])
        {
            double walk = ports[port].Walks[place];
            double cost = walk + routing.Cost[port];
            if (cost < leastCost && (!isLimited || walk + routing.Walk[port] <= rules.LongestWalk))
            {
                best = port;
                leastCost = cost;
            }
        }

        return best == Port.None && isLimited ? PortOf(cell, nearest!) : best;
    }

    private double[] NoTolls() => new double[network.Model.Gates.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Routing Route(double[] tolls, Func<int, bool> isOpen, bool[]? keptWhole)
    {
        var routing = new Routing(ports.Length, network.Compartments.Count);
        var settled = new bool[ports.Length];

        // A port of a compartment that is kept whole bids to be its sole port, at what that costs the average cell.
        // The queue holds ports and bids, a bid as the complement of its port.
        var pending = new PriorityQueue<int, double>();
        for (int port = 0; port < ports.Length && ports[port].IsExit; port++)
        {
            int exit = ports[port].Gate;
            if (!isOpen(exit))
                continue;
            routing.Cost[port] = tolls[exit];
            pending.Enqueue(port, tolls[exit]);
        }

        while (pending.TryDequeue(out int item, out _))
        {
            bool isBid = item < 0;
            int port = isBid ? ~item : item;
            int compartment = ports[port].From;
            bool isKeptWhole = keptWhole?[compartment] == true;
            if (isBid)
            {
                if (routing.SolePort[compartment] != Port.None)
                    continue;
                routing.SolePort[compartment] = port;
            }
            else
            {
                if (settled[port])
                    continue;
                settled[port] = true;
                routing.Order.Add(port);
                if (isKeptWhole && MayBeSolePort(port, routing))
                    pending.Enqueue(~port, routing.Cost[port] + meanWalk[port]);
            }

            foreach (int before in network.PortsInto[compartment])
            {
                if (settled[before] || !MayLead(before, port, isKeptWhole, isBid, routing))
                    continue;
                double leg = network.Leg(before, port);
                double cost = routing.Cost[port] + leg + tolls[ports[before].Gate];
                if (cost < routing.Cost[before])
                {
                    routing.Next[before] = port;
                    routing.Cost[before] = cost;
                    routing.Walk[before] = routing.Walk[port] + leg;
                    pending.Enqueue(before, cost);
                }
            }
        }

        return routing;
    }

    /// <summary>Whether the rules let those who enter a compartment by one port leave it by another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MayLead(int before, int port, bool isKeptWhole, bool isWinningBid, Routing routing)
    {
        if (FixedNext[before] != Port.None)
            return FixedNext[before] == port;
        if (isKeptWhole)
            return isWinningBid;
        if (nearest is null || nearest.Next[before] == port)
            return true;
        return routing.Walk[port] + network.Leg(before, port) + portReach[before] <= rules.LongestWalk;
    }

    private bool MayBeSolePort(int port, Routing routing)
    {
        int compartment = ports[port].From;
        if (nearest is null || nearest.SolePort[compartment] == port)
            return true;
        return routing.Walk[port] + ports[port].Walks.Max() + compartmentReach[compartment] <= rules.LongestWalk;
    }

    private void MeasureReach(Routing routing)
    {
        for (int cell = 0; cell < network.Model.Floor.CellCount; cell++)
        {
            int port = PortOf(cell, routing);
            if (port != Port.None)
                portReach[port] = Math.Max(portReach[port], network.Walk(cell, port));
        }

        foreach (int port in Enumerable.Reverse(routing.Order))
        {
            int next = routing.Next[port];
            if (next == Port.None)
                continue;
            int entered = ports[port].To;
            portReach[next] = Math.Max(portReach[next], portReach[port] + routing.Walk[port] - routing.Walk[next]);
            compartmentReach[entered] = Math.Max(compartmentReach[entered], portReach[port] + 1);
        }
    }

    /// <summary>
    /// Ties the shortest way from each cell with a fixed exit to that exit. A way that meets another exit's is left for
    /// the caller to find broken.
    /// </summary>
    private void FixExits()
    {
        // The ties take effect only at the end, so that one exit's do not bend the ways to another.
        var fixedPorts = new Dictionary<int, int>();
        var fixedNext = new Dictionary<int, int>();
        foreach (IGrouping<int, int> cells in rules.FixedExits.GroupBy(pair => pair.Value, pair => pair.Key))
        {
            int fixedExit = cells.Key;
            if (fixedExit == rules.ClosedExit)
                continue;
            Routing routing = Route(NoTolls(), exit => exit == fixedExit, keptWhole: null);
            foreach (int cell in cells)
            {
                int port = PortOf(cell, routing);
                if (port == Port.None)
                    continue;
                fixedPorts[cell] = port;
                while (!ports[port].IsExit && fixedNext.TryAdd(port, routing.Next[port]))
                    port = routing.Next[port];
            }
        }

        foreach (var (port, next) in fixedNext)
            FixedNext[port] = next;
        foreach (var (cell, port) in fixedPorts)
            FixedPorts[cell] = port;
    }
}
