using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Assessment;

/// <summary>What a row of the rooms file says.</summary>
/// <param name="Source">The row itself.</param>
/// <param name="Name">The room's name in the drawing, or empty.</param>
/// <param name="Number">Its number in the drawing, or empty.</param>
/// <param name="Point">A point in it.</param>
/// <param name="People">Its head count.</param>
/// <param name="AreaPerPerson">Square metres for each person, from its use. A head count wins.</param>
/// <param name="Exit">The exit that it must use, or empty.</param>
internal sealed record RoomRow(
    UserRow Source,
    string Name,
    string Number,
    DrawingPoint? Point,
    double? People,
    double? AreaPerPerson,
    string Exit
)
{
    public string Label =>
        $"{Name} {Number}".Trim() is { Length: > 0 } label
            ? $"'{label}'"
            : Invariant($"the point {Point?.X},{Point?.Y}");
}

/// <summary>Reads the table of people, uses and fixed exits by room.</summary>
internal static class RoomsFile
{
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

    /// <summary>Revit's name for the use, and many people's for the head count.</summary>
    private const string EitherColumn = "occupancy";

    public static List<RoomRow> Parse(string text, CodeTable code)
    {
        UserTable table = UserTable.Parse(text, header =>
            (
                header.Intersect([.. NameColumns, .. NumberColumns]).Any()
                || (header.Contains("x") && header.Contains("y"))
            ) && header.Intersect([.. PeopleColumns, .. UseColumns, .. ExitColumns, EitherColumn]).Any()
        )
            ?? throw new BadInputException(
                "It has no header. It needs a column 'room', or 'x' and 'y', and one of 'people', 'use' and 'exit'."
            );
        List<RoomRow> rows = [.. table.Rows.Where(row => !IsTotal(row)).Select(row => Read(table, row, code))];
        return rows.Count > 0 ? rows : throw new BadInputException("It has no rows below its header.");
    }

    private static bool IsTotal(UserRow row) =>
        UserTable.Key(row.Fields.First(field => field.Length > 0)).TrimEnd(" 0123456789".ToCharArray())
            is "total"
                or "grand total"
                or "sum"
                or "summe"
                or "gesamt";

    private static RoomRow Read(UserTable table, UserRow row, CodeTable code)
    {
        int either = table.Column(EitherColumn),
            people = table.Column(PeopleColumns),
            use = table.Column(UseColumns);
        if (row[either] is [>= '0' and <= '9', ..])
            people = row[people].Length > 0 ? people : either;
        else
            use = row[use].Length > 0 ? use : either;

        var (x, y) = (table.Number(row, table.Column("x")), table.Number(row, table.Column("y")));
        double? count = table.Number(row, people, isCount: true);
        double? area =
            count is not null || row[use].Length == 0 ? null
            : char.IsAsciiDigit(row[use][0]) ? table.Number(row, use)
            : code.Use(row[use])?.Value
                ?? throw row.Fault(
                    $"there is no use '{row[use]}'. Give square metres per person, or one of {string.Join(", ", code.Uses)}."
                );
        var room = new RoomRow(
            row,
            row[table.Column(NameColumns)],
            row[table.Column(NumberColumns)],
            x is null || y is null ? null : new DrawingPoint(x.Value, y.Value),
            count,
            area,
            row[table.Column(ExitColumns)]
        );
        if (x is null != y is null || (room.Point is null && room.Name.Length + room.Number.Length == 0))
            throw row.Fault("it names no room. Give the room's name, or both x and y.");
        return count is < 0 or > 1e7 || area is < 0.05
            ? throw row.Fault($"{room.Label} has an impossible number of people.")
            : room;
    }
}
