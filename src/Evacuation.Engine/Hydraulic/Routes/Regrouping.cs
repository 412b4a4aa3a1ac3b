using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// Moves cells from port to port within a compartment, so that each port's cells still hang together.
/// </summary>
internal sealed class Regrouping(Routing routing)
{
    /// <summary>A walk grows by at least this from cell to cell, so that routes cannot loop.</summary>
    private const float LeastStep = 0.01f;

    /// <summary>
    /// More than any walk, in cells, yet small enough to keep the walks apart when it is taken from them.
    /// </summary>
    private const float Precedence = 4096;

    private readonly GateNetwork network = routing.Network;
    private readonly Compartments compartments = routing.Network.Compartments;
    private readonly MinHeap front = new();
    private readonly List<int> path = [];

    /// <summary>The cells that may have lost their way to their port.</summary>
    private readonly List<int> suspects = [];
    private readonly List<int> orphans = [];
    private readonly List<(int Cell, int Port)> offers = [];
    private readonly List<(int Landing, int Port)> streams = [];
    private readonly int[] formerPort = new int[routing.Network.IsLane.Length];

    /// <summary>A change that cuts off more cells is given up, since it is dear and seldom good.</summary>
    public int MostOrphans { get; set; } = int.MaxValue;

    /// <summary>
    /// The walk from a cell to a port by way of the port's cells beside it; infinity if there is none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float WalkBeside(int cell, int port)
    {
        float[] shortest = network.Ports[port].Walks;
        float own = shortest[compartments.PlaceOf[cell]];
        float best = float.PositiveInfinity;
        foreach (int neighbour in compartments.Around(cell))
        {
            if (neighbour == Floor.None || routing.PortOf(neighbour) != port)
                continue;

            // A step that leads away from the port is a detour in full.
            float nearer = own - shortest[compartments.PlaceOf[neighbour]];
            float walk = routing.WalkOf(neighbour) + (nearer >= LeastStep ? nearer : 1);
            best = walk < best ? walk : best;
        }

        return best > own ? best : own;
    }

    /// <summary>
    /// Sends a cell to a port of its compartment by the shortest way, with all the cells on that way.
    /// </summary>
    /// <returns>False if no way leads there.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TrySend(int cell, int port, bool othersGoRound)
    {
        if (routing.PortOf(cell) == port)
            return true;
        if (network.IsLane[cell] || !float.IsFinite(network.Walk(cell, port)))
            return false;

        if (!routing.IsUsed(port) && !TryCloseOpposite(port))
            return false;

        if (routing.Choices.IsWhole[network.Ports[port].From])
        {
            routing.Choose(port);
            return true;
        }

        if (!routing.IsUsed(port))
            Take(network.Ports[port].Threshold, port, network.Ports[port].Goals[0].Walk);
        bool isJoined = TryFindWay(cell, port);
        for (int i = path.Count - 1; i >= 0 && isJoined; i--)
            Take(path[i], port, WalkBeside(path[i], port));
        return TryAdoptOrphans(othersGoRound) && isJoined;
    }

    /// <summary>
    /// Makes a change within a compartment, and then sends each stream that it turned aside its old way.
    /// </summary>
    public bool TryKeepingStreams(int compartment, Func<bool> change)
    {
        streams.Clear();
        foreach (int inlet in routing.Choices.Into[compartment])
        {
            if (routing.IsUsed(inlet))
                streams.Add((network.Ports[inlet].Landing, routing.NextOf(inlet)));
        }

        return change() && streams.TrueForAll(stream => TrySend(stream.Landing, stream.Port, othersGoRound: true));
    }

    /// <summary>Lets a port in use take cells from the port that it meets first on the way from some cell.</summary>
    /// <param name="towards">A cell of another port.</param>
    /// <param name="port">The port that grows.</param>
    /// <param name="cells">How many it takes.</param>
    /// <param name="regard">
    /// How much a cell's present walk counts. At 1 those go first who lose least; at 0, those nearest to the port.
    /// </param>
    /// <param name="othersGoRound">Whether cells that are cut off keep their port if there is a way round.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryGrow(int towards, int port, int cells, float regard, bool othersGoRound)
    {
        if (!float.IsFinite(network.Walk(towards, port)) || !TryFindWay(towards, port) || path.Count == 0)
            return false;

        front.Clear();
        front.Push(path[^1], 0);
        TakeFront(port, routing.PortOf(path[^1]), cells, regard, keptCell: Floor.None);
        return TryAdoptOrphans(othersGoRound);
    }

