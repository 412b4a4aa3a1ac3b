namespace Evacuation.Cad.Elements;

/// <summary>The size of a person.</summary>
internal static class Body
{
    /// <summary>Just under the 0.4 m that a person needs sideways, so that a gap drawn at 0.4 m stays open.</summary>
    public const double NarrowestWay = 0.39;
}
