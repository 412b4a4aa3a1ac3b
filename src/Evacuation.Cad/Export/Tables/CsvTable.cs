using System.Globalization;
using CsvHelper;

namespace Evacuation.Cad.Export;

/// <summary>Writes CSV the same way in every locale: commas, decimal points, and UTF-8 with the mark that Excel needs.</summary>
internal static class CsvTable
{
    /// <summary>A field is text, a number, or null for empty.</summary>
    public static void Write(Stream stream, IEnumerable<string> header, IEnumerable<object?[]> rows)
    {
        using var csv = CsvWriter.Create(stream, new CsvWriterOptions { WriteByteOrderMark = true }, leaveOpen: true);
        foreach (object?[] row in rows.Prepend([.. header]))
        {
            foreach (object? field in row)
                csv.WriteField(Format(field));
            csv.EndRecord();
        }
    }

    // A spreadsheet would run text that starts like a formula. Negative numbers must stay numbers, so only text is guarded.
    private static string Format(object? field) =>
        field switch
        {
            string text => text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text,
            double number => (number + 0.0).ToString("0.############", CultureInfo.InvariantCulture),
            _ => Convert.ToString(field, CultureInfo.InvariantCulture) ?? "",
        };
}
