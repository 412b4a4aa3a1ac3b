using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;

namespace Evacuation.Cad.Modelling;

/// <summary>
/// A plan's openings, sorted into those between rooms and those to the outdoors, which stay shut unless they are exits.
/// </summary>
/// <param name="Doors">All its doors, each marked if it may be a window.</param>
/// <param name="InnerDoors">Those between rooms.</param>
/// <param name="OuterDoors">Those to the outdoors.</param>
/// <param name="Gaps">Doorways between rooms that have no symbol.</param>
/// <param name="Candidates">The openings that may be exits, the likeliest first.</param>
/// <param name="Reveals">The squares that lie in bare gaps of the facade.</param>
internal sealed record Envelope(
    IReadOnlyList<Door> Doors,
    IReadOnlyList<Door> InnerDoors,
    IReadOnlyList<Door> OuterDoors,
    IReadOnlyList<Door> Gaps,
    IReadOnlyList<ExitCandidate> Candidates,
    IReadOnlyList<int> Reveals
);
