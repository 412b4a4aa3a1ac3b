using System.CommandLine;

namespace Evacuation.Cad.Cli;

/// <summary>The command tree, and the mapping from failures to exit statuses.</summary>
internal static class Evac
{
    public static int Run(string[] args, Terminal terminal, CancellationToken interrupt = default)
    {
        var root = new Command("evac", "Plans the evacuation of a floor from its DXF drawing.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            new PlanCommand(terminal, interrupt),
            new InspectCommand(terminal, interrupt),
            new SolveCommand(terminal, interrupt),
            new VerifyCommand(terminal),
            new GenerateCommand(terminal),
        };
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            terminal.Error.WriteLine($"evac: {parsed.Errors[0].Message} See 'evac --help'.");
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
        catch (Exception fault) when (InputLoop.Describe(fault) is var (status, message))
        {
            terminal.Error.WriteLine($"evac: {message}");
            return status;
        }
    }
}
