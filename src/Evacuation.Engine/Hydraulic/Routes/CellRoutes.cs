using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Reads a routing cell by cell.</summary>
internal static class CellRoutes
{
    /// <summary>Each cell's successor; <see cref="Floor.None"/> on a lane, and where there is no way out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Successors(Routing routing)
    {
        GateNetwork network = routing.Network;
        int[] next = Filled.With(Floor.None, network.IsLane.Length);
        for (int cell = 0; cell < next.Length; cell++)
        {
            int port = routing.PortOf(cell);
            if (port == Port.None || network.IsLane[cell])
                continue;

            bool isThreshold = network.Ports[port].Threshold == cell;
            next[cell] = isThreshold ? network.Ports[port].Landing : NearestNeighbour(routing, cell, port);
        }

        return next;
    }

    /// <summary>
    /// Each cell's walk to its exit or stair, through the middle of every gate; infinity if it has none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float[] Walks(Routing routing)
    {
        float[] onward = Filled.With(float.NaN, routing.Network.Ports.Length);
        float[] walks = Filled.With(float.PositiveInfinity, routing.Network.IsLane.Length);
        var chain = new Stack<int>();
        for (int cell = 0; cell < walks.Length; cell++)
        {
            int own = routing.PortOf(cell);
            if (own == Port.None)
                continue;

            for (int port = own; port != Port.None && float.IsNaN(onward[port]); port = routing.NextOnStorey(port))
                chain.Push(port);
            while (chain.TryPop(out int port))
            {
                onward[port] = routing.NextOnStorey(port) is var next and not Port.None
                    ? onward[next] + routing.LegOf(port)
                    : 0;
            }
            walks[cell] = routing.WalkOf(cell) + onward[own];
        }

        return walks;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NearestNeighbour(Routing routing, int cell, int port)
    {
        int nearest = Floor.None;
        float least = float.PositiveInfinity;
        foreach (int neighbour in routing.Network.Compartments.Around(cell))
        {
            if (neighbour != Floor.None && routing.PortOf(neighbour) == port && routing.WalkOf(neighbour) < least)
            {
                nearest = neighbour;
                least = routing.WalkOf(neighbour);
            }
        }

        return nearest;
    }
}
