namespace Evacuation.Cad.Signage;

/// <summary>Directions on the plan, with north up the drawing's Y axis.</summary>
internal static class Compass
{
    private static readonly string[] Points = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

    /// <summary>Whole degrees clockwise from north.</summary>
    public static int Bearing(Vec2 direction) => (int)Math.Round(450 - double.RadiansToDegrees(direction.Angle)) % 360;

    public static string Point(Vec2 direction) => Points[(int)Math.Round(Bearing(direction) / 45.0) % Points.Length];
}
