namespace Evacuation.Cad;

/// <summary>A file or a setting cannot be used. The message names the cause and says what to do.</summary>
public sealed class BadInputException : Exception
{
    internal BadInputException(string message, Exception? cause = null)
        : base(message, cause) { }
}
