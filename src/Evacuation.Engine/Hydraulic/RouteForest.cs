namespace Evacuation.Engine;

/// <summary>Turns a routing between ports into a successor for each cell. It grows outwards from the lanes, so no route can loop.</summary>
internal sealed class RouteForest(GateNetwork network, TollRouter router, Routing routing, int closedExit)
{
    private readonly Floor floor = network.Model.Floor;
    private readonly int[] portOf =
    [
        .. Enumerable.Range(0, network.PlaceOf.Length).Select(cell => router.PortOf(cell, routing)),
    ];

    /// <summary>Lanes, and cells that reach no open exit, get <see cref="Floor.None"/>.</summary>
    public int[] Grow()
    {
        LayTrunks();
        var next = new int[floor.CellCount];
        Array.Fill(next, Floor.None);
        var routed = new bool[floor.CellCount];

        // A cell joins a neighbour that goes its way if it can. Any other neighbour is the last resort.
        var front = new PriorityQueue<(int Cell, int Next), (int Strays, double Walk)>(
            floor.Lanes.Where(lane => lane.Exit != closedExit).Select(lane => ((lane.Cell, Floor.None), (-1, 0.0)))
        );
        while (front.TryDequeue(out var step, out _))
        {
            int cell = step.Cell;
            if (routed[cell])
                continue;
            (routed[cell], next[cell]) = (true, step.Next);
            for (int side = 0; side < Side.Count; side++)
            {
                if (
                    floor.Around(cell)[side] is not (>= 0 and var other)
                    || routed[other]
                    || portOf[other] == Floor.None
                )
                {
                    continue;
                }

                int gate = network.Model.GateOf[(Side.Count * cell) + side];
                bool goesItsWay =
                    gate == Floor.None
                        ? portOf[other] == portOf[cell]
                        : network.Ports[portOf[other]].Gate == gate && routing.Next[portOf[other]] == portOf[cell];
                front.Enqueue(
                    (other, cell),
                    (
                        goesItsWay ? 0
                        : gate == Floor.None ? 1
                        : 2,
                        portOf[cell] == Floor.None ? 0 : network.Walk(cell, portOf[cell]) + routing.Walk[portOf[cell]]
                    )
                );
            }
        }

        return next;
    }

    /// <summary>Where people come through a gate into cells that go another way, a strip of those cells is given over to them.</summary>
    private void LayTrunks()
    {
        HashSet<int> taken = [.. router.FixedPorts.Keys];
        foreach (var (cell, port) in router.FixedPorts)
            Lay(Downhill(cell, port), port);

        // Upstream first, since a trunk may be all that reaches the next gate.
        foreach (
            int port in Enumerable
                .Reverse(routing.Order)
                .Where(port => routing.Next[port] != Floor.None)
                .OrderBy(port => router.FixedNext[port] == Floor.None)
        )
        {
            var (gate, _, behind, cells, landing) = network.Ports[port];
            int arrival = (
                from cell in cells
                where portOf[cell] == port
                from other in floor.Around(cell).ToArray()
                where
                    other != Floor.None
                    && network.CompartmentOf[other] == behind
                    && network.Model.GateBetween(cell, other) == gate
                orderby portOf[other] != routing.Next[port], taken.Contains(other), other != landing
                select other
            ).FirstOrDefault(Floor.None);
            Lay(arrival, routing.Next[port]);
        }

        void Lay(int cell, int port)
        {
            for (; cell != Floor.None && taken.Add(cell); cell = Downhill(cell, port))
                portOf[cell] = port;
        }

        // A trunk joins one that goes its way, and steps round one that does not.
        int Downhill(int cell, int port) =>
            Enumerable
                .Range(0, Side.Count)
                .Select(side => network.Within(cell, side))
                .Where(other =>
                    other != Floor.None
                    && network.Walk(other, port) < network.Walk(cell, port)
                    && (!taken.Contains(other) || portOf[other] == port)
                )
                .OrderBy(other => network.Walk(other, port))
                .FirstOrDefault(Floor.None);
    }
}
