using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace Evacuation.Cad.Cli;

/// <summary>
/// Finds an option whose value is missing, as an empty shell variable leaves it. The parser would take the next option
/// for the value, and that option would be lost.
/// </summary>
internal static partial class MissingValues
{
    /// <summary>The complaint about the first such option; null if there is none.</summary>
    public static string? Find(ParseResult parsed, string[] args)
    {
        foreach (OptionResult option in OptionsOf(parsed.RootCommandResult))
        {
            string name = option.Option.Name;
            foreach (string value in option.Tokens.Select(token => token.Value))
            {
                if (value.Length == 0)
                    return $"The value of {name} is empty.";

                // A value that is joined to its option by an equals sign is meant as one.
                if (OptionName().IsMatch(value) && args.Contains(value))
                    return $"{name} needs a value before {value}. If that is its value, write {name}={value}.";
            }
        }

        return null;
    }

    private static IEnumerable<OptionResult> OptionsOf(CommandResult command) =>
        command.Children.OfType<OptionResult>().Concat(command.Children.OfType<CommandResult>().SelectMany(OptionsOf));

    [GeneratedRegex("^(--[a-z]+(-[a-z]+)*([=:].*)?|--|-h|-[?])$")]
    private static partial Regex OptionName();
}
