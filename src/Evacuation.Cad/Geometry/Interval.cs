namespace Evacuation.Cad.Geometry;

/// <summary>A stretch along a line, from its lower end to its higher.</summary>
internal readonly record struct Interval(double From, double To)
{
    /// <summary>All of a segment, in shares of its length.</summary>
    public static Interval Whole => new(0, 1);

    public double Length => To - From;
    public double Middle => (From + To) / 2;

    /// <summary>The stretch of X that a segment covers.</summary>
    public static Interval AlongX(Segment line) => new(Math.Min(line.A.X, line.B.X), Math.Max(line.A.X, line.B.X));

    /// <summary>The shares of a segment between which it lies in a box; null if it misses the box.</summary>
    public static Interval? Inside(Segment segment, Box box) =>
        Whole
            .Narrowed(segment.A.X, segment.B.X, box.MinX, box.MaxX)
            ?.Narrowed(segment.A.Y, segment.B.Y, box.MinY, box.MaxY);

    /// <summary>
    /// The stretch of an axis that a segment takes up within <paramref name="halfWidth"/> of it; null if it stays
    /// outside.
    /// </summary>
    public static Interval? OnAxis(Axis axis, Segment segment, double halfWidth)
    {
        const double Endless = 1e9;
        Segment local = axis.Local(segment);
        var band = new Box(-Endless, -halfWidth, Endless, halfWidth);
        return Inside(local, band) is { } shares ? AlongX(local.Part(shares)) : null;
    }

    /// <summary>The stretches of an axis that the segments take up.</summary>
    public static List<Interval> OnAxis(Axis axis, IEnumerable<Segment> segments, double halfWidth)
    {
        var taken = new List<Interval>();
        foreach (Segment segment in segments)
        {
            if (OnAxis(axis, segment, halfWidth) is { } stretch)
                taken.Add(stretch);
        }

        return taken;
    }

    /// <summary>The length that the two share; negative if they are apart.</summary>
    public double OverlapWith(Interval other) => Math.Min(To, other.To) - Math.Max(From, other.From);

    /// <summary>The parts of this one that none of the others covers, in order.</summary>
    public List<Interval> Without(IEnumerable<Interval> others)
    {
        var gaps = new List<Interval>();
        double reached = From;
        foreach (Interval other in others.OrderBy(other => other.From))
        {
            if (other.From > reached && reached < To)
                gaps.Add(new Interval(reached, Math.Min(other.From, To)));
            reached = Math.Max(reached, other.To);
        }

        if (reached < To)
            gaps.Add(new Interval(reached, To));
        return gaps;
    }

    public double ShareCoveredBy(IEnumerable<Interval> others) => 1 - (Without(others).Sum(gap => gap.Length) / Length);

    /// <summary>These shares, less those at which a coordinate that runs from start to end is out of bounds.</summary>
    private Interval? Narrowed(double start, double end, double low, double high)
    {
        if (start == end)
            return start >= low && start <= high ? this : null;

        double atLow = (low - start) / (end - start);
        double atHigh = (high - start) / (end - start);
        double from = Math.Max(From, Math.Min(atLow, atHigh));
        double to = Math.Min(To, Math.Max(atLow, atHigh));
        return from <= to ? new Interval(from, to) : null;
    }
}
