namespace Evacuation.Engine;

/// <summary>
/// A simple rectilinear polygon with two exits. It is planned from its vertices, so its area does not matter.
/// </summary>
public sealed class TwoExitPolygon
{
    /// <summary>Keeps every length within 32 bits and every area within 64.</summary>
    internal const int LargestCoordinate = 1_000_000_000;

    private const int FewestCorners = 4;

    // Anticlockwise.
    private readonly GridPoint[] corners;
    private readonly GridPoint firstExit;
    private readonly GridPoint secondExit;

    /// <param name="outline">
    /// The vertices in either winding, with coordinates up to 10^9 in size. The first may be repeated at the end.
    /// </param>
    /// <param name="firstExit">
    /// The lower left corner of a cell inside the polygon that has a side on its boundary.
    /// </param>
    /// <param name="secondExit">Another such cell.</param>
    /// <exception cref="ArgumentException">
    /// The outline is not simple and rectilinear, or an exit is off its boundary. The message names the point.
    /// </exception>
    public TwoExitPolygon(IEnumerable<GridPoint> outline, GridPoint firstExit, GridPoint secondExit)
    {
        ArgumentNullException.ThrowIfNull(outline);
        GridPoint[] vertices = [.. outline];
        CheckRangeAndDirections(vertices);
        corners = SimpleCorners(vertices);
        Area = Ring.Area(corners);
        if (Area < 0)
        {
            Array.Reverse(corners);
            Area = -Area;
        }

        CheckExit(firstExit, number: 1);
        CheckExit(secondExit, number: 2);
        if (firstExit == secondExit)
            throw new ArgumentException($"Both exits are the cell at {firstExit}. Name two different cells.");
        this.firstExit = firstExit;
        this.secondExit = secondExit;
    }

    /// <summary>The number of cells, which is also the number of people.</summary>
    public long Area { get; }

    /// <summary>
    /// Divides the polygon into a connected part for each exit, its class, so that the larger is as small as it can be.
    /// </summary>
    /// <exception cref="OperationCanceledException">The naive search was cancelled.</exception>
    public TwoExitSplit Split(TwoExitMethod method = TwoExitMethod.TwoPointer, CancellationToken cancellation = default)
    {
        var walk = Ring.InnerWalk(corners);
        var (path, steps) = ClassBorder.Find(walk, Area, firstExit, secondExit, method, cancellation);
        var first = PartLeftOf(path);
        path.Reverse();
        var second = PartLeftOf(path);

        // The two rings add up to the outline, so if both are simple and anticlockwise they tile it.
        bool areClasses = IsClassOf(first, firstExit) && IsClassOf(second, secondExit);
        long largerArea = Math.Max(Ring.Area(first), Ring.Area(second));
        if (!areClasses || largerArea != steps)
        {
            throw new InvalidOperationException(
                $"The border from {path[0]} to {path[^1]} does not give two classes that leave in {steps} steps."
            );
        }

        return new TwoExitSplit(steps, [first, second]);
    }

    private static void CheckRangeAndDirections(GridPoint[] outline)
    {
        for (int i = 0; i < outline.Length; i++)
        {
            var vertex = outline[i];
            long size = Math.Max(Math.Abs((long)vertex.X), Math.Abs((long)vertex.Y));
            if (size > LargestCoordinate)
            {
                throw new ArgumentException(
                    $"Coordinates may be at most 10^9 in size, but {NameVertex(outline, i)} is farther out."
                );
            }

            int next = (i + 1) % outline.Length;
            if (vertex.X != outline[next].X && vertex.Y != outline[next].Y)
            {
                throw new ArgumentException(
                    $"The outline is not rectilinear: the edge from {NameVertex(outline, i)} "
                        + $"to {NameVertex(outline, next)} is neither horizontal nor vertical."
                );
            }
        }
    }

    // Throws unless the corners make a simple ring.
    private static GridPoint[] SimpleCorners(GridPoint[] outline)
    {
        int[] indexes = Ring.CornerIndexes(outline);
        if (indexes.Length < FewestCorners)
            throw new ArgumentException("The outline encloses nothing. List at least four corners.");
        var corners = Array.ConvertAll(indexes, index => outline[index]);
        if (SelfIntersection.Find(corners) is { } contact)
        {
            string edgeStart = NameVertex(outline, indexes[contact.Edge]);
            string otherStart = NameVertex(outline, indexes[contact.Other]);
            throw new ArgumentException(
                $"The outline crosses or touches itself: the edge from {edgeStart} meets the edge from {otherStart}."
            );
        }

        return corners;
    }

    private static string NameVertex(GridPoint[] outline, int index) => $"vertex {index + 1} at {outline[index]}";

    private static bool IsClassOf(GridPoint[] ring, GridPoint exit) =>
        Ring.Area(ring) > 0 && SelfIntersection.Find(ring) is null && Ring.RunsAlong(ring, exit);

    private void CheckExit(GridPoint exit, int number)
    {
        if (Ring.RunsAlong(corners, exit))
            return;
        var nearest = corners.MinBy(exit.DistanceTo);
        throw new ArgumentException(
            $"Exit {number} at {exit} is off the boundary, whose nearest vertex is {nearest}. "
                + "Give the lower left corner of a cell that is inside the outline and has a side on it."
        );
    }

    // Closes a path from wall to wall into a ring, by going on anticlockwise along the outline.
    private GridPoint[] PartLeftOf(List<GridPoint> path) =>
        Ring.Corners([.. path, .. CornersBetween(path[^1], path[0])]);

    // The corners passed on the way anticlockwise between two different points of the outline.
    private IEnumerable<GridPoint> CornersBetween(GridPoint from, GridPoint to)
    {
        int firstEdge = Ring.EdgeThrough(corners, from);
        int lastEdge = Ring.EdgeThrough(corners, to);
        var edgeStart = corners[firstEdge];
        bool isBehindOnSameEdge = lastEdge == firstEdge && edgeStart.DistanceTo(to) < edgeStart.DistanceTo(from);
        if (lastEdge < firstEdge || isBehindOnSameEdge)
            lastEdge += corners.Length;
        return Enumerable.Range(firstEdge + 1, lastEdge - firstEdge).Select(i => corners[i % corners.Length]);
    }
}
