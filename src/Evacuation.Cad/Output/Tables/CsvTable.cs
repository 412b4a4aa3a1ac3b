using System.Globalization;
using CsvHelper;

namespace Evacuation.Cad.Output;

/// <summary>
/// A table that is written the same way in every locale: commas, decimal points, and UTF-8 with the mark that Excel
/// needs. Scripts depend on the columns, so new ones go at the end.
/// </summary>
/// <param name="Header">The columns' names.</param>
/// <param name="Rows">A field is text, a number, or null for empty.</param>
internal sealed record CsvTable(IEnumerable<string> Header, IEnumerable<object?[]> Rows)
{
    public static CsvTable Of<T>(
        IEnumerable<T> items,
        params IReadOnlyList<(string Name, Func<T, object?> Value)> columns
    ) => new(columns.Select(column => column.Name), items.Select(item => RowOf(item, columns)));

    public void Write(Stream stream)
    {
        using var csv = CsvWriter.Create(stream, new CsvWriterOptions { WriteByteOrderMark = true }, leaveOpen: true);
        foreach (object?[] row in Rows.Prepend([.. Header]))
        {
            foreach (object? field in row)
                csv.WriteField(Format(field));
            csv.EndRecord();
        }
    }

    private static object?[] RowOf<T>(T item, IReadOnlyList<(string Name, Func<T, object?> Value)> columns)
    {
        var row = new object?[columns.Count];
        for (int i = 0; i < row.Length; i++)
            row[i] = columns[i].Value(item);
        return row;
    }

    // A spreadsheet would run text that starts like a formula. Negative numbers must stay numbers, so only text is
    // guarded.
    private static string Format(object? field) =>
        field switch
        {
            string text => text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text,
            double number => (number + 0.0).ToString("0.############", CultureInfo.InvariantCulture),
            _ => Convert.ToString(field, CultureInfo.InvariantCulture) ?? "",
        };
}
