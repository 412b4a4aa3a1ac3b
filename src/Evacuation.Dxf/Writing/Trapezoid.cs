namespace Evacuation.Dxf;

/// <summary>The area between two edges and two heights.</summary>
internal readonly record struct Trapezoid(LoopEdge Left, LoopEdge Right, double Bottom, double Top)
{
    public double Middle => (Bottom + Top) / 2;

    /// <summary>In the order of a SOLID: both lower ones, then both upper ones.</summary>
    public Vec2[] Corners => [Left.At(Bottom), Right.At(Bottom), Left.At(Top), Right.At(Top)];
}

/// <summary>An edge that is not level.</summary>
/// <param name="Loop">Its loop's place among the loops.</param>
/// <param name="Corner">The place in that loop of the corner from which it starts.</param>
/// <param name="From">That corner.</param>
/// <param name="To">The next.</param>
internal readonly record struct LoopEdge(int Loop, int Corner, Vec2 From, Vec2 To)
{
    public bool Rises => From.Y < To.Y;
    public Vec2 Bottom => Rises ? From : To;
    public Vec2 Top => Rises ? To : From;

    public Vec2 At(double y) => new(Bottom.X + ((Top.X - Bottom.X) * (y - Bottom.Y) / (Top.Y - Bottom.Y)), y);
}
