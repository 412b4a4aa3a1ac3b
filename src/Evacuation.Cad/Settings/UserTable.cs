using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using Evacuation.Cad.Files;
using Evacuation.Cad.Import;

namespace Evacuation.Cad.Settings;

/// <summary>A CSV file as a spreadsheet or a schedule saves it: any separator, title rows, empty rows and any letter case.</summary>
internal sealed partial class UserTable
{
    private static readonly int[] CodePages = [1252, 1250, 1251, 932, 936, 949, 950, 1253, 1254, 1257, 850, 10000];

    private readonly char separator;

    private UserTable(char separator, string[] header, List<UserRow> rows) =>
        (this.separator, Header, Rows) = (separator, header, rows);

    /// <summary>The column names, as <see cref="Key"/> gives them.</summary>
    public string[] Header { get; }

    public List<UserRow> Rows { get; }

    /// <summary>Text as it is compared: lower case, with words one space apart and nothing else between them.</summary>
    public static string Key(string text) => string.Join(' ', NameWords.Of(text.ToLowerInvariant()));

    /// <summary>The file's text: one reading if it is Unicode, otherwise one for each common code page, Western first.</summary>
    public static List<string> Readings(string path)
    {
        byte[] bytes = InputFiles.ReadBytes(path);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, ..])
            throw new BadInputException("This is a workbook. Save it as CSV.");
        try
        {
            return [InputFiles.ReadText(path)];
        }
        catch (BadInputException)
        {
            return
            [
                .. CodePages.Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetString(bytes)),
            ];
        }
    }

    /// <summary>Null if no row is a header, under any separator.</summary>
    public static UserTable? Parse(string text, Func<string[], bool> isHeader)
    {
        foreach (char separator in ",;\t|")
        {
            List<UserRow> rows = Split(text, separator);
            int at = rows.FindIndex(row => isHeader(Array.ConvertAll(row.Fields, Key)));
            if (at < 0)
                continue;
            string[] header = Array.ConvertAll(rows[at].Fields, Key);
            if (
                rows.Skip(at + 1)
                    .FirstOrDefault(row => row.Fields.Skip(header.Length).Any(field => field.Length > 0)) is
                { } wide
            )
            {
                throw wide.Fault(
                    $"it has more fields than the header. Put quotes round a value that holds a '{separator}'."
                );
            }

            return new UserTable(
                separator,
                header,
                [.. rows.Skip(at + 1).Where(row => !Array.ConvertAll(row.Fields, Key).SequenceEqual(header))]
            );
        }

        return null;
    }

    /// <summary>The column with the first of these names that the table has; -1 if none.</summary>
    public int Column(params string[] names) =>
        names.Select(name => Array.IndexOf(Header, name)).FirstOrDefault(column => column >= 0, -1);

    /// <summary>Null for an empty field. A mark before exactly three digits is refused where it could mark thousands or decimals.</summary>
    public double? Number(UserRow row, int column, bool isCount = false)
    {
        string text = string.Concat(
            row[column].Replace('\u2212', '-').Where(c => !char.IsWhiteSpace(c) && c is not ('\'' or '\u2019'))
        );
        if (text.Length == 0)
            return null;
        if (
            ThreeDigits().IsMatch(text)
            && (isCount || text.Contains(',', StringComparison.Ordinal) == (separator == ','))
        )
        {
            throw row.Fault(
                $"'{row[column]}' could be read with thousands or with decimals. Write it without a thousands mark, or with more or fewer decimals."
            );
        }

        int mark = text.LastIndexOfAny(['.', ',']);
        string plain =
            mark < 0
                ? text
                : string.Concat(text[..mark].Where(c => c is not ('.' or ',')))
                    + (text.IndexOf(text[mark], StringComparison.Ordinal) < mark ? "" : ".")
                    + text[(mark + 1)..];
        return
            double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && Math.Abs(number) < 1e15
            ? number
            : throw row.Fault($"'{row[column]}' is not a number.");
    }

    private static List<UserRow> Split(string text, char separator)
    {
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = separator != '\t',
            FieldCountMismatch = CsvFieldCountHandling.Allow,
            MalformedData = CsvMalformedDataHandling.Recover,
        };
        using var csv = CsvReader.FromText(text.ReplaceLineEndings("\n"), options);
        var rows = new List<UserRow>();
        for (int number = 1; csv.Read(); number++)
        {
            string[] fields = [.. Enumerable.Range(0, csv.FieldCount).Select(field => csv.GetString(field).Trim())];
            if (fields.Any(field => field.Length > 0) && !fields[0].StartsWith("# ", StringComparison.Ordinal))
                rows.Add(new UserRow(number, fields));
        }

        return rows;
    }

    [GeneratedRegex("^-?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex ThreeDigits();
}

/// <summary>A row of a <see cref="UserTable"/>, numbered as a spreadsheet shows it.</summary>
internal sealed record UserRow(int Number, string[] Fields)
{
    public string this[int column] => (uint)column < Fields.Length ? Fields[column] : "";

    public BadInputException Fault(string cause) => new(Invariant($"Row {Number}: {cause}"));
}
