using Evacuation.Cad.Model;
using Evacuation.Cad.People;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Planning;

/// <summary>Finds the passages to shut so that no route of a plan in steps can cut through a room.</summary>
internal sealed class PrivateShortCuts
{
    private readonly Storey storey;
    private readonly GateNetwork network;
    private readonly RoomRoles roles;
    private readonly Routing nearest;

    public PrivateShortCuts(Storey storey, IReadOnlyList<FloorGate> gates)
    {
        this.storey = storey;
        Occupants occupants = Occupants.OneInEachCell(storey.Floor.CellCount);
        network = new GateLayout(storey, gates, Pace.InSteps, occupants.People).Network;
        roles = new RoomRoles(storey, network, occupants);
        nearest = RuledRoutes.Nearest(network, new RoutingRules { KeepsStreams = true, Privacy = roles.Privacy });
    }

    /// <summary>Whether a plan leads anyone into a room who has no need to go there.</summary>
    public bool AreTaken(int[] next)
    {
        for (int cell = 0; cell < next.Length; cell++)
        {
            int gate = next[cell] == Floor.None ? Gate.None : network.Model.GateBetween(cell, next[cell]);
            if (gate == Gate.None || roles.IsPassage(next[cell]))
                continue;

            int from = network.Compartments.Of[cell];
            bool isWithinRoom = from == network.Compartments.Of[next[cell]];
            if (!isWithinRoom && !Array.Exists(nearest.Choices.OutOf[from], port => network.Ports[port].Gate == gate))
                return true;
        }

        return false;
    }

    /// <summary>Each room is parted between its doors, and a door that it does not need is shut.</summary>
    public bool IsOpen(int passage)
    {
        int from = SnappedFloor.From(passage);
        int to = storey.Floor.To(passage);
        if (roles.IsPassage(from) && roles.IsPassage(to))
            return true;

        int gate = network.Model.GateOf[passage];
        return gate == Gate.None ? nearest.PortOf(from) == nearest.PortOf(to) : LeavesBy(from) || LeavesBy(to);

        bool LeavesBy(int cell) => network.Ports[nearest.PortOf(cell)].Gate == gate;
    }
}
