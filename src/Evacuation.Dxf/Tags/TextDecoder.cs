using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Evacuation.Dxf;

/// <summary>
/// Turns a value's bytes into text: first by the file's code page, then by the escapes that any value may hold.
/// </summary>
internal sealed partial class TextDecoder
{
    private const int CachedNames = 1024;
    private const uint HashMultiplier = 31;

    /// <summary>East Asian scripts start here. Two bytes that are UTF-8 by chance give a lower character.</summary>
    private const char FirstEastAsianCharacter = '\u3000';

    // Direct-mapped: a clash costs one more decoding, never a wrong name.
    private readonly (byte[]? Bytes, string Name)[] names = new (byte[]?, string)[CachedNames];

    private int codePage = CodePages.Western;
    private bool isUtf8;

    public void UseVersion(DxfVersion version) => isUtf8 = version >= DxfVersion.R2007;

    /// <summary>Takes a <c>$DWGCODEPAGE</c> value.</summary>
    public void UseCodePage(string label) => codePage = CodePages.OfLabel(label);

    /// <summary>Decodes a value that recurs, and remembers it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public string Name(ReadOnlySpan<byte> raw)
    {
        uint hash = 0;
        foreach (byte value in raw)
            hash = (hash * HashMultiplier) + value;
        ref var slot = ref names[hash % CachedNames];
        if (slot.Bytes is null || !raw.SequenceEqual(slot.Bytes))
            slot = (raw.ToArray(), Decode(raw));
        return slot.Name;
    }

    public string Decode(ReadOnlySpan<byte> raw) => Unescape(DecodeBytes(raw));

    /// <summary>The characters as stored, with escapes left in.</summary>
    public string DecodeBytes(ReadOnlySpan<byte> raw)
    {
        if (!Utf8.IsValid(raw))
            return CodePages.EncodingOf(codePage).GetString(raw);
        string asUtf8 = Encoding.UTF8.GetString(raw);
        bool isAscii = asUtf8.Length == raw.Length;
        if (isUtf8 || isAscii)
            return asUtf8;

        // UTF-8 turns up under old labels. But two-byte characters of East Asian pages are often valid UTF-8 by chance.
        Encoding page = CodePages.EncodingOf(codePage);
        bool isReallyUtf8 = page.IsSingleByte || asUtf8.Any(character => character >= FirstEastAsianCharacter);
        return isReallyUtf8 ? asUtf8 : page.GetString(raw);
    }

    public static string Unescape(string text) =>
        text.AsSpan().ContainsAny('\\', '^') ? Escape().Replace(text, Unescape) : text;

    private static string Unescape(Match escape)
    {
        Group unit = escape.Groups["unit"];
        if (unit.Success)
            return ((char)Convert.ToUInt16(unit.Value, 16)).ToString();

        Group pair = escape.Groups["pair"];
        if (pair.Success)
        {
            int page = CodePages.OfEscapeDigit(escape.Groups["page"].ValueSpan[0]);
            return CodePages.EncodingOf(page).GetString(Convert.FromHexString(pair.Value));
        }

        return escape.Value switch
        {
            "^I" => "\t",
            "^J" => "\n",
            "^M" => "\r",
            _ => "^",
        };
    }

    /// <summary>
    /// A UTF-16 unit, a pair of bytes in an East Asian code page, or a control character by its caret.
    /// </summary>
    [GeneratedRegex(@"\\[Uu]\+(?<unit>[0-9A-Fa-f]{4})|\\[Mm]\+(?<page>[1-5])(?<pair>[0-9A-Fa-f]{4})|\^[ IJM]")]
    private static partial Regex Escape();
}
