namespace Evacuation.Geometry;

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

    /// <summary>By the even-odd rule: whether a ray from the point along +X crosses an odd number of sides.</summary>
    public static bool Contains(ReadOnlySpan<Vec2> ring, Vec2 point)
    {
        if (ring.IsEmpty)
            return false;
        bool inside = false;
        Vec2 from = ring[^1];
        foreach (Vec2 to in ring)
        {
            bool startsAbove = from.Y > point.Y;
            bool endsAbove = to.Y > point.Y;
            if (startsAbove != endsAbove)
            {
                double share = (point.Y - from.Y) / (to.Y - from.Y);
                if (point.X < from.X + (share * (to.X - from.X)))
                    inside = !inside;
            }

            from = to;
        }

        return inside;
    }
}
