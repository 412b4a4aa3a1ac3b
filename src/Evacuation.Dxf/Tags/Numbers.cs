using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Evacuation.Dxf;

/// <summary>Parses the numbers of a text file.</summary>
internal static class Numbers
{
    /// <summary>So many always fit a <see cref="long"/>.</summary>
    private const int MostDigits = 18;

    private const int NoPoint = -1;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18];

    /// <summary>
    /// NaN if the text is no number. Plain decimals, nearly all of a file, take a short cut that is right to the last
    /// bit but one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Parse(ReadOnlySpan<byte> text)
    {
        int start = 0;
        while (start < text.Length && text[start] == ' ')
            start++;
        bool negative = start < text.Length && text[start] == '-';
        if (negative)
            start++;

        long digits = 0;
        int digitCount = 0;
        int digitsBeforePoint = NoPoint;
        foreach (byte character in text[start..])
        {
            if (char.IsAsciiDigit((char)character) && digitCount < MostDigits)
            {
                digits = (digits * 10) + character - '0';
                digitCount++;
            }
            else if (character == '.' && digitsBeforePoint == NoPoint)
            {
                digitsBeforePoint = digitCount;
            }
            else
            {
                return ParseAnyForm(text);
            }
        }

        int decimals = digitsBeforePoint == NoPoint ? 0 : digitCount - digitsBeforePoint;
        double value = digitCount == 0 ? double.NaN : digits / PowersOfTen[decimals];
        return negative ? -value : value;
    }

    private static double ParseAnyForm(ReadOnlySpan<byte> text)
    {
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
            return value;

        // Some exporters follow the user's locale and write a decimal comma.
        string withPoint = Encoding.Latin1.GetString(text).Replace(',', '.');
        bool isNumber = double.TryParse(withPoint, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        return isNumber ? value : double.NaN;
    }
}
