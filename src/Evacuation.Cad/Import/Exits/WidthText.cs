using System.Globalization;
using System.Text.RegularExpressions;

namespace Evacuation.Cad.Import;

/// <summary>Reads a WIDTH attribute: 900, 0,9 m, 36in or 3'-0".</summary>
internal static partial class WidthText
{
    public const double Narrowest = 0.3,
        Widest = 60;

    /// <summary>The width in drawing units, if it is a bare number that can be read only one way.</summary>
    public static double? BareNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && number > 0
        && double.IsFinite(number)
            ? number
            : null;

    /// <summary>The width in metres; null if the text is no width that an exit could have.</summary>
    public static double? Metres(string text, double metresPerUnit)
    {
        if (FeetAndInches().Match(text) is { Success: true } imperial)
            return Plausible((Number(imperial.Groups[1].Value) * 0.3048) + (Number(imperial.Groups[2].Value) * 0.0254));
        if (NumberAndUnit().Match(text) is not { Success: true } match)
            return null;
        double? unit = match.Groups[2].Length == 0 ? metresPerUnit : LengthUnits.Parse(match.Groups[2].Value);

        // "1,200" has two readings a thousandfold apart, of which at most one is an exit's width.
        string digits = match.Groups[1].Value;
        return Plausible(Number(digits) * unit)
            ?? (digits is [_, .., ',' or '.', _, _, _] ? Plausible(Number(digits) * 1000 * unit) : null);
    }

    private static double Number(string digits) => double.Parse(digits.Replace(',', '.'), CultureInfo.InvariantCulture);

    private static double? Plausible(double? metres) => metres is >= Narrowest and <= Widest ? metres : null;

    [GeneratedRegex("""^\s*([0-9]{1,3})\s*'\s*-?\s*([0-9]{1,2}(?:\.[0-9]+)?)\s*"?\s*$""")]
    private static partial Regex FeetAndInches();

    [GeneratedRegex("""^\s*([0-9]{0,9}[.,]?[0-9]{1,9})\s*([A-Za-z]*|["'])\s*$""")]
    private static partial Regex NumberAndUnit();
}
