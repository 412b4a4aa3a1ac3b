namespace Evacuation.Engine;

/// <summary>A polygon cut into rectangles, its <b>slabs</b>, by vertical lines from its vertices.</summary>
/// <remarks>
/// <code>
///       +-----+
///   +---+     |
///   | 0 :  1  +---+      slab 1 is adjacent to slabs 0 and 2
///   |   :     : 2 |
///   +-------------+
/// </code>
/// Idea: sweep from left to right; at each vertex end the slabs that it touches and begin new ones. The horizontal
/// decomposition is that of the polygon turned by a quarter.
/// Guarantee: O(n) slabs, each with the boundary along its whole top and bottom. Their adjacencies form a tree.
/// Cost: O(n log n).
/// </remarks>
internal sealed class VerticalDecomposition
{
    private const int NoSlab = -1;

    private readonly GridPoint[] ring;
    private readonly SweepLine line;

    // For each edge, the unfinished slab that stands on it.
    private readonly int[] openSlabOn;

    /// <param name="ring">Simple and anticlockwise. A vertex in the middle of an edge cuts like any other.</param>
    public VerticalDecomposition(GridPoint[] ring)
    {
        this.ring = ring;
        line = new SweepLine(ring);
        openSlabOn = new int[ring.Length];
        Array.Fill(openSlabOn, NoSlab);
        Slabs = new List<Slab>(ring.Length / 2);
        Adjacencies = new List<(int, int)>(ring.Length / 2);
        Sweep();
    }

    /// <summary>In the order of their left sides.</summary>
    public List<Slab> Slabs { get; }

    /// <summary>The pairs of slabs that share part of a side.</summary>
    public List<(int Left, int Right)> Adjacencies { get; }

    private void Sweep()
    {
        ReadOnlySpan<int> unswept = PointOrder.ByColumn(ring);
        var ended = new List<int>();
        while (!unswept.IsEmpty)
        {
            var column = PointOrder.FirstColumn(ring, unswept);
            unswept = unswept[column.Length..];

            int firstBegun = Slabs.Count;
            EndSlabs(column, ended);
            MoveLinePast(column);
            BeginSlabs(column);
            AddAdjacencies(ended, firstBegun);
        }
    }

    // The inside is on the left of every edge, so the edges that slabs stand on run to the right.
    private bool IsBottomEdge(int edge) => edge != SweepLine.NoEdge && Ring.After(ring, edge).X > ring[edge].X;

    private int BottomEdgeUnder(int vertex)
    {
        int row = line.RowOf[vertex];
        if (IsBottomEdge(line[row]))
            return line[row];
        int below = line.Below(row);
        return IsBottomEdge(below) ? below : SweepLine.NoEdge;
    }

    private void EndSlabs(ReadOnlySpan<int> column, List<int> ended)
    {
        ended.Clear();
        foreach (int vertex in column)
        {
            int bottomEdge = BottomEdgeUnder(vertex);
            if (bottomEdge == SweepLine.NoEdge)
                continue;
            int slab = openSlabOn[bottomEdge];
            if (slab == NoSlab)
                continue;
            Slabs[slab] = Slabs[slab] with { Right = ring[vertex].X };
            openSlabOn[bottomEdge] = NoSlab;
            ended.Add(slab);
        }
    }

    // At each vertex, the edge to its left leaves the line and the edge to its right joins it.
    private void MoveLinePast(ReadOnlySpan<int> column)
    {
        foreach (int vertex in column)
        {
            int previous = vertex == 0 ? ring.Length - 1 : vertex - 1;
            int x = ring[vertex].X;
            int previousX = ring[previous].X;
            int nextX = Ring.After(ring, vertex).X;
            if (previousX < x)
                line.Remove(previous);
            else if (nextX < x)
                line.Remove(vertex);

            if (previousX > x)
                line.Add(previous);
            else if (nextX > x)
                line.Add(vertex);
        }
    }

    private void BeginSlabs(ReadOnlySpan<int> column)
    {
        foreach (int vertex in column)
        {
            int bottomEdge = BottomEdgeUnder(vertex);
            if (bottomEdge == SweepLine.NoEdge || openSlabOn[bottomEdge] != NoSlab)
                continue;
            int topEdge = line.Above(line.RowOf[bottomEdge]);
            int x = ring[vertex].X;
            openSlabOn[bottomEdge] = Slabs.Count;
            Slabs.Add(new Slab(Left: x, Right: x, ring[bottomEdge].Y, ring[topEdge].Y, bottomEdge, topEdge));
        }
    }

    // The slabs that ended and those that began in this column are both in order of height, so they are merged.
    private void AddAdjacencies(List<int> ended, int firstBegun)
    {
        int nextEnded = 0;
        int nextBegun = firstBegun;
        while (nextEnded < ended.Count && nextBegun < Slabs.Count)
        {
            var left = Slabs[ended[nextEnded]];
            var right = Slabs[nextBegun];
            bool overlap = Math.Max(left.Bottom, right.Bottom) < Math.Min(left.Top, right.Top);
            if (overlap)
                Adjacencies.Add((ended[nextEnded], nextBegun));
            if (left.Top < right.Top)
                nextEnded++;
            else
                nextBegun++;
        }
    }

    /// <summary>A rectangle, with the edges of the ring along its bottom and its top.</summary>
    public readonly record struct Slab(int Left, int Right, int Bottom, int Top, int BottomEdge, int TopEdge)
    {
        public long Width => (long)Right - Left;

        public long Height => (long)Top - Bottom;

        public long Area => Width * Height;
    }
}
