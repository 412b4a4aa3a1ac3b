using System.Text.RegularExpressions;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Settings;

/// <summary>
/// The lines of a building file under one heading, or before the first. It remembers where each stood, so that a fault
/// that shows only later still names its line.
/// </summary>
/// <param name="kind">One of the constants.</param>
/// <param name="name">What its heading calls it.</param>
/// <param name="start">The number of its heading's line.</param>
internal sealed partial class BuildingSection(string kind, string name, int start)
{
    public const string Top = "building";
    public const string Storey = "storey";
    public const string Stair = "stair";

    /// <summary>The keys of each kind of section, apart from the settings, and what their values look like.</summary>
    private static readonly Dictionary<string, (string Key, string Form)[]> Keys = new()
    {
        [Top] = [("format", "1"), ("name", "NAME"), ("storey-height", "METRES")],
        [Storey] = [("drawing", "FILE"), ("elevation", "METRES"), ("origin", "X,Y"), ("turn", "DEGREES")],
        [Stair] = [("from", "STOREY"), ("to", "STOREY"), ("at", "X,Y"), ("head", "X,Y"), ("width", "METRES")],
    };

    private readonly Dictionary<string, (string Value, int Line)> values = [];

    public string Kind => kind;
    public string Name => name;

    /// <summary>Null if it has none.</summary>
    public GivenSettings? Settings { get; private set; }

    public static BuildingSection Headed(string line, int number)
    {
        Match heading = Heading().Match(line);
        string kind = heading.Groups["kind"].Value.ToLowerInvariant();
        if (kind is not (Storey or Stair))
            throw IniLine.Refusal($"there is no section '{line}'. Write [storey NAME] or [stair NAME].");

        string name = IniLine.Unquoted(heading.Groups["name"].Value).Trim();
        return name.Length > 0
            ? new BuildingSection(kind, name, number)
            : throw IniLine.Refusal($"this {kind} has no name. Write [{kind} NAME].");
    }

    public bool IsCalled(string other) => name.Equals(other.Trim(), StringComparison.OrdinalIgnoreCase);

    /// <param name="line">A key of this section, or a setting.</param>
    /// <param name="number">The line's number.</param>
    /// <param name="file">The path of the file, from which the paths in settings start.</param>
    public void Add(IniLine line, int number, string file)
    {
        if (FormOf(kind, line.Name) is { } form)
        {
            if (!values.TryAdd(line.Name, (line.RequireValue(form), number)))
                throw IniLine.Refusal($"'{line.Name}' is set twice. Remove one.");
            return;
        }

        if (kind == Stair || KnownSettings.Find(line.Name) is not { } setting)
            throw IniLine.Refusal(UnknownKey(line.Name));

        Settings ??= new GivenSettings(key => $"'{key}'");
        Settings.Add(setting, line.ValueFor(setting, file));
    }

    public string? Text(string key) => values.TryGetValue(key, out var given) ? given.Value : null;

    public string RequiredText(string key) =>
        Text(key) ?? throw FaultAt(key, $"the {kind} '{name}' has no '{key}'. Add {key} = {FormOf(kind, key)}.");

    public T Required<T>(string key, Func<string, T> parse)
    {
        try
        {
            return parse(RequiredText(key));
        }
        catch (FormatException fault)
        {
            throw FaultAt(key, $"'{key}' {fault.Message}");
        }
    }

    public T? Optional<T>(string key, Func<string, T> parse)
        where T : struct => values.ContainsKey(key) ? Required(key, parse) : null;

    /// <summary>A fault at the line of a key, or at the heading if the key is missing.</summary>
    public BadInputException FaultAt(string key, Phrase text) =>
        IniLine.Refusal($"Line {(values.TryGetValue(key, out var given) ? given.Line : start)}: {text}");

    private static string? FormOf(string kind, string key) => Array.Find(Keys[kind], known => known.Key == key).Form;

    // The name may hold brackets itself, so it ends at the first after which there is only a comment.
    [GeneratedRegex(@"^\[\s*(?<kind>\w+)[\s:]*(?<name>.*?)\s*\]\s*([#;].*)?$")]
    private static partial Regex Heading();

    private Phrase UnknownKey(string key)
    {
        string? home = Keys.Keys.FirstOrDefault(other => FormOf(other, key) is not null);
        if (home == Top)
            return $"'{key}' is for the whole building. Move it above the first section.";
        if (home is not null)
            return $"'{key}' is for a {home}. Move it under a line [{home} NAME].";

        string own = string.Join(", ", Keys[kind].Select(known => known.Key));
        string settings = kind == Stair ? "" : $", and the settings {KnownSettings.Names}";
        return $"a {kind} has no '{key}'. It has {own}{settings}.";
    }
}
