namespace Evacuation.Cad.Import;

/// <summary>Turns one plan's lines into a floor: first with all doors shut, to find the outdoors, then with the inner ones open.</summary>
internal sealed class SiteImporter(SiteLines lines, PlanSettings settings, HashSet<string> exitNames, FindingLog log)
{
    private readonly Linework linework = lines.Linework;
    private readonly List<Exit> exits = [.. lines.Exits];

    /// <summary>The exits that touch no floor.</summary>
    public List<Exit> Stranded { get; } = [];

    private IEnumerable<Segment> Closures =>
        lines.Barriers.Concat(exits.Where(exit => exit.Area is null).Select(exit => exit.Closure));

    public Site Import()
    {
        GridFrame frame = FitGrid(settings.CellSize);

        // A coarse look finds a floor far too large in a fraction of the time and memory.
        if (frame.Count > 2 * Limits.MostCells && FitGrid(Math.Min(4 * settings.CellSize, 2)) is var coarse)
        {
            Limits.CheckCells(
                FindOutdoors(coarse).Spaces.Where(space => !space.IsOutdoors).Sum(space => space.Cells)
                    * coarse.CellArea
                    / frame.CellArea,
                isEstimate: true
            );
        }

        var stairs = new StairCover(linework, frame);
        SpaceMap spaces = FindOutdoors(frame);
        var envelope = new Envelope(spaces, lines.Doorways, stairs);
        if (settings.OuterDoorsAreExits)
            AcceptOuterDoors(envelope);

        List<Doorway> open = envelope.Inner.FindAll(door => !door.IsDoubtful);
        PanelDoors.Open(linework, open.FindAll(door => door.Kind == DoorwayKind.Panel));
        CellGrid grid = Snap(spaces, envelope, open, []);
        var regions = new Regions(grid);
        var doubtful = new NeededDoors(envelope.Inner.Except(open), grid, regions);
        ExitSides sides = PlaceExits(grid, regions, spaces, stairs, doubtful);

        List<Doorway> needed = doubtful.Choose(
            [.. sides.Placed.SelectMany(exit => ExitSides.FloorCells(grid, exit)).Select(cell => regions.Of[cell])],
            [.. sides.Beyond.Select(beyond => regions.Of[beyond.Cell])]
        );
        if (needed.Count > 0 || sides.SafeSpaces.Count > 0)
        {
            PanelDoors.Open(linework, needed);
            open.AddRange(needed);
            grid = Snap(spaces, envelope, open, sides.SafeSpaces);
            regions = new Regions(grid);
        }

        var site = new Site(lines.Extent, grid, spaces, log.Scale)
        {
            Doorways = [.. open, .. envelope.Gaps],
            Candidates = [.. envelope.Candidates.OrderBy(candidate => candidate.Kind)],
            Linework = linework,
            ShutLines =
            [
                .. lines.Barriers,
                .. lines
                    .Doorways.Except(open)
                    .Select(door => door.Line)
                    .Where(door => !exits.Exists(exit => exit.Line == door)),
            ],
        };
        BuildFloor(
            site,
            regions,
            sides.Placed.FindAll(exit => !settings.ClosedExits.Contains(exit.Id, StringComparer.OrdinalIgnoreCase))
        );
        new UnreachedAreas(site, regions, linework, log).Report(sides.Beyond, stairs);
        if (site.Floor is not null)
            OpeningFindings.Report(site, envelope, needed, log);
        return site;
    }

    private GridFrame FitGrid(double cellSize) =>
        GridFitter.Fit(
            [.. linework.Lines(Roles.IsBarrier), .. lines.Barriers],
            [.. lines.Doorways.Select(door => door.Line)],
            [.. exits.Select(exit => exit.Line)],
            cellSize
        );

    private SpaceMap FindOutdoors(GridFrame frame)
    {
        // Railings and furniture enclose nothing: a terrace within railings is still outdoors.
        List<Piece> enclosing = [.. linework.With(role => role.IsFabric() || role == Role.Void)];
        SpaceMap spaces = Map(enclosing);

        // What looked like walls may be kerbs or planters. If they are all that encloses the ground beyond an exit, it is outdoors.
        List<Space> beyond =
        [
            .. exits
                .Select(exit => spaces.Beside(new Doorway(exit.Line, DoorwayKind.Given)))
                .Where(sides => sides is ({ IsOutdoors: false }, { IsOutdoors: false }))
                .SelectMany(sides => new[] { sides.Left!, sides.Right! }),
        ];
        if (
            beyond.Count > 0
            && enclosing.RemoveAll(piece => piece.Role == Role.Wall && piece.Stroke.Layer.Role == Role.Unknown) > 0
        )
        {
            spaces.AdoptOutdoors(beyond, Map(enclosing));
        }

        return spaces;

        SpaceMap Map(List<Piece> walls)
        {
            var shut = new CellGrid(
                frame,
                [.. walls.Select(piece => piece.Line), .. Closures, .. lines.Doorways.Select(door => door.Line)]
            );
            return new SpaceMap(shut, Shelter.Of(linework, shut));
        }
    }

