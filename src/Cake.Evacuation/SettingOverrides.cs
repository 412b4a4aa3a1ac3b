using Evacuation.Cad;
using Evacuation.Cad.Settings;

namespace Cake.Evacuation;

/// <summary>Lays a script's settings over those in each drawing's settings files.</summary>
internal static class SettingOverrides
{
    /// <summary>Checks them at once, and returns what gives each drawing its settings.</summary>
    public static Func<string, PlanSettings> Read(IEnumerable<(string Name, string Value)> options)
    {
        (Setting Setting, string[] Values)[] given =
        [
            .. options
                .GroupBy(option => Find(option.Name), option => option.Value)
                .Select(group => (group.Key, group.ToArray())),
        ];
        _ = given.Aggregate(new PlanSettings(), Apply);
        return drawing => given.Aggregate(SettingsFile.Load(SettingsFile.Beside(drawing)), Apply);
    }

    private static Setting Find(string name) =>
        Setting.All.FirstOrDefault(setting => setting.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new BadInputException(
            $"There is no setting '{name}'. The settings are {string.Join(", ", Setting.All.Select(setting => setting.Name))}."
        );

    private static PlanSettings Apply(PlanSettings settings, (Setting Setting, string[] Values) given)
    {
        var (setting, values) = given;
        try
        {
            return setting.Repeats || values.Length == 1
                ? setting.Apply(settings, values)
                : throw new FormatException("is set twice. Remove one.");
        }
        catch (FormatException fault)
        {
            throw new BadInputException($"The setting '{setting.Name}' {fault.Message}", fault);
        }
    }
}
