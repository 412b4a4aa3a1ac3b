using System.CommandLine;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Cli;

/// <summary>
/// Settings as options. Every command that takes a setting reads it here, so it means the same in each.
/// </summary>
internal sealed class SettingFlags
{
    private readonly Command command;
    private readonly List<(Setting Setting, Option<string[]> Option)> options = [];

    /// <summary>Adds the options to the command.</summary>
    public SettingFlags(Command command, IEnumerable<Setting> settings)
    {
        this.command = command;
        foreach (Setting setting in settings)
        {
            var option = new Option<string[]>($"--{setting.Name}")
            {
                Description = Described(setting, setting.Help),
                HelpName = setting.IsSwitch ? null : setting.Form,
                Arity = ArityOf(setting),
                CustomParser = result => [.. result.Tokens.Select(token => token.Value)],
            };
            command.Add(option);
            options.Add((setting, option));
        }
    }

    /// <summary>Replaces the help of a setting that means more in this command.</summary>
    public void Reword(string name, string help)
    {
        var (setting, option) = options.Single(pair => pair.Setting.Name == name);
        option.Description = Described(setting, help);
    }

    /// <summary>Checks the options at once.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="inputs">
    /// Its files. A mistyped option would be among them, and be taken for a file that does not exist.
    /// </param>
    public GivenSettings Read(ParseResult parsed, IEnumerable<string> inputs)
    {
        if (inputs.FirstOrDefault(LooksLikeOption) is { } unknown)
            throw Refusal.OfOption($"There is no option '{unknown}'. See 'evac {command.Name} --help'.");

        var given = new GivenSettings(name => $"--{name}");
        foreach (var (setting, option) in options.Where(pair => parsed.GetResult(pair.Option) is not null))
        {
            foreach (string value in setting.IsSwitch ? [SettingValues.On] : parsed.GetRequiredValue(option))
                given.Add(setting, value);
        }

        return given;
    }

    private static string Described(Setting setting, string help) => help + (setting.Repeats ? " Repeats." : "");

    private static bool LooksLikeOption(string input) =>
        input.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(input);

    private static ArgumentArity ArityOf(Setting setting) =>
        setting switch
        {
            { Repeats: true } => ArgumentArity.OneOrMore,
            { IsSwitch: true } => ArgumentArity.Zero,
            _ => ArgumentArity.ExactlyOne,
        };
}
