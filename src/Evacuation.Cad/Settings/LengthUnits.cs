using System.Globalization;

namespace Evacuation.Cad.Settings;

/// <summary>The units that drawings are made in. Each constant is a length in metres.</summary>
internal static class LengthUnits
{
    public const double Millimetre = 0.001;
    public const double Centimetre = 0.01;
    public const double Metre = 1;
    public const double Inch = 0.0254;
    public const double Foot = 0.3048;

    /// <summary>The ones that floor plans use.</summary>
    public static IReadOnlyList<double> Common { get; } = [Millimetre, Centimetre, Metre, Inch, Foot];

    /// <summary>The unit as the setting takes it.</summary>
    public static string Name(double metres) =>
        metres switch
        {
            Millimetre => "mm",
            Centimetre => "cm",
            Metre => "m",
            Inch => "in",
            Foot => "ft",
            _ => metres.ToString("G6", CultureInfo.InvariantCulture),
        };

    public static double? Parse(string name) =>
        name.Trim().ToLowerInvariant() switch
        {
            "mm" or "millimetre" or "millimetres" or "millimeter" or "millimeters" => Millimetre,
            "cm" or "centimetre" or "centimetres" or "centimeter" or "centimeters" => Centimetre,
            "m" or "metre" or "metres" or "meter" or "meters" => Metre,
            "in" or "inch" or "inches" or "\"" => Inch,
            "ft" or "foot" or "feet" or "'" => Foot,
            _ => null,
        };
}
