using System.Globalization;
using System.Text;

namespace Evacuation.Dxf;

/// <summary>The code pages in which files before R2007 store their text, by their Windows numbers.</summary>
internal static class CodePages
{
    public const int Western = 1252;

    private const int Japanese = 932;
    private const int SimplifiedChinese = 936;
    private const int Korean = 949;
    private const int TraditionalChinese = 950;
    private const int KoreanJohab = 1361;
    private const int MacRoman = 10000;

    /// <summary>Part n of ISO 8859 has this number plus n.</summary>
    private const int Iso8859 = 28590;

    /// <summary>Takes a <c>$DWGCODEPAGE</c> value such as ANSI_936 or dos850. An unknown one means Western.</summary>
    public static int OfLabel(string label) =>
        label.ToUpperInvariant() switch
        {
            "MAC-ROMAN" or "MACINTOSH" => MacRoman,
            "BIG5" => TraditionalChinese,
            "GB2312" or "GBK" => SimplifiedChinese,
            "KSC5601" => Korean,
            "JOHAB" => KoreanJohab,
            _ => OfDigits(string.Concat(label.Where(char.IsAsciiDigit))),
        };

    /// <summary>Takes the digit that follows <c>\M+</c> in the escape of a two-byte character.</summary>
    public static int OfEscapeDigit(char digit) =>
        digit switch
        {
            '1' => Japanese,
            '2' => TraditionalChinese,
            '3' => Korean,
            '4' => KoreanJohab,
            _ => SimplifiedChinese,
        };

    public static Encoding EncodingOf(int page)
    {
        // Asking the provider directly leaves the host's global list of encodings alone.
        EncodingProvider provider = CodePagesEncodingProvider.Instance;
        Encoding? encoding = provider.GetEncoding(page) ?? provider.GetEncoding(Western);
        return encoding ?? Encoding.Latin1;
    }

    private static int OfDigits(string digits)
    {
        if (digits is ['8', '8', '5', '9', char part])
            return Iso8859 + (part - '0');
        bool isNumber = int.TryParse(digits, CultureInfo.InvariantCulture, out int page);
        return isNumber && page <= ushort.MaxValue ? page : Western;
    }
}
