using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Evacuation.Cad.Problems;

/// <summary>Who reads a message, which decides how it names a setting and words a remedy.</summary>
internal enum Audience
{
    /// <summary>The user of a program that hosts the library. They have no command line.</summary>
    Host,

    /// <summary>Someone who gives settings as options: to <c>evac</c>, or under the same names to Cake.</summary>
    Command,

    /// <summary>The user of the editor, who is shown places and so needs no coordinates.</summary>
    Editor,
}

/// <summary>
/// A message in the words of each <see cref="Audience"/>. Write it as an interpolated string. Numbers are formatted the
/// same way in every locale, and a phrase within it, such as one of <see cref="Remedies"/>, keeps its wordings.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Phrase
{
    private readonly StringBuilder forCommand;
    private readonly StringBuilder forHost;
    private readonly StringBuilder forEditor;

    /// <summary>
    /// The compiler calls this and the Append methods, to build a phrase from an interpolated string.
    /// </summary>
    public Phrase(int literalLength, int formattedCount)
    {
        forCommand = new StringBuilder(literalLength + formattedCount);
        forHost = new StringBuilder(literalLength + formattedCount);
        forEditor = new StringBuilder(literalLength + formattedCount);
    }

    /// <summary>The editor has a host's words unless it is given its own.</summary>
    public Phrase(string command, string host, string? editor = null)
    {
        forCommand = new StringBuilder(command);
        forHost = new StringBuilder(host);
        forEditor = new StringBuilder(editor ?? host);
    }

    public static Phrase Empty { get; } = new("", "");

    public static Phrase Join(string separator, IReadOnlyCollection<Phrase> phrases) =>
        new(
            command: string.Join(separator, phrases.Select(phrase => phrase.For(Audience.Command))),
            host: string.Join(separator, phrases.Select(phrase => phrase.For(Audience.Host))),
            editor: string.Join(separator, phrases.Select(phrase => phrase.For(Audience.Editor)))
        );

    public string For(Audience audience) =>
        audience switch
        {
            Audience.Command => forCommand.ToString(),
            Audience.Editor => forEditor.ToString(),
            _ => forHost.ToString(),
        };

    public override string ToString() => For(Audience.Host);

    public void AppendLiteral(string text)
    {
        forCommand.Append(text);
        forHost.Append(text);
        forEditor.Append(text);
    }

    public void AppendFormatted(Phrase phrase)
    {
        forCommand.Append(phrase.forCommand);
        forHost.Append(phrase.forHost);
        forEditor.Append(phrase.forEditor);
    }

    public void AppendFormatted<T>(T value, string? format = null) =>
        AppendLiteral(
            value is IFormattable number ? number.ToString(format, CultureInfo.InvariantCulture) : $"{value}"
        );
}
