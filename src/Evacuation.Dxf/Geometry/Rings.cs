namespace Evacuation.Dxf;

/// <summary>Questions about closed outlines whose last point is not a repeat of the first.</summary>
internal static class Rings
{
    /// <summary>Positive when the ring runs counter-clockwise.</summary>
    public static double SignedArea(ReadOnlySpan<Vec2> ring)
    {
        double twice = 0;
        for (int i = 2; i < ring.Length; i++)
            twice += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        return twice / 2;
    }

    public static bool Contains(ReadOnlySpan<Vec2> ring, Vec2 point)
    {
        bool inside = false;
        for (int i = 0, previous = ring.Length - 1; i < ring.Length; previous = i++)
        {
            Vec2 a = ring[previous],
                b = ring[i];
            if (a.Y > point.Y != b.Y > point.Y && point.X < a.X + ((point.Y - a.Y) / (b.Y - a.Y) * (b.X - a.X)))
                inside = !inside;
        }

        return inside;
    }
}
