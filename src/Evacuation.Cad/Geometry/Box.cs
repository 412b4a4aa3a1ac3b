namespace Evacuation.Cad.Geometry;

/// <summary>A rectangle along the axes.</summary>
internal readonly record struct Box(double MinX, double MinY, double MaxX, double MaxY)
{
    public static Box Empty =>
        new(double.PositiveInfinity, double.PositiveInfinity, double.NegativeInfinity, double.NegativeInfinity);
    public bool IsEmpty => MinX > MaxX;
    public double Width => MaxX - MinX;
    public double Height => MaxY - MinY;
    public double LongSide => Math.Max(Width, Height);
    public double ShortSide => Math.Min(Width, Height);
    public Vec2 Min => new(MinX, MinY);
    public Vec2 Max => new(MaxX, MaxY);
    public Vec2 Middle => Min.Towards(Max, 0.5);
    public Segment Diagonal => new(Min, Max);
    public Vec2[] Corners => [Min, new(MaxX, MinY), Max, new(MinX, MaxY)];

    public static Box Around(Vec2 point, double reach) =>
        new(point.X - reach, point.Y - reach, point.X + reach, point.Y + reach);

    public static Box Of(Vec2[] points)
    {
        Box box = Empty;
        foreach (Vec2 point in points)
            box = box.With(point);
        return box;
    }

    public static Box Of(IEnumerable<Vec2> points) => points.Aggregate(Empty, (box, point) => box.With(point));

    public static Box Of(IEnumerable<Segment> segments) =>
        segments.Aggregate(Empty, (box, segment) => box.With(segment.Box));

    public static Box Of(IEnumerable<Box> boxes) => boxes.Aggregate(Empty, (all, box) => all.With(box));

    public Box With(Vec2 point) => With(new Box(point.X, point.Y, point.X, point.Y));

    public Box With(Box other) =>
        new(
            Math.Min(MinX, other.MinX),
            Math.Min(MinY, other.MinY),
            Math.Max(MaxX, other.MaxX),
            Math.Max(MaxY, other.MaxY)
        );

    public Box Grown(double margin) => new(MinX - margin, MinY - margin, MaxX + margin, MaxY + margin);

    public bool Contains(Vec2 point) => point.X >= MinX && point.X <= MaxX && point.Y >= MinY && point.Y <= MaxY;

    public bool Contains(Box other) => Contains(other.Min) && Contains(other.Max);

    public bool Overlaps(Box other) =>
        other.MinX <= MaxX && other.MaxX >= MinX && other.MinY <= MaxY && other.MaxY >= MinY;
}
