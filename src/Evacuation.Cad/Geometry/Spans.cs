namespace Evacuation.Cad.Geometry;

/// <summary>Stretches along a line.</summary>
internal static class Spans
{
    /// <summary>The parts of [<paramref name="from"/>, <paramref name="to"/>] that no span covers, in order.</summary>
    public static List<(double From, double To)> Uncovered(
        IEnumerable<(double From, double To)> spans,
        double from,
        double to
    )
    {
        var gaps = new List<(double, double)>();
        foreach (var span in spans.OrderBy(span => span.From))
        {
            if (span.From > from && from < to)
                gaps.Add((from, Math.Min(span.From, to)));
            from = Math.Max(from, span.To);
        }

        if (from < to)
            gaps.Add((from, to));
        return gaps;
    }

    public static double CoveredShare(IEnumerable<(double From, double To)> spans, double from, double to) =>
        1 - (Uncovered(spans, from, to).Sum(gap => gap.To - gap.From) / (to - from));

    /// <summary>The shares of a segment between which it lies in a box; null if it misses the box.</summary>
    public static (double From, double To)? Inside(Segment segment, Box box)
    {
        double from = 0,
            to = 1;
        return
            Narrow(segment.A.X, segment.B.X, box.MinX, box.MaxX) && Narrow(segment.A.Y, segment.B.Y, box.MinY, box.MaxY)
            ? (from, to)
            : null;

        bool Narrow(double start, double end, double low, double high)
        {
            if (start == end)
                return start >= low && start <= high;
            double enter = (low - start) / (end - start),
                leave = (high - start) / (end - start);
            (from, to) = (Math.Max(from, Math.Min(enter, leave)), Math.Min(to, Math.Max(enter, leave)));
            return from <= to;
        }
    }

    /// <summary>The stretch of an axis that a segment takes up within <paramref name="halfWidth"/> of it; null if it stays outside.</summary>
    public static (double From, double To)? OnAxis(Axis axis, Segment segment, double halfWidth)
    {
        Segment local = axis.Local(segment);
        if (Inside(local, new Box(-1e9, -halfWidth, 1e9, halfWidth)) is not var (from, to))
            return null;
        var (a, b) = (local.At(from).X, local.At(to).X);
        return (Math.Min(a, b), Math.Max(a, b));
    }

    /// <summary>The stretches of an axis that the segments take up.</summary>
    public static IEnumerable<(double From, double To)> OnAxis(
        Axis axis,
        IEnumerable<Segment> segments,
        double halfWidth
    ) => segments.Select(segment => OnAxis(axis, segment, halfWidth)).OfType<(double, double)>();
}
