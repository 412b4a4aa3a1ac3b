namespace Evacuation.Cad.Geometry;

/// <summary>
/// A side of a line, as someone sees it who walks along the line. Its value is the sign of the Y that an
/// <see cref="Axis"/> gives there.
/// </summary>
internal enum Hand
{
    Right = -1,
    Left = 1,
}

/// <summary>Both sides of a line, for loops.</summary>
internal static class Hands
{
    public static IReadOnlyList<Hand> Both { get; } = [Hand.Left, Hand.Right];

    public static int Sign(this Hand hand) => (int)hand;
}
