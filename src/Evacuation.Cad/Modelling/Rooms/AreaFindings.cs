using Evacuation.Cad.Problems;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>
/// Says which indoor areas of a plan are not planned. Areas are in square metres, and lengths in metres.
/// </summary>
internal sealed class AreaFindings(SnappedPlan plan, FindingLog log)
{
    /// <summary>Beyond an exit, more than this is more than a stair or a lobby.</summary>
    private const double LargestRefuge = 100;

    /// <summary>Less than this, without a door, is a stray outline and not a plan.</summary>
    private const double SmallestPlan = 20;
    private const double LargestShaft = 8;

    // Rooms full of furniture that was taken for walls are narrow too. They show by their share of the planned floor.
    private const double LeastAisleRadius = 0.65;
    private const double MostNarrowShare = 0.05;

    // A plan is a sliver if it has less than this share of the rooms or the doors, or of all that the walls span.
    private const double LeastPlannedShare = 0.3;
    private const int FewestTellingDoors = 6;
    private const double LeastShareOfHull = 0.12;

    private readonly AreaAccount areas = plan.Areas;
    private readonly RegionSizes sizes = plan.Areas.Sizes;
    private readonly Regions regions = plan.Areas.Sizes.Regions;
    private readonly GridFrame frame = plan.Floor.Frame;
    private readonly HashSet<int> stairwells = plan.Shut.Treads.Among(
        plan.Areas.Sizes.Regions.Of,
        plan.Areas.Sizes.Regions.Size
    );

    public void Report()
    {
        foreach (var (region, exit) in areas.Safe)
        {
            if (sizes.Area(region) <= LargestRefuge || stairwells.Contains(region))
                continue;
            Add(
                FindingCodes.BeyondExit,
                Severity.Warning,
                [region],
                $"beyond exit '{exit.Id}' was taken as a place of safety, and is not planned. If people there must "
                    + $"leave too, give its own exits."
            );
        }

        if (areas.Reached.Count > 0)
            ReportSliver();

        if (areas.Rooms.Count + areas.Narrow.Count + areas.Piers.Count > 0)
            ReportLost();
    }

    /// <summary>
    /// The rest may be cut off, or, where the outer walls were not found, may have been taken as outdoors.
    /// </summary>
    private void ReportSliver()
    {
        double planned = sizes.Area(areas.Reached);
        List<Segment> doors = [.. plan.Envelope.Doors.Where(door => !door.IsDoubtful).Lines()];
        bool leavesRooms = planned < LeastPlannedShare * (areas.IndoorArea + sizes.Area(areas.Safe.Keys));
        bool leavesDoors =
            doors.Count >= FewestTellingDoors && doors.Count(plan.Floor.Borders) < LeastPlannedShare * doors.Count;
        double whole = Polygons.HullArea(plan.Elements.Barriers.Where(barrier => barrier.Encloses).Lines());
        if (leavesRooms || leavesDoors || planned < LeastShareOfHull * whole)
        {
            log.Warn(
                FindingCodes.LittlePlanned,
                $"Only {planned:0.#} m² is planned, of a drawing whose walls span {whole:0} m². "
                    + $"Exits, doors or outer walls may have been missed. {Remedies.CheckWalls}",
                sizes.MostOpenPoint(areas.Reached.MaxBy(sizes.Area))
            );
        }
    }

    private void ReportLost()
    {
        DisjointSets structures = Structures();
        HashSet<int> planned = [.. areas.Reached.Select(StructureOf)];
        foreach (var structure in areas.Rooms.Where(room => !IsInPlanned(room)).GroupBy(StructureOf))
            ReportUnplanned([.. structure]);

        ReportCutOff([.. areas.Rooms.Where(IsInPlanned).OrderByDescending(sizes.Area)]);
        ReportNarrow(areas.Narrow.FindAll(IsInPlanned), areas.Piers.FindAll(IsInPlanned));

        int StructureOf(int region) => structures.Find(regions.FirstCell(region));

        bool IsInPlanned(int region) => planned.Contains(StructureOf(region));
    }

