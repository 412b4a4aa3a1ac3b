using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Which cells a port takes first.</summary>
/// <param name="Regard">
/// How much a cell's present walk counts. At 1 those go first who lose least, and the border is one of shortest walks.
/// </param>
/// <param name="Compactness">
/// The cells of walking that a side on the border counts for, so that notches fill first.
/// </param>
internal readonly record struct TakingOrder(float Regard, float Compactness);

/// <summary>
/// Moves cells from port to port within a compartment, so that each port's cells still hang together.
/// </summary>
internal sealed class Regrouping(Routing routing)
{
    private readonly GateNetwork network = routing.Network;
    private readonly Compartments compartments = routing.Network.Compartments;
    private readonly MinHeap front = new();
    private readonly List<int> path = [];
    private readonly List<(int Landing, int Port)> streams = [];

    public Orphans Orphans { get; } = new(routing);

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
            Orphans.Take(network.Ports[port].Threshold, port, network.Ports[port].Goals[0].Walk);
        bool isJoined = TryFindWay(cell, port);
        for (int i = path.Count - 1; i >= 0 && isJoined; i--)
            Orphans.Take(path[i], port, routing.WalkBeside(path[i], port));
        return Orphans.TryAdopt(othersGoRound) && isJoined;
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
    /// <param name="order">Which it takes first.</param>
    /// <param name="othersGoRound">Whether cells that are cut off keep their port if there is a way round.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryGrow(int towards, int port, int cells, TakingOrder order, bool othersGoRound)
    {
        if (!float.IsFinite(network.Walk(towards, port)) || !TryFindWay(towards, port) || path.Count == 0)
            return false;

        // Once an exit is lost, there may be cells that have no port to take them from.
        if (routing.PortOf(path[^1]) == Port.None)
            return false;

        front.Clear();
        front.Push(path[^1], 0);
        TakeFront(port, routing.PortOf(path[^1]), cells, order, keptCell: Floor.None);
        return Orphans.TryAdopt(othersGoRound);
    }

    /// <summary>Lets a port take cells from another all along their border, and the other take as many back.</summary>
    public bool TryExchange(int port, int other, int cells, TakingOrder order)
    {
        int before = routing.CatchmentOf(other).Cells;
        return TryTakeAlongBorder(port, other, cells, order)
            && TryTakeAlongBorder(other, port, before - routing.CatchmentOf(other).Cells, order);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryTakeAlongBorder(int port, int giver, int cells, TakingOrder order)
    {
        front.Clear();
        foreach (int cell in compartments.Cells[network.Ports[port].From])
            Offer(cell, port, giver, order);

        TakeFront(port, giver, cells, order, keptCell: network.Ports[giver].Threshold);
        return Orphans.TryAdopt(othersGoRound: true);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeFront(int port, int giver, int cells, TakingOrder order, int keptCell)
    {
        while (cells > 0 && front.TryPop(out int cell))
        {
            if (routing.PortOf(cell) != giver || cell == keptCell)
                continue;

            Orphans.Take(cell, port, routing.WalkBeside(cell, port));
            cells--;
            foreach (int next in compartments.Around(cell))
                Offer(next, port, giver, order);
        }
    }

    /// <summary>Puts a cell in the front, if it is the giver's and lies beside the port's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int cell, int port, int giver, TakingOrder order)
    {
        if (cell == Floor.None || routing.PortOf(cell) != giver || network.IsLane[cell])
            return;

        float key = routing.WalkBeside(cell, port) - (order.Regard * routing.WalkOf(cell));
        foreach (int neighbour in order.Compactness > 0 ? compartments.Around(cell) : [])
            key += neighbour != Floor.None && routing.PortOf(neighbour) == giver ? order.Compactness : 0;
        if (float.IsFinite(key))
            front.Push(cell, key);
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
            if (routing.Choices.IsWhole[opposite.From] || !Orphans.TryDisband(opposite))
                return false;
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
}
