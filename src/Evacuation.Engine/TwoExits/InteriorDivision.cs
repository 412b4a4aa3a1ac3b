using Slab = Evacuation.Engine.VerticalDecomposition.Slab;

namespace Evacuation.Engine;

/// <summary>Gives a class an exact number of the cells of a <see cref="Core"/> that both classes touch.</summary>
/// <remarks>
/// <para>
/// The class that takes the cells lies along one run of the core's edges, its <b>own</b> edges. The other class lies
/// along the rest. So each slab of a <see cref="VerticalDecomposition"/> is of one of three kinds:
/// </para>
/// <code>
///   a a a a a a a a b b b b
///   +-------+-------+-------+      a  the class that takes cells
///   |  own  : mixed : other |      b  the other class
///   +-------+-------+-------+
///   a a a a b b b b b b b b
/// </code>
/// <para>
/// Idea: take whole slabs, and part of one. First come the own slabs, farthest from the other class first; then the
/// mixed ones; then the other's, nearest first.
/// Guarantee: for any number, every cell taken is joined to the class and every other cell to the other class, by a
/// border of O(n) vertices. Cost: O(n log n).
/// </para>
/// </remarks>
internal sealed class InteriorDivision
{
    private const int NoSlab = -1;
    private const int NoLink = -1;

    private readonly bool[] isOwnEdge;
    private readonly bool isTurned;
    private readonly List<Slab> slabs;
    private readonly List<(int Left, int Right)> adjacencies;
    private readonly SlabKind[] kinds;

    // The slabs that are not mixed, breadth first from those of another kind, and the neighbour that led to each.
    private readonly List<int> searchOrder;
    private readonly int[] parentOf;

    private readonly SegmentXor takenOutline = new();

    private InteriorDivision(GridPoint[] ring, bool[] isOwnEdge, bool isTurned)
    {
        this.isOwnEdge = isOwnEdge;
        this.isTurned = isTurned;
        var decomposition = new VerticalDecomposition(isTurned ? Array.ConvertAll(ring, TurnClockwise) : ring);
        slabs = decomposition.Slabs;
        adjacencies = decomposition.Adjacencies;
        kinds = [.. slabs.Select(KindOf)];
        searchOrder = new List<int>(slabs.Count);
        parentOf = new int[slabs.Count];
        Array.Fill(parentOf, NoSlab);
    }

    private enum SlabKind
    {
        Own,
        Mixed,
        Other,
    }

    /// <summary>
    /// The outline of the cells taken. It comes from the vertical or the horizontal decomposition, whichever leaves the
    /// shorter border.
    /// </summary>
    /// <param name="ring">The core's boundary, anticlockwise.</param>
    /// <param name="isOwnEdge">For each edge, whether the class lies beyond it.</param>
    /// <param name="cells">How many to take.</param>
    public static SegmentXor Take(GridPoint[] ring, bool[] isOwnEdge, long cells)
    {
        var best = new SegmentXor();
        long shortest = long.MaxValue;
        ReadOnlySpan<bool> orientations = [false, true];
        foreach (bool isTurned in orientations)
        {
            var division = new InteriorDivision(ring, isOwnEdge, isTurned);
            if (!division.TouchesBothClasses())
                continue;
            division.TakeCells(cells);
            long length = division.BorderLength(ring);
            if (length < shortest)
            {
                best = division.takenOutline;
                shortest = length;
            }
        }

        return best;
    }

    private static GridPoint TurnClockwise(GridPoint point) => new(point.Y, -point.X);

    // Adjacency k is two links: 2k leads from its left slab to its right, and 2k + 1 leads back.
    private static int Reverse(int link) => link ^ 1;

    private int TailOf(int link)
    {
        var (left, right) = adjacencies[link / 2];
        return link % 2 == 0 ? left : right;
    }

    private int HeadOf(int link) => TailOf(Reverse(link));

    private SlabKind KindOf(Slab slab)
    {
        bool ownsBottom = isOwnEdge[slab.BottomEdge];
        bool ownsTop = isOwnEdge[slab.TopEdge];
        if (ownsBottom != ownsTop)
            return SlabKind.Mixed;
        return ownsBottom ? SlabKind.Own : SlabKind.Other;
    }

    // False if one class has only vertical edges, which cannot be so both before and after turning.
    private bool TouchesBothClasses()
    {
        bool allOwn = Array.TrueForAll(kinds, kind => kind == SlabKind.Own);
        bool allOther = Array.TrueForAll(kinds, kind => kind == SlabKind.Other);
        return !allOwn && !allOther;
    }

