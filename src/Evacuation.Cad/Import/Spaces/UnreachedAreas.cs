namespace Evacuation.Cad.Import;

/// <summary>Accounts for every indoor region that reaches no exit, so that no floor is dropped in silence.</summary>
internal sealed class UnreachedAreas(Site site, Regions regions, Linework linework, FindingLog log)
{
    /// <summary>Beyond an exit, more than this in square metres is more than a stair or a lobby.</summary>
    private const double LargestRefuge = 100;

    /// <summary>Less than this, in square metres, is a stray outline and not a plan.</summary>
    private const double SmallestPlan = 20;

    private readonly GridFrame frame = site.Frame;

    public void Report(List<(Exit Exit, int Cell)> beyond, StairCover stairs)
    {
        HashSet<int> reached = [.. site.Floor?.Lanes.Select(lane => regions.Of[site.GridIndex(lane.Cell)]) ?? []];
        HashSet<int> stairwells = stairs.Among(
            cell => regions.Of[cell],
            region => region < 0 ? 0 : regions.Cells(region).Count
        );
        HashSet<int> safe = [];
        foreach (
            var (exit, cell) in beyond.Where(far =>
                regions.Of[far.Cell] >= 0 && !reached.Contains(regions.Of[far.Cell]) && safe.Add(regions.Of[far.Cell])
            )
        )
        {
            if (Area(regions.Of[cell]) > LargestRefuge && !stairwells.Contains(regions.Of[cell]))
            {
                Add(FindingCodes.BeyondExit, Severity.Warning, [regions.Of[cell]], area =>
                    $"{area} beyond exit '{exit.Id}' was taken as a place of safety, and is not planned. If people there must leave too, give its own exits."
                );
            }
        }

        var solids = new Solids(linework);
        HashSet<int> withDoors =
        [
            .. site
                .Doorways.Where(door => door.Kind != DoorwayKind.Gap)
                .Select(door => door.Line)
                .Concat(site.Candidates.Where(door => door.Kind != CandidateKind.OuterGap).Select(door => door.Line))
                .SelectMany(line => site.Grid.Facing(line, 1).Concat(site.Grid.Facing(line, -1)))
                .Select(cell => regions.Of[cell]),
        ];
        List<int> lost =
        [
            .. Enumerable
                .Range(0, regions.Count)
                .Where(region =>
                    !reached.Contains(region)
                    && !safe.Contains(region)
                    && Radius(region) >= NarrowGaps.NarrowestWay / 2
                    && !solids.Contain(frame.Centre(Heart(region)))
                ),
        ];
        List<int> rooms = lost.FindAll(region =>
            withDoors.Contains(region)
                ? Area(region) >= 0.75
                : IsRoomy(region) && !solids.IsPier(frame.Centre(Heart(region)))
        );
        site.IndoorArea = reached.Concat(rooms).Sum(Area);
        site.HasNoOpenings =
            rooms.Count >= 5
            && site.Doorways.Count * 4 < rooms.Count
            && site.Doorways.All(door => door.Kind == DoorwayKind.Gap)
            && reached.Sum(Area) < rooms.Sum(Area);

        HashSet<int> withGaps = [.. site.Doorways.Select(door => regions.Of[frame.IndexAt(door.Line.Middle)])];
        int[] building = Buildings();
        HashSet<int> planned = [.. reached.Select(region => building[regions.Cells(region)[0]])];
        foreach (
            var unplanned in rooms
                .GroupBy(region => building[regions.Cells(region)[0]])
                .Where(group => !planned.Contains(group.Key) && group.Sum(Area) >= SmallestPlan)
        )
        {
            // Rooms that open into each other are a plan. Closed boxes may be a section, a table or a title block.
            Add(
                FindingCodes.PlanWithoutExit,
                unplanned.Any(withDoors.Contains) || unplanned.Any(withGaps.Contains)
                    ? Severity.Warning
                    : Severity.Info,
                [.. unplanned],
                area =>
                    $"A separate drawing or building of {area} has no exit, and is not planned. If it is a floor, give its exits; if not, leave it out with --region."
            );
        }

        lost.RemoveAll(region => !planned.Contains(building[regions.Cells(region)[0]]));
        foreach (int room in rooms.Intersect(lost).OrderByDescending(Area))
        {
            Add(FindingCodes.CutOff, Severity.Warning, [room], area =>
                $"{area} of {(stairwells.Contains(room) ? "stairs" : "floor")} reaches no exit. If people can be there, add its door with --opening or its exit with --exit."
            );
        }

        if (lost.Except(rooms).ToList() is { Count: > 0 } narrow)
        {
            Add(FindingCodes.NarrowSpaces, Severity.Info, narrow, area =>
                $"{area} in {FindingLog.Count(narrow.Count, "closed space")} too narrow for a room was taken as the inside of walls, columns or ducts. If one is a room, add its door with --opening."
            );
        }
    }

    private double Area(int region) => regions.Cells(region).Count * frame.CellArea;

    private int Heart(int region) => regions.Cells(region).MaxBy(cell => site.Spaces.Clearance[cell]);

    private double Radius(int region) => site.Spaces.Clearance[Heart(region)];

    /// <summary>The hollow of a thick wall can be as wide as a small room, but it is far longer.</summary>
    private bool IsRoomy(int region) =>
        Area(region) >= 2
        && Radius(region) >= 0.6
        && (
            Area(region) < 12 * Math.Pow(Radius(region), 2)
            || regions.Cells(region).Average(cell => site.Spaces.Clearance[cell]) > 0.4
        );

    /// <summary>A number for each cell that is the same across walls, and differs across open ground.</summary>
    private int[] Buildings()
    {
        var sets = new DisjointSets(frame.Count);
        for (int cell = frame.Columns; cell < frame.Count; cell++)
        {
            if (site.Spaces.At(cell) is { IsOutdoors: true })
                continue;
            if (site.Spaces.At(cell - 1) is not { IsOutdoors: true })
                sets.Join(cell, cell - 1);
            if (site.Spaces.At(cell - frame.Columns) is not { IsOutdoors: true })
                sets.Join(cell, cell - frame.Columns);
        }

        return [.. Enumerable.Range(0, frame.Count).Select(sets.Find)];
    }

    private void Add(string code, Severity severity, List<int> parts, Func<string, string> message)
    {
        double area = parts.Sum(Area);
        log.AddArea(
            code,
            severity,
            message(Invariant($"{area:0.#} m²")),
            frame.Centre(Heart(parts.MaxBy(Area))),
            area,
            CellOutlines.Of(frame, [.. parts.SelectMany(part => regions.Cells(part))])
        );
    }
}
