namespace Evacuation.Cad.Geometry;

/// <summary>
/// Lengths as keys for sorting. Rounding makes ties fall the same way in any unit, place and direction, where the last
/// digits of a double would not.
/// </summary>
internal static class Rounded
{
    public static double ToCentimetre(double metres) => Math.Round(metres, 2);

    public static double ToMillimetre(double metres) => Math.Round(metres, 3);

    public static double ToTenthOfMillimetre(double metres) => Math.Round(metres, 4);

    public static double ToMicrometre(double metres) => Math.Round(metres, 6);
}
