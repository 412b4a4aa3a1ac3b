using Evacuation.Cad.Codes;
using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.People;

/// <summary>Pairs the rows of a rooms file with the building's rooms.</summary>
internal static class RoomMatcher
{
    /// <summary>Adds what the file says to the storeys' assignments, and returns the findings about it.</summary>
    public static IReadOnlyList<Finding> Assign(
        byte[] content,
        RoomFinder finder,
        CodeTable code,
        List<RoomAssignments> storeys
    )
    {
        Outcome<List<RoomRow>> file = Read(content, finder, code);

        // Rows that mean the same rooms are judged together.
        List<Match> matches =
        [
            .. from row in file.Value
            where !finder.IsForOtherStorey(row)
            let rooms = finder.Find(row)
            group (Row: row, Rooms: rooms) by rooms.Count > 0 ? string.Join(' ', rooms) : row.Label into same
            from match in Pair([.. same.Select(found => found.Row)], same.First().Rooms, finder)
            select match,
        ];

        // Larger rooms go first, so that an outline within a hall takes its own cells.
        var rowsByRoom = matches.GroupBy(match => match.Room, match => match.Row);
        foreach (var rows in rowsByRoom.OrderByDescending(rows => rows.Key.Size))
            storeys[rows.Key.Storey].Add(OwnCells(rows.Key, matches, finder), [.. rows]);
        return file.Findings;
    }

    /// <summary>
    /// A file in a code page does not say which. The one in which its names are the drawing's is right.
    /// </summary>
    public static Outcome<List<RoomRow>> Read(byte[] content, RoomFinder finder, CodeTable code)
    {
        List<string> readings = UserTable.Readings(content);
        string? fitting = readings.Count > 1 ? readings.Find(text => AllRowsMatch(text, finder, code)) : null;
        return RoomsFile.Parse(fitting ?? readings[0], code, finder);
    }

    private static bool AllRowsMatch(string text, RoomFinder finder, CodeTable code)
    {
        try
        {
            return RoomsFile.Parse(text, code, finder).Value.TrueForAll(row => finder.Find(row).Count > 0);
        }
        catch (BadInputException)
        {
            return false;
        }
    }

    /// <summary>
    /// A head count for a name that several rooms share is taken only if there is a like row for each.
    /// </summary>
    private static IEnumerable<Match> Pair(List<RoomRow> rows, List<RoomKey> rooms, RoomFinder finder)
    {
        RoomRow first = rows[0];
        if (rooms.Count == 1)
            return rows.Select(row => new Match(row, rooms[0]));

        if (rooms.Count == 0)
        {
            if (first.GlobalId.Length > 0 || first.Storey.Length > 0)
            {
                throw first.Source.Fault(
                    $"{first.Label} is no room that reaches an exit. Check its GUID and its storey."
                );
            }
            if (first.Point is not null || finder.HasText(first.Name))
                throw first.Source.Fault($"{first.Label} lies on no floor that reaches an exit.");
            throw first.Source.Fault(
                $"{first.Label} matches no room. "
                    + $"Use a text that stands in the room on the drawing, or give a point in it as x and y."
            );
        }

        bool countsEach = first.People is null or 0 || rows.Count == rooms.Count;
        if (countsEach && rows.TrueForAll(first.SaysTheSameAs))
            return rooms.Select(room => new Match(first, room));
        string otherwise = finder.IsOfModel ? "its GUID or its storey" : "a point in it as x and y";
        throw first.Source.Fault(
            $"{first.Label} matches {rooms.Count} rooms. Give each a row with its number, or with {otherwise}."
        );
    }

    /// <summary>A room's cells, less those of the smaller rooms within it that have people of their own.</summary>
    private static int[] OwnCells(RoomKey room, List<Match> matches, RoomFinder finder)
    {
        IEnumerable<int> ofSmallerRooms =
            from match in matches
            where match.Room.Storey == room.Storey && match.Room.Size < room.Size && match.Row.GivesPeople
            from cell in finder.CellsOf(match.Room)
            select cell;
        int[] own = [.. finder.CellsOf(room).Except(ofSmallerRooms)];
        return own.Length > 0 ? own : finder.CellsOf(room);
    }

    private sealed record Match(RoomRow Row, RoomKey Room);
}
