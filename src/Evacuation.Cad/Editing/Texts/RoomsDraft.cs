using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Evacuation.Cad.Files;
using Evacuation.Cad.People;

namespace Evacuation.Cad.Editing;

/// <summary>
/// The columns of a rooms file that the editor writes. In lower case, each is the heading of a new one.
/// </summary>
internal enum RoomField
{
    Room,
    Storey,
    Guid,
    X,
    Y,
    People,
    Use,
    Exit,
    Cross,
}

/// <summary>
/// Changes fields of a rooms file. A CSV writer would lay every row out anew, so the file is only cut at its
/// separators, and all that is not changed keeps its bytes.
/// </summary>
internal sealed class RoomsDraft
{
    private readonly TextDraft file;
    private readonly UserTable table;
    private readonly RoomColumns known;
    private readonly Dictionary<RoomField, int?> columns;

    /// <summary>Each row's fields as they are written, with their quotes. Null once the row is removed.</summary>
    private readonly List<List<string>?> rows;

    /// <exception cref="BadInputException">It is no rooms file.</exception>
    public RoomsDraft(byte[] content, bool isOfModel)
    {
        file = new TextDraft(content);
        table = RoomsFile.TableOf(file.Text);
        known = new RoomColumns(table, isOfModel);
        rows = [.. Split(file.Text.ReplaceLineEndings("\n"), table.Separator)];
        columns = new()
        {
            [RoomField.Room] = known.Name,
            [RoomField.Storey] = known.Storey,
            [RoomField.Guid] = known.GlobalId,
            [RoomField.X] = known.X,
            [RoomField.Y] = known.Y,
            [RoomField.People] = known.People,
            [RoomField.Use] = known.Use,
            [RoomField.Exit] = known.Exit,
            [RoomField.Cross] = known.Cross,
        };
    }

    /// <summary>A file without rows. Excel needs the mark to take it as UTF-8.</summary>
    public static byte[] Blank(bool isOfModel) =>
        Encoding.UTF8.GetBytes(isOfModel ? "\uFEFFstorey,room,guid,people,use\n" : "\uFEFFroom,x,y,people,use\n");

    public byte[] Bytes =>
        file.Holding(
            string.Concat(rows.OfType<List<string>>().Select(row => string.Join(table.Separator, row) + "\n"))
                .ReplaceLineEndings(file.NewLine)
        );

    /// <summary>Whether anything but the header and the comments is left.</summary>
    public bool HasRows => RoomsFile.TableOf(new TextDraft(Bytes).Text).Rows.Count > 0;

    /// <summary>The rows that send a room to an exit, by their numbers.</summary>
    public IEnumerable<int> RowsFor(string exit) =>
        table
            .Rows.Where(row => row[known.Exit].Equals(exit, StringComparison.OrdinalIgnoreCase))
            .Select(row => row.Number);

    /// <summary>What a row said of its use when the file was read.</summary>
    public string UseOf(UserRow row) => row[known.UseOf(row)];

    /// <summary>Adds an empty row or a copy of one, and returns its number.</summary>
    public int Add(int? like = null)
    {
        rows.Add(like is { } number ? [.. rows[number - 1]!] : [.. table.Header.Fields.Select(_ => "")]);
        return rows.Count;
    }

    public void Remove(int row) => rows[row - 1] = null;

    /// <summary>The name is only for the reader, so it is left out where it could be taken for anything else.</summary>
    public void SetName(int row, string name)
    {
        if (name.Length > 0 && char.IsLetterOrDigit(name[0]) && file.CanHold(name))
            Set(row, RoomField.Room, name);
    }

    /// <summary>Files with commas between their fields have decimal points, and the others decimal commas.</summary>
    public void Set(int row, RoomField field, double number)
    {
        string text = number.ToString("0.############", CultureInfo.InvariantCulture);
        Set(row, field, table.Separator == ',' ? text : text.Replace('.', ','));
    }

    public void Set(int row, RoomField field, string text)
    {
        if (text.Length > 0)
            columns[field] ??= AddColumn(field.ToString().ToLowerInvariant());
        Put(rows[row - 1]!, columns[field], Quoted(file.Checked(text)));
    }

    public void ClearPeople(int row)
    {
        foreach (int? column in new[] { columns[RoomField.People], columns[RoomField.Use], known.Either })
            Put(rows[row - 1]!, column, "");
    }

    private static IEnumerable<List<string>> Split(string text, char separator)
    {
        string mark = Regex.Escape($"{separator}");
        string field = $"(?<field>(?: *\"(?:[^\"]|\"\")*\")?[^{mark}\\n]*)";
        return Regex
            .Matches(text, $"(?!\\z){field}(?:{mark}{field})*(?:\\n|\\z)")
            .Select(row => row.Groups["field"].Captures.Select(capture => capture.Value).ToList());
    }

    private static void Put(List<string> row, int? column, string text)
    {
        if (column is not { } place || (place >= row.Count && text.Length == 0))
            return;

        while (row.Count <= place)
            row.Add("");
        row[place] = text;
    }

    /// <summary>A header that is repeated on every page gets it too, and is then still known as one.</summary>
    private int AddColumn(string heading)
    {
        List<string> header = [.. rows[table.Header.Number - 1]!];
        foreach (List<string> row in rows.OfType<List<string>>().Where(header.SequenceEqual))
            row.Add(heading);
        return header.Count;
    }

    private string Quoted(string text) =>
        text.AsSpan().ContainsAny(table.Separator, '"')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
}
