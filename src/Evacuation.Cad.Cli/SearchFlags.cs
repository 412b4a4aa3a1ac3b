using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary>The search options of <c>evac solve</c>. Those of <c>evac plan</c> are settings, since a file may give them too.</summary>
internal sealed class SearchFlags
{
    // Large enough for any real use, and small enough to fit a TimeSpan.
    private const double Most = 1e6;

    private readonly Option<double?> effort = new("--effort")
    {
        Description =
            "Work to spend on the search, as a multiple of the default, 1. The same effort always gives the same plan.",
        HelpName = "factor",
        CustomParser = result => Number(result, "--effort", "0.5 or 4"),
    };

    private readonly Option<double?> timeLimit = new("--time-limit")
    {
        Description = "Stop searching each floor after this long and keep the best plan so far, as Ctrl-C does.",
        HelpName = "seconds",
        CustomParser = result => Number(result, "--time-limit", "2.5 or 60"),
    };

    /// <summary>Adds the options to the command.</summary>
    public SearchFlags(Command command)
    {
        command.Add(effort);
        command.Add(timeLimit);
    }

    public SearchOptions Read(ParseResult parsed) =>
        new()
        {
            Effort = parsed.GetValue(effort) ?? 1,
            TimeLimit = parsed.GetValue(timeLimit) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
        };

    private static double? Number(ArgumentResult result, string flag, string examples)
    {
        string text = result.Tokens[^1].Value;
        if (
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && value is >= 0 and <= Most
        )
        {
            return value;
        }

        result.AddError($"{flag} takes a number from 0 to {Most:0}, such as {examples}, not '{text}'.");
        return null;
    }
}
