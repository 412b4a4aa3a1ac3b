namespace Evacuation.Cad.Cli;

/// <summary>The command's own complaints about its input.</summary>
internal static class Refusal
{
    public static BadInputException OfOption(string message, Exception? cause = null) =>
        new(ProblemCodes.BadSetting, $"{message}", cause);

    public static BadInputException OfFile(string message, Exception? cause = null) =>
        new(ProblemCodes.BadFile, $"{message}", cause);
}
