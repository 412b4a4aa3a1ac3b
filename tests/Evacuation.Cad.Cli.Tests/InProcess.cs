namespace Evacuation.Cad.Cli.Tests;

/// <summary>Runs <c>evac</c> in the test's process.</summary>
internal static class InProcess
{
    public static (int Status, string Output, string Error) Run(params string[] args)
    {
        using StringWriter output = new();
        using StringWriter error = new();
        return (Evac.Run(args, new Terminal(output, error)), output.ToString(), error.ToString());
    }
}
