using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;

namespace Evacuation.Cad.Modelling;

/// <summary>
/// The elements of a plan while it is being modelled: its exits are named and cut, and its doors are opened step by
/// step.
/// </summary>
/// <param name="Barriers">Cut at the open doors and the exits.</param>
/// <param name="GivenBarriers">The user's own.</param>
/// <param name="ShutDoors">At first, all doors.</param>
/// <param name="Exits">Open or closed.</param>
internal sealed record PlanElements(
    IReadOnlyList<Barrier> Barriers,
    IReadOnlyList<Segment> GivenBarriers,
    IReadOnlyList<Door> ShutDoors,
    IReadOnlyList<Exit> Exits
)
{
    public IReadOnlyList<Door> OpenDoors { get; init; } = [];
    public IReadOnlyList<RoomOutline> RoomOutlines { get; init; } = [];
    public IReadOnlyList<Label> Labels { get; init; } = [];
    public IReadOnlyList<Tread> Treads { get; init; } = [];
    public IReadOnlyList<PlaceMark> Marks { get; init; } = [];

    public KnownFloor? Known { get; init; }
    public Box Extent { get; init; }

    /// <summary>
    /// The plan before its alterations, if it has any. It sets the grid, so that their effect is not mixed up with that
    /// of other cells.
    /// </summary>
    public PlanElements? AsDrawn { get; init; }

    /// <summary>
    /// Some barriers, and all that closes the gaps in them: the user's barriers, the exits and the shut doors.
    /// </summary>
    public List<Segment> ClosedOff(IEnumerable<Barrier> barriers) =>
        [
            .. barriers.Lines(),
            .. GivenBarriers,
            .. Exits.Where(exit => exit.IsInWall).Select(exit => exit.Closure),
            .. ShutDoors.Lines(),
        ];

    /// <summary>The same plan with some of its shut doors open.</summary>
    public PlanElements Opening(IReadOnlyList<Door> doors)
    {
        List<Door> panels = [.. doors.Where(door => door.Kind == DoorKind.Panel)];
        var (barriers, wasWalledUp) = WallCutter.OpenPanels(Barriers, panels);
        HashSet<Door> walledUp = [.. panels.Where((_, i) => wasWalledUp[i])];
        HashSet<Door> opened = [.. doors];
        return this with
        {
            Barriers = barriers,
            ShutDoors = [.. ShutDoors.Where(door => !opened.Contains(door))],
            OpenDoors =
            [
                .. OpenDoors,
                .. doors.Select(door => walledUp.Contains(door) ? door with { WasWalledUp = true } : door),
            ],
        };
    }
}
