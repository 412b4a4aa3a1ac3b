using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>The units that a DXF header states in <c>$INSUNITS</c>.</summary>
internal static class HeaderUnits
{
    private const double Yard = 0.9144;
    private const double Decimetre = 0.1;
    private const double SurveyFoot = 1200.0 / 3937;
    private const double SurveyInch = 100.0 / 3937;

    private static readonly Dictionary<int, double> MetresByCode = new()
    {
        [1] = LengthUnits.Inch,
        [2] = LengthUnits.Foot,
        [4] = LengthUnits.Millimetre,
        [5] = LengthUnits.Centimetre,
        [6] = LengthUnits.Metre,
        [10] = Yard,
        [14] = Decimetre,
        [21] = SurveyFoot,
        [22] = SurveyInch,
    };

    /// <summary>Metres per unit for a code; null for none, or for one in which no building is drawn.</summary>
    public static double? Metres(int code) => MetresByCode.TryGetValue(code, out double metres) ? metres : null;

    /// <summary>The code of a unit; 0 if it has none.</summary>
    public static int Code(double metres) => MetresByCode.FirstOrDefault(unit => unit.Value == metres).Key;
}
