namespace Evacuation.Engine;

/// <summary>The best border between the classes of two exits, in a region without holes.</summary>
/// <remarks>
/// <para>
/// An exit's <b>class</b> is the connected set of cells whose people leave by it. One person leaves by each exit in
/// each step, so the larger class sets the time. The <b>border</b> runs between the two classes from wall to wall.
/// </para>
/// <code>
///   +---------------+
///   A a a a : b b b |      A B  the exits
///   | a a a : b b b B      a b  their classes
///   +---------------+      :    the border
/// </code>
/// <para>
/// Idea: two connected classes meet in just one of the region's <see cref="Blocks"/>, which lies on the way from exit
/// to exit. Each such block can give the second class sizes from a range of its own, both ends included, so the block
/// whose range is nearest to half is the one to cut.
/// Guarantee: no division into two connected classes, each with its exit, has a smaller largest class.
/// Cost: O(n log n) for a boundary of n vertices, whatever the area.
/// </para>
/// </remarks>
/// <param name="Path">Along grid lines from wall to wall, with the first class on its left.</param>
/// <param name="Steps">The size of the larger class.</param>
internal sealed record ClassBorder(List<GridPoint> Path, long Steps)
{
    /// <param name="walk">The anticlockwise walk through the cells along the walls, which passes both exits.</param>
    /// <param name="area">The number of cells in the region.</param>
    /// <param name="first">The first exit's cell.</param>
    /// <param name="second">The second exit's cell, another one.</param>
    /// <param name="method">How to search within a block.</param>
    /// <param name="cancellation">Stops the naive search.</param>
    public static ClassBorder Find(
        GridPoint[] walk,
        long area,
        GridPoint first,
        GridPoint second,
        TwoExitMethod method,
        CancellationToken cancellation
    )
    {
        var loop = LoopOfBestBlock(walk, area, first, second);
        if (Blocks.IsCorridor(loop))
            return AcrossCorridor(loop[0].Cell, loop[1], area);
        return AcrossWideBlock(new SharedBlock(loop, area), method, cancellation);
    }

    private static Blocks.Vertex[] LoopOfBestBlock(GridPoint[] walk, long area, GridPoint first, GridPoint second)
    {
        Blocks.Vertex[] best = [];
        long bestSteps = long.MaxValue;
        Blocks.Visit(walk, first, second, Consider);
        return best;

        void Consider(ReadOnlySpan<Blocks.Vertex> loop, long cells)
        {
            long leastFirst = area - cells;
            foreach (var vertex in loop[1..])
            {
                if (!vertex.LeadsToTarget)
                    continue;
                long leastSecond = vertex.AttachedCells + 1;
                long steps = Math.Max(leastFirst, leastSecond);
                if (steps < bestSteps)
                {
                    best = loop.ToArray();
                    bestSteps = steps;
                }
            }
        }
    }

    // The second class takes all that is attached to the far end, and as much of the corridor as brings it to half.
    private static ClassBorder AcrossCorridor(GridPoint near, Blocks.Vertex far, long area)
    {
        long length = near.DistanceTo(far.Cell);
        long corridorCells = Math.Clamp((area / 2) - far.AttachedCells, 1, length);
        long secondCells = far.AttachedCells + corridorCells;
        var lastOfFirstClass = near.Towards(far.Cell, length - corridorCells);
        var (right, left) = lastOfFirstClass.SideTowards(far.Cell);
        return new ClassBorder([right, left], Math.Max(secondCells, area - secondCells));
    }

    private static ClassBorder AcrossWideBlock(SharedBlock block, TwoExitMethod method, CancellationToken cancellation)
    {
        var (start, end, steps) = new IntervalSearch(block).Run(method, cancellation);
        long leastSecond = block.LeastSecond(start, end);
        long mostSecond = block.FloorArea - block.LeastFirst(start, end);
        long secondCells = Math.Clamp(block.FloorArea / 2, leastSecond, mostSecond);
        return new ClassBorder(block.Border(start, end, secondCells), steps);
    }
}
