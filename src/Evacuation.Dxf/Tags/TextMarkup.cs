using System.Globalization;
using System.Text.RegularExpressions;

namespace Evacuation.Dxf;

/// <summary>Reduces the formatting of TEXT and MTEXT values to the words that a reader sees.</summary>
internal static partial class TextMarkup
{
    public static string PlainText(string text) =>
        text.Contains("%%", StringComparison.Ordinal) ? PercentCode().Replace(text, ShownForPercentCode) : text;

    public static string PlainMText(string text)
    {
        bool hasCodes = text.AsSpan().ContainsAny('\\', '{');
        return PlainText(hasCodes ? MTextCode().Replace(text, ShownForMTextCode) : text);
    }

    /// <summary>A TEXT value for some words, in which nothing reads as a control code, a field or an escape.</summary>
    public static string Literal(string text)
    {
        if (text.Contains("%%", StringComparison.Ordinal))
            text = text.Replace("%", "%%%", StringComparison.Ordinal);
        string withoutFields = text.Replace("%<", "% <", StringComparison.Ordinal);
        return withoutFields.Replace('\\', '/');
    }

    private static string ShownForPercentCode(Match code) =>
        char.ToLowerInvariant(code.Value[2]) switch
        {
            'd' => "°",
            'p' => "±",
            'c' => "Ø",
            '%' => "%",

            // These switch a line under, over or through the text.
            'u' or 'o' or 'k' => "",
            _ => ((char)int.Parse(code.ValueSpan[2..], CultureInfo.InvariantCulture)).ToString(),
        };

    private static string ShownForMTextCode(Match code) =>
        code.Value switch
        {
            // Breaks of a line or a column, and the space that does not break.
            ['\\', 'P' or 'N' or 'X' or '~'] => " ",
            ['\\', '\\' or '{' or '}'] => code.Value[1..],

            // A stacked fraction.
            ['\\', 'S', ..] => code.Value[2..^1].Replace('#', '/').Replace('^', '/'),
            _ => "",
        };

    [GeneratedRegex("%%(?:[dpcuokDPCUOK%]|[0-9]{3})")]
    private static partial Regex PercentCode();

    /// <summary>A code of one letter, a code with an argument up to a semicolon, or a brace.</summary>
    [GeneratedRegex(@"\\[PNX~\\{}LlOoKk]|\\[fFHWQTACcpS][^;]{0,255};|[{}]")]
    private static partial Regex MTextCode();
}