    /// <summary>
    /// Lets a port take cells from another all along their border, and the other take as many back. Each takes those
    /// first who lose least, so the border that is left is one of shortest walks.
    /// </summary>
    public bool TryExchange(int port, int other, int cells)
    {
        int before = routing.CatchmentOf(other).Cells;
        return TryTakeAlongBorder(port, other, cells)
            && TryTakeAlongBorder(other, port, before - routing.CatchmentOf(other).Cells);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryTakeAlongBorder(int port, int giver, int cells)
    {
        front.Clear();
        foreach (int cell in compartments.Cells[network.Ports[port].From])
        {
            if (routing.PortOf(cell) != giver || network.IsLane[cell])
                continue;
            float walk = WalkBeside(cell, port);
            if (float.IsFinite(walk))
                front.Push(cell, walk - routing.WalkOf(cell));
        }

        TakeFront(port, giver, cells, regard: 1, keptCell: network.Ports[giver].Threshold);
        return TryAdoptOrphans(othersGoRound: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeFront(int port, int giver, int cells, float regard, int keptCell)
    {
        while (cells > 0 && front.TryPop(out int cell))
        {
            if (routing.PortOf(cell) != giver || cell == keptCell)
                continue;

            Take(cell, port, WalkBeside(cell, port));
            cells--;
            foreach (int next in compartments.Around(cell))
            {
                if (next != Floor.None && routing.PortOf(next) == giver && !network.IsLane[next])
                    front.Push(next, WalkBeside(next, port) - (regard * routing.WalkOf(next)));
            }
        }
    }

    /// <summary>
    /// Ends the use of a port's gate in the other direction, by sharing those cells out among their neighbours. False
    /// if they have no other port.
    /// </summary>
    private bool TryCloseOpposite(int port)
    {
        Port way = network.Ports[port];
        foreach (int other in network.PortsThrough[way.Gate])
        {
            Port opposite = network.Ports[other];
            if (opposite.IsBackwards == way.IsBackwards || !routing.IsUsed(other))
                continue;
            if (routing.Choices.IsWhole[opposite.From])
                return false;

            Take(opposite.Threshold, Port.None, 0);
            if (
                !TryAdoptOrphans(othersGoRound: false, opposite.Threshold)
                || orphans.Exists(cell => routing.PortOf(cell) == Port.None)
            )
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Lists the cells of other ports on the shortest way from a cell, up to the first of this port's.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryFindWay(int cell, int port)
    {
        path.Clear();
        int barred = network.Ports[port].Beside?.Threshold ?? Floor.None;
        while (routing.PortOf(cell) != port)
        {
            path.Add(cell);
            int next = Floor.None;
            float least = network.Walk(cell, port);
            foreach (int neighbour in compartments.Around(cell))
            {
                if (neighbour == Floor.None || neighbour == barred)
                    continue;
                if (routing.PortOf(neighbour) == port)
                    return true;
                if (network.Walk(neighbour, port) < least)
                {
                    least = network.Walk(neighbour, port);
                    next = neighbour;
                }
            }

            if (next == Floor.None)
                return false;
            cell = next;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(int cell, int port, float walk)
    {
        int giver = routing.PortOf(cell);
        routing.Assign(cell, port, walk);
        foreach (int neighbour in compartments.Around(cell))
        {
            if (neighbour != Floor.None && routing.PortOf(neighbour) == giver)
                suspects.Add(neighbour);
        }
    }

    /// <summary>
    /// Finds the cells that have lost their way, and gives each the port of a neighbour, nearest first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryAdoptOrphans(bool othersGoRound, int firstOrphan = Floor.None)
    {
        orphans.Clear();
        if (firstOrphan != Floor.None)
            orphans.Add(firstOrphan);
        for (int i = 0; i < suspects.Count && orphans.Count <= MostOrphans; i++)
        {
            int cell = suspects[i];
            if (routing.PortOf(cell) == Port.None || HasWay(cell))
                continue;
            formerPort[cell] = routing.PortOf(cell);
            orphans.Add(cell);
            Take(cell, Port.None, 0);
        }

        suspects.Clear();
        if (orphans.Count > MostOrphans)
            return false;

        Adopt(othersGoRound);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Adopt(bool othersGoRound)
    {
        offers.Clear();
        front.Clear();
        foreach (int orphan in orphans)
        {
            foreach (int neighbour in compartments.Around(orphan))
            {
                if (neighbour != Floor.None && routing.PortOf(neighbour) != Port.None)
                    Offer(orphan, routing.PortOf(neighbour), othersGoRound);
            }
        }

        while (front.TryPop(out int offer))
        {
            var (cell, port) = offers[offer];
            if (routing.PortOf(cell) != Port.None)
                continue;

            routing.Assign(cell, port, WalkBeside(cell, port));
            foreach (int next in compartments.Around(cell))
            {
                if (next != Floor.None && routing.PortOf(next) == Port.None)
                    Offer(next, port, othersGoRound);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int orphan, int port, bool othersGoRound)
    {
        bool isPreferred = othersGoRound && port == formerPort[orphan];
        front.Push(offers.Count, WalkBeside(orphan, port) - (isPreferred ? Precedence : 0));
        offers.Add((orphan, port));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasWay(int cell)
    {
        int port = routing.PortOf(cell);
        float walk = routing.WalkOf(cell);
        foreach (int neighbour in compartments.Around(cell))
        {
            if (neighbour != Floor.None && routing.PortOf(neighbour) == port && routing.WalkOf(neighbour) < walk)
                return true;
        }

        return network.IsLane[cell] || network.Ports[port].Threshold == cell;
    }
}
