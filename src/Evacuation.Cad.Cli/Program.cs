using System.Text;
using Evacuation.Cad.Cli;

using StartUpProfile? profile = args is ["plan", ..] ? StartUpProfile.Start() : null;
Console.OutputEncoding = new UTF8Encoding(false);
using var interrupt = new CancellationTokenSource();

// The first Ctrl-C asks for the best plan so far; the second ends the process.
Console.CancelKeyPress += (_, press) =>
{
    press.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
};
bool isInteractive = !Console.IsOutputRedirected && !Console.IsErrorRedirected;
return Evac.Run(args, new Terminal(Console.Out, Console.Error, isInteractive), interrupt.Token);

/// <summary>ASP.NET Core would otherwise make it public.</summary>
internal sealed partial class Program;
