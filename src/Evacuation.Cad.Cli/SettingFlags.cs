using System.CommandLine;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Cli;

/// <summary>Settings as options. What is given on the command line replaces the same setting from a drawing's settings files.</summary>
internal sealed class SettingFlags
{
    private readonly List<(Setting Setting, Option<string[]> Option)> options = [];

    public SettingFlags(Command command, IEnumerable<Setting> settings)
    {
        foreach (Setting setting in settings)
        {
            var option = new Option<string[]>($"--{setting.Name}")
            {
                Description = setting.Help + (setting.Repeats ? " Repeats." : ""),
                HelpName = setting.Form == Setting.Switch ? null : setting.Form,
                Arity =
                    setting.Repeats ? ArgumentArity.OneOrMore
                    : setting.Form == Setting.Switch ? ArgumentArity.Zero
                    : ArgumentArity.ExactlyOne,
                CustomParser = result => [.. result.Tokens.Select(token => token.Value)],
            };
            command.Add(option);
            options.Add((setting, option));
        }
    }

    /// <summary>Checks the options at once, and returns what gives each drawing its settings.</summary>
    public Func<string, PlanSettings> Read(ParseResult parsed)
    {
        Apply(new PlanSettings(), parsed);
        return drawing => Apply(SettingsFile.Load(SettingsFile.Beside(drawing)), parsed);
    }

    /// <summary>A mistyped option would otherwise be taken for a drawing that does not exist.</summary>
    public static void RefuseUnknownOptions(IEnumerable<string> inputs, Command command)
    {
        if (
            inputs.FirstOrDefault(input => input.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(input)) is
            { } unknown
        )
        {
            throw new BadInputException($"There is no option '{unknown}'. See 'evac {command.Name} --help'.");
        }
    }

    private PlanSettings Apply(PlanSettings settings, ParseResult parsed)
    {
        var given = new List<Setting>();
        foreach (var (setting, option) in options.Where(pair => parsed.GetResult(pair.Option) is not null))
        {
            try
            {
                given.Add(setting);
                Setting.RefuseRivals(given);
                settings = setting.Apply(
                    settings,
                    setting.Form == Setting.Switch ? ["yes"] : parsed.GetRequiredValue(option)
                );
            }
            catch (FormatException fault)
            {
                throw new BadInputException($"{option.Name} {fault.Message}", fault);
            }
        }

        return settings;
    }
}
