using System.Runtime.InteropServices;

namespace Evacuation.Engine;

/// <summary>The symmetric difference of grid segments: what is added twice is erased.</summary>
/// <remarks>
/// Adding a region's outline to a path that runs along it moves the path to the region's other side, however the two
/// are subdivided. Only the segments' ends are kept, and two equal ends cancel.
/// <code>
///                        +---+            +---+
///                        |   |            |   |
///   -----------   xor    +---+    =    ---+   +---
/// </code>
/// </remarks>
internal sealed class SegmentXor
{
    private static readonly Comparer<GridPoint> ByRow = Comparer<GridPoint>.Create(CompareByRow);
    private static readonly Comparer<GridPoint> ByColumn = Comparer<GridPoint>.Create(CompareByColumn);

    private readonly List<GridPoint> horizontalEnds = [];
    private readonly List<GridPoint> verticalEnds = [];

    public void Add(GridPoint from, GridPoint to)
    {
        var ends = from.Y == to.Y ? horizontalEnds : verticalEnds;
        ends.Add(from);
        ends.Add(to);
    }

    public void Add(SegmentXor other)
    {
        horizontalEnds.AddRange(other.horizontalEnds);
        verticalEnds.AddRange(other.verticalEnds);
    }

    public void AddRing(params ReadOnlySpan<GridPoint> ring)
    {
        for (int i = 0; i < ring.Length; i++)
            Add(ring[i], Ring.After(ring, i));
    }

    /// <summary>The length of what is not erased.</summary>
    public long Length()
    {
        Reduce();
        return LengthOf(horizontalEnds) + LengthOf(verticalEnds);
    }

    /// <summary>The vertices of what is not erased, which must be one simple path from the start.</summary>
    public List<GridPoint> Trace(GridPoint start)
    {
        Reduce();
        int segments = (horizontalEnds.Count + verticalEnds.Count) / 2;
        var path = new List<GridPoint>(segments + 1) { start };
        bool isHorizontal = horizontalEnds.Contains(start);
        for (int segment = 0; segment < segments; segment++)
        {
            var ends = isHorizontal ? horizontalEnds : verticalEnds;
            int nearEnd = ends.BinarySearch(path[^1], isHorizontal ? ByRow : ByColumn);
            if (nearEnd < 0)
                throw new InvalidOperationException($"The border between the classes breaks off at {path[^1]}.");
            int farEnd = nearEnd ^ 1;
            path.Add(ends[farEnd]);
            isHorizontal = !isHorizontal;
        }

        return path;
    }

    private static int CompareByRow(GridPoint a, GridPoint b) => a.Y != b.Y ? a.Y.CompareTo(b.Y) : a.X.CompareTo(b.X);

    private static int CompareByColumn(GridPoint a, GridPoint b) =>
        a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y);

    private static void SortAndCancel(List<GridPoint> ends, int[] order)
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

    private static long LengthOf(List<GridPoint> ends)
    {
        long length = 0;
        for (int i = 0; i < ends.Count; i += 2)
            length += ends[i].DistanceTo(ends[i + 1]);
        return length;
    }

    // Afterwards each even entry and the next are the two ends of a segment.
    private void Reduce()
    {
        SortAndCancel(horizontalEnds, PointOrder.ByRow(CollectionsMarshal.AsSpan(horizontalEnds)));
        SortAndCancel(verticalEnds, PointOrder.ByColumn(CollectionsMarshal.AsSpan(verticalEnds)));
    }
}