    private void AcceptOuterDoors(Envelope envelope)
    {
        List<ExitCandidate> doors = envelope.Candidates.FindAll(candidate => candidate.Kind == CandidateKind.OuterDoor);
        if (doors.Count == 0)
            return;
        envelope.Candidates.RemoveAll(doors.Contains);
        PanelDoors.Open(
            linework,
            envelope.Outer.FindAll(door =>
                door.Kind == DoorwayKind.Panel && doors.Exists(accepted => accepted.Line == door.Line)
            )
        );
        List<Exit> accepted = doors.ConvertAll(door => ExitFinder.Named(new Exit("", door.Line), exitNames, log));
        exits.AddRange(accepted);
        log.Info(
            FindingCodes.ExitsAssumed,
            $"The outer doors {FindingLog.Some(accepted.Select(exit => exit.Id))} were taken as exits, as asked. Check that each leads to safety, and not to a balcony or a closed yard."
        );
    }

    private CellGrid Snap(SpaceMap spaces, Envelope envelope, List<Doorway> open, HashSet<Space> safe)
    {
        GridFrame frame = spaces.Grid.Frame;
        var grid = new CellGrid(
            frame,
            [.. linework.Lines(Roles.IsBarrier), .. Closures, .. lines.Doorways.Except(open).Select(door => door.Line)]
        );
        for (int cell = 0; cell < frame.Count; cell++)
        {
            if (spaces.At(cell) is { } space && (space.IsOutdoors || safe.Contains(space)))
                grid.Remove(cell);
        }

        foreach (int cell in envelope.Reveals)
            grid.Remove(cell);
        return grid;
    }

    private ExitSides PlaceExits(
        CellGrid grid,
        Regions regions,
        SpaceMap spaces,
        StairCover stairs,
        NeededDoors doubtful
    )
    {
        var parts = new DisjointSets(regions.Count);
        foreach (var (left, right) in doubtful.Links)
            parts.Join(left, right);
        var sizes = new int[regions.Count];
        for (int region = 0; region < regions.Count; region++)
            sizes[parts.Find(region)] += regions.Cells(region).Count;

        var sides = new ExitSides(grid, spaces, stairs, log);
        sides.Decide(
            exits,
            cell => regions.Of[cell] < 0 ? Floor.None : parts.Find(regions.Of[cell]),
            part => part < 0 ? 0 : sizes[part]
        );
        Stranded.AddRange(sides.Stranded);
        return sides;
    }

    private void BuildFloor(Site site, Regions regions, List<Exit> placed)
    {
        var taken = new HashSet<int>();
        var served = new List<(Exit Exit, List<int> Lanes)>();
        foreach (Exit exit in placed)
        {
            // Slivers beside the jambs also see the exit, and must not use up its lanes.
            List<int> facing = ExitSides.FloorCells(site.Grid, exit);
            facing.RemoveAll(cell =>
                regions.Cells(regions.Of[cell]).Count
                < Math.Min(8, facing.Max(other => regions.Cells(regions.Of[other]).Count))
            );
            if (LanePicker.Pick(site.Grid, exit, facing, taken) is { Count: > 0 } lanes)
                served.Add((exit, lanes));
            else
                Stranded.Add(exit);
        }

        if (served.Count == 0)
            return;
        int[] cells = regions.CellsJoinedTo(taken);
        Limits.CheckCells(cells.Length);
        int[] numbers = site.FloorCells = new int[site.Frame.Count];
        Array.Fill(numbers, Floor.None);
        for (int cell = 0; cell < cells.Length; cell++)
            numbers[cells[cell]] = cell;
        var neighbours = new int[Side.Count * cells.Length];
        for (int i = 0; i < neighbours.Length; i++)
        {
            neighbours[i] = site.Grid.Through(cells[i / Side.Count], i % Side.Count) is >= 0 and var next
                ? numbers[next]
                : Floor.None;
        }

        site.Exits = served.ConvertAll(exit => exit.Exit);
        site.Floor = new Floor(
            Array.ConvertAll(cells, site.Frame.CellOf),
            neighbours,
            [.. served.SelectMany((exit, i) => exit.Lanes.Select(lane => new Lane(numbers[lane], i)))]
        );
    }
}
