namespace Evacuation.Engine;

/// <summary>A simple rectilinear polygon with two exits. It is planned from its vertices, so its area does not matter.</summary>
public sealed class TwoExitPolygon
{
    /// <summary>Keeps every length within 32 bits and every area within 64.</summary>
    internal const int LargestCoordinate = 1_000_000_000;

    private readonly GridPoint[] corners;
    private readonly GridPoint firstExit;
    private readonly GridPoint secondExit;

    /// <param name="outline">The vertices in either winding, with coordinates up to 10^9 in size. The first may be repeated at the end.</param>
    /// <param name="firstExit">The lower left corner of a cell inside the polygon that has a side on its boundary.</param>
    /// <param name="secondExit">Another such cell.</param>
    /// <exception cref="ArgumentException">The outline is not simple and rectilinear, or an exit is off its boundary. The message names the point.</exception>
    public TwoExitPolygon(IEnumerable<GridPoint> outline, GridPoint firstExit, GridPoint secondExit)
    {
        ArgumentNullException.ThrowIfNull(outline);
        corners = CheckedCorners([.. outline]);
        Area = Ring.Area(corners);
        if (Area < 0)
        {
            Array.Reverse(corners);
            Area = -Area;
        }

        CheckExit(firstExit, 1);
        CheckExit(secondExit, 2);
        if (firstExit == secondExit)
            throw new ArgumentException($"Both exits are the cell at {firstExit}. Name two different cells.");
        (this.firstExit, this.secondExit) = (firstExit, secondExit);
    }

    /// <summary>The number of cells, which is also the number of people.</summary>
    public long Area { get; }

    /// <summary>Divides the polygon between its exits so that the larger class is as small as it can be.</summary>
    /// <exception cref="OperationCanceledException">The naive search was cancelled.</exception>
    public TwoExitSplit Split(TwoExitMethod method = TwoExitMethod.TwoPointer, CancellationToken cancellation = default)
    {
        var (path, steps) = ClassBorder.Find(
            Ring.InnerWalk(corners),
            Area,
            firstExit,
            secondExit,
            method,
            cancellation
        );
        var first = Ring.Corners([.. path, .. Boundary(path[^1], path[0])]);
        path.Reverse();
        var second = Ring.Corners([.. path, .. Boundary(path[^1], path[0])]);

        // The two rings add up to the outline, so if both are simple and anticlockwise they tile it.
        if (
            !IsClassOf(first, firstExit)
            || !IsClassOf(second, secondExit)
            || Math.Max(Ring.Area(first), Ring.Area(second)) != steps
        )
        {
            throw new InvalidOperationException(
                $"The border from {path[0]} to {path[^1]} does not give two classes that leave in {steps} steps."
            );
        }

        return new TwoExitSplit(steps, [first, second]);
    }

    private static GridPoint[] CheckedCorners(GridPoint[] outline)
    {
        for (int i = 0; i < outline.Length; i++)
        {
            if (Math.Max(Math.Abs((long)outline[i].X), Math.Abs((long)outline[i].Y)) > LargestCoordinate)
            {
                throw new ArgumentException(
                    $"Coordinates may be at most 10^9 in size, but {Vertex(i)} is farther out."
                );
            }

            int next = (i + 1) % outline.Length;
            if (outline[i].X != outline[next].X && outline[i].Y != outline[next].Y)
            {
                throw new ArgumentException(
                    $"The outline is not rectilinear: the edge from {Vertex(i)} to {Vertex(next)} is neither horizontal nor vertical."
                );
            }
        }

        int[] turns = Ring.Turns(outline);
        if (turns.Length < 4)
            throw new ArgumentException("The outline encloses nothing. List at least four corners.");
        var corners = Array.ConvertAll(turns, turn => outline[turn]);
        if (SelfContact.Find(corners) is var (edge, other))
        {
            throw new ArgumentException(
                $"The outline crosses or touches itself: the edge from {Vertex(turns[edge])} meets the edge from {Vertex(turns[other])}."
            );
        }

        return corners;

        string Vertex(int index) => $"vertex {index + 1} at {outline[index]}";
    }

    private static bool IsClassOf(GridPoint[] ring, GridPoint exit) =>
        Ring.Area(ring) > 0 && SelfContact.Find(ring) is null && Lines(ring, exit);

    // Whether the cell lies just inside an edge of the anticlockwise ring.
    private static bool Lines(GridPoint[] ring, GridPoint cell)
    {
        var from = ring[^1];
        foreach (var to in ring)
        {
            bool lines =
                from.Y == to.Y
                    ? cell.Y == from.Y - (to.X < from.X ? 1 : 0)
                        && cell.X >= Math.Min(from.X, to.X)
                        && cell.X < Math.Max(from.X, to.X)
                    : cell.X == from.X - (to.Y > from.Y ? 1 : 0)
                        && cell.Y >= Math.Min(from.Y, to.Y)
                        && cell.Y < Math.Max(from.Y, to.Y);
            if (lines)
                return true;
            from = to;
        }

        return false;
    }

    private void CheckExit(GridPoint exit, int number)
    {
        if (Lines(corners, exit))
            return;
        throw new ArgumentException(
            $"Exit {number} at {exit} is off the boundary, whose nearest vertex is {corners.MinBy(exit.DistanceTo)}. Give the lower left corner of a cell that is inside the outline and has a side on it."
        );
    }

    // The corners passed on the way anticlockwise between two different points of the outline.
    private IEnumerable<GridPoint> Boundary(GridPoint from, GridPoint to)
    {
        int first = Ring.EdgeThrough(corners, from),
            last = Ring.EdgeThrough(corners, to);
        if (last < first || (last == first && corners[first].DistanceTo(to) < corners[first].DistanceTo(from)))
            last += corners.Length;
        return Enumerable.Range(first + 1, last - first).Select(i => corners[i % corners.Length]);
    }
}
