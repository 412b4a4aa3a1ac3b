namespace Evacuation.Engine;

/// <summary>A polygon cut into rectangles by vertical lines from its vertices. The rectangles and their doors form a tree.</summary>
/// <remarks>
/// Idea: sweep from left to right; at each vertex end the rectangles that it touches and begin new ones. The horizontal
/// decomposition is that of the polygon turned by a quarter.
/// Guarantee: O(n) rectangles, each with the boundary along its whole top and bottom. Cost: O(n log n).
/// </remarks>
internal sealed class Decomposition
{
    private readonly GridPoint[] ring;
    private readonly SweepLine line;
    private readonly int[] slabOnFloor;

    /// <param name="ring">Simple and anticlockwise. A vertex in the middle of an edge makes a cut like any other.</param>
    public Decomposition(GridPoint[] ring)
    {
        this.ring = ring;
        line = new SweepLine(ring);
        slabOnFloor = new int[ring.Length];
        Array.Fill(slabOnFloor, SweepLine.None);
        Slabs = new List<Slab>(ring.Length / 2);
        Doors = new List<(int, int)>(ring.Length / 2);
        int[] order = PointOrder.ByColumn(ring);
        var ended = new List<int>();
        for (int first = 0, end = 0; first < order.Length; first = end)
        {
            while (end < order.Length && ring[order[end]].X == ring[order[first]].X)
                end++;
            var column = order.AsSpan(first..end);
            int firstBegun = Slabs.Count;
            EndSlabs(column, ended);
            CrossColumn(column);
            BeginSlabs(column);
            Join(ended, firstBegun);
        }
    }

    /// <summary>In the order of their left sides.</summary>
    public List<Slab> Slabs { get; }

    /// <summary>The pairs of slabs that share part of a side.</summary>
    public List<(int Left, int Right)> Doors { get; }

    private GridPoint EndOf(int edge) => ring[edge + 1 == ring.Length ? 0 : edge + 1];

    // The inside is on the left of every edge, so floors run to the right.
    private bool IsFloor(int edge) => edge != SweepLine.None && EndOf(edge).X > ring[edge].X;

    private int FloorUnder(int vertex)
    {
        int row = line.RowOf[vertex];
        int edge = IsFloor(line[row]) ? line[row] : line.Below(row);
        return IsFloor(edge) ? edge : SweepLine.None;
    }

    private void EndSlabs(ReadOnlySpan<int> column, List<int> ended)
    {
        ended.Clear();
        foreach (int vertex in column)
        {
            int floor = FloorUnder(vertex);
            if (floor == SweepLine.None || slabOnFloor[floor] is not (var slab and not SweepLine.None))
                continue;
            Slabs[slab] = Slabs[slab] with { Right = ring[vertex].X };
            slabOnFloor[floor] = SweepLine.None;
            ended.Add(slab);
        }
    }

    private void CrossColumn(ReadOnlySpan<int> column)
    {
        foreach (int vertex in column)
        {
            int before = vertex == 0 ? ring.Length - 1 : vertex - 1;
            int x = ring[vertex].X;
            if (ring[before].X < x || EndOf(vertex).X < x)
                line.Remove(ring[before].X < x ? before : vertex);
            if (ring[before].X > x || EndOf(vertex).X > x)
                line.Add(ring[before].X > x ? before : vertex);
        }
    }

    private void BeginSlabs(ReadOnlySpan<int> column)
    {
        foreach (int vertex in column)
        {
            int floor = FloorUnder(vertex);
            if (floor == SweepLine.None || slabOnFloor[floor] != SweepLine.None)
                continue;
            int ceiling = line.Above(line.RowOf[floor]);
            slabOnFloor[floor] = Slabs.Count;
            Slabs.Add(new Slab(ring[vertex].X, ring[vertex].X, ring[floor].Y, ring[ceiling].Y, floor, ceiling));
        }
    }

    private void Join(List<int> ended, int begun)
    {
        for (int i = 0; i < ended.Count && begun < Slabs.Count; )
        {
            var (left, right) = (Slabs[ended[i]], Slabs[begun]);
            if (Math.Max(left.Bottom, right.Bottom) < Math.Min(left.Top, right.Top))
                Doors.Add((ended[i], begun));
            if (left.Top < right.Top)
                i++;
            else
                begun++;
        }
    }

    /// <summary>A rectangle, with the edges that it stands on and under.</summary>
    public readonly record struct Slab(int Left, int Right, int Bottom, int Top, int Floor, int Ceiling)
    {
        public long Width => (long)Right - Left;

        public long Height => (long)Top - Bottom;

        public long Area => Width * Height;
    }
}
