using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Settings;

/// <summary>A line of <c>name = value</c>, as settings files and building files have them.</summary>
/// <param name="Name">In lower case, with hyphens.</param>
/// <param name="Value">Without quotes or a comment. It may be empty.</param>
internal sealed record IniLine(string Name, string Value)
{
    private static readonly char[] OpeningQuotes = ['"', '\u201C', '\u201E'];
    private static readonly char[] ClosingQuotes = ['"', '\u201D', '\u201C'];

    /// <summary>Hands over each line that is no comment, with its number, and adds that number to a fault.</summary>
    public static void ReadEach(string text, Action<string, int> read)
    {
        string[] lines = text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);
        for (int i = 0; i < lines.Length; i++)
        {
            if (lines[i] is [] or ['#' or ';', ..])
                continue;

            try
            {
                read(lines[i], i + 1);
            }
            catch (BadInputException fault)
            {
                throw fault.Within($"Line {i + 1}:");
            }
        }
    }

    /// <summary>An option pasted as it stands, dashes and all, is taken too.</summary>
    public static IniLine Parse(string line)
    {
        line = line.TrimStart('-');
        int end = line.TakeWhile(mark => mark is not ('=' or ':') && !char.IsWhiteSpace(mark)).Count();
        return new IniLine(line[..end].ToLowerInvariant().Replace('_', '-'), ValueOf(line[end..].TrimStart()));
    }

    public static string Unquoted(string text) =>
        text is [var first, .. var inner, var last] && OpeningQuotes.Contains(first) && ClosingQuotes.Contains(last)
            ? inner
            : text;

    /// <summary>A value as it is written, on one line and in quotes if it would be misread without them.</summary>
    public static string Quoted(string value)
    {
        string text = value.ReplaceLineEndings(" ");
        bool needsQuotes = text.Contains('#', StringComparison.Ordinal) || text != text.Trim();
        return needsQuotes ? $"\"{text}\"" : text;
    }

    /// <summary>A path in a file starts from that file's folder, and may be written as on Windows.</summary>
    public static string PathFrom(string file, string path) =>
        Path.Combine(Path.GetDirectoryName(file) ?? "", path.Replace('\\', '/'));

    public static BadInputException Refusal(Phrase text) => new(ProblemCodes.BadSetting, text);

    /// <summary>Refuses a <c>format</c> line that states another version.</summary>
    public void RequireFormat(int format)
    {
        if (Value != Invariant($"{format}"))
            throw Refusal($"this file has format '{Value}', and this release reads format {format}. Update evac.");
    }

    /// <summary>The value for a setting. A switch with none is on.</summary>
    /// <param name="setting">The setting.</param>
    /// <param name="file">The path of the file, from which a path in it starts.</param>
    public string ValueFor(Setting setting, string file)
    {
        string value = Value.Length == 0 && setting.IsSwitch ? SettingValues.On : RequireValue(setting.Form);
        return setting.IsPath(value) ? PathFrom(file, value) : value;
    }

    /// <param name="form">What the value should look like.</param>
    public string RequireValue(string form) =>
        Value.Length > 0 ? Value : throw Refusal($"'{Name}' has no value. Write {Name} = {form}.");

    /// <summary>
    /// A comment starts at a # after a space. Quotes protect one, and no layer name can hold a quote.
    /// </summary>
    private static string ValueOf(string rest)
    {
        if (rest is ['=' or ':', ..])
            rest = rest[1..].TrimStart();

        if (rest.Length > 0 && OpeningQuotes.Contains(rest[0]))
        {
            int close = rest.IndexOfAny(ClosingQuotes, 1);
            if (close > 0)
            {
                string after = rest[(close + 1)..].Trim();
                return after is [] or ['#' or ';', ..]
                    ? rest[1..close]
                    : throw Refusal($"'{after}' follows the closing quote. Give each value a line of its own.");
            }
        }

        for (int i = 1; i < rest.Length; i++)
        {
            if (rest[i] == '#' && char.IsWhiteSpace(rest[i - 1]))
                return rest[..i].TrimEnd();
        }

        return rest.TrimEnd();
    }
}
