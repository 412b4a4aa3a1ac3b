using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Evacuation.Ifc;

/// <summary>Decodes the texts of ISO 10303-21.</summary>
internal static partial class StepText
{
    /// <summary>The code page of ISO 8859-1. Its other parts follow on, and \PA\ to \PI\ choose among them.</summary>
    private const int FirstIsoPage = 28591;
    private const int UpperHalf = 0x80;

    /// <param name="bytes">From the opening quote on.</param>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        int end = 0;
        while (end < bytes.Length && bytes[end] == '\'')
            end = StepSyntax.SkipText(bytes, end);
        ReadOnlySpan<byte> inner = bytes[1..Math.Max(1, end - 1)];

        // The standard allows only ASCII, but exporters write UTF-8 or Latin-1 too. A text may run over lines.
        string text = (Utf8.IsValid(inner) ? Encoding.UTF8 : Encoding.Latin1).GetString(inner);
        text = text.Replace("''", "'", StringComparison.Ordinal).ReplaceLineEndings("");
        return text.Contains('\\', StringComparison.Ordinal) ? Unescaped(text) : text;
    }

    [GeneratedRegex(
        @"\\\\|\\S\\(?<upper>[ -~])|\\P(?<page>[A-I])\\|\\X\\(?<latin>[0-9A-Fa-f]{2})"
            + @"|\\X2\\(?<utf16>(?:[0-9A-Fa-f]{4})*)\\X0\\|\\X4\\(?<utf32>(?:[0-9A-Fa-f]{8})*)\\X0\\"
    )]
    private static partial Regex Escape();

    private static string Unescaped(string text)
    {
        Encoding page = Encoding.Latin1;
        return Escape().Replace(text, Meaning);

        string Meaning(Match escape)
        {
            Group? found = escape.Groups.Values.Skip(1).FirstOrDefault(group => group.Success);
            if (found?.Name == "page")
            {
                page = CodePagesEncodingProvider.Instance.GetEncoding(FirstIsoPage + found.Value[0] - 'A')
                    ?? Encoding.Latin1;
            }

            return found?.Name switch
            {
                "page" => "",
                "upper" => page.GetString([(byte)(found.Value[0] + UpperHalf)]),
                "latin" => Encoding.Latin1.GetString(Convert.FromHexString(found.Value)),
                "utf16" => Encoding.BigEndianUnicode.GetString(Convert.FromHexString(found.Value)),
                "utf32" => new UTF32Encoding(bigEndian: true, byteOrderMark: false).GetString(
                    Convert.FromHexString(found.Value)
                ),
                _ => "\\",
            };
        }
    }
}
