using Evacuation.Cad.Codes;
using Evacuation.Cad.Files;

namespace Evacuation.Cad.People;

/// <summary>Reads the table of people, uses and fixed exits by room.</summary>
internal static class RoomsFile
{
    /// <summary>In square metres for each person.</summary>
    public const double DensestOccupancy = 0.05;
    private const double MostPeople = 1e7;

    /// <summary>Revit's name for the use, and many people's for the head count.</summary>
    private const string EitherColumn = "occupancy";

    private static readonly string[] NameColumns =
    [
        "room",
        "room name",
        "name",
        "space",
        "raum",
        "raumname",
        "pièce",
        "local",
        "sala",
    ];
    private static readonly string[] NumberColumns = ["number", "room number", "no", "nr", "raumnummer", "nummer"];
    private static readonly string[] PeopleColumns =
    [
        "people",
        "persons",
        "occupants",
        "occupant load",
        "head count",
        "headcount",
        "personen",
        "personnes",
        "personas",
    ];
    private static readonly string[] UseColumns = ["use", "occupancy type", "function", "nutzung"];
    private static readonly string[] ExitColumns = ["exit", "ausgang", "sortie", "salida"];
    private static readonly string[] CrossColumns = ["cross", "may be crossed", "crossable", "durchgang"];
    private static readonly string[] YesWords = ["yes", "y", "true", "1", "x", "ja", "oui", "si", "sí"];
    private static readonly string[] NoWords = ["no", "n", "false", "0", "nein", "non"];

    public static List<RoomRow> Parse(string text, CodeTable code)
    {
        UserTable table = UserTable.Parse(text, IsHeader)
            ?? throw new BadInputException(
                ProblemCodes.BadFile,
                $"It has no header. It needs a column 'room', or 'x' and 'y', and one of 'people', 'use', 'exit' "
                    + $"and 'cross'."
            );
        List<RoomRow> rows = [.. table.Rows.Where(row => !IsTotal(row)).Select(row => Read(table, row, code))];
        return rows.Count > 0
            ? rows
            : throw new BadInputException(ProblemCodes.BadFile, $"It has no rows below its header.");
    }

    private static bool IsHeader(string[] keys)
    {
        bool namesRooms =
            keys.Intersect([.. NameColumns, .. NumberColumns]).Any() || (keys.Contains("x") && keys.Contains("y"));
        return namesRooms
            && keys.Intersect([.. PeopleColumns, .. UseColumns, .. ExitColumns, .. CrossColumns, EitherColumn]).Any();
    }

    /// <summary>A schedule may end in a row such as "Grand total: 12".</summary>
    private static bool IsTotal(UserRow row)
    {
        string first = NameWords.Key(row.Fields.First(field => field.Length > 0));
        return first.AsSpan().TrimEnd(" 0123456789") is "total" or "grand total" or "sum" or "summe" or "gesamt";
    }

    private static RoomRow Read(UserTable table, UserRow row, CodeTable code)
    {
        var (peopleColumn, useColumn) = PeopleAndUseColumns(table, row);
        double? x = table.Number(row, table.Column("x"));
        double? y = table.Number(row, table.Column("y"));
        double? people = table.Number(row, peopleColumn, isCount: true);
        var room = new RoomRow(
            row,
            Name: row[table.Column(NameColumns)],
            Number: row[table.Column(NumberColumns)],
            Point: x is null || y is null ? null : new DrawingPoint(x.Value, y.Value),
            People: people,
            AreaPerPerson: people is null ? AreaPerPerson(table, row, useColumn, code) : null,
            Exit: row[table.Column(ExitColumns)]
        )
        {
            Crossing = CrossingOf(row, row[table.Column(CrossColumns)], row[useColumn]),
        };

        bool hasHalfAPoint = x.HasValue != y.HasValue;
        if (hasHalfAPoint || room is { Point: null, Name: "", Number: "" })
            throw row.Fault($"it names no room. Give the room's name, or both x and y.");
        if (room.People is < 0 or > MostPeople || room.AreaPerPerson < DensestOccupancy)
            throw row.Fault($"{room.Label} has an impossible number of people.");
        return room;
    }

    private static Crossing CrossingOf(UserRow row, string answer, string use)
    {
        string key = NameWords.Key(answer);
        if (key.Length == 0)
        {
            return RoomNames.CrossingOf([use]) == Crossing.Private && !IsFloorWide(use)
                ? Crossing.Private
                : Crossing.Unknown;
        }
        if (YesWords.Contains(key))
            return Crossing.Passage;
        return NoWords.Contains(key)
            ? Crossing.Private
            : throw row.Fault($"whether the room may be crossed must be yes or no, not '{answer}'.");
    }

    /// <summary>People give a whole floor's corridors the use "office", so it says nothing of one room.</summary>
    private static bool IsFloorWide(string use) => NameWords.Key(use) is "office" or "offices";

    /// <summary>The column that may hold either stands in for the one that its value fits, if that is empty.</summary>
    private static (int? People, int? Use) PeopleAndUseColumns(UserTable table, UserRow row)
    {
        int? either = table.Column(EitherColumn);
        int? people = table.Column(PeopleColumns);
        int? use = table.Column(UseColumns);
        bool isHeadCount = StartsWithDigit(row[either]);
        if (isHeadCount && row[people].Length == 0)
            return (either, use);
        if (!isHeadCount && row[use].Length == 0)
            return (people, either);
        return (people, use);
    }

    private static double? AreaPerPerson(UserTable table, UserRow row, int? column, CodeTable code)
    {
        string use = row[column];
        if (use.Length == 0)
            return null;
        if (StartsWithDigit(use))
            return table.Number(row, column);

        return code.AreaPerPerson(use)
            ?? throw row.Fault(
                $"there is no use '{use}'. Give square metres per person, or one of {string.Join(", ", code.Uses)}."
            );
    }

    private static bool StartsWithDigit(string text) => text is [>= '0' and <= '9', ..];
}