    private long BorderLength(GridPoint[] ring)
    {
        var border = new SegmentXor();
        border.Add(takenOutline);
        for (int edge = 0; edge < ring.Length; edge++)
        {
            if (isOwnEdge[edge])
                border.Add(ring[edge], Ring.After(ring, edge));
        }

        return border.Length();
    }

    private void TakeCells(long cells)
    {
        SearchFromChangesOfKind();
        foreach (int index in TakingOrder())
        {
            var slab = slabs[index];
            if (cells < slab.Area)
            {
                TakePart(index, cells);
                return;
            }

            Toggle(slab);
            cells -= slab.Area;
        }
    }

    private IEnumerable<int> TakingOrder()
    {
        var own = searchOrder.Where(slab => kinds[slab] == SlabKind.Own).Reverse();
        var mixed = Enumerable.Range(0, slabs.Count).Where(slab => kinds[slab] == SlabKind.Mixed);
        var other = searchOrder.Where(slab => kinds[slab] == SlabKind.Other);
        return own.Concat(mixed).Concat(other);
    }

    private void SearchFromChangesOfKind()
    {
        // The links from each slab form a linked list.
        var firstLink = new int[slabs.Count];
        var nextLink = new int[2 * adjacencies.Count];
        Array.Fill(firstLink, NoLink);
        for (int link = 0; link < nextLink.Length; link++)
        {
            int tail = TailOf(link);
            nextLink[link] = firstLink[tail];
            firstLink[tail] = link;
            if (kinds[tail] != kinds[HeadOf(link)])
                Follow(link);
        }

        for (int next = 0; next < searchOrder.Count; next++)
        {
            for (int link = firstLink[searchOrder[next]]; link != NoLink; link = nextLink[link])
                Follow(link);
        }
    }

    private void Follow(int link)
    {
        int slab = HeadOf(link);
        if (kinds[slab] == SlabKind.Mixed || parentOf[slab] != NoSlab)
            return;
        parentOf[slab] = TailOf(link);
        searchOrder.Add(slab);
    }

    private void TakePart(int index, long cells)
    {
        var slab = slabs[index];
        switch (kinds[index])
        {
            case SlabKind.Mixed:
                ToggleRows(slab, cells);
                break;
            case SlabKind.Own:
                ToggleColumns(slab, slabs[parentOf[index]], cells);
                break;
            case SlabKind.Other:
                // Take it all, and give back the cells that are farthest from the class.
                Toggle(slab);
                ToggleColumns(slab, slabs[parentOf[index]], slab.Area - cells);
                break;
        }
    }

    // Row by row from the class's own edge.
    private void ToggleRows(Slab slab, long cells)
    {
        var (rows, rest) = Math.DivRem(cells, slab.Width);
        bool fromBottom = isOwnEdge[slab.BottomEdge];
        int start = fromBottom ? slab.Bottom : slab.Top;
        int step = fromBottom ? 1 : -1;
        long front = start + (step * rows);
        Toggle(slab.Left, slab.Right, start, front);
        Toggle(slab.Left, slab.Left + rest, front, front + step);
    }

    // Column by column towards the parent. The last column fills from both ends, so a cell facing the parent goes last.
    private void ToggleColumns(Slab slab, Slab parent, long cells)
    {
        var (columns, rest) = Math.DivRem(cells, slab.Height);
        bool fromLeft = parent.Left == slab.Right;
        int start = fromLeft ? slab.Left : slab.Right;
        int step = fromLeft ? 1 : -1;
        long front = start + (step * columns);
        long atBottom = Math.Clamp((long)parent.Bottom - slab.Bottom, 0, rest);
        long atTop = rest - atBottom;
        Toggle(start, front, slab.Bottom, slab.Top);
        Toggle(front, front + step, slab.Bottom, slab.Bottom + atBottom);
        Toggle(front, front + step, slab.Top - atTop, slab.Top);
    }

    private void Toggle(Slab slab) => Toggle(slab.Left, slab.Right, slab.Bottom, slab.Top);

    // Takes a rectangle's cells, or gives them back if they are taken.
    private void Toggle(long x0, long x1, long y0, long y1) =>
        takenOutline.AddRing(TurnBack(x0, y0), TurnBack(x1, y0), TurnBack(x1, y1), TurnBack(x0, y1));

    private GridPoint TurnBack(long x, long y) =>
        isTurned ? new GridPoint((int)-y, (int)x) : new GridPoint((int)x, (int)y);
}
