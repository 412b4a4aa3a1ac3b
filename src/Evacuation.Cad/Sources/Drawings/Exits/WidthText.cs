using System.Globalization;
using System.Text.RegularExpressions;
using Evacuation.Cad.Elements;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>Reads a WIDTH attribute: 900, 0,9 m, 36in or 3'-0".</summary>
internal static partial class WidthText
{
    /// <summary>The width in drawing units, if it is a bare number that can be read only one way.</summary>
    public static double? BareNumber(string text)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return isNumber && number > 0 && double.IsFinite(number) ? number : null;
    }

    /// <summary>The width in metres; null if the text is no width that an exit could have.</summary>
    public static double? Metres(string text, double metresPerUnit)
    {
        if (FeetAndInches().Match(text) is { Success: true } imperial)
        {
            double feet = Number(imperial.Groups["feet"].Value);
            double inches = Number(imperial.Groups["inches"].Value);
            return Plausible((feet * LengthUnits.Foot) + (inches * LengthUnits.Inch));
        }

        if (NumberAndUnit().Match(text) is not { Success: true } match)
            return null;

        string digits = match.Groups["number"].Value;
        string unitName = match.Groups["unit"].Value;
        double? unit = unitName.Length == 0 ? metresPerUnit : LengthUnits.Parse(unitName);
        if (Plausible(Number(digits) * unit) is { } metres)
            return metres;

        // "1,200" has two readings a thousandfold apart, of which at most one is an exit's width.
        bool mayMarkThousands = digits is [_, .., ',' or '.', _, _, _];
        return mayMarkThousands ? Plausible(Number(digits) * 1000 * unit) : null;
    }

    private static double Number(string digits) => double.Parse(digits.Replace(',', '.'), CultureInfo.InvariantCulture);

    private static double? Plausible(double? metres) =>
        metres is >= ExitMark.Narrowest and <= ExitMark.Widest ? metres : null;

    [GeneratedRegex("""^\s*(?<feet>[0-9]{1,3})\s*'\s*-?\s*(?<inches>[0-9]{1,2}(?:\.[0-9]+)?)\s*"?\s*$""")]
    private static partial Regex FeetAndInches();

    [GeneratedRegex("""^\s*(?<number>[0-9]{0,9}[.,]?[0-9]{1,9})\s*(?<unit>[A-Za-z]*|["'])\s*$""")]
    private static partial Regex NumberAndUnit();
}
