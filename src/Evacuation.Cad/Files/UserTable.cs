using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace Evacuation.Cad.Files;

/// <summary>
/// A CSV file as a spreadsheet or a schedule saves it: any separator, title rows, empty rows and any letter case.
/// </summary>
internal sealed partial class UserTable
{
    private const string Separators = ",;\t|";
    private const char MinusSign = '\u2212';
    private const double LargestNumber = 1e15;
    private static readonly int[] CodePages = [1252, 1250, 1251, 932, 936, 949, 950, 1253, 1254, 1257, 850, 10000];

    private readonly char separator;
    private readonly string[] header;

    private UserTable(char separator, string[] header, List<UserRow> rows)
    {
        this.separator = separator;
        this.header = header;
        Rows = rows;
    }

    public List<UserRow> Rows { get; }

    /// <summary>
    /// The file's text: one reading if it is Unicode, otherwise one for each common code page, Western first.
    /// </summary>
    public static List<string> Readings(string path)
    {
        byte[] bytes = InputFiles.ReadBytes(path);
        bool isZipped = bytes is [(byte)'P', (byte)'K', 3, 4, ..];
        bool isOldOfficeFile = bytes is [0xD0, 0xCF, ..];
        if (isZipped || isOldOfficeFile)
            throw new BadInputException(ProblemCodes.BadFile, $"This is a workbook. Save it as CSV.");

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
    /// <param name="text">The file's text.</param>
    /// <param name="isHeader">Gets each row's <see cref="UserRow.Keys"/>.</param>
    public static UserTable? Parse(string text, Func<string[], bool> isHeader)
    {
        foreach (char separator in Separators)
        {
            List<UserRow> rows = Split(text, separator);
            int at = rows.FindIndex(row => isHeader(row.Keys));
            if (at < 0)
                continue;

            string[] header = rows[at].Keys;
            List<UserRow> body = rows[(at + 1)..];
            if (body.Find(row => row.Fields.Skip(header.Length).Any(field => field.Length > 0)) is { } wide)
            {
                throw wide.Fault(
                    $"it has more fields than the header. Put quotes round a value that holds a '{separator}'."
                );
            }

            // A schedule repeats its header on every page.
            body.RemoveAll(row => row.Keys.SequenceEqual(header));
            return new UserTable(separator, header, body);
        }

        return null;
    }

    /// <summary>The column with the first of these names that the table has; null if none.</summary>
    public int? Column(params string[] names) =>
        names.FirstOrDefault(header.Contains) is { } name ? Array.IndexOf(header, name) : null;

    /// <summary>
    /// Null for an empty field. A mark before exactly three digits is refused where it could mark thousands or
    /// decimals.
    /// </summary>
    public double? Number(UserRow row, int? column, bool isCount = false)
    {
        string text = string.Concat(row[column].Replace(MinusSign, '-').Where(mark => !OnlyGroupsDigits(mark)));
        if (text.Length == 0)
            return null;

        // Files with commas between fields have decimal points, and the others mostly have decimal commas.
        bool hasUnusualMark = text.Contains(',', StringComparison.Ordinal) == (separator == ',');
        if (ThreeDigitsAfterMark().IsMatch(text) && (isCount || hasUnusualMark))
        {
            throw row.Fault(
                $"'{row[column]}' could be read with thousands or with decimals. "
                    + $"Write it without a thousands mark, or with more or fewer decimals."
            );
        }

        bool isNumber = double.TryParse(
            WithDecimalPoint(text),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double number
        );
        return isNumber && Math.Abs(number) < LargestNumber
            ? number
            : throw row.Fault($"'{row[column]}' is not a number.");
    }

    private static bool OnlyGroupsDigits(char mark) => char.IsWhiteSpace(mark) || mark is '\'' or '\u2019';

    /// <summary>The last point or comma marks the decimals, unless the same mark stands before it too.</summary>
    private static string WithDecimalPoint(string text)
    {
        int last = text.LastIndexOfAny(['.', ',']);
        if (last < 0)
            return text;

        bool marksThousands = text.IndexOf(text[last], StringComparison.Ordinal) < last;
        string whole = string.Concat(text[..last].Where(mark => mark is not ('.' or ',')));
        return whole + (marksThousands ? "" : ".") + text[(last + 1)..];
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
            bool isEmpty = fields.All(field => field.Length == 0);
            if (!isEmpty && !fields[0].StartsWith("# ", StringComparison.Ordinal))
                rows.Add(new UserRow(number, fields));
        }

        return rows;
    }

    [GeneratedRegex("^-?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex ThreeDigitsAfterMark();
}
