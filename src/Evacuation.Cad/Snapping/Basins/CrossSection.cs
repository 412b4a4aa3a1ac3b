namespace Evacuation.Cad.Snapping;

/// <summary>Measures the width of a way.</summary>
internal static class CrossSection
{
    /// <summary>
    /// Each round starts from the middle of the last line found, and so closes in on the narrowest place.
    /// </summary>
    private const int Rounds = 3;

    // Walls are looked for within this share of the expected width, and this many metres more.
    private const double ReachShare = 0.75;
    private const double ReachMargin = 1;

    /// <summary>Two walls face each other if they are seen more than 107 degrees apart.</summary>
    private const double OppositeCosine = -0.3;

    /// <summary>
    /// The shortest line from wall to wall near a point, where the way is about <paramref name="width"/> wide. It has
    /// no length if no two walls face each other.
    /// </summary>
    public static Segment At(SegmentIndex barriers, Vec2 point, double width)
    {
        var across = Segment.OfPoint(point);
        for (int round = 0; round < Rounds; round++)
        {
            Vec2 middle = across.Middle;
            List<Segment> walls = barriers.LinesNear(Segment.OfPoint(middle), (width * ReachShare) + ReachMargin);
            Vec2[] nearest = [.. walls.Select(wall => wall.Nearest(middle)).OrderBy(middle.DistanceTo)];
            int opposite = Array.FindIndex(nearest, other =>
                (other - middle).Unit.Dot((nearest[0] - middle).Unit) < OppositeCosine
            );
            if (opposite > 0)
                across = new Segment(nearest[0], nearest[opposite]);
        }

        return across;
    }
}
