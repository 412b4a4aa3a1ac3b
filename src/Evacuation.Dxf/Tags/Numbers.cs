using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Evacuation.Dxf;

/// <summary>Parses the numbers of a text file.</summary>
internal static class Numbers
{
    private const int MostDigits = 18;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18];

    /// <summary>NaN if the text is no number. Plain decimals, nearly all of a file, take a short cut that is right to the last bit but one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Parse(ReadOnlySpan<byte> text)
    {
        int at = 0;
        while (at < text.Length && text[at] == ' ')
            at++;
        bool negative = at < text.Length && text[at] == '-';
        long digits = 0;
        int count = 0,
            beforePoint = -1;
        for (at += negative ? 1 : 0; at < text.Length; at++)
        {
            if ((uint)(text[at] - '0') <= 9 && count < MostDigits)
                (digits, count) = ((digits * 10) + text[at] - '0', count + 1);
            else if (text[at] == '.' && beforePoint < 0)
                beforePoint = count;
            else
                return ParseAnyForm(text);
        }

        double value = count == 0 ? double.NaN : digits / PowersOfTen[beforePoint < 0 ? 0 : count - beforePoint];
        return negative ? -value : value;
    }

    // Some exporters follow the user's locale and write a decimal comma.
    private static double ParseAnyForm(ReadOnlySpan<byte> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        || double.TryParse(
            Encoding.Latin1.GetString(text).Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out value
        )
            ? value
            : double.NaN;
}
