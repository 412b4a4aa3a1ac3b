using System.Globalization;

namespace Evacuation.Cad.Import;

/// <summary>The units that drawings are made in.</summary>
internal static class LengthUnits
{
    /// <summary>The ones that floor plans use, in metres.</summary>
    public static readonly IReadOnlyList<(string Name, double Metres)> Common =
    [
        ("mm", 0.001),
        ("cm", 0.01),
        ("m", 1),
        ("in", 0.0254),
        ("ft", 0.3048),
    ];

    /// <summary>Metres per unit for a <c>$INSUNITS</c> code; null for none, or for one in which no building is drawn.</summary>
    public static double? OfHeader(int code) =>
        code switch
        {
            1 => 0.0254,
            2 => 0.3048,
            4 => 0.001,
            5 => 0.01,
            6 => 1,
            10 => 0.9144,
            14 => 0.1,
            21 => 1200.0 / 3937,
            22 => 100.0 / 3937,
            _ => null,
        };

    /// <summary>The <c>$INSUNITS</c> code of a unit; 0 if it has none.</summary>
    public static int HeaderCode(double metres) =>
        Enumerable.Range(0, 25).FirstOrDefault(code => OfHeader(code) == metres);

    /// <summary>The unit as --units takes it.</summary>
    public static string Name(double metres) =>
        Common.FirstOrDefault(unit => unit.Metres == metres).Name
        ?? metres.ToString("G6", CultureInfo.InvariantCulture);

    public static double? Parse(string name) =>
        name.Trim().ToLowerInvariant() switch
        {
            "mm" or "millimetre" or "millimetres" or "millimeter" or "millimeters" => 0.001,
            "cm" or "centimetre" or "centimetres" or "centimeter" or "centimeters" => 0.01,
            "m" or "metre" or "metres" or "meter" or "meters" => 1,
            "in" or "inch" or "inches" or "\"" => 0.0254,
            "ft" or "foot" or "feet" or "'" => 0.3048,
            _ => null,
        };
}
