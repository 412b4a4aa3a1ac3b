namespace Evacuation.Engine;

/// <summary>Points without repeats, numbered so that the next along a column or a row is found at once.</summary>
internal sealed class DistinctPoints
{
    // By column. A point's number is its index here.
    private readonly GridPoint[] points;
    private readonly int[] byRow;
    private readonly int[] rankByRow;

    public DistinctPoints(GridPoint[] given)
    {
        NumberOf = new int[given.Length];
        var distinct = new List<GridPoint>(given.Length);
        foreach (int index in PointOrder.ByColumn(given))
        {
            if (distinct.Count == 0 || distinct[^1] != given[index])
                distinct.Add(given[index]);
            NumberOf[index] = distinct.Count - 1;
        }

        points = [.. distinct];
        byRow = PointOrder.ByY(points);
        rankByRow = new int[points.Length];
        for (int rank = 0; rank < byRow.Length; rank++)
            rankByRow[byRow[rank]] = rank;
    }

    /// <summary>The number of each point that was given.</summary>
    public int[] NumberOf { get; }

    public int Count => points.Length;

    public GridPoint this[int number] => points[number];

    /// <summary>The first point on the way from one to another in the same column or row.</summary>
    public int NextTowards(int from, int goal)
    {
        int step = goal > from ? 1 : -1;
        bool isSameColumn = points[from].X == points[goal].X;
        return isSameColumn ? from + step : byRow[rankByRow[from] + step];
    }
}