    /// <summary>Each likely room is a warning of its own. What may be piers and shafts are one between them.</summary>
    private void ReportCutOff(List<int> rooms)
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
                $"of {what} reaches no exit. If people can be there, {Remedies.AddDoorOrExit}"
            );
        }

        if (hollows.Count > 0)
        {
            Add(
                FindingCodes.CutOff,
                Severity.Warning,
                hollows,
                $"in {hollows.Count} small spaces without a door reaches no exit. They may be piers or shafts. "
                    + $"If one is a room, {Remedies.AddDoor}"
            );
        }
    }

    private bool MayBeHollow(int room)
    {
        bool hasName =
            plan.Shut.Outdoors.Map.At(sizes.MostOpenSquare(room)) is { } basin && plan.Shut.Places.HasRoomName(basin);
        return sizes.Area(room) <= LargestShaft
            && !areas.WithDoors.Contains(room)
            && !stairwells.Contains(room)
            && !hasName;
    }

    private void ReportNarrow(List<int> narrow, List<int> piers)
    {
        List<int> all = [.. narrow.Concat(piers).Order()];
        if (all.Count == 0)
            return;

        double withAisles = sizes.Area(narrow.Where(region => sizes.Radius(region) >= LeastAisleRadius));
        Add(
            FindingCodes.NarrowSpaces,
            withAisles > MostNarrowShare * sizes.Area(areas.Reached) ? Severity.Warning : Severity.Info,
            all,
            $"in {Words.Count(all.Count, "closed space")} too narrow for a room was taken as "
                + $"the inside of walls, columns or ducts. If one is a room, {Remedies.AddDoor}"
        );
    }

    private void ReportUnplanned(List<int> rooms)
    {
        // Rooms that open into each other are a plan. Closed boxes may be a section, a table or a title block.
        HashSet<int> withDoorways =
        [
            .. areas.WithDoors,
            .. plan.Doorways.Select(door => regions.Of(frame.IndexAt(door.Line.Middle))),
        ];
        if (sizes.Area(rooms) < SmallestPlan && !rooms.Exists(areas.WithDoors.Contains))
            return;

        Add(
            FindingCodes.PlanWithoutExit,
            rooms.Exists(withDoorways.Contains) ? Severity.Warning : Severity.Info,
            rooms,
            $"in a separate drawing or building has no exit, and is not planned. "
                + $"If it is a floor, give its exits; if not, {Remedies.LeaveOut}"
        );
    }

    /// <summary>Joins the squares across walls, but not across open ground.</summary>
    private DisjointSets Structures()
    {
        Outdoors outdoors = plan.Shut.Outdoors;
        var sets = new DisjointSets(frame.Count);
        for (int square = frame.Columns; square < frame.Count; square++)
        {
            if (IsOpenGround(square))
                continue;
            if (!IsOpenGround(square - 1))
                sets.Join(square, square - 1);
            if (!IsOpenGround(square - frame.Columns))
                sets.Join(square, square - frame.Columns);
        }

        return sets;

        // All of a model's floor is of the building, and what lies between its rooms is not told from the outdoors.
        bool IsOpenGround(int square) => plan.Elements.Known is null && outdoors.HoldsSquare(square);
    }

    /// <summary>A finding whose sentence starts with the area of some regions.</summary>
    private void Add(string code, Severity severity, List<int> parts, Phrase rest)
    {
        List<Vec2[]> outlines = CellOutlines.Rings(frame, [.. parts.SelectMany(part => regions.Cells(part))]);
        List<Vec2> places = [.. parts.OrderByDescending(sizes.Area).Select(sizes.MostOpenPoint)];
        log.AddArea(code, severity, $"{sizes.Area(parts):0.#} m² {rest}", places, sizes.Area(parts), outlines);
    }
}
