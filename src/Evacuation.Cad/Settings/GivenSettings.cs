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

    private static BadInputException Refusal(Phrase text) => new(ProblemCodes.BadSetting, text);
}
