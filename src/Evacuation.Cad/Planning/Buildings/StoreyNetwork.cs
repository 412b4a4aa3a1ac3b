using Evacuation.Cad.Model;
using Evacuation.Cad.People;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Planning;

/// <summary>
/// One plan of a building's storey with its own gates, among which the ways on to its stairs are exits.
/// </summary>
/// <param name="Level">Its storey.</param>
/// <param name="Plan">The plan.</param>
/// <param name="Occupants">Who is on it.</param>
/// <param name="Layout">Its gates.</param>
/// <param name="Roles">Which of its spaces are passages.</param>
internal sealed record StoreyNetwork(Level Level, Storey Plan, Occupants Occupants, GateLayout Layout, RoomRoles Roles)
{
    public FlowModel Model => Layout.Network.Model;
}
