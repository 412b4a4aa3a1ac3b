namespace Evacuation.Engine;

/// <summary>Takes a region without holes apart at its one-cell bottlenecks, given only the walk around it.</summary>
/// <remarks>
/// <para>
/// A <b>boundary cell</b> touches a wall, if only at a corner, and the <b>walk</b> goes once around the region through
/// those cells. A <b>block</b> is either a straight <b>corridor</b> one cell wide, or a <b>wide block</b>: a largest
/// part that no single cell cuts in two. A block's <b>loop</b> is its own part of the walk. Cells that reach a block
/// only through one cell of its loop are <b>attached</b> to that cell.
/// </para>
/// <code>
///   a a a       b b      two wide blocks, a and b, and the corridor from P to Q
///   a a P c c c Q b      seen from block a, the cells c, Q and b are attached to P
///   a a a
/// </code>
/// <para>
/// Idea: the walk returns to a cell exactly where the region can be cut there. Add a vertex wherever it passes one of
/// its own vertices; then each return closes the loop of a block.
/// Guarantee: every block is reported once, after all that are attached to it.
/// Cost: O(n) after sorting the n vertices, as no cell is passed more than four times.
/// </para>
/// </remarks>
internal sealed class Blocks
{
    private readonly DistinctPoints points;
    private readonly int target;
    private readonly Visitor visit;

    // The vertices whose loops have not closed yet, and the number of each among the points.
    private readonly Vertex[] stack;
    private readonly int[] pointAtDepth;

    // Where each point was last put on the stack. It is out of date once the point has been taken off.
    private readonly int[] depthOfPoint;
    private int depth;
    private int here;
    private long walked;

    private Blocks(DistinctPoints points, int start, int target, Visitor visit)
    {
        this.points = points;
        this.target = target;
        this.visit = visit;
        stack = new Vertex[points.Count];
        pointAtDepth = new int[points.Count];
        depthOfPoint = new int[points.Count];
        here = start;
        Push();
    }

    /// <param name="loop">The block's vertices, anticlockwise from the one nearest the walk's start.</param>
    /// <param name="cells">
    /// The cells in the block and attached to it, but for the first vertex and what else is attached there.
    /// </param>
    public delegate void Visitor(ReadOnlySpan<Vertex> loop, long cells);

    /// <summary>Visits the blocks, walking from the start. Both the start and the target must be on the walk.</summary>
    public static void Visit(GridPoint[] walk, GridPoint start, GridPoint target, Visitor visit)
    {
        var points = new DistinctPoints([.. walk, start, target]);
        int startPoint = points.NumberOf[^2];
        int targetPoint = points.NumberOf[^1];
        var blocks = new Blocks(points, startPoint, targetPoint, visit);
        int firstEdge = Ring.EdgeThrough(walk, start);
        for (int i = 1; i <= walk.Length; i++)
            blocks.WalkTo(points.NumberOf[(firstEdge + i) % walk.Length]);
        blocks.WalkTo(startPoint);
    }

    /// <summary>A corridor's loop goes to its far end and straight back.</summary>
    public static bool IsCorridor(ReadOnlySpan<Vertex> loop) => loop.Length == 2;

    // By Pick's theorem a loop through cell centres holds its area, plus half its length, plus one. The one is left
    // out, as the first vertex is. Partial sums may wrap around; the total fits.
    private static long CountCells(ReadOnlySpan<Vertex> loop)
    {
        long area = 0;
        long length = 0;
        long attached = -loop[0].AttachedCells;
        var from = loop[^1].Cell;
        foreach (var vertex in loop)
        {
            area = unchecked(area + Ring.AreaLeftOf(from, vertex.Cell));
            length += from.DistanceTo(vertex.Cell);
            attached += vertex.AttachedCells;
            from = vertex.Cell;
        }

        return area + (length / 2) + attached;
    }

    private void WalkTo(int goal)
    {
        while (here != goal)
        {
            int next = points.NextTowards(here, goal);
            walked += points[here].DistanceTo(points[next]);
            here = next;
            bool isOnStack = depthOfPoint[here] < depth && pointAtDepth[depthOfPoint[here]] == here;
            if (isOnStack)
                CloseLoop();
            else
                Push();
        }
    }

    private void Push()
    {
        depthOfPoint[here] = depth;
        pointAtDepth[depth] = here;
        stack[depth] = new Vertex(points[here], walked, AttachedCells: 0, LeadsToTarget: here == target);
        depth++;
    }

    // Reports the block, and leaves only its first vertex on the stack, with the block attached.
    private void CloseLoop()
    {
        var loop = stack.AsSpan(depthOfPoint[here]..depth);
        long cells = CountCells(loop);
        bool leadsToTarget = false;
        foreach (var vertex in loop)
            leadsToTarget |= vertex.LeadsToTarget;
        visit(loop, cells);
        loop[0] = new Vertex(loop[0].Cell, walked, loop[0].AttachedCells + cells, leadsToTarget);
        depth = depthOfPoint[here] + 1;
    }

    /// <summary>A vertex of a block's loop.</summary>
    /// <param name="Cell">Where it is.</param>
    /// <param name="WalkPosition">How far the walk has come when it leaves for the loop's next vertex.</param>
    /// <param name="AttachedCells">The number of cells that reach the block only through this one.</param>
    /// <param name="LeadsToTarget">Whether the target is this cell or one of those.</param>
    public readonly record struct Vertex(GridPoint Cell, long WalkPosition, long AttachedCells, bool LeadsToTarget);
}
