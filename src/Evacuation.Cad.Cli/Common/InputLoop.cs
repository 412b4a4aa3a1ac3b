using System.Text.Json.Nodes;
using Evacuation.Cad.Batches;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Cli;

/// <summary>Runs a command over its inputs in order, so that one bad input does not stop the rest.</summary>
internal static class InputLoop
{
    /// <summary>
    /// Returns the highest exit status. Under <paramref name="json"/> a failed input still gets its line.
    /// </summary>
    public static int Run(IEnumerable<string> inputs, Terminal terminal, bool json, Func<string, int> runOne)
    {
        int worst = ExitStatus.Done;
        foreach (string input in inputs)
        {
            try
            {
                worst = Math.Max(worst, runOne(input));
            }
            catch (Exception fault)
            {
                worst = Math.Max(worst, Report(input, fault, terminal, json));
            }
        }

        return worst;
    }

    /// <summary>Says why an input failed, and returns the exit status for it.</summary>
    public static int Report(string input, Exception fault, Terminal terminal, bool json)
    {
        var (status, message) = Describe(fault);
        terminal.Error.WriteLine(Terminal.Printable($"evac: {input}: {message}"));
        if (json)
            terminal.Out.WriteLine(new JsonObject { ["input"] = input, ["error"] = message }.ToJsonString());
        return status;
    }

    public static (int Status, string Message) Describe(Exception fault) =>
        fault switch
        {
            BadInputException bad => (ExitStatus.BadInput, bad.MessageFor(Audience.Command)),
            OperationCanceledException => (ExitStatus.BadInput, DrawingResult.Stopped),
            _ => (
                ExitStatus.OwnFault,
                $"This is a fault in evac, not in your input. Please report it with these lines.\n{fault}"
            ),
        };
}
