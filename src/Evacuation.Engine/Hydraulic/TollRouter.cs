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
    private readonly double[] meanWalk;
    private readonly Routing? nearest;

    /// <summary>For each port and each compartment: the longest walk to it of those whose nearest way it is.</summary>
    private readonly double[] portReach,
        compartmentReach;

    public TollRouter(GateNetwork network, RoutingRules rules)
    {
        (this.network, this.rules, ports) = (network, rules, network.Ports);
        meanWalk = [.. ports.Select(port => rules.KeptWhole?[port.From] == true ? port.Walks.Average() : 0)];
        (portReach, compartmentReach) = (new double[ports.Length], new double[network.Compartments.Count]);
        FixedNext = [.. ports.Select(_ => Floor.None)];
        FixExits();
        if (double.IsFinite(rules.LongestWalk))
            MeasureReach(nearest = Route(new double[network.Model.Gates.Length]));
    }

    /// <summary>The port that must follow each port for the sake of a fixed exit, or <see cref="Floor.None"/>.</summary>
    public int[] FixedNext { get; }

    /// <summary>The port of each cell that has a fixed exit.</summary>
    public Dictionary<int, int> FixedPorts { get; } = [];

    public Routing Route(double[] tolls) => Route(tolls, exit => exit != rules.ClosedExit, rules.KeptWhole);

    /// <summary>The port by which a cell leaves its compartment; <see cref="Floor.None"/> if it is cut off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int PortOf(int cell, Routing routing)
    {
        int compartment = network.CompartmentOf[cell],
            place = network.PlaceOf[cell],
            best = routing.Chosen[compartment];
        if (FixedPorts.Count > 0 && FixedPorts.TryGetValue(cell, out int port))
            return port;
        if (best != Floor.None)
            return best;
        double least = double.PositiveInfinity;
        foreach (int option in network.PortsOutOf[compartment])
        {
            double walk = ports[option].Walks[place],
                cost = walk + routing.Cost[option];
            if (
                cost < least
                && (routing == nearest || nearest is null || walk + routing.Walk[option] <= rules.LongestWalk)
            )
            {
                (best, least) = (option, cost);
            }
        }

        return best == Floor.None && nearest is not null && routing != nearest ? PortOf(cell, nearest) : best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Routing Route(double[] tolls, Func<int, bool> isOpen, bool[]? keptWhole)
    {
        var routing = new Routing(ports.Length, network.Compartments.Count);
        var done = new bool[ports.Length];

        // The complement of a port stands for its offer to take a whole compartment.
        var pending = new PriorityQueue<int, double>();
        for (int port = 0; port < ports.Length && ports[port].To == Floor.None; port++)
        {
            if (isOpen(ports[port].Gate))
                pending.Enqueue(port, routing.Cost[port] = tolls[ports[port].Gate]);
        }

        while (pending.TryDequeue(out int item, out _))
        {
            int port = item < 0 ? ~item : item,
                compartment = ports[port].From;
            bool isKept = keptWhole?[compartment] == true;
            if (item < 0 ? routing.Chosen[compartment] != Floor.None : done[port])
                continue;
            if (item < 0)
            {
                routing.Chosen[compartment] = port;
            }
            else
            {
                done[port] = true;
                routing.Order.Add(port);
                if (isKept && (nearest is null || nearest.Chosen[compartment] == port || Fits(port, routing)))
                    pending.Enqueue(~port, routing.Cost[port] + meanWalk[port]);
            }

            foreach (int before in network.PortsInto[compartment])
            {
                bool isFixed = FixedNext[before] != Floor.None;
                if (done[before] || (isFixed ? FixedNext[before] != port : isKept && item >= 0))
                    continue;
                double leg = 1 + network.Walk(ports[before].Landing, port),
                    cost = routing.Cost[port] + leg + tolls[ports[before].Gate];
                bool allowed =
                    isFixed
                    || isKept
                    || nearest is null
                    || nearest.Next[before] == port
                    || routing.Walk[port] + leg + portReach[before] <= rules.LongestWalk;
                if (allowed && cost < routing.Cost[before])
                {
                    (routing.Next[before], routing.Cost[before], routing.Walk[before]) = (
                        port,
                        cost,
                        routing.Walk[port] + leg
                    );
                    pending.Enqueue(before, cost);
                }
            }
        }

        return routing;
    }

    private bool Fits(int port, Routing routing) =>
        routing.Walk[port] + ports[port].Walks.Max() + compartmentReach[ports[port].From] <= rules.LongestWalk;

    private void MeasureReach(Routing routing)
    {
        for (int cell = 0; cell < network.PlaceOf.Length; cell++)
        {
            if (PortOf(cell, routing) is >= 0 and var port)
                portReach[port] = Math.Max(portReach[port], network.Walk(cell, port));
        }

        foreach (int port in Enumerable.Reverse(routing.Order).Where(port => routing.Next[port] != Floor.None))
        {
            int next = routing.Next[port];
            portReach[next] = Math.Max(portReach[next], portReach[port] + routing.Walk[port] - routing.Walk[next]);
            compartmentReach[ports[port].To] = Math.Max(compartmentReach[ports[port].To], portReach[port] + 1);
        }
    }

    /// <summary>Ties the shortest way from each cell with a fixed exit to that exit. A way that meets another exit's is left for the caller to find broken.</summary>
    private void FixExits()
    {
        var fixedPorts = new Dictionary<int, int>();
        var fixedNext = new Dictionary<int, int>();
        foreach (
            var cells in rules
                .FixedExits.Where(cell => cell.Value != rules.ClosedExit)
                .GroupBy(cell => cell.Value, cell => cell.Key)
        )
        {
            Routing routing = Route(new double[network.Model.Gates.Length], exit => exit == cells.Key, keptWhole: null);
            foreach (int cell in cells.Where(cell => PortOf(cell, routing) != Floor.None))
            {
                int port = fixedPorts[cell] = PortOf(cell, routing);
                while (ports[port].To != Floor.None && fixedNext.TryAdd(port, routing.Next[port]))
                    port = routing.Next[port];
            }
        }

        foreach (var (port, next) in fixedNext)
            FixedNext[port] = next;
        foreach (var (cell, port) in fixedPorts)
            FixedPorts[cell] = port;
    }
}
