namespace Evacuation.Cad.Elements;

/// <summary>
/// Caps thick walls that are drawn without a line across their end, and would let people walk inside them.
/// </summary>
internal static class OpenWallEnds
{
    /// <summary>Two faces further apart than this, in metres, are a corridor and not one wall.</summary>
    private const double ThickestWall = 0.65;

    /// <summary>An end with no other line this near, in metres, is loose.</summary>
    private const double Touch = 0.05;

    /// <summary>The two faces of a wall run the same way to within 8 degrees.</summary>
    private const double ParallelCosine = 0.99;

    /// <summary>One face may stop this far short of the other, in metres.</summary>
    private const double LongestStagger = 0.15;

    /// <param name="walls">The lines of all walls.</param>
    /// <param name="isOfClosedOutline">Whether a line is a side of an outline that has no ends.</param>
    public static IEnumerable<AddedLine<T>> Caps<T>(IEnumerable<T> walls, Func<T, bool> isOfClosedOutline)
        where T : IHasLine
    {
        List<(T Wall, Segment ToTip)> loose = LooseEnds(new LineIndex<T>(walls), isOfClosedOutline);
        var tips = new SegmentIndex(loose.Select(end => Segment.OfPoint(end.ToTip.B)));
        for (int i = 0; i < loose.Count; i++)
        {
            var (wall, face) = loose[i];
            foreach (int other in tips.Near(face.B, ThickestWall))
            {
                if (other > i && AreOneWall(face, loose[other].ToTip))
                    yield return new AddedLine<T>(wall, new Segment(face.B, loose[other].ToTip.B));
            }
        }
    }

    private static List<(T Wall, Segment ToTip)> LooseEnds<T>(LineIndex<T> walls, Func<T, bool> isOfClosedOutline)
        where T : IHasLine
    {
        var loose = new List<(T, Segment)>();
        var near = new List<int>();
        foreach (T wall in walls.Items.Where(wall => !isOfClosedOutline(wall) && wall.Line.Length > ThickestWall))
        {
            foreach (Segment toTip in (ReadOnlySpan<Segment>)[wall.Line, wall.Line.Reversed])
            {
                if (walls.Lines.Near(Segment.OfPoint(toTip.B), Touch, near).Count == 1)
                    loose.Add((wall, toTip));
            }
        }

        return loose;
    }

    private static bool AreOneWall(Segment face, Segment other)
    {
        bool runTheSameWay = face.Direction.Dot(other.Direction) > ParallelCosine;
        bool endTogether = Math.Abs((other.B - face.B).Dot(face.Direction)) < LongestStagger;
        return runTheSameWay && endTogether && face.B.DistanceTo(other.B) >= Body.NarrowestWay;
    }
}
