namespace Evacuation.Engine;

/// <summary>
/// A connected group of cells that touch no wall, even at a corner. <see cref="Rim"/> has a figure, and defines
/// positions and arcs.
/// </summary>
/// <param name="Outline">Its boundary, anticlockwise. Every edge is a piece of the rim.</param>
/// <param name="EdgePositions">For each edge, the position on the rim at which it begins.</param>
internal sealed record Core(GridPoint[] Outline, long[] EdgePositions)
{
    public long Area { get; } = Ring.Area(Outline);

    /// <summary>The first and last positions at which the rim touches the core, in one lap from the origin.</summary>
    public (long First, long Last) Extent(long origin, long rimLength)
    {
        long first = rimLength;
        long last = 0;
        for (int edge = 0; edge < Outline.Length; edge++)
        {
            long begin = Wrap(EdgePositions[edge] - origin, rimLength);
            long end = begin + LengthOf(edge);
            bool passesOrigin = end > rimLength;
            if (passesOrigin)
                return (origin, origin + rimLength);
            first = Math.Min(first, begin);
            last = Math.Max(last, end);
        }

        return (origin + first, origin + last);
    }

    /// <summary>The outline with vertices added at the ends of an arc, and which of its edges lie in the arc.</summary>
    public (GridPoint[] Ring, bool[] IsInArc) SplitByArc(long from, long to, long rimLength)
    {
        long arcLength = to - from;
        var ring = new List<GridPoint>(Outline.Length + 2);
        var edgesInArc = new List<bool>(Outline.Length + 2);
        for (int edge = 0; edge < Outline.Length; edge++)
        {
            long alongEdge = 0;
            while (alongEdge < LengthOf(edge))
            {
                long pastArcStart = Wrap(EdgePositions[edge] + alongEdge - from, rimLength);
                bool isInArc = pastArcStart < arcLength;
                ring.Add(Outline[edge].Towards(Ring.After(Outline, edge), alongEdge));
                edgesInArc.Add(isInArc);

                // On to where the arc ends, or begins again.
                long nextChange = isInArc ? arcLength : rimLength;
                alongEdge += nextChange - pastArcStart;
            }
        }

        return ([.. ring], [.. edgesInArc]);
    }

    private static long Wrap(long position, long length) => ((position % length) + length) % length;

    private long LengthOf(int edge) => Outline[edge].DistanceTo(Ring.After(Outline, edge));
}
