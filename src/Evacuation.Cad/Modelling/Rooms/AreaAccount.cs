using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>
/// What became of each indoor region of a plan, so that no floor is dropped in silence. Areas are in square metres.
/// </summary>
internal sealed class AreaAccount
{
    private const double SmallestRoomWithDoor = 0.75;

    // A source has no openings if so many rooms are cut off, and there are more than so many for each bare gap.
    private const int FewestClosedRooms = 5;
    private const int RoomsPerGap = 4;

    private readonly HashSet<int> allRooms;

    public AreaAccount(
        PlanElements plan,
        Envelope envelope,
        SnappedFloor floor,
        RegionSizes sizes,
        List<FarSide> farSides
    )
    {
        Regions regions = sizes.Regions;
        Sizes = sizes;
        Reached = [.. floor.Graph.Lanes.Select(lane => regions.Of(floor.SquareOf(lane.Cell)))];
        foreach (var (exit, square) in farSides)
        {
            if (regions.Of(square) is not Regions.None and var region && !Reached.Contains(region))
                Safe.TryAdd(region, exit);
        }

        IEnumerable<ExitCandidate> shutDoors = envelope.Candidates.Where(candidate =>
            candidate.Way is WayOut.OuterDoor or WayOut.LikelyDoor or WayOut.StairDoor
        );
        WithDoors =
        [
            .. plan
                .OpenDoors.Lines()
                .Concat(shutDoors.Lines())
                .SelectMany(door => floor.Grid.FacingEitherSide(door))
                .Select(regions.Of),
        ];
        SortLost(new Solids(plan.Barriers));
        allRooms = [.. Reached, .. Safe.Keys, .. Rooms];

        bool hasOnlyFewGaps = plan.OpenDoors.Count == 0 && envelope.Gaps.Count * RoomsPerGap < Rooms.Count;
        HasNoOpenings = Rooms.Count >= FewestClosedRooms && hasOnlyFewGaps && sizes.Area(Reached) < sizes.Area(Rooms);
    }

    public RegionSizes Sizes { get; }

    /// <summary>The regions that reach an exit.</summary>
    public HashSet<int> Reached { get; }

    /// <summary>Those that lie beyond an exit, each with the first such exit.</summary>
    public Dictionary<int, Exit> Safe { get; } = [];

    /// <summary>The rooms that are cut off.</summary>
    public List<int> Rooms { get; } = [];

    /// <summary>The closed regions that are too narrow for rooms.</summary>
    public List<int> Narrow { get; } = [];

    /// <summary>Those that are the inside of a pier's or a wall's outline.</summary>
    public List<int> Piers { get; } = [];

    public HashSet<int> WithDoors { get; }

    /// <summary>Whether or not it reaches an exit.</summary>
    public double IndoorArea => Sizes.Area(Reached) + Sizes.Area(Rooms);

    /// <summary>
    /// Set when nearly every room is a closed outline, so that the source does not say how they connect.
    /// </summary>
    public bool HasNoOpenings { get; }

    /// <summary>Whether a square is floor, a cut-off room or a place of safety, and not the hollow of a wall.</summary>
    public bool IsInRoom(int square) => allRooms.Contains(Sizes.Regions.Of(square));

    private void SortLost(Solids solids)
    {
        foreach (int region in Enumerable.Range(0, Sizes.Regions.Count).Except(Reached).Except(Safe.Keys))
        {
            double radius = Sizes.Radius(region);
            if (radius < Body.NarrowestWay / 2 || solids.Contain(Sizes.MostOpenPoint(region), radius))
                continue;

            if (WithDoors.Contains(region))
                (Sizes.Area(region) >= SmallestRoomWithDoor ? Rooms : Narrow).Add(region);
            else if (solids.IsPier(Sizes.MostOpenPoint(region)))
                Piers.Add(region);
            else
                (Sizes.IsRoomy(region) ? Rooms : Narrow).Add(region);
        }
    }
}
