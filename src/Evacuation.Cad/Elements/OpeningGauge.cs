namespace Evacuation.Cad.Elements;

/// <summary>Measures the opening in which an exit stands.</summary>
/// <param name="barriers">The barriers, without the symbols of doors.</param>
/// <param name="doors">The doors.</param>
internal sealed class OpeningGauge(IEnumerable<Segment> barriers, IReadOnlyList<Segment> doors)
{
    /// <summary>How far to either side of an exit's line its wall may lie, in metres.</summary>
    private const double WallReach = 0.3;

    /// <summary>A jamb is looked for this far to either side, in metres.</summary>
    private const double FarthestJamb = 15;

    /// <summary>
    /// An exit that stops short of its jamb by no more than this, in metres, still closes the opening.
    /// </summary>
    private const double LongestExtension = 1.5;

    /// <summary>A door is the one meant if it is this near, in metres, and within 17 degrees.</summary>
    private const double DoorReach = 0.5;
    private const double DoorSine = 0.3;

    private readonly Lazy<SegmentIndex> index = new(() => new SegmentIndex(barriers));

    /// <summary>How messages name an exit.</summary>
    public static string Mention(string name, string place) =>
        name.Length > 0 ? $"The exit '{name}' at {place}" : $"The exit at {place}";

    /// <summary>The opening round an axis's origin: the gap between the walls, or else the door drawn there.</summary>
    public Segment? Measure(Axis axis)
    {
        Interval gap = Gap(axis, 0, FarthestJamb) ?? default;
        bool hasBothJambs = gap.From > -FarthestJamb && gap.To < FarthestJamb;
        if (hasBothJambs && gap.Length >= ExitMark.Narrowest)
            return axis.Between(gap.From, gap.To);

        foreach (Segment door in doors)
        {
            if (axis.IsParallel(door, DoorSine) && door.DistanceTo(axis.Origin) < DoorReach)
                return door;
        }

        return null;
    }

    /// <summary>An exit's line, carried on at each end to a jamb that is near.</summary>
    public Segment ToJambs(Segment line)
    {
        var axis = new Axis(line);
        double middle = line.Length / 2;
        double reach = middle + LongestExtension;
        Interval gap = Gap(axis, middle, reach) ?? default;
        double from = gap.From > middle - reach ? Math.Min(gap.From, 0) : 0;
        double to = gap.To < middle + reach ? Math.Max(gap.To, line.Length) : line.Length;
        return axis.Between(from, to);
    }

    /// <summary>
    /// The stretch of an axis round a place that is free of barriers; null if one stands at that place.
    /// </summary>
    private Interval? Gap(Axis axis, double place, double reach)
    {
        var searched = new Interval(place - reach, place + reach);
        List<Segment> near = index.Value.LinesNear(axis.Between(searched.From, searched.To), WallReach);
        foreach (Interval gap in searched.Without(Interval.OnAxis(axis, near, WallReach)))
        {
            if (gap.From <= place && gap.To >= place)
                return gap;
        }

        return null;
    }
}
