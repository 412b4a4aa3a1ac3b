using Slab = Evacuation.Engine.Decomposition.Slab;

namespace Evacuation.Engine;

/// <summary>Gives a class an exact number of the cells of a core, of which it holds one stretch of the boundary and its rival the rest.</summary>
/// <remarks>
/// Idea: take whole rectangles of a decomposition, and part of one. First come those that lie between two of the class's own
/// edges, farthest from the rival first; then those that touch both classes; then the rival's, nearest first.
/// Guarantee: for any number, every cell taken is joined to the class and every other to the rival, by a border of O(n) vertices.
/// Cost: O(n log n).
/// </remarks>
internal sealed class InteriorDivision
{
    private readonly Decomposition decomposition;
    private readonly bool[] isOwn;
    private readonly bool turned;
    private readonly EdgeSum taken = new();

    private InteriorDivision(GridPoint[] ring, bool[] isOwn, bool turned)
    {
        decomposition = new Decomposition(
            turned ? Array.ConvertAll(ring, point => new GridPoint(point.Y, -point.X)) : ring
        );
        this.isOwn = isOwn;
        this.turned = turned;
    }

    private List<Slab> Slabs => decomposition.Slabs;

    /// <summary>The outline of the cells taken, from the vertical or the horizontal decomposition: whichever leaves the shorter border.</summary>
    /// <param name="ring">The core's boundary, anticlockwise.</param>
    /// <param name="isOwn">For each edge, whether the class lies beyond it.</param>
    /// <param name="cells">How many to take.</param>
    public static EdgeSum Take(GridPoint[] ring, bool[] isOwn, long cells)
    {
        var (best, shortest) = (new EdgeSum(), long.MaxValue);
        foreach (bool turned in (bool[])[false, true])
        {
            var division = new InteriorDivision(ring, isOwn, turned);
            if (!division.TryTake(cells))
                continue;
            var border = new EdgeSum();
            border.Add(division.taken);
            for (int edge = 0; edge < ring.Length; edge++)
            {
                if (isOwn[edge])
                    border.Add(ring[edge], ring[(edge + 1) % ring.Length]);
            }

            long length = border.Reduce();
            if (length < shortest)
                (best, shortest) = (division.taken, length);
        }

        return best;
    }

    // Fails if a class holds no floor or ceiling, which cannot happen in both directions.
    private bool TryTake(long cells)
    {
        int[] ownEnds = [.. Slabs.Select(slab => (isOwn[slab.Floor] ? 1 : 0) + (isOwn[slab.Ceiling] ? 1 : 0))];
        if (Array.TrueForAll(ownEnds, ends => ends == 0) || Array.TrueForAll(ownEnds, ends => ends == 2))
            return false;
        var (spread, reachedFrom) = SpreadFromBorder(ownEnds);
        var order = spread
            .Where(slab => ownEnds[slab] == 2)
            .Reverse()
            .Concat(Enumerable.Range(0, Slabs.Count).Where(slab => ownEnds[slab] == 1))
            .Concat(spread.Where(slab => ownEnds[slab] == 0));
        foreach (int index in order)
        {
            var slab = Slabs[index];
            if (cells >= slab.Area)
            {
                Toggle(slab.Left, slab.Right, slab.Bottom, slab.Top);
                cells -= slab.Area;
                continue;
            }

            if (ownEnds[index] == 1)
            {
                ToggleRows(slab, cells);
            }
            else if (ownEnds[index] == 2)
            {
                ToggleColumns(slab, Slabs[reachedFrom[index]], cells);
            }
            else
            {
                Toggle(slab.Left, slab.Right, slab.Bottom, slab.Top);
                ToggleColumns(slab, Slabs[reachedFrom[index]], slab.Area - cells);
            }

            break;
        }

        return true;
    }

    // Breadth first through the slabs that touch one class only, from their neighbours that touch the other.
    private (List<int> Order, int[] ReachedFrom) SpreadFromBorder(int[] ownEnds)
    {
        var doors = decomposition.Doors;
        int[] firstDoor = new int[Slabs.Count],
            nextDoor = new int[2 * doors.Count],
            reachedFrom = new int[Slabs.Count];
        Array.Fill(firstDoor, -1);
        Array.Fill(reachedFrom, -1);
        var order = new List<int>(Slabs.Count);
        for (int end = 0; end < nextDoor.Length; end++)
        {
            (nextDoor[end], firstDoor[SlabAt(end)]) = (firstDoor[SlabAt(end)], end);
            if (ownEnds[SlabAt(end)] != ownEnds[SlabAt(end ^ 1)])
                Pass(end);
        }

        for (int head = 0; head < order.Count; head++)
        {
            for (int end = firstDoor[order[head]]; end >= 0; end = nextDoor[end])
                Pass(end);
        }

        return (order, reachedFrom);

        int SlabAt(int end) => end % 2 == 0 ? doors[end / 2].Left : doors[end / 2].Right;

        void Pass(int end)
        {
            int slab = SlabAt(end ^ 1);
            if (ownEnds[slab] == 1 || reachedFrom[slab] >= 0)
                return;
            reachedFrom[slab] = SlabAt(end);
            order.Add(slab);
        }
    }

    private void ToggleRows(Slab slab, long cells)
    {
        var (rows, rest) = Math.DivRem(cells, slab.Width);
        var (start, step) = isOwn[slab.Floor] ? (slab.Bottom, 1) : (slab.Top, -1);
        long front = start + (step * rows);
        Toggle(slab.Left, slab.Right, start, front);
        Toggle(slab.Left, slab.Left + rest, front, front + step);
    }

    // From the side opposite the door. The last column closes from both ends, so the cell at the door goes last.
    private void ToggleColumns(Slab slab, Slab beyondDoor, long cells)
    {
        var (columns, rest) = Math.DivRem(cells, slab.Height);
        var (start, step) = beyondDoor.Left == slab.Right ? (slab.Left, 1) : (slab.Right, -1);
        long front = start + (step * columns);
        long underDoor = Math.Clamp((long)beyondDoor.Bottom - slab.Bottom, 0, rest);
        Toggle(start, front, slab.Bottom, slab.Top);
        Toggle(front, front + step, slab.Bottom, slab.Bottom + underDoor);
        Toggle(front, front + step, slab.Top - (rest - underDoor), slab.Top);
    }

    private void Toggle(long x0, long x1, long y0, long y1) =>
        taken.AddRing(At(x0, y0), At(x1, y0), At(x1, y1), At(x0, y1));

    private GridPoint At(long x, long y) => turned ? new GridPoint((int)-y, (int)x) : new GridPoint((int)x, (int)y);
}
