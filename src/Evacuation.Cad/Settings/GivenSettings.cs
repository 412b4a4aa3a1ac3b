using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Settings;

/// <summary>
/// The settings from one source: a command line, a settings file, a Cake script or a host. All are held to the same
/// rules here. A later source replaces an earlier one's settings, one by one.
/// </summary>
/// <param name="mention">How the source's user would name a setting, to open a message with.</param>
internal sealed class GivenSettings(Func<string, Phrase> mention)
{
    private readonly Dictionary<Setting, List<string>> values = [];

    /// <summary>Settings by name, as a script or a program gives them.</summary>
    /// <exception cref="BadInputException">A name or a value is wrong.</exception>
    public static GivenSettings ByName(IEnumerable<KeyValuePair<string, string>> pairs)
    {
        var given = new GivenSettings(name => $"The setting '{name}'");
        foreach (var (name, value) in pairs)
        {
            Setting setting = KnownSettings.Find(name)
                ?? throw Refusal($"There is no setting '{name}'. The settings are {KnownSettings.Names}.");
            given.Add(setting, value);
        }

        return given;
    }

    /// <summary>Several sources as one, in which each replaces the settings of those before it.</summary>
    public static GivenSettings Layered(params GivenSettings?[] sources)
    {
        var all = new GivenSettings(name => $"'{name}'");
        foreach (var (setting, texts) in sources.OfType<GivenSettings>().SelectMany(source => source.values))
        {
            // Either says how many people there are.
            if (setting.Name is "people" or "occupancy")
                all = all.Without(["people", "occupancy"]);
            all.values[setting] = setting.Accumulates
                ? [.. all.values.GetValueOrDefault(setting, []), .. texts]
                : texts;
        }

        return all;
    }

    /// <summary>Each as a line of a settings file has it.</summary>
    public IEnumerable<(string Name, string Value)> Lines =>
        KnownSettings
            .All.Where(values.ContainsKey)
            .SelectMany(setting => values[setting], (setting, text) => (setting.Name, text));

    public GivenSettings Only(IReadOnlyCollection<string> names) => Where(names.Contains);

    public GivenSettings Without(IReadOnlyCollection<string> names) => Where(name => !names.Contains(name));

    public override string ToString() => string.Join('\n', Lines.Select(line => $"{line.Name} = {line.Value}"));

    public bool Has(string name) => values.Keys.Any(setting => setting.Name == name);

    /// <exception cref="BadInputException">The value is wrong, or conflicts with one given before.</exception>
    public void Add(Setting setting, string value)
    {
        if (!setting.Repeats && values.ContainsKey(setting))
            throw Refusal($"{mention(setting.Name)} is set twice. Remove one.");

        values.TryAdd(setting, []);
        values[setting].Add(value);
        if (Has("occupancy") && Has("people"))
            throw Refusal($"'occupancy' and 'people' both say how many people there are. Give one.");

        try
        {
            // Trying it now reports a bad value at its own line, and before any drawing is read.
            setting.Apply(new PlanSettings(), [value]);
        }
        catch (FormatException fault)
        {
            throw new BadInputException(ProblemCodes.BadSetting, $"{mention(setting.Name)} {fault.Message}", fault);
        }
    }

    public PlanSettings Over(PlanSettings settings)
    {
        foreach (var (setting, texts) in values)
            settings = setting.Apply(settings, [.. texts]);
        return settings;
    }

    /// <summary>These, over the settings files beside a drawing.</summary>
    public PlanSettings ForDrawing(string path) => Over(SettingsFile.LoadBeside(path));

    private GivenSettings Where(Func<string, bool> isWanted)
    {
        var some = new GivenSettings(mention);
        foreach (var (setting, texts) in values.Where(pair => isWanted(pair.Key.Name)))
            some.values[setting] = texts;
        return some;
    }

    private static BadInputException Refusal(Phrase text) => new(ProblemCodes.BadSetting, text);
}
