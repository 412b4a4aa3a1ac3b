using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>
/// Sends everyone to the nearest exit by the shortest walk that the choices allow. It is Dijkstra's search from the
/// exits, cell by cell, in which a whole compartment takes the port with the least mean walk. A stair that
/// leads out counts as an exit of each storey that it serves.
/// </summary>
internal sealed class NearestRouting
{
    private readonly Choices choices;
    private readonly GateNetwork network;
    private readonly Routing routing;

    /// <summary>One for each <see cref="Gate.Tier"/>. Those below <see cref="lowestTier"/> are empty.</summary>
    private readonly MinHeap[] fronts;
    private int lowestTier;
    private readonly List<(int Cell, int Port)> offers = [];

    /// <summary>The walk from each port until its storey is left.</summary>
    private readonly float[] onward;

    /// <summary>The least walk to an exit that each cell has been offered.</summary>
    private readonly float[] bestOffer;
    private readonly bool[] isLanding;

    private NearestRouting(Choices choices, float[]? tolls)
    {
        this.choices = choices;
        network = choices.Network;
        routing = new Routing(choices);
        int highestTier = network.Model.Gates.Select(gate => gate.Tier).DefaultIfEmpty().Max();
        fronts = [.. Enumerable.Range(0, 1 + highestTier).Select(_ => new MinHeap())];
        onward = tolls is null ? new float[network.Ports.Length] : [.. tolls];
        bestOffer = Filled.With(float.PositiveInfinity, network.IsLane.Length);
        isLanding = new bool[network.IsLane.Length];
        foreach (Port port in network.Ports.Where(port => !port.IsExit))
            isLanding[port.Landing] = true;
    }

    /// <param name="choices">What the rules leave open.</param>
    /// <param name="tolls">For each port with lanes, what is added to the walks to it; null for none.</param>
    public static Routing Of(Choices choices, float[]? tolls = null) => new NearestRouting(choices, tolls).Route();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Routing Route()
    {
        for (int port = 0; port < network.Ports.Length; port++)
        {
            if (network.Ports[port].IsExit)
                StartAt(port);
        }

        while (TryTake(out int offer))
        {
            var (cell, port) = offers[offer];
            Port way = network.Ports[port];
            if (choices.IsWhole[way.From])
            {
                if (routing.SolePortOf(way.From) == Port.None && !routing.HasCounterflow(port))
                    SendWhole(port);
            }
            else if (routing.PortOf(cell) == Port.None)
            {
                bool opensPort = cell == way.Threshold && !routing.IsUsed(port);
                if (opensPort && routing.HasCounterflow(port))
                    continue;
                routing.Assign(cell, port, opensPort ? 0 : routing.WalkBeside(cell, port));
                Spread(cell, port);
            }
        }

        routing.Commit();
        return routing;
    }

    private void StartAt(int exit)
    {
        Port way = network.Ports[exit];
        if (choices.IsWhole[way.From])
            OfferThreshold(exit);
        foreach (Goal lane in way.Goals)
        {
            if (choices.IsWhole[way.From])
                OfferPortsOnto(lane.Cell);
            else
                Spread(lane.Cell, exit);
        }
    }

    private void SendWhole(int port)
    {
        routing.Choose(port);
        foreach (int before in choices.Into[network.Ports[port].From])
        {
            if (!network.IsLane[network.Ports[before].Landing])
                OfferPort(before);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(int cell, int port)
    {
        foreach (int next in network.Compartments.Around(cell))
        {
            if (next == Floor.None || routing.PortOf(next) != Port.None)
                continue;

            float walk = onward[port] + routing.WalkBeside(next, port);
            if (walk < bestOffer[next])
            {
                bestOffer[next] = walk;
                Offer(next, port, walk);
            }
        }

        if (isLanding[cell])
            OfferPortsOnto(cell);
    }

    private void OfferPortsOnto(int cell)
    {
        foreach (int before in choices.Into[network.Compartments.Of[cell]])
        {
            if (network.Ports[before].Landing == cell)
                OfferPort(before);
        }
    }

    private void OfferPort(int port)
    {
        Port way = network.Ports[port];
        if (way.Beside is not null)
            return;

        if (way.HasLanes)
        {
            StartAt(port);
            return;
        }

        onward[port] = onward[routing.NextOf(port)] + routing.LegOf(port);
        OfferThreshold(port);
    }

    private void OfferThreshold(int port)
    {
        Port way = network.Ports[port];
        Catchment? whole = choices.IsWhole[way.From] ? choices.WholeCatchment(port) : null;
        double meanWalk = whole is { Cells: > 0 } ? whole.Walk / whole.Cells : 0;
        Offer(way.Threshold, port, onward[port] + (float)meanWalk);
    }

    private void Offer(int cell, int port, float walk)
    {
        int tier = network.Model.Gates[network.Ports[port].Gate].Tier;
        fronts[tier].Push(offers.Count, walk);
        offers.Add((cell, port));
        lowestTier = Math.Min(lowestTier, tier);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryTake(out int offer)
    {
        while (!fronts[lowestTier].TryPop(out offer))
        {
            if (lowestTier == fronts.Length - 1)
                return false;
            lowestTier++;
        }

        return true;
    }
}
