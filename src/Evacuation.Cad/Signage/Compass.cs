namespace Evacuation.Cad.Signage;

/// <summary>Directions on the plan, with north up the drawing's Y axis.</summary>
internal static class Compass
{
    private const int FullTurn = 360;

    /// <summary>In degrees counter-clockwise from the X axis.</summary>
    private const int North = 90;
    private static readonly string[] Points = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

    /// <summary>Whole degrees clockwise from north.</summary>
    public static int Bearing(Vec2 direction) =>
        (int)Math.Round(FullTurn + North - double.RadiansToDegrees(direction.Angle)) % FullTurn;

    /// <summary>The unit vector that has a bearing.</summary>
    public static Vec2 Direction(double bearing) => Vec2.AtAngle(double.DegreesToRadians(North - bearing));

    public static string Point(Vec2 direction)
    {
        double degreesPerPoint = (double)FullTurn / Points.Length;
        return Points[(int)Math.Round(Bearing(direction) / degreesPerPoint) % Points.Length];
    }
}
