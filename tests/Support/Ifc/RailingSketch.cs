namespace Evacuation.Tests;

/// <summary>Draws a railing whose section, at any height below its rail, is only a row of dots.</summary>
internal static class RailingSketch
{
    private const double WidestSpacing = 1;
    private const double PostSide = 0.03;
    private const double RailSide = 0.05;

    public static SketchElement Along(Vec2[] path, double height, double z)
    {
        var railing = new SketchElement("IFCRAILING", "GUARDRAIL");
        AddPost(path[0]);
        foreach (var (from, to) in path.Zip(path.Skip(1)))
        {
            double length = from.DistanceTo(to);
            int spans = (int)Math.Ceiling(length / WidestSpacing);
            for (int post = 1; post <= spans; post++)
                AddPost(from.Towards(to, (double)post / spans));

            Transform underRail = SketchElement.FrameAt(from, to - from, z + height - RailSide);
            railing.Solids.Add(WallSketch.Panel(length, RailSide, RailSide) with { Frame = underRail });
        }

        return railing;

        void AddPost(Vec2 centre)
        {
            Transform foot = SketchElement.FrameAt(centre.X - (PostSide / 2), centre.Y, z);
            railing.Solids.Add(WallSketch.Panel(PostSide, PostSide, height - RailSide) with { Frame = foot });
        }
    }
}
