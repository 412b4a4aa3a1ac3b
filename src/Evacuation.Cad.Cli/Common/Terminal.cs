namespace Evacuation.Cad.Cli;

/// <summary>
/// Where a command writes. Results go to <paramref name="Out"/>; errors and progress go to <paramref name="Error"/>.
/// </summary>
/// <param name="Out">Standard output.</param>
/// <param name="Error">Standard error.</param>
/// <param name="IsInteractive">Whether a person is watching, so that colour and progress are welcome.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool IsInteractive = false)
{
    /// <summary>The text without the control characters by which a name in a file could steer the terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(mark => char.IsControl(mark) && mark != '\n' ? ' ' : mark));

    public void WriteLine(string text) => Out.WriteLine(Printable(text));
}
