using System.CommandLine;
using System.CommandLine.Help;

namespace Evacuation.Cad.Cli;

/// <summary>The command tree, and the mapping from failures to exit statuses.</summary>
internal static class Evac
{
    public static int Run(string[] args, Terminal terminal, CancellationToken interrupt = default)
    {
        var root = new Command(
            "evac",
            "Plans the evacuation of a floor or a building from DXF or IFC. Start with 'evac open floor.dxf'."
        )
        {
            new HelpOption { Action = new GroupedHelp() },
            new VersionOption(),
            new OpenCommand(terminal, interrupt),
            new PlanCommand(terminal, interrupt),
            new BuildingCommand(terminal, interrupt),
            new AdviseCommand(terminal, interrupt),
            new InspectCommand(terminal, interrupt),
            new SolveCommand(terminal, interrupt),
            new VerifyCommand(terminal),
            new GenerateCommand(terminal),
        };

        // A drawing's name may start with an @, which would otherwise name a file of options.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        string? parseError = parsed.Errors.Count > 0 ? parsed.Errors[0].Message : null;
        if ((MissingValues.Find(parsed, args) ?? parseError) is { } complaint)
        {
            terminal.Error.WriteLine($"evac: {complaint} See 'evac --help'.");
            return ExitStatus.BadInput;
        }

        try
        {
            interrupt.ThrowIfCancellationRequested();
            return parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = terminal.Out,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                }
            );
        }
        catch (Exception fault)
        {
            var (status, message) = InputLoop.Describe(fault);
            terminal.Error.WriteLine($"evac: {message}");
            return status;
        }
    }
}
