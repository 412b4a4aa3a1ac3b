namespace Evacuation.Cad.Import;

/// <summary>Measures the width of a way.</summary>
internal static class CrossSection
{
    /// <summary>The shortest line from wall to wall near a point, where the way is about <paramref name="width"/> wide. It has no length if no two walls face each other.</summary>
    public static Segment At(SegmentIndex barriers, Vec2 point, double width)
    {
        var across = new Segment(point, point);
        for (int round = 0; round < 3; round++)
        {
            Vec2 middle = across.Middle;
            Vec2[] nearest =
            [
                .. barriers
                    .Near(middle, (width * 0.75) + 1)
                    .Select(i => barriers.Segments[i].Nearest(middle))
                    .OrderBy(middle.DistanceTo),
            ];
            int opposite = Array.FindIndex(nearest, other =>
                (other - middle).Unit.Dot((nearest[0] - middle).Unit) < -0.3
            );
            if (opposite > 0)
                across = new Segment(nearest[0], nearest[opposite]);
        }

        return across;
    }
}
