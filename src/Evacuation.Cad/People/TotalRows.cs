using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.People;

/// <summary>
/// Tells a schedule's totals from its rooms. The word alone proves nothing: a SUM is a hall in Spanish. A total is also
/// no room on the drawing, and says nothing that only a room can. One that does not add up is a warning.
/// </summary>
internal sealed class TotalRows(UserTable table, RoomColumns columns, RoomFinder finder)
{
    /// <summary>In people. A schedule rounds its total.</summary>
    private const double Rounding = 0.5;

    /// <summary>Two rooms often hold as many people as each other, so the sum of fewer rows proves little.</summary>
    private const int FewestRowsSummed = 2;

    private static readonly string[] Labels =
    [
        "total",
        "totals",
        "grand total",
        "subtotal",
        "sub total",
        "sum",
        "summe",
        "gesamt",
        "gesamtsumme",
        "zwischensumme",
    ];

    /// <summary>The rows that are rooms. The others are added to the table's skipped parts.</summary>
    public List<UserRow> Rooms(FindingLog log)
    {
        var totals = new HashSet<UserRow>(table.Rows.Where(MayBeTotal));
        foreach (UserRow row in table.Rows.Where(HasLabel))
        {
            int summed = RowsSummedBy(row, totals);
            if (totals.Contains(row))
            {
                Skip(row, summed);
            }
            else if (summed >= FewestRowsSummed)
            {
                log.Warn(
                    FindingCodes.PeopleAssumed,
                    $"In the rooms file, row {row.Number} was taken for a room, though its people are the sum of "
                        + $"other rows. If '{Label(row)}' is their total, remove the row."
                );
            }
        }

        return table.Rows.FindAll(row => !totals.Contains(row));
    }

    private static string Label(UserRow row) => row.Fields.First(field => field.Length > 0);

    /// <summary>It may end in a count, as in "Grand total: 12".</summary>
    private static bool HasLabel(UserRow row) =>
        Labels.Contains(NameWords.Key(Label(row)).AsSpan().TrimEnd(" 0123456789").ToString());

    private bool MayBeTotal(UserRow row)
    {
        if (!HasLabel(row) || finder.HasRoom(row[columns.Name]) || finder.HasRoom(row[columns.Number]))
            return false;

        int?[] ofRoomsOnly = [columns.GlobalId, columns.X, columns.Y, columns.UseOf(row), columns.Exit, columns.Cross];
        return ofRoomsOnly.All(column => !HasValue(row, column));
    }

    private void Skip(UserRow total, int summed)
    {
        if (PeopleIn(total) is null or 0 || summed >= FewestRowsSummed)
        {
            table.Skipped.Note(total, "a total is no room.");
        }
        else
        {
            string doubt =
                summed > 0 ? "the total of just one room" : "a total, though its people are not the sum of other rows";
            table.Skipped.Warn(
                total,
                $"it names no room of the drawing, and was taken for {doubt}. If it is a room, give a point in it "
                    + $"as x and y."
            );
        }
    }

    /// <summary>
    /// How many rooms' people add up to a row's: those since the last total, all above it, or all. Zero if none do.
    /// </summary>
    private int RowsSummedBy(UserRow row, HashSet<UserRow> totals)
    {
        List<UserRow> above = table.Rows[..table.Rows.IndexOf(row)];
        List<UserRow> group = above[(above.FindLastIndex(totals.Contains) + 1)..];
        return new[] { group, above, table.Rows }.Max(CountIfSum);

        int CountIfSum(List<UserRow> rows)
        {
            IEnumerable<UserRow> rooms = rows.Where(other => other != row && !totals.Contains(other));
            double[] counts = [.. rooms.Select(PeopleIn).OfType<double>()];
            return PeopleIn(row) is { } sum && Math.Abs(counts.Sum() - sum) <= Rounding ? counts.Length : 0;
        }
    }

    private double? PeopleIn(UserRow row)
    {
        int? column = columns.PeopleOf(row);
        return HasValue(row, column) ? table.Number(row, column, isCount: true) : null;
    }

    /// <summary>A total's label stands in the first column, whatever that holds in other rows.</summary>
    private static bool HasValue(UserRow row, int? column) =>
        row[column].Length > 0 && !(HasLabel(row) && row[column] == Label(row));
}
