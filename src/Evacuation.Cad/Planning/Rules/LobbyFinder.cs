using Evacuation.Cad.Model;
using Evacuation.Cad.People;

namespace Evacuation.Cad.Planning;

/// <summary>
/// Finds the rooms of unknown use that serve as lobbies: those on the best way from some passage or hall to some exit,
/// if each room on a way counts as a long way round.
/// </summary>
/// <param name="network">The gates.</param>
/// <param name="spaces">The space of each compartment.</param>
/// <param name="crossings">What is known of each.</param>
/// <param name="cellSize">In metres.</param>
internal sealed class LobbyFinder(GateNetwork network, Space[] spaces, Crossing[] crossings, double cellSize)
{
    /// <summary>A corridor will do if the way by it is no more than this many metres longer.</summary>
    private const double LongWayRound = 30;

    private readonly Port[] ports = network.Ports;

    public HashSet<Space> Find()
    {
        HashSet<Space> lobbies = [];
        for (int gate = 0; gate < network.Model.Gates.Length && crossings.Contains(Crossing.Unknown); gate++)
        {
            if (network.Model.Gates[gate].IsExit)
                AddThoseOnTheWayTo(gate, lobbies);
        }

        return lobbies;
    }

    private bool EntersUnknownRoom(Port port) =>
        !port.IsExit && crossings[port.To] == Crossing.Unknown && spaces[port.From] != spaces[port.To];

    /// <summary>Dijkstra's search from an exit. No private room is entered.</summary>
    private void AddThoseOnTheWayTo(int exit, HashSet<Space> lobbies)
    {
        float roomCost = (float)(LongWayRound / cellSize);
        float[] cost = Filled.With(float.PositiveInfinity, ports.Length);
        int[] next = Filled.With(Port.None, ports.Length);
        var isReached = new bool[spaces.Length];
        var isSettled = new bool[ports.Length];
        var isFollowed = new bool[ports.Length];
        var front = new MinHeap();
        foreach (int port in network.PortsThrough[exit])
        {
            cost[port] = 0;
            front.Push(port, 0);
        }

        while (front.TryPop(out int port))
        {
            int compartment = ports[port].From;
            if (isSettled[port] || crossings[compartment] == Crossing.Private)
                continue;
            isSettled[port] = true;

            bool sendsMany = crossings[compartment] == Crossing.Passage || spaces[compartment].Kind == SpaceKind.Hall;
            if (sendsMany && !isReached[compartment])
                Follow(port);
            isReached[compartment] = true;

            foreach (int before in network.PortsInto[compartment])
            {
                float total =
                    cost[port] + network.Leg(before, port) + (EntersUnknownRoom(ports[before]) ? roomCost : 0);
                if (total >= cost[before] || ports[before].Beside is not null)
                    continue;
                next[before] = port;
                cost[before] = total;
                front.Push(before, total);
            }
        }

        void Follow(int first)
        {
            for (int port = first; port != Port.None && !isFollowed[port]; port = next[port])
            {
                isFollowed[port] = true;
                if (EntersUnknownRoom(ports[port]))
                    lobbies.Add(spaces[ports[port].To]);
            }
        }
    }
}
