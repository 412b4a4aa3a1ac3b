namespace Evacuation.Cad.Cli;

/// <summary>What <c>evac</c> returns to the shell. With several inputs the highest wins.</summary>
internal static class ExitStatus
{
    public const int Done = 0;
    public const int Findings = 1;
    public const int BadInput = 2;
    public const int OwnFault = 3;
}
