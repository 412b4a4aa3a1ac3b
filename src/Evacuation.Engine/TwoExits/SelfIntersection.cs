namespace Evacuation.Engine;

/// <summary>Finds where a rectilinear ring crosses, touches or retraces itself.</summary>
/// <remarks>
/// Idea: any contact involves a horizontal edge, so sweep those from left to right. A vertical edge may meet only the
/// two at its ends. Guarantee: finds a contact if there is one. Cost: O(n log n).
/// </remarks>
internal sealed class SelfIntersection
{
    private readonly GridPoint[] corners;

    private SelfIntersection(GridPoint[] corners) => this.corners = corners;

    /// <summary>Two edges that meet and should not, each named by its first corner; null for a simple ring.</summary>
    public static (int Edge, int Other)? Find(GridPoint[] corners)
    {
        var search = new SelfIntersection(corners);
        return search.FindDoublingBack() ?? search.Sweep();
    }

    // Without these, every corner has one horizontal and one vertical edge, as the sweep needs.
    private (int Edge, int Other)? FindDoublingBack()
    {
        for (int edge = 0; edge < corners.Length; edge++)
        {
            if (IsHorizontal(edge) == IsHorizontal(Before(edge)))
                return (edge, Before(edge));
        }

        return null;
    }

    private (int Edge, int Other)? Sweep()
    {
        var line = new SweepLine(corners);
        ReadOnlySpan<int> unswept = PointOrder.ByColumn(corners);
        while (!unswept.IsEmpty)
        {
            var column = PointOrder.FirstColumn(corners, unswept);
            unswept = unswept[column.Length..];

            if (AddBeginningEdges(line, column) is { } overlap)
                return overlap;
            if (CheckVerticalEdges(line, column) is { } crossing)
                return crossing;
            RemoveEndingEdges(line, column);
        }

        return null;
    }

    // Stops at an edge whose row is taken, and returns the two.
    private (int Edge, int Other)? AddBeginningEdges(SweepLine line, ReadOnlySpan<int> column)
    {
        foreach (int corner in column)
        {
            if (!IsLeftEnd(corner))
                continue;
            int other = line[line.RowOf[corner]];
            if (other != SweepLine.NoEdge)
                return (HorizontalEdgeAt(corner), other);
            line.Add(HorizontalEdgeAt(corner));
        }

        return null;
    }

    // Going up from a vertical edge's lower end, the first edge met must be the one at its upper end.
    private (int Edge, int Other)? CheckVerticalEdges(SweepLine line, ReadOnlySpan<int> column)
    {
        foreach (int corner in column)
        {
            int otherEnd = IsHorizontal(corner) ? Before(corner) : After(corner);
            if (corners[otherEnd].Y <= corners[corner].Y)
                continue;
            int firstMet = line.Above(line.RowOf[corner]);
            if (firstMet != HorizontalEdgeAt(otherEnd))
                return (VerticalEdgeAt(corner), firstMet);
        }

        return null;
    }

    private void RemoveEndingEdges(SweepLine line, ReadOnlySpan<int> column)
    {
        foreach (int corner in column)
        {
            if (!IsLeftEnd(corner))
                line.Remove(HorizontalEdgeAt(corner));
        }
    }

    private int Before(int corner) => corner == 0 ? corners.Length - 1 : corner - 1;

    private int After(int corner) => corner == corners.Length - 1 ? 0 : corner + 1;

    private bool IsHorizontal(int edge) => corners[edge].Y == corners[After(edge)].Y;

    private int HorizontalEdgeAt(int corner) => IsHorizontal(corner) ? corner : Before(corner);

    private int VerticalEdgeAt(int corner) => IsHorizontal(corner) ? Before(corner) : corner;

    // Whether the corner's horizontal edge lies to its right.
    private bool IsLeftEnd(int corner) =>
        corners[corner].X < Math.Max(corners[Before(corner)].X, corners[After(corner)].X);
}
