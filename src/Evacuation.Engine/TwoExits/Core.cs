namespace Evacuation.Engine;

/// <summary>A connected group of a room's inner cells: those that touch no wall, even at a corner.</summary>
/// <param name="Outline">Its boundary, anticlockwise.</param>
/// <param name="Departures">For each edge, how far along the room's <see cref="Rim"/> it begins.</param>
internal sealed record Core(GridPoint[] Outline, long[] Departures)
{
    public long Area { get; } = Ring.Area(Outline);

    /// <summary>Where the rim first and last runs along the core, counted from <paramref name="origin"/> once around.</summary>
    public (long First, long Last) Extent(long origin, long rimLength)
    {
        long first = rimLength,
            last = 0;
        for (int edge = 0; edge < Outline.Length; edge++)
        {
            long begin = Wrap(Departures[edge] - origin, rimLength),
                end = begin + Outline[edge].DistanceTo(EndOf(edge));
            (first, last) = end > rimLength ? (0, rimLength) : (Math.Min(first, begin), Math.Max(last, end));
        }

        return (first, last);
    }

    /// <summary>The outline with vertices added where a stretch of the rim begins and ends, and which edges lie in that stretch.</summary>
    public (GridPoint[] Ring, bool[] IsInStretch) SplitBy(long from, long to, long rimLength)
    {
        var ring = new List<GridPoint>(Outline.Length + 2);
        var isInStretch = new List<bool>(Outline.Length + 2);
        for (int edge = 0; edge < Outline.Length; edge++)
        {
            for (long done = 0; done < Outline[edge].DistanceTo(EndOf(edge)); )
            {
                long position = Wrap(Departures[edge] + done - from, rimLength);
                ring.Add(Outline[edge].Towards(EndOf(edge), done));
                isInStretch.Add(position < to - from);
                done += (isInStretch[^1] ? to - from : rimLength) - position;
            }
        }

        return ([.. ring], [.. isInStretch]);
    }

    private static long Wrap(long position, long length) => ((position % length) + length) % length;

    private GridPoint EndOf(int edge) => Outline[(edge + 1) % Outline.Length];
}
