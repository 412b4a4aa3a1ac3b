using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Mends a routing in which cells were given to another port, and so cut others off from theirs.</summary>
internal sealed class Orphans(Routing routing)
{
    /// <summary>
    /// More than any walk, in cells, yet small enough to keep the walks apart when it is taken from them.
    /// </summary>
    private const float Precedence = 4096;

    private readonly GateNetwork network = routing.Network;
    private readonly Compartments compartments = routing.Network.Compartments;
    private readonly MinHeap front = new();

    /// <summary>The cells that may have lost their way to their port.</summary>
    private readonly List<int> suspects = [];
    private readonly List<int> orphans = [];
    private readonly List<(int Cell, int Port)> offers = [];
    private readonly int[] formerPort = new int[routing.Network.IsLane.Length];

    /// <summary>A change that cuts off more cells is given up, since it is dear and seldom good.</summary>
    public int Most { get; set; } = int.MaxValue;

    /// <summary>Gives a cell to a port, and notes whom that may have cut off.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take(int cell, int port, float walk)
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
    public bool TryAdopt(bool othersGoRound)
    {
        orphans.Clear();
        return TryFindAndAdopt(othersGoRound);
    }

    /// <summary>Shares all the cells of a port out among their neighbours. False if they have no other port.</summary>
    public bool TryDisband(Port port)
    {
        orphans.Clear();
        orphans.Add(port.Threshold);
        Take(port.Threshold, Port.None, 0);
        return TryFindAndAdopt(othersGoRound: false) && orphans.TrueForAll(cell => routing.PortOf(cell) != Port.None);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryFindAndAdopt(bool othersGoRound)
    {
        for (int i = 0; i < suspects.Count && orphans.Count <= Most; i++)
        {
            int cell = suspects[i];
            if (routing.PortOf(cell) == Port.None || HasWay(cell))
                continue;
            formerPort[cell] = routing.PortOf(cell);
            orphans.Add(cell);
            Take(cell, Port.None, 0);
        }

        suspects.Clear();
        if (orphans.Count > Most)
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

            routing.Assign(cell, port, routing.WalkBeside(cell, port));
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
        front.Push(offers.Count, routing.WalkBeside(orphan, port) - (isPreferred ? Precedence : 0));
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
