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
    private readonly UserRow headerRow;
    private readonly string[] header;

    private UserTable(char separator, UserRow headerRow)
    {
        this.separator = separator;
        this.headerRow = headerRow;
        header = headerRow.Keys;
    }

    public char Separator => separator;
    public UserRow Header => headerRow;

    /// <summary>Those that hold data.</summary>
    public List<UserRow> Rows { get; } = [];

    /// <summary>The other rows. Whoever reads the table adds what they do not use.</summary>
    public SkippedParts Skipped { get; } = new();

    /// <summary>
    /// The file's text: one reading if it is Unicode, otherwise one for each common code page, Western first.
    /// </summary>
    public static List<string> Readings(byte[] bytes)
    {
        bool isZipped = bytes is [(byte)'P', (byte)'K', 3, 4, ..];
        bool isOldOfficeFile = bytes is [0xD0, 0xCF, ..];
        if (isZipped || isOldOfficeFile)
            throw new BadInputException(ProblemCodes.BadFile, $"This is a workbook. Save it as CSV.");

        try
        {
            return [InputFiles.TextOf(bytes)];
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
            if (rows.Find(row => !row.IsComment && isHeader(row.Keys)) is not { } headerRow)
                continue;

            var table = new UserTable(separator, headerRow);
            foreach (UserRow row in rows.Where(row => row != headerRow))
                table.Add(row);
            return table;
        }

        return null;
    }

    /// <summary>The column with the first of these names that the table has; null if none.</summary>
    public int? Column(params string[] names) =>
        names.FirstOrDefault(header.Contains) is { } name ? Array.IndexOf(header, name) : null;

    /// <summary>The columns that hold something, other than those given.</summary>
    public IEnumerable<int> ColumnsOtherThan(params int?[] used) =>
        Enumerable
            .Range(0, header.Length)
            .Where(column => !used.Contains(column) && Rows.Exists(row => row[column].Length > 0));

    /// <summary>A column's heading, as it is compared.</summary>
    public string KeyOf(int column) => header[column];

    /// <summary>How messages name a column: by its heading, or by its number if that does not tell it.</summary>
    public string NameOf(int column)
    {
        bool isTelling = header[column].Length > 0 && Column(header[column]) == column;
        return isTelling ? $"'{headerRow[column]}'" : Invariant($"{column + 1}");
    }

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

    private void Add(UserRow row)
    {
        if (row.IsComment)
            Skipped.AddUnread(row, "a row that starts with # is a comment.");
        else if (row.Number < headerRow.Number)
            Skipped.AddUnread(row, "what stands above the header is taken for a title.");
        else if (row.Keys.SequenceEqual(header))
            Skipped.Note(row, "the header is repeated there.");
        else
            AddData(row);
    }

    private void AddData(UserRow row)
    {
        if (row.Fields.Skip(header.Length).Any(field => field.Length > 0))
        {
            throw row.Fault(
                $"it has more fields than the header. Put quotes round a value that holds a '{separator}'."
            );
        }

        // A quote that is never closed takes in the rows below it.
        IEnumerable<string> laterLines = row.Fields.SelectMany(field => field.Split('\n').Skip(1));
        if (laterLines.FirstOrDefault(LooksLikeRow) is { } swallowed)
        {
            throw row.Fault(
                $"a value in quotes runs on into the line '{swallowed}'. Close the quote, or put the value on one line."
            );
        }

        Rows.Add(row);
    }

    private bool LooksLikeRow(string line) =>
        line.Split(separator) is { Length: > 1 } fields && fields.Any(UserRow.IsFigure);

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
            if (fields.Any(field => field.Length > 0))
                rows.Add(new UserRow(number, fields));
        }

        return rows;
    }

    [GeneratedRegex("^-?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex ThreeDigitsAfterMark();
}
