using System.Runtime.InteropServices;

namespace Evacuation.Engine;

/// <summary>
/// Grid segments added modulo two: what is drawn twice is erased. Adding a region's outline to a path that runs along it
/// moves the path to the region's other side, however the two are subdivided.
/// </summary>
internal sealed class EdgeSum
{
    private readonly List<GridPoint> horizontalEnds = [];
    private readonly List<GridPoint> verticalEnds = [];

    public void Add(GridPoint from, GridPoint to)
    {
        var ends = from.Y == to.Y ? horizontalEnds : verticalEnds;
        ends.Add(from);
        ends.Add(to);
    }

    public void AddRing(params ReadOnlySpan<GridPoint> ring)
    {
        for (int i = 0; i < ring.Length; i++)
            Add(ring[i], ring[(i + 1) % ring.Length]);
    }

    public void Add(EdgeSum other)
    {
        horizontalEnds.AddRange(other.horizontalEnds);
        verticalEnds.AddRange(other.verticalEnds);
    }

    /// <summary>Erases what was drawn twice, and returns the length of the rest.</summary>
    public long Reduce()
    {
        Reduce(horizontalEnds, PointOrder.ByRow(CollectionsMarshal.AsSpan(horizontalEnds)));
        Reduce(verticalEnds, PointOrder.ByColumn(CollectionsMarshal.AsSpan(verticalEnds)));
        return Length(horizontalEnds) + Length(verticalEnds);
    }

    /// <summary>The vertices of the sum, which must be one simple path that begins at <paramref name="start"/>.</summary>
    public List<GridPoint> Trace(GridPoint start)
    {
        Reduce();
        var byRow = Comparer<GridPoint>.Create((a, b) => a.Y != b.Y ? a.Y.CompareTo(b.Y) : a.X.CompareTo(b.X));
        var byColumn = Comparer<GridPoint>.Create((a, b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
        int segments = (horizontalEnds.Count + verticalEnds.Count) / 2;
        var path = new List<GridPoint>(segments + 3) { start };
        for (bool horizontal = horizontalEnds.Contains(start); path.Count <= segments; horizontal = !horizontal)
        {
            var ends = horizontal ? horizontalEnds : verticalEnds;
            int end = ends.BinarySearch(path[^1], horizontal ? byRow : byColumn);
            if (end < 0)
                throw new InvalidOperationException($"The border between the classes breaks off at {path[^1]}.");
            path.Add(ends[end ^ 1]);
        }

        return path;
    }

    // Afterwards each even entry and the next are the two ends of a segment.
    private static void Reduce(List<GridPoint> ends, int[] order)
    {
        GridPoint[] unsorted = [.. ends];
        ends.Clear();
        foreach (int index in order)
        {
            if (ends.Count > 0 && ends[^1] == unsorted[index])
                ends.RemoveAt(ends.Count - 1);
            else
                ends.Add(unsorted[index]);
        }
    }

    private static long Length(List<GridPoint> ends)
    {
        long length = 0;
        for (int i = 0; i < ends.Count; i += 2)
            length += ends[i].DistanceTo(ends[i + 1]);
        return length;
    }
}
