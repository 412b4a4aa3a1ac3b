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

    /// <summary>A wider gap in one face of a wall, in metres, is no window's niche.</summary>
    private const double WidestNiche = 3.1;

    /// <summary>One face may stop this far short of the other, in metres.</summary>
    private const double LongestStagger = 0.15;

    /// <param name="walls">The lines of all walls.</param>
    /// <param name="isOfClosedOutline">Whether a line is a side of an outline that has no ends.</param>
    public static IEnumerable<AddedLine<T>> Caps<T>(IEnumerable<T> walls, Func<T, bool> isOfClosedOutline)
        where T : IHasLine
    {
        var index = new LineIndex<T>(walls);
        List<(T Wall, Segment ToTip)> loose = LooseEnds(index, isOfClosedOutline);
        var tips = new SegmentIndex(loose.Select(end => Segment.OfPoint(end.ToTip.B)));
        for (int i = 0; i < loose.Count; i++)
        {
            var (wall, face) = loose[i];
            foreach (int other in tips.Near(face.B, ThickestWall))
            {
                if (other > i && AreOneWall(face, loose[other].ToTip))
                    yield return new AddedLine<T>(wall, new Segment(face.B, loose[other].ToTip.B));
            }

            bool isAtNiche = tips.Near(face.B, WidestNiche).Exists(other => CarriesOn(face, loose[other].ToTip));
            if (isAtNiche && AcrossToOtherFace(face, index.Lines) is { } side)
                yield return new AddedLine<T>(wall, side);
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

    /// <summary>Whether another loose end faces this one in line with it, across a gap.</summary>
    private static bool CarriesOn(Segment face, Segment other) =>
        face.Direction.Dot(other.Direction) < -ParallelCosine
        && new Axis(face.B, face.Direction).Local(other.B) is { X: >= Body.NarrowestWay, Y: > -Touch and < Touch };

    /// <summary>Where only one face of a wall has a gap, as at a window: the side of that niche.</summary>
    private static Segment? AcrossToOtherFace(Segment face, SegmentIndex walls)
    {
        var axis = new Axis(face.B, face.Direction);
        foreach (Segment line in walls.LinesNear(Segment.OfPoint(face.B), ThickestWall))
        {
            bool isParallel = Math.Abs(line.Direction.Dot(face.Direction)) > ParallelCosine;
            bool runsPast = axis.Local(line).Box is { MinX: < -LongestStagger, MaxX: > LongestStagger };
            if (isParallel && runsPast && line.DistanceTo(face.B) >= Body.NarrowestWay)
                return new Segment(face.B, line.Nearest(face.B));
        }

        return null;
    }

    private static bool AreOneWall(Segment face, Segment other)
    {
        bool runTheSameWay = face.Direction.Dot(other.Direction) > ParallelCosine;
        bool endTogether = Math.Abs((other.B - face.B).Dot(face.Direction)) < LongestStagger;
        return runTheSameWay && endTogether && face.B.DistanceTo(other.B) >= Body.NarrowestWay;
    }
}
