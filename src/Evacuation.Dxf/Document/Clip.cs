namespace Evacuation.Dxf;

/// <summary>An outline that limits what a block shows: to its inside, or if inverted to its outside.</summary>
internal sealed record Clip(Vec2[] Outline, bool IsInverted = false)
{
    /// <summary>A point this near a side, as a share of the side's length, lies on it.</summary>
    public const double Slack = 1e-6;

    /// <summary>What lies on the outline is shown, since clips are often snapped to the corners of walls.</summary>
    public bool Shows(Vec2 point) => Rings.Contains(Outline, point) != IsInverted || IsOnOutline(point);

    public Clip Transformed(Transform transform) =>
        new(Array.ConvertAll(Outline, point => transform.Point(Vec3.From(point)).Plan), IsInverted);

    private bool IsOnOutline(Vec2 point)
    {
        Vec2 from = Outline[^1];
        foreach (Vec2 to in Outline)
        {
            Vec2 side = to - from;
            double along = side.Dot(point - from) / side.LengthSquared;
            double across = side.Cross(point - from) / side.LengthSquared;
            if (along is >= -Slack and <= 1 + Slack && Math.Abs(across) <= Slack)
                return true;
            from = to;
        }

        return false;
    }
}
