using Evacuation.Cad.Files;

namespace Evacuation.Cad.Settings;

/// <summary>Reads the settings files beside a drawing: lines of <c>name = value</c>, with the names of the options.</summary>
internal static class SettingsFile
{
    /// <summary>The version of the format, which a file may state.</summary>
    public const int Format = 1;

    public const string FolderWideName = "evac.ini";

    public static string PathFor(string drawing) => Path.ChangeExtension(drawing, ".evac.ini");

    /// <summary>The files that exist for a drawing: the folder's, then its own, which wins.</summary>
    public static IEnumerable<string> Beside(string drawing) =>
        new[] { Path.Combine(Path.GetDirectoryName(drawing) ?? "", FolderWideName), PathFor(drawing) }.Where(
            File.Exists
        );

    public static PlanSettings Load(IEnumerable<string> paths)
    {
        var settings = new PlanSettings();
        foreach (string path in paths)
        {
            try
            {
                PlanSettings before = settings;
                settings = Apply(settings, InputFiles.ReadText(path));

                // A path in a settings file starts from that file's folder.
                if (settings.RoomsFile != before.RoomsFile)
                    settings = settings with { RoomsFile = FromFolder(settings.RoomsFile!) };
                if (settings.Code != before.Code && !Assessment.CodeTable.IsBuiltIn(settings.Code!))
                    settings = settings with { Code = FromFolder(settings.Code!) };

                string FromFolder(string name) =>
                    Path.Combine(Path.GetDirectoryName(path) ?? "", name.Replace('\\', '/'));
            }
            catch (BadInputException fault)
            {
                throw new BadInputException($"In the settings file '{path}': {fault.Message}", fault);
            }
        }

        return settings;
    }

    public static PlanSettings Apply(PlanSettings settings, string text)
    {
        var values = new Dictionary<Setting, List<string>>();
        foreach (
            var (line, number) in text.ReplaceLineEndings("\n")
                .Split('\n', StringSplitOptions.TrimEntries)
                .Select((line, i) => (line, i + 1))
        )
        {
            if (line is [] or ['#' or ';', ..])
                continue;
            try
            {
                if (Read(line) is not var (setting, value))
                    continue;
                if (!values.TryAdd(setting, [value]))
                {
                    values[setting]
                        .Add(
                            setting.Repeats
                                ? value
                                : throw new FormatException($"'{setting.Name}' is set twice. Remove one.")
                        );
                }

                Setting.RefuseRivals(values.Keys);
                settings = ApplyOne(settings, setting, values[setting]);
            }
            catch (FormatException fault)
            {
                throw new BadInputException(Invariant($"Line {number}: {fault.Message}"), fault);
            }
        }

        return settings;
    }

    private static PlanSettings ApplyOne(PlanSettings settings, Setting setting, List<string> values)
    {
        try
        {
            return setting.Apply(settings, [.. values]);
        }
        catch (FormatException fault)
        {
            throw new FormatException($"'{setting.Name}' {fault.Message}", fault);
        }
    }

    /// <summary>Null for the line that states the format. An option pasted as it stands, dashes and all, is taken too.</summary>
    private static (Setting Setting, string Value)? Read(string line)
    {
        line = line.TrimStart('-');
        int end = line.TakeWhile(c => c is not ('=' or ':') && !char.IsWhiteSpace(c)).Count();
        string name = line[..end].ToLowerInvariant().Replace('_', '-'),
            value = Value(line[end..].TrimStart());
        if (name == "format")
        {
            return value == Invariant($"{Format}")
                ? null
                : throw new FormatException(
                    Invariant($"this file has format '{value}', and this release reads format {Format}. Update evac.")
                );
        }

        Setting setting = Setting.All.FirstOrDefault(setting => setting.Name == name)
            ?? throw new FormatException(
                $"there is no setting '{name}'. The settings are {string.Join(", ", Setting.All.Select(setting => setting.Name))}."
            );
        return value.Length > 0 ? (setting, value)
            : setting.Form == Setting.Switch ? (setting, "yes")
            : throw new FormatException($"'{name}' has no value. Write {name} = {setting.Form}.");
    }

    /// <summary>A comment starts at a # after a space. Quotes protect one, and no layer name can hold a quote.</summary>
    private static string Value(string rest)
    {
        rest = rest is ['=' or ':', ..] ? rest[1..].TrimStart() : rest;
        if (
            rest is ['"' or '\u201C' or '\u201E', ..]
            && rest.IndexOfAny(['"', '\u201D', '\u201C'], 1) is > 0 and var close
        )
        {
            return rest[1..close];
        }

        int comment = Enumerable
            .Range(1, Math.Max(0, rest.Length - 1))
            .FirstOrDefault(i => rest[i] == '#' && char.IsWhiteSpace(rest[i - 1]), rest.Length);
        return rest[..comment].TrimEnd();
    }
}
