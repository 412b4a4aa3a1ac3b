namespace Evacuation.Engine;

/// <summary>Finds where a rectilinear ring crosses, touches or retraces itself.</summary>
/// <remarks>
/// Idea: any contact involves a horizontal edge, so sweep those from left to right; a vertical edge may meet only its own two.
/// Guarantee: finds a contact if there is one. Cost: O(n log n).
/// </remarks>
internal static class SelfContact
{
    /// <summary>Two edges that meet and should not, each named by the corner that begins it; null if the ring is simple.</summary>
    public static (int Edge, int Other)? Find(GridPoint[] corners)
    {
        int count = corners.Length;
        for (int i = 0; i < count; i++)
        {
            if (IsHorizontal(i) == IsHorizontal(Before(i)))
                return (i, Before(i));
        }

        var line = new SweepLine(corners);
        int[] order = PointOrder.ByColumn(corners);
        for (int first = 0, end = 0; first < count; first = end)
        {
            while (end < count && corners[order[end]].X == corners[order[first]].X)
                end++;
            var column = order.AsSpan(first..end);
            foreach (int corner in column)
            {
                if (!IsLeftEnd(corner))
                    continue;
                if (line[line.RowOf[corner]] is var other and not SweepLine.None)
                    return (HorizontalAt(corner), other);
                line.Add(HorizontalAt(corner));
            }

            foreach (int corner in column)
            {
                int far = IsHorizontal(corner) ? Before(corner) : After(corner);
                if (
                    corners[far].Y > corners[corner].Y
                    && line.Above(line.RowOf[corner]) is var met
                    && met != HorizontalAt(far)
                )
                {
                    return (IsHorizontal(corner) ? far : corner, met);
                }
            }

            foreach (int corner in column)
            {
                if (!IsLeftEnd(corner))
                    line.Remove(HorizontalAt(corner));
            }
        }

        return null;

        int Before(int corner) => corner == 0 ? count - 1 : corner - 1;
        int After(int corner) => corner == count - 1 ? 0 : corner + 1;
        bool IsHorizontal(int edge) => corners[edge].Y == corners[After(edge)].Y;
        int HorizontalAt(int corner) => IsHorizontal(corner) ? corner : Before(corner);
        bool IsLeftEnd(int corner) => corners[corner].X < Math.Max(corners[Before(corner)].X, corners[After(corner)].X);
    }
}
