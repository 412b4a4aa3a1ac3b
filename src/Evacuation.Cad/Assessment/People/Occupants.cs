using System.Globalization;
using Evacuation.Cad.Import;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Assessment;

/// <summary>Who is on one floor.</summary>
/// <param name="People">In each cell; fractions too.</param>
/// <param name="FixedExits">The cells that must leave by a given exit.</param>
internal sealed record Occupants(double[] People, Dictionary<int, int> FixedExits)
{
    /// <summary>Puts people on the floors: first by the rooms file, then by the head count or the occupancy for all other cells.</summary>
    public static Occupants[] Place(Survey survey, IReadOnlyList<(Site Site, SiteGates Gates)> floors, CodeTable code)
    {
        PlanSettings settings = survey.Settings;
        Occupants[] all =
        [
            .. floors.Select(floor => new Occupants(
                [.. Enumerable.Repeat(double.NaN, floor.Site.Floor!.CellCount)],
                []
            )),
        ];
        try
        {
            if (settings.RoomsFile is { } path)
                PlaceByRoom(path, new RoomFinder(survey, floors), [.. floors.Select(floor => floor.Site)], all, code);
        }
        catch (BadInputException fault)
        {
            throw new BadInputException($"In the rooms file '{settings.RoomsFile}': {fault.Message}", fault);
        }

        int cells = all.Sum(floor => floor.People.Length),
            rest = all.Sum(floor => floor.People.Count(double.IsNaN));
        double cellArea = floors[0].Site.Frame.CellArea;
        if (settings.People > 0 && rest == 0)
        {
            throw new BadInputException(
                "The rooms file covers the whole floor, so there is nowhere for --people to be. Leave it out."
            );
        }

        double each =
            settings.People / (double)Math.Max(1, rest)
            ?? cellArea / AreaPerPerson(settings.Occupancy, code)
            ?? (rest == cells ? 1 : 0);
        if (settings is { People: null, Occupancy: null } && rest > 0)
        {
            survey.Log.Info(
                FindingCodes.PeopleAssumed,
                rest == cells
                    ? "The rooms file gives no people, so every cell holds one. Give --occupancy or --people."
                    : Invariant(
                        $"The {rest * cellArea:0} m² that the rooms file does not cover was taken as empty. To fill it, give --occupancy or --people."
                    )
            );
        }

        foreach (double[] people in all.Select(floor => floor.People))
        {
            for (int cell = 0; cell < people.Length; cell++)
                people[cell] = double.IsNaN(people[cell]) ? each : people[cell];
        }

        return all;
    }

    private static double? AreaPerPerson(string? occupancy, CodeTable code) =>
        occupancy is null ? null
        : double.TryParse(
            occupancy.Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double area
        ) && area is >= 0.05 and <= 1e5
            ? area
        : code.Use(occupancy)?.Value
            ?? throw new BadInputException(
                $"--occupancy takes square metres per person or a use, not '{occupancy}'. The uses are {string.Join(", ", code.Uses)}."
            );

