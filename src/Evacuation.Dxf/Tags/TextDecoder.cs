using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Evacuation.Dxf;

/// <summary>Turns a value's bytes into text: first by the file's code page, then by the escapes that any value may hold.</summary>
internal sealed partial class TextDecoder
{
    private const int WesternPage = 1252;

    // Direct-mapped: a clash costs one more decoding, never a wrong name.
    private readonly (byte[]? Bytes, string Name)[] names = new (byte[]?, string)[1024];

    private int codePage = WesternPage;
    private bool isUtf8;

    public void UseVersion(DxfVersion version) => isUtf8 = version >= DxfVersion.R2007;

    /// <summary>Takes a <c>$DWGCODEPAGE</c> value such as ANSI_936 or dos850. An unknown one means Western.</summary>
    public void UseCodePage(string label)
    {
        string digits = string.Concat(label.Where(char.IsAsciiDigit));
        codePage = label.ToUpperInvariant() switch
        {
            "MAC-ROMAN" or "MACINTOSH" => 10000,
            "BIG5" => 950,
            "GB2312" or "GBK" => 936,
            "KSC5601" => 949,
            "JOHAB" => 1361,
            _ when digits.StartsWith("8859", StringComparison.Ordinal) && digits.Length == 5 => 28590 + digits[4] - '0',
            _ => int.TryParse(digits, CultureInfo.InvariantCulture, out int page) && page <= ushort.MaxValue
                ? page
                : WesternPage,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public string Name(ReadOnlySpan<byte> raw)
    {
        uint hash = 0;
        foreach (byte value in raw)
            hash = (hash * 31) + value;
        ref var slot = ref names[hash % names.Length];
        if (slot.Bytes is null || !raw.SequenceEqual(slot.Bytes))
            slot = (raw.ToArray(), Decode(raw));
        return slot.Name;
    }

    public string Decode(ReadOnlySpan<byte> raw) => Unescape(DecodeBytes(raw));

    /// <summary>The characters as stored, with escapes left in.</summary>
    public string DecodeBytes(ReadOnlySpan<byte> raw)
    {
        if (!Utf8.IsValid(raw))
            return Page(codePage).GetString(raw);
        string asUtf8 = Encoding.UTF8.GetString(raw);
        if (isUtf8 || asUtf8.Length == raw.Length)
            return asUtf8;

        // UTF-8 turns up under old labels. But two-byte characters of East Asian pages are often valid UTF-8 by chance.
        Encoding page = Page(codePage);
        return page.IsSingleByte || asUtf8.Any(c => c >= '\u3000') ? asUtf8 : page.GetString(raw);
    }

    public static string Unescape(string text) =>
        text.AsSpan().ContainsAny('\\', '^') ? Escape().Replace(text, Unescape) : text;

    private static string Unescape(Match match)
    {
        if (match.Groups["unit"] is { Success: true } unit)
            return ((char)Convert.ToUInt16(unit.Value, 16)).ToString();
        if (match.Groups["pair"] is { Success: true } pair)
        {
            return Page(
                    match.Value[3] switch
                    {
                        '1' => 932,
                        '2' => 950,
                        '3' => 949,
                        '4' => 1361,
                        _ => 936,
                    }
                )
                .GetString(Convert.FromHexString(pair.Value));
        }

        return match.Value[1] == ' ' ? "^" : ((char)(match.Value[1] - 64)).ToString();
    }

    // Asking the provider directly leaves the host's global list of encodings alone.
    private static Encoding Page(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number)
        ?? CodePagesEncodingProvider.Instance.GetEncoding(WesternPage)
        ?? Encoding.Latin1;

    [GeneratedRegex(@"\\[Uu]\+(?<unit>[0-9A-Fa-f]{4})|\\[Mm]\+[1-5](?<pair>[0-9A-Fa-f]{4})|\^[ IJM]")]
    private static partial Regex Escape();
}
