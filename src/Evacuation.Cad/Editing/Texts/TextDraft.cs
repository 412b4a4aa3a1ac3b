using System.Text;
using Evacuation.Cad.Files;

namespace Evacuation.Cad.Editing;

/// <summary>A user's text file, which is written back in its own encoding and with its own line ends.</summary>
internal sealed class TextDraft
{
    private const char ByteOrderMark = '\uFEFF';
    private const char EndOfFileMark = '\u001A';

    /// <summary>Null for an unknown code page. Its bytes pass through as Latin-1, so only ASCII can be added.</summary>
    private readonly Encoding? unicode;
    private readonly bool hasMark;

    public TextDraft(byte[] bytes)
    {
        string text;
        try
        {
            unicode = InputFiles.EncodingOf(bytes);
            text = unicode.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            unicode = null;
            text = Encoding.Latin1.GetString(bytes);
        }

        hasMark = text.StartsWith(ByteOrderMark);
        Text = text.TrimStart(ByteOrderMark).TrimEnd(EndOfFileMark);
        NewLine = Text.Contains('\r', StringComparison.Ordinal) ? "\r\n" : "\n";
    }

    public string Text { get; }
    public string NewLine { get; }

    public bool CanHold(string words) => unicode is not null || Ascii.IsValid(words);

    /// <exception cref="BadInputException">The file's code page may lack a letter.</exception>
    public string Checked(string words) =>
        CanHold(words)
            ? words
            : throw new BadInputException(
                ProblemCodes.BadFile,
                $"'{words}' cannot be written to a file that is not Unicode. Save the file as UTF-8."
            );

    /// <summary>The file with another text.</summary>
    public byte[] Holding(string text) => (unicode ?? Encoding.Latin1).GetBytes(hasMark ? ByteOrderMark + text : text);
}