    private static void PlaceByRoom(string path, RoomFinder finder, Site[] sites, Occupants[] all, CodeTable code)
    {
        // A file in a code page does not say which. The one in which its names are the drawing's is right.
        List<string> readings = UserTable.Readings(path);
        List<RoomRow> rows =
            readings.Count == 1
                ? RoomsFile.Parse(readings[0], code)
                : readings
                    .Select(TryParse)
                    .FirstOrDefault(rows => rows?.TrueForAll(row => finder.Find(row).Count > 0) == true)
                    ?? RoomsFile.Parse(readings[0], code);
        var matches = rows.ConvertAll(row => (Row: row, Rooms: finder.Find(row)));
        List<(RoomRow Row, Room Room)> placed =
        [
            .. matches
                .GroupBy(match =>
                    string.Join(' ', match.Rooms.Select(room => room.ToString()).DefaultIfEmpty(match.Row.Label))
                )
                .SelectMany(same => Pair([.. same.Select(match => match.Row)], same.First().Rooms, finder)),
        ];

        // Larger rooms go first, so that an outline within a hall takes its own cells.
        foreach (
            var rowsOfRoom in placed
                .GroupBy(pair => pair.Room, pair => pair.Row)
                .OrderByDescending(room => room.Key.Size)
        )
        {
            Room room = rowsOfRoom.Key;
            int[] cells =
            [
                .. finder
                    .CellsOf(room)
                    .Except(
                        placed
                            .Where(inner =>
                                inner.Room.Floor == room.Floor
                                && inner.Room.Size < room.Size
                                && (inner.Row.People ?? inner.Row.AreaPerPerson) is not null
                            )
                            .SelectMany(inner => finder.CellsOf(inner.Room))
                    ),
            ];
            Fill(all[room.Floor], sites[room.Floor], cells.Length > 0 ? cells : finder.CellsOf(room), [.. rowsOfRoom]);
        }

        List<RoomRow>? TryParse(string text)
        {
            try
            {
                return RoomsFile.Parse(text, code);
            }
            catch (BadInputException)
            {
                return null;
            }
        }
    }

    /// <summary>Pairs rows with the rooms that they all match. A head count for a name that several rooms share is taken only if there is a like row for each.</summary>
    private static IEnumerable<(RoomRow, Room)> Pair(List<RoomRow> rows, List<Room> rooms, RoomFinder finder)
    {
        RoomRow first = rows[0];
        if (rooms.Count == 0)
        {
            throw first.Source.Fault(
                first.Point is not null || finder.HasText(first.Name)
                    ? $"{first.Label} lies on no floor that reaches an exit."
                    : $"{first.Label} matches no room. Use a text that stands in the room on the drawing, or give a point in it as x and y."
            );
        }

        if (rooms.Count == 1)
            return rows.Select(row => (row, rooms[0]));
        bool alike = rows.TrueForAll(row =>
            (row.People, row.AreaPerPerson, row.Exit) == (first.People, first.AreaPerPerson, first.Exit)
        );
        return alike && (first.People is null or 0 || rows.Count == rooms.Count)
            ? rooms.Select(room => (first, room))
            : throw first.Source.Fault(
                Invariant(
                    $"{first.Label} matches {rooms.Count} rooms. Give each a row with its number, or with a point in it as x and y."
                )
            );
    }

    /// <summary>Several rows for one room, such as the labels of an open plan, add their people, and the densest use counts.</summary>
    private static void Fill(Occupants floor, Site site, int[] cells, List<RoomRow> rows)
    {
        double? counted = rows.Exists(row => row.People is not null)
                ? rows.Sum(row => row.People) / cells.Length
                : null,
            byUse = site.Frame.CellArea / rows.Min(row => row.AreaPerPerson);
        foreach (int cell in (counted ?? byUse) is null ? [] : cells)
            floor.People[cell] = (counted ?? 0) + (byUse ?? 0);
        List<RoomRow> pinned = rows.FindAll(row => row.Exit.Length > 0);
        foreach (RoomRow row in pinned)
        {
            int exit = site
                .Exits.ToList()
                .FindIndex(exit => exit.Id.Equals(row.Exit, StringComparison.OrdinalIgnoreCase));
            if (exit < 0)
            {
                throw row.Source.Fault(
                    $"the floor of {row.Label} has no open exit '{row.Exit}'. It has {FindingLog.Some(site.Exits.Select(exit => exit.Id))}."
                );
            }

            if (!row.Exit.Equals(pinned[0].Exit, StringComparison.OrdinalIgnoreCase))
            {
                throw row.Source.Fault(
                    $"{row.Label} is one room with {pinned[0].Label}, which has another exit. Draw an outline for each on a layer of rooms."
                );
            }

            Array.ForEach(cells, cell => floor.FixedExits[cell] = exit);
        }
    }
}
