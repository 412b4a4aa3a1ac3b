using Evacuation.Cad.Codes;
using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.People;

/// <summary>Reads the table of people, uses and fixed exits by room.</summary>
internal static class RoomsFile
{
    /// <summary>In square metres for each person.</summary>
    public const double DensestOccupancy = 0.05;
    private const double MostPeople = 1e7;

    private static readonly string[] YesWords = ["yes", "y", "true", "1", "x", "ja", "oui", "si"];
    private static readonly string[] NoWords = ["no", "n", "false", "0", "nein", "non"];

    /// <summary>The rows that are rooms, with findings about all else in the file.</summary>
    public static Outcome<List<RoomRow>> Parse(string text, CodeTable code, RoomFinder finder)
    {
        UserTable table = TableOf(text);
        var columns = new RoomColumns(table, finder.IsOfModel);
        var log = FindingLog.WithoutPlaces();
        List<UserRow> rows = new TotalRows(table, columns, finder).Rooms(log);
        if (rows.Count == 0)
            throw new BadInputException(ProblemCodes.BadFile, $"It has no rows below its header.");

        List<RoomRow> rooms = rows.ConvertAll(row => Read(table, columns, row, code));
        foreach (RoomRow room in rooms.Where(room => room.SaysNothing))
            table.Skipped.Note(room.Source, "a room without people, a use, an exit or 'cross' is as if not listed.");
        columns.ReportUnused();
        return new Outcome<List<RoomRow>>(rooms, [.. log.Findings, .. table.Skipped.Findings("the rooms file")]);
    }

    /// <exception cref="BadInputException">It has no header.</exception>
    public static UserTable TableOf(string text) =>
        UserTable.Parse(text, RoomColumns.IsHeader)
        ?? throw new BadInputException(
            ProblemCodes.BadFile,
            $"It has no header. It needs a column 'room', or 'x' and 'y', and one of 'people', 'use', 'exit' "
                + $"and 'cross'."
        );

    private static RoomRow Read(UserTable table, RoomColumns columns, UserRow row, CodeTable code)
    {
        double? x = table.Number(row, columns.X);
        double? y = table.Number(row, columns.Y);
        double? people = table.Number(row, columns.PeopleOf(row), isCount: true);
        var room = new RoomRow(
            row,
            Name: row[columns.Name],
            Number: row[columns.Number],
            Point: x is null || y is null ? null : new DrawingPoint(x.Value, y.Value),
            People: people,
            AreaPerPerson: people is null ? AreaPerPerson(table, row, columns.UseOf(row), code) : null,
            Exit: row[columns.Exit]
        )
        {
            GlobalId = row[columns.GlobalId],
            Storey = row[columns.Storey].TrimStart('\''),
            Crossing = CrossingOf(row, row[columns.Cross]),
            HasPrivateUse = RoomNames.CrossingOf([row[columns.UseOf(row)]]) == Crossing.Private,
        };

        bool hasHalfAPoint = x.HasValue != y.HasValue;
        if (hasHalfAPoint || room is { Point: null, Name: "", Number: "", GlobalId: "" })
            throw row.Fault($"it names no room. Give the room's name, or both x and y.");
        if (room.People is < 0 or > MostPeople || room.AreaPerPerson < DensestOccupancy)
            throw row.Fault($"{room.Label} has an impossible number of people.");
        return room;
    }

    private static Crossing CrossingOf(UserRow row, string answer)
    {
        string key = NameWords.PlainKey(answer);
        if (key.Length == 0)
            return Crossing.Unknown;
        if (YesWords.Contains(key))
            return Crossing.Passage;
        return NoWords.Contains(key)
            ? Crossing.Private
            : throw row.Fault($"whether the room may be crossed must be yes or no, not '{answer}'.");
    }

    private static double? AreaPerPerson(UserTable table, UserRow row, int? column, CodeTable code)
    {
        string use = row[column];
        if (use.Length == 0)
            return null;
        if (RoomColumns.StartsWithDigit(use))
            return table.Number(row, column);

        return code.AreaPerPerson(use)
            ?? throw row.Fault(
                $"there is no use '{use}'. Give square metres per person, or one of {string.Join(", ", code.Uses)}."
            );
    }
}
