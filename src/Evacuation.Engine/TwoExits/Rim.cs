namespace Evacuation.Engine;

/// <summary>The closed path along the inner side of a wide block's boundary cells.</summary>
/// <remarks>
/// <para>
/// The boundary cells of a wide block (see <see cref="Blocks"/>) form a loop, and the <b>rim</b> is the loop's inner
/// edge. It runs around each <b>core</b>: a connected group of the cells that touch no wall. Where the block is only
/// two cells wide, the rim runs there and back along one line.
/// </para>
/// <code>
///   +-----------+       +-----------+
///   | b   b   b |       | b   b   b |      b  a boundary cell
///   |   #####   +-------+   #####   |      #  the rim
///   | b # c # b   b   b   b # c # b |      c  a core, here of one cell
///   |   #########################   |      :  a cut
///   | b   b   b   b : b   b   b   b |
///   +-------------------------------+
/// </code>
/// <para>
/// <b>Cut</b> k is the side that the loop's k-th cell shares with the next, so it leads from a wall to the rim. A
/// border between two classes starts with one cut and ends with another. A <b>position</b> is a distance along the rim,
/// anticlockwise, and an <b>arc</b> is the part of the rim between two positions.
/// </para>
/// </remarks>
internal sealed class Rim
{
    // The corners of the loop, and the first cut after each.
    private readonly GridPoint[] loopCorners;
    private readonly long[] firstCuts;

    // The corners of the rim, one for each of the loop's, and their positions.
    private readonly GridPoint[] corners;
    private readonly long[] positions;

    /// <param name="loop">The block's boundary cells, as a simple anticlockwise ring.</param>
    /// <param name="cellNumbers">For each vertex of the loop, its number among the boundary cells.</param>
    public Rim(GridPoint[] loop, long[] cellNumbers)
    {
        int[] turns = Ring.CornerIndexes(loop);
        loopCorners = Array.ConvertAll(turns, turn => loop[turn]);
        firstCuts = Array.ConvertAll(turns, turn => cellNumbers[turn]);
        CutCount = cellNumbers[^1] + loop[^1].DistanceTo(loop[0]);

        // Seen as a polygon through cell centres, the loop has the block's inner grid points for its cells.
        corners = Array.ConvertAll(Ring.InnerWalk(loopCorners), cell => new GridPoint(cell.X + 1, cell.Y + 1));
        positions = new long[corners.Length];
        for (int i = 0; i < corners.Length; i++)
        {
            positions[i] = Length;
            Length += corners[i].DistanceTo(Ring.After(corners, i));
        }

        // The rim is a walk itself, and its wide blocks are the cores.
        Blocks.Visit(corners, corners[0], corners[0], (block, _) => AddIfCore(block));
    }

    public long CutCount { get; }

    public long Length { get; }

    public List<Core> Cores { get; } = [];

    public (GridPoint AtWall, GridPoint AtRim) EndsOf(long cut)
    {
        var place = Locate(cut);
        return (place.AtWall, place.AtRim);
    }

    /// <summary>Where a cut meets the rim. It never falls as the cut rises, and may be negative at first.</summary>
    public long PositionOf(long cut)
    {
        var place = Locate(cut);
        long alongEdge = corners[place.Edge].DistanceTo(place.AtRim);
        return positions[place.Edge] + alongEdge - (place.LapsBack * Length);
    }

    /// <summary>Adds the arc from one cut forwards to another to the border.</summary>
    public void AddArc(long fromCut, long toCut, SegmentXor border)
    {
        var from = Locate(fromCut);
        var to = Locate(toCut);
        int firstEdge = from.Edge - (from.LapsBack * corners.Length);
        int lastEdge = to.Edge - (to.LapsBack * corners.Length);
        var here = from.AtRim;
        for (int corner = firstEdge + 1; corner <= lastEdge; corner++)
        {
            border.Add(here, corners[corner]);
            here = corners[corner];
        }

        border.Add(here, to.AtRim);
    }

    private void AddIfCore(ReadOnlySpan<Blocks.Vertex> loop)
    {
        if (Blocks.IsCorridor(loop))
            return;
        var outline = new GridPoint[loop.Length];
        var edgePositions = new long[loop.Length];
        for (int i = 0; i < loop.Length; i++)
        {
            outline[i] = loop[i].Cell;
            edgePositions[i] = loop[i].WalkPosition;
        }

        Cores.Add(new Core(outline, edgePositions));
    }

    private CutPlace Locate(long cut)
    {
        int lapsBack = cut < firstCuts[0] ? 1 : 0;
        cut += lapsBack * CutCount;
        int edge = PrefixSums.CountUpTo(firstCuts, cut) - 1;
        var endOfEdge = Ring.After(loopCorners, edge);
        var cell = loopCorners[edge].Towards(endOfEdge, cut - firstCuts[edge]);
        var (right, left) = cell.SideTowards(endOfEdge);
        return new CutPlace(edge, lapsBack, AtWall: right, AtRim: left);
    }

    /// <param name="Edge">The edge of the loop that the cut crosses.</param>
    /// <param name="LapsBack">1 for a cut before the first corner, which is on the last edge a lap earlier.</param>
    /// <param name="AtWall">The cut's outer end.</param>
    /// <param name="AtRim">The cut's inner end.</param>
    private readonly record struct CutPlace(int Edge, int LapsBack, GridPoint AtWall, GridPoint AtRim);
}
