namespace Evacuation.Tests;

/// <summary>Short ways to write the corners that a <see cref="ModelSketch"/> takes.</summary>
internal static class Outlines
{
    public static Vec2[] Box(double x0, double y0, double x1, double y1) => Through(x0, y0, x1, y0, x1, y1, x0, y1);

    public static Vec2[] Through(params double[] xy) => [.. xy.Chunk(2).Select(pair => new Vec2(pair[0], pair[1]))];
}
