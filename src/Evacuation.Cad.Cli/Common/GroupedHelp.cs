using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Cli;

/// <summary>
/// The usual help, with a command's settings under their topics, and the commands for text grids after the others. The
/// library has no headings, so those are hidden from it and listed here.
/// </summary>
internal sealed class GroupedHelp : SynchronousCommandLineAction
{
    private const int LineWidth = 110;
    private const string Indent = "  ";

    /// <summary>A command with fewer settings lists them among its other options.</summary>
    private const int FewestToGroup = 10;

    /// <summary>Asking for help is no mistake, whatever else is missing.</summary>
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        List<(string Heading, List<Symbol> Symbols)> groups = GroupsOf(parseResult.CommandResult.Command);
        List<Symbol> grouped = [.. groups.SelectMany(group => group.Symbols)];
        grouped.ForEach(symbol => symbol.Hidden = true);
        int status = new HelpAction { MaxWidth = LineWidth }.Invoke(parseResult);

        TextWriter output = parseResult.InvocationConfiguration.Output;
        foreach (var (heading, symbols) in groups)
        {
            output.WriteLine($"{heading}:");
            int labelWidth = symbols.Max(symbol => LabelOf(symbol).Length);
            foreach (Symbol symbol in symbols)
                WriteRow(output, LabelOf(symbol).PadRight(labelWidth), symbol.Description ?? "");
            output.WriteLine();
        }

        return status;
    }

    private static List<(string Heading, List<Symbol> Symbols)> GroupsOf(Command command)
    {
        List<Symbol> ofGrids =
        [
            .. command.Subcommands.Where(own => own is SolveCommand or VerifyCommand or GenerateCommand),
        ];
        if (ofGrids.Count > 0)
            return [("For research on text grids", ofGrids)];

        List<(string Heading, List<Symbol> Symbols)> topics =
        [
            .. KnownSettings.Topics.Select(topic => (topic.Heading, OptionsFor(topic.Settings))),
        ];
        topics.RemoveAll(topic => topic.Symbols.Count == 0);
        return topics.Sum(topic => topic.Symbols.Count) >= FewestToGroup ? topics : [];

        List<Symbol> OptionsFor(IEnumerable<Setting> settings) =>
            [.. settings.SelectMany(setting => command.Options.Where(option => option.Name == $"--{setting.Name}"))];
    }

    private static string LabelOf(Symbol symbol) =>
        symbol switch
        {
            Option { HelpName: { } value } => $"{symbol.Name} <{value}>",
            Command command => string.Join(' ', [command.Name, .. command.Arguments.Select(own => $"<{own.Name}>")]),
            _ => symbol.Name,
        };

    private static void WriteRow(TextWriter output, string label, string description)
    {
        string line = $"{Indent}{label} ";
        int margin = line.Length;
        foreach (string word in description.Split(' '))
        {
            if (line.Length + word.Length >= LineWidth)
            {
                output.WriteLine(line);
                line = new string(' ', margin);
            }

            line += $" {word}";
        }

        output.WriteLine(line);
    }
}
