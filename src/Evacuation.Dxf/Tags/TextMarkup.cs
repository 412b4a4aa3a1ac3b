using System.Globalization;
using System.Text.RegularExpressions;

namespace Evacuation.Dxf;

/// <summary>Reduces the formatting of TEXT and MTEXT values to the words that a reader sees.</summary>
internal static partial class TextMarkup
{
    public static string PlainText(string text) =>
        !text.Contains("%%", StringComparison.Ordinal)
            ? text
            : PercentCode()
                .Replace(text, code => char.ToLowerInvariant(code.Value[2]) switch
                    {
                        'd' => "°",
                        'p' => "±",
                        'c' => "Ø",
                        '%' => "%",
                        'u' or 'o' or 'k' => "",
                        _ => ((char)int.Parse(code.ValueSpan[2..], CultureInfo.InvariantCulture)).ToString(),
                    });

    public static string PlainMText(string text) =>
        PlainText(
            !text.AsSpan().ContainsAny('\\', '{')
                ? text
                : MTextCode()
                    .Replace(text, code => code.Value switch
                        {
                            ['\\', 'P' or 'N' or 'X' or '~'] => " ",
                            ['\\', '\\' or '{' or '}'] => code.Value[1..],
                            ['\\', 'S', ..] => code.Value[2..^1].Replace('#', '/').Replace('^', '/'),
                            _ => "",
                        })
        );

    [GeneratedRegex("%%(?:[dpcuokDPCUOK%]|[0-9]{3})")]
    private static partial Regex PercentCode();

    [GeneratedRegex(@"\\[PNX~\\{}LlOoKk]|\\[fFHWQTACcpS][^;]{0,255};|[{}]")]
    private static partial Regex MTextCode();
}
