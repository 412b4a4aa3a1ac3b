using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Settings;

/// <summary>
/// Reads the settings files beside a drawing: lines of <c>name = value</c>, with the names of the options.
/// </summary>
internal static class SettingsFile
{
    /// <summary>The version of the format, which a file may state.</summary>
    public const int Format = 1;
    public const string FolderWideName = "evac.ini";

    private static readonly char[] OpeningQuotes = ['"', '\u201C', '\u201E'];
    private static readonly char[] ClosingQuotes = ['"', '\u201D', '\u201C'];

    public static string PathFor(string drawing) => Path.ChangeExtension(drawing, ".evac.ini");

    /// <summary>The folder's settings, and over them the drawing's own.</summary>
    public static PlanSettings LoadBeside(string drawing)
    {
        string[] paths = [Path.Combine(FolderOf(drawing), FolderWideName), PathFor(drawing)];
        return paths.Where(File.Exists).Aggregate(new PlanSettings(), Load);
    }

    public static PlanSettings Apply(PlanSettings settings, string text)
    {
        var given = new GivenSettings(name => $"'{name}'");
        string[] lines = text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries);
        for (int i = 0; i < lines.Length; i++)
        {
            if (lines[i] is [] or ['#' or ';', ..])
                continue;

            try
            {
                AddLine(lines[i], given);
            }
            catch (BadInputException fault)
            {
                throw fault.Within($"Line {i + 1}:");
            }
        }

        return given.Over(settings);
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(path) ?? "";

    private static PlanSettings Load(PlanSettings before, string path)
    {
        PlanSettings settings;
        try
        {
            settings = Apply(before, InputFiles.ReadText(path));
        }
        catch (BadInputException fault)
        {
            throw fault.Within($"In the settings file '{path}':");
        }

        // A path in a settings file starts from that file's folder.
        if (settings.RoomsFile is { } rooms && rooms != before.RoomsFile)
            settings = settings with { RoomsFile = FromFolder(rooms) };
        if (settings.CodeFile is { } code && code != before.Code)
            settings = settings with { Code = FromFolder(code) };
        return settings;

        string FromFolder(string name) => Path.Combine(FolderOf(path), name.Replace('\\', '/'));
    }

    /// <summary>An option pasted as it stands, dashes and all, is taken too.</summary>
    private static void AddLine(string line, GivenSettings given)
    {
        line = line.TrimStart('-');
        int end = line.TakeWhile(mark => mark is not ('=' or ':') && !char.IsWhiteSpace(mark)).Count();
        string name = line[..end].ToLowerInvariant().Replace('_', '-');
        string value = Value(line[end..].TrimStart());
        if (name == "format")
        {
            if (value != Invariant($"{Format}"))
                throw Refusal($"this file has format '{value}', and this release reads format {Format}. Update evac.");
            return;
        }

        Setting setting = KnownSettings.Find(name)
            ?? throw Refusal($"there is no setting '{name}'. The settings are {KnownSettings.Names}.");
        if (value.Length == 0 && !setting.IsSwitch)
            throw Refusal($"'{name}' has no value. Write {name} = {setting.Form}.");
        given.Add(setting, value.Length == 0 ? SettingValues.On : value);
    }

    /// <summary>
    /// A comment starts at a # after a space. Quotes protect one, and no layer name can hold a quote.
    /// </summary>
    private static string Value(string rest)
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

    private static BadInputException Refusal(Phrase text) => new(ProblemCodes.BadSetting, text);
}
