using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>What became of a plan's indoor area.</summary>
/// <param name="IndoorArea">In square metres, whether or not it reaches an exit.</param>
/// <param name="HasNoOpenings">
/// Set when nearly every room is a closed outline, so that the source does not say how they connect.
/// </param>
/// <param name="IsInRoom">
/// Whether a cell is floor, a cut-off room or a place of safety, and not the hollow of a wall.
/// </param>
internal sealed record AreaAccount(double IndoorArea, bool HasNoOpenings, Func<int, bool> IsInRoom);

/// <summary>
/// Accounts for every indoor region that reaches no exit, so that no floor is dropped in silence. Areas are in square
/// metres, and lengths in metres.
/// </summary>
internal sealed class UnreachedAreas(
    PlanElements plan,
    ShutPlan shut,
    Envelope envelope,
    SnappedFloor floor,
    Regions regions,
    FindingLog log
)
{
    /// <summary>Beyond an exit, more than this is more than a stair or a lobby.</summary>
    private const double LargestRefuge = 100;

    /// <summary>Less than this is a stray outline and not a plan.</summary>
    private const double SmallestPlan = 20;

    private const double LargestShaft = 8;
    private const double SmallestRoomWithDoor = 0.75;
    private const double SmallestRoom = 2;
    private const double LeastRoomRadius = 0.6;

    // The hollow of a thick wall can be as wide as a small room, but it is far longer, and narrow nearly everywhere.
    private const double MostAreaPerSquaredRadius = 12;
    private const double LeastMeanClearance = 0.4;

    // A source has no openings if so many rooms are cut off, and there are more than so many for each bare gap.
    private const int FewestClosedRooms = 5;
    private const int RoomsPerGap = 4;

    // A plan is a sliver if it has less than this share of the rooms or the doors, or of all that the walls span.
    private const double LeastPlannedShare = 0.3;
    private const int FewestTellingDoors = 6;
    private const double LeastShareOfHull = 0.12;

    private readonly GridFrame frame = floor.Frame;
    private readonly float[] clearance = shut.Outdoors.Map.Clearance;
    private readonly List<Door> doorways = [.. plan.OpenDoors, .. envelope.Gaps];
    private readonly HashSet<int> reached =
    [
        .. floor.Graph.Lanes.Select(lane => regions.Of(floor.SquareOf(lane.Cell))),
    ];

    public AreaAccount Account(List<FarSide> farSides)
    {
        HashSet<int> stairwells = shut.Treads.Among(regions.Of, regions.Size);
        HashSet<int> safe = PlacesOfSafety(farSides, stairwells);

        var solids = new Solids(plan.Barriers);
        HashSet<int> withDoors = RegionsWithDoors();
        List<int> lost =
        [
            .. Enumerable
                .Range(0, regions.Count)
                .Where(region => !reached.Contains(region) && !safe.Contains(region) && MayBeFloor(region)),
        ];
        List<int> rooms = lost.FindAll(IsRoom);
        if (lost.Count > 0)
            Report(lost, rooms, withDoors, stairwells);

        ReportSliver(reached.Sum(Area), rooms.Concat(safe).Sum(Area));

        bool hasOnlyFewGaps = plan.OpenDoors.Count == 0 && doorways.Count * RoomsPerGap < rooms.Count;
        bool hasNoOpenings = rooms.Count >= FewestClosedRooms && hasOnlyFewGaps && reached.Sum(Area) < rooms.Sum(Area);
        HashSet<int> allRooms = [.. reached, .. safe, .. rooms];
        return new AreaAccount(reached.Concat(rooms).Sum(Area), hasNoOpenings, square =>
            allRooms.Contains(regions.Of(square))
        );

        bool MayBeFloor(int region) =>
            Radius(region) >= Body.NarrowestWay / 2 && !solids.Contain(MostOpenPoint(region));

        bool IsRoom(int region) =>
            withDoors.Contains(region)
                ? Area(region) >= SmallestRoomWithDoor
                : IsRoomy(region) && !solids.IsPier(MostOpenPoint(region));
    }

    private HashSet<int> PlacesOfSafety(List<FarSide> farSides, HashSet<int> stairwells)
    {
        var safe = new HashSet<int>();
        foreach (var (exit, square) in farSides)
        {
            int region = regions.Of(square);
            if (region == Regions.None || reached.Contains(region) || !safe.Add(region))
                continue;
            if (Area(region) <= LargestRefuge || stairwells.Contains(region))
                continue;

            Add(
                FindingCodes.BeyondExit,
                Severity.Warning,
                [region],
                $"{Size([region])} beyond exit '{exit.Id}' was taken as a place of safety, and is not planned. "
                    + $"If people there must leave too, give its own exits."
            );
        }

        return safe;
    }

    /// <summary>
    /// The rest may be cut off, or, where the outer walls were not found, may have been taken as outdoors.
    /// </summary>
    private void ReportSliver(double planned, double unplanned)
    {
        if (reached.Count == 0)
            return;

        List<Door> doors = [.. envelope.Doors.Where(door => !door.IsDoubtful)];
        bool leavesRooms = planned < LeastPlannedShare * (planned + unplanned);
        bool leavesDoors =
            doors.Count >= FewestTellingDoors && doors.Lines().Count(floor.Borders) < LeastPlannedShare * doors.Count;
        double whole = Polygons.HullArea(plan.Barriers.Where(barrier => barrier.Encloses).Lines());
        if (leavesRooms || leavesDoors || planned < LeastShareOfHull * whole)
        {
            Add(
                FindingCodes.LittlePlanned,
                Severity.Warning,
                [.. reached],
                $"Only {Size([.. reached])} is planned, of a drawing whose walls span {whole:0} m². "
                    + $"Exits, doors or outer walls may have been missed. {Remedies.CheckWalls}"
            );
        }
    }

    private HashSet<int> RegionsWithDoors()
    {
        IEnumerable<ExitCandidate> shutDoors = envelope.Candidates.Where(candidate =>
            candidate.Way is WayOut.OuterDoor or WayOut.LikelyDoor or WayOut.StairDoor
        );
        List<Segment> doors = [.. plan.OpenDoors.Lines(), .. shutDoors.Lines()];
        return [.. doors.SelectMany(door => floor.Grid.FacingEitherSide(door)).Select(regions.Of)];
    }

    private void Report(List<int> lost, List<int> rooms, HashSet<int> withDoors, HashSet<int> stairwells)
    {
        DisjointSets structures = Structures();
        HashSet<int> planned = [.. reached.Select(StructureOf)];
        foreach (var structure in rooms.GroupBy(StructureOf).Where(structure => !planned.Contains(structure.Key)))
            ReportUnplanned([.. structure], withDoors);

        List<int> lostInPlanned = lost.FindAll(region => planned.Contains(StructureOf(region)));
        ReportCutOff([.. rooms.Intersect(lostInPlanned).OrderByDescending(Area)], withDoors, stairwells);

        List<int> narrow = [.. lostInPlanned.Except(rooms)];
        if (narrow.Count > 0)
        {
            Add(
                FindingCodes.NarrowSpaces,
                Severity.Info,
                narrow,
                $"{Size(narrow)} in {Words.Count(narrow.Count, "closed space")} too narrow for a room was taken as "
                    + $"the inside of walls, columns or ducts. If one is a room, {Remedies.AddDoor}"
            );
        }

        int StructureOf(int region) => structures.Find(regions.FirstCell(region));
    }

    /// <summary>Each likely room is a warning of its own. What may be piers and shafts are one between them.</summary>
    private void ReportCutOff(List<int> rooms, HashSet<int> withDoors, HashSet<int> stairwells)
    {
        List<int> hollows = rooms.FindAll(MayBeHollow);
        if (hollows.Count == 1)
            hollows.Clear();

        foreach (int room in rooms.Except(hollows))
        {
            string what = stairwells.Contains(room) ? "stairs" : "floor";
            Add(
                FindingCodes.CutOff,
                Severity.Warning,
                [room],
                $"{Size([room])} of {what} reaches no exit. If people can be there, {Remedies.AddDoorOrExit}"
            );
        }

        if (hollows.Count > 0)
        {
            Add(
                FindingCodes.CutOff,
                Severity.Warning,
                hollows,
                $"{Size(hollows)} in {hollows.Count} small spaces without a door reaches no exit. They may be "
                    + $"piers or shafts. "
                    + $"If one is a room, {Remedies.AddDoor}"
            );
        }

        bool MayBeHollow(int room) =>
            Area(room) <= LargestShaft
            && !withDoors.Contains(room)
            && !stairwells.Contains(room)
            && !(shut.Outdoors.Map.At(MostOpenSquare(room)) is { } basin && shut.Places.HasRoomName(basin));
    }

    private void ReportUnplanned(List<int> rooms, HashSet<int> withDoors)
    {
        if (rooms.Sum(Area) < SmallestPlan)
            return;

        // Rooms that open into each other are a plan. Closed boxes may be a section, a table or a title block.
        HashSet<int> withDoorways =
        [
            .. withDoors,
            .. doorways.Select(door => regions.Of(frame.IndexAt(door.Line.Middle))),
        ];
        Severity severity = rooms.Exists(withDoorways.Contains) ? Severity.Warning : Severity.Info;
        Add(
            FindingCodes.PlanWithoutExit,
            severity,
            rooms,
            $"A separate drawing or building of {Size(rooms)} has no exit, and is not planned. "
                + $"If it is a floor, give its exits; if not, {Remedies.LeaveOut}"
        );
    }

    /// <summary>Joins the squares across walls, but not across open ground.</summary>
    private DisjointSets Structures()
    {
        Outdoors outdoors = shut.Outdoors;
        var sets = new DisjointSets(frame.Count);
        for (int square = frame.Columns; square < frame.Count; square++)
        {
            if (outdoors.HoldsSquare(square))
                continue;
            if (!outdoors.HoldsSquare(square - 1))
                sets.Join(square, square - 1);
            if (!outdoors.HoldsSquare(square - frame.Columns))
                sets.Join(square, square - frame.Columns);
        }

        return sets;
    }

    private double Area(int region) => regions.Size(region) * frame.CellArea;

    private Phrase Size(List<int> parts) => $"{parts.Sum(Area):0.#} m²";

    private int MostOpenSquare(int region) => regions.Cells(region).MaxBy(square => clearance[square]);

    private Vec2 MostOpenPoint(int region) => frame.Centre(MostOpenSquare(region));

    private double Radius(int region) => clearance[MostOpenSquare(region)];

    private bool IsRoomy(int region)
    {
        double radius = Radius(region);
        if (Area(region) < SmallestRoom || radius < LeastRoomRadius)
            return false;

        bool isCompact = Area(region) < MostAreaPerSquaredRadius * Math.Pow(radius, 2);
        return isCompact || regions.Cells(region).Average(square => clearance[square]) > LeastMeanClearance;
    }

    private void Add(string code, Severity severity, List<int> parts, Phrase text)
    {
        List<Vec2[]> outlines = CellOutlines.Rings(frame, [.. parts.SelectMany(part => regions.Cells(part))]);
        log.AddArea(
            code,
            severity,
            text,
            [.. parts.OrderByDescending(Area).Select(MostOpenPoint)],
            parts.Sum(Area),
            outlines
        );
    }
}
