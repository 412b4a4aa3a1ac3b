namespace Evacuation.Engine;

/// <summary>
/// Turns a routing between ports into a successor for each cell. It grows outwards from the lanes, so no route can
/// loop. For n cells it takes O(n log n).
/// </summary>
internal sealed class RouteForest(GateNetwork network, TollRouter router, Routing routing, int? closedExit)
{
    // The kinds of link from a cell to its successor, from the most wanted to the last resort.
    private const int OutOfLane = -1;
    private const int AlongItsWay = 0;
    private const int AstrayInCompartment = 1;
    private const int AstrayThroughGate = 2;

    private readonly FlowModel model = network.Model;
    private readonly Floor floor = network.Model.Floor;

    /// <summary>The port by which each cell should leave its compartment, or <see cref="Port.None"/>.</summary>
    private readonly int[] portOf =
    [
        .. Enumerable.Range(0, network.Model.Floor.CellCount).Select(cell => router.PortOf(cell, routing)),
    ];

    /// <summary>The cells whose port may not change any more.</summary>
    private readonly HashSet<int> reserved = [.. router.FixedPorts.Keys];

    /// <summary>Lanes, and cells that reach no open exit, get <see cref="Floor.None"/>.</summary>
    public int[] Grow()
    {
        LayTrunks();
        var next = new int[floor.CellCount];
        Array.Fill(next, Floor.None);
        var routed = new bool[floor.CellCount];
        IEnumerable<Lane> openLanes = floor.Lanes.Where(lane => lane.Exit != closedExit);
        var front = new PriorityQueue<(int Cell, int Next), (int Kind, double Walk)>(
            openLanes.Select(lane => ((lane.Cell, Floor.None), (OutOfLane, 0.0)))
        );
        while (front.TryDequeue(out var link, out _))
        {
            int cell = link.Cell;
            if (routed[cell])
                continue;
            routed[cell] = true;
            next[cell] = link.Next;
            for (int side = 0; side < Side.Count; side++)
            {
                int neighbour = floor.Around(cell)[side];
                if (neighbour == Floor.None || routed[neighbour] || portOf[neighbour] == Port.None)
                    continue;
                int kind = KindOfLink(neighbour, cell, model.GateAt(cell, side));
                front.Enqueue((neighbour, cell), (kind, WalkToExit(cell)));
            }
        }

        return next;
    }

    private int KindOfLink(int cell, int successor, int gateBetween)
    {
        int port = portOf[cell];
        if (gateBetween == Gate.None)
            return port == portOf[successor] ? AlongItsWay : AstrayInCompartment;
        bool isItsWay = network.Ports[port].Gate == gateBetween && routing.Next[port] == portOf[successor];
        return isItsWay ? AlongItsWay : AstrayThroughGate;
    }

    private double WalkToExit(int cell)
    {
        int port = portOf[cell];
        return port == Port.None ? 0 : network.Walk(cell, port) + routing.Walk[port];
    }

    /// <summary>
    /// Where people come through a gate into cells that go another way, a strip of those cells is given over to them.
    /// That strip is a trunk. Cells with a fixed exit get one too.
    /// </summary>
    private void LayTrunks()
    {
        foreach (var (cell, port) in router.FixedPorts)
            LayTrunk(NextOnTrunk(cell, port), port);

        // The ways to fixed exits come first. Otherwise upstream does, since a trunk may be all that reaches a gate.
        var upstreamFirst = Enumerable.Reverse(routing.Order).Where(port => routing.Next[port] != Port.None);
        foreach (int port in upstreamFirst.OrderBy(port => router.FixedNext[port] == Port.None))
            LayTrunk(ArrivalCell(port), routing.Next[port]);
    }

    private void LayTrunk(int start, int port)
    {
        int cell = start;
        while (cell != Floor.None && reserved.Add(cell))
        {
            portOf[cell] = port;
            cell = NextOnTrunk(cell, port);
        }
    }

    /// <summary>
    /// The cell behind a port in which its trunk starts; <see cref="Floor.None"/> if no cell uses it.
    /// </summary>
    private int ArrivalCell(int port)
    {
        Port way = network.Ports[port];
        List<int> arrivals = [];
        foreach (int cell in way.Cells)
        {
            if (portOf[cell] != port)
                continue;
            foreach (int neighbour in floor.Around(cell))
            {
                bool isBehind = neighbour != Floor.None && network.CompartmentOf[neighbour] == way.To;
                if (isBehind && model.GateBetween(cell, neighbour) == way.Gate)
                    arrivals.Add(neighbour);
            }
        }

        return arrivals.Count == 0 ? Floor.None : arrivals.MinBy(Drawbacks);

        // The gravest comes first.
        (bool GoesAnotherWay, bool IsReserved, bool IsOffCentre) Drawbacks(int cell) =>
            (portOf[cell] != routing.Next[port], reserved.Contains(cell), cell != way.Landing);
    }

    /// <summary>
    /// The neighbour that is nearest to the port, or <see cref="Floor.None"/> if none is nearer than the cell. A trunk
    /// joins one that goes its way, and steps round one that does not.
    /// </summary>
    private int NextOnTrunk(int cell, int port)
    {
        int best = Floor.None;
        double shortestWalk = network.Walk(cell, port);
        for (int side = 0; side < Side.Count; side++)
        {
            int neighbour = model.UngatedNeighbour(cell, side);
            if (neighbour == Floor.None || (reserved.Contains(neighbour) && portOf[neighbour] != port))
                continue;
            double walk = network.Walk(neighbour, port);
            if (walk < shortestWalk)
            {
                best = neighbour;
                shortestWalk = walk;
            }
        }

        return best;
    }
}
