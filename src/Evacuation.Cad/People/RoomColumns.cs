using Evacuation.Cad.Files;

namespace Evacuation.Cad.People;

/// <summary>Which column of a rooms file holds what. Each is null if the file has no such column.</summary>
/// <param name="table">The file.</param>
/// <param name="isOfModel">Only then are there storeys and GUIDs to name.</param>
internal sealed class RoomColumns(UserTable table, bool isOfModel)
{
    /// <summary>Revit's name for the use, and many people's for the head count.</summary>
    private const string EitherHeading = "occupancy";

    private static readonly string[] NameHeadings =
    [
        "room",
        "room name",
        "name",
        "space",
        "raum",
        "raumname",
        "piece",
        "local",
        "sala",
    ];
    private static readonly string[] NumberHeadings = ["number", "room number", "no", "nr", "raumnummer", "nummer"];
    private static readonly string[] PeopleHeadings =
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
    private static readonly string[] GuidHeadings = ["guid", "globalid", "global id", "ifcguid", "ifc guid"];
    private static readonly string[] StoreyHeadings =
    [
        "storey",
        "story",
        "level",
        "geschoss",
        "ebene",
        "niveau",
        "planta",
    ];
    private static readonly string[] UseHeadings = ["use", "occupancy type", "function", "nutzung"];
    private static readonly string[] ExitHeadings = ["exit", "ausgang", "sortie", "salida"];
    private static readonly string[] CrossHeadings = ["cross", "may be crossed", "crossable", "durchgang"];

    /// <summary>A heading with one of these in it is likely to count people.</summary>
    private static readonly string[] PeopleHints =
    [
        .. PeopleHeadings,
        EitherHeading,
        "visitors",
        "guests",
        "staff",
        "pupils",
        "students",
        "seats",
        "capacity",
        "pax",
    ];

    public int? Name { get; } = table.Column(NameHeadings);
    public int? Number { get; } = table.Column(NumberHeadings);
    public int? GlobalId { get; } = isOfModel ? table.Column(GuidHeadings) : null;
    public int? Storey { get; } = isOfModel ? table.Column(StoreyHeadings) : null;
    public int? X { get; } = table.Column("x");
    public int? Y { get; } = table.Column("y");
    public int? People { get; } = table.Column(PeopleHeadings);
    public int? Use { get; } = table.Column(UseHeadings);

    /// <summary>The column that may hold people or a use.</summary>
    public int? Either { get; } = table.Column(EitherHeading);

    public int? Exit { get; } = table.Column(ExitHeadings);
    public int? Cross { get; } = table.Column(CrossHeadings);

    public static bool IsHeader(string[] keys)
    {
        bool namesRooms =
            keys.Intersect([.. NameHeadings, .. NumberHeadings, .. GuidHeadings]).Any()
            || (keys.Contains("x") && keys.Contains("y"));
        string[] ofFacts = [.. PeopleHeadings, .. UseHeadings, .. ExitHeadings, .. CrossHeadings, EitherHeading];
        return namesRooms && keys.Intersect(ofFacts).Any();
    }

    public static bool StartsWithDigit(string text) => text is [>= '0' and <= '9', ..];

    /// <summary>The column that may hold either stands in for this one if it is empty, and the value fits.</summary>
    public int? PeopleOf(UserRow row) => row[People].Length == 0 && StartsWithDigit(row[Either]) ? Either : People;

    /// <summary>The same for the use.</summary>
    public int? UseOf(UserRow row) => row[Use].Length == 0 && !StartsWithDigit(row[Either]) ? Either : Use;

    /// <summary>Adds the columns that are not read, in some rows or in all, to the table's skipped parts.</summary>
    public void ReportUnused()
    {
        foreach (
            int column in table.ColumnsOtherThan(Name, Number, GlobalId, Storey, X, Y, People, Use, Either, Exit, Cross)
        )
        {
            if (MayCountPeople(column))
                WarnOf(column, "only one column gives people. If there are more, add them into the column 'people'.");
            else
                table.Skipped.AddColumn(table.NameOf(column), Severity.Info, "a plan has no use for such a column.");
        }

        if (Either is { } second && table.Rows.Exists(HasTwoHeadCounts))
            WarnOf(second, "another column gives other head counts, and those were taken. Remove one of the two.");
    }

    private void WarnOf(int column, string reason) =>
        table.Skipped.AddColumn(table.NameOf(column), Severity.Warning, reason);

    private bool HasTwoHeadCounts(UserRow row) =>
        StartsWithDigit(row[Either]) && row[People].Length > 0 && row[People] != row[Either];

    /// <summary>By its heading, or since it holds whole numbers and no other column holds a head count.</summary>
    private bool MayCountPeople(int column)
    {
        string[] values = [.. table.Rows.Select(row => row[column]).Where(value => value.Length > 0)];
        if (PeopleHints.Any(hint => table.KeyOf(column).Contains(hint, StringComparison.Ordinal)))
            return values.Any(StartsWithDigit);

        bool hasHeadCounts = table.Rows.Exists(row => row[PeopleOf(row)].Length > 0);
        return !hasHeadCounts && values.All(value => value.All(char.IsAsciiDigit));
    }
}
