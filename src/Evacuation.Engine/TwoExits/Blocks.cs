namespace Evacuation.Engine;

/// <summary>Takes a region without holes apart at its one-cell bottlenecks, given only the walk around its edge.</summary>
/// <remarks>
/// Idea: the walk returns to a cell exactly where the region can be cut there. Add a stop wherever it passes one of its own
/// vertices; then each return closes a loop, which is a block: a room that no single cell cuts, or a one-cell corridor.
/// Guarantee: every block is reported once, after all that hang from it. Cost: O(n), as no cell is passed more than four times.
/// </remarks>
internal static class Blocks
{
    /// <param name="loop">The block's stops, anticlockwise from the one nearest the walk's start. A corridor has two.</param>
    /// <param name="cells">The cells in the block and hanging from it, but for the first stop and what else hangs there.</param>
    public delegate void Visitor(ReadOnlySpan<Stop> loop, long cells);

    /// <summary>Visits the blocks, walking from <paramref name="start"/>. It and <paramref name="target"/> must be on the walk.</summary>
    public static void Visit(GridPoint[] walk, GridPoint start, GridPoint target, Visitor visit)
    {
        var places = new Places([.. walk, start, target]);
        int startPlace = places.Of[^2],
            targetPlace = places.Of[^1];
        var depthOf = new int[places.Points.Length];
        var open = new Stop[places.Points.Length];
        var openPlaces = new int[places.Points.Length];
        int depth = 0,
            here = startPlace;
        long walked = 0;
        Open();
        int firstEdge = Ring.EdgeThrough(walk, start);
        for (int i = 1; i <= walk.Length; i++)
            WalkTo(places.Of[(firstEdge + i) % walk.Length]);
        WalkTo(startPlace);

        void WalkTo(int goal)
        {
            while (here != goal)
            {
                int next = places.Next(here, goal);
                walked += places.Points[here].DistanceTo(places.Points[next]);
                here = next;
                if (depthOf[here] < depth && openPlaces[depthOf[here]] == here)
                    Close();
                else
                    Open();
            }
        }

        void Open()
        {
            (depthOf[here], openPlaces[depth]) = (depth, here);
            open[depth++] = new Stop(places.Points[here], walked, 0, here == targetPlace);
        }

        void Close()
        {
            var loop = open.AsSpan(depthOf[here]..depth);
            long cells = CountCells(loop);
            bool leadsToTarget = false;
            foreach (var stop in loop)
                leadsToTarget |= stop.LeadsToTarget;
            visit(loop, cells);
            loop[0] = new Stop(loop[0].Cell, walked, loop[0].Hanging + cells, leadsToTarget);
            depth = depthOf[here] + 1;
        }
    }

    // By Pick's theorem a loop through cell centres holds its area, plus half its length, plus one.
    private static long CountCells(ReadOnlySpan<Stop> loop)
    {
        long cells = -loop[0].Hanging,
            length = 0;
        var from = loop[^1].Cell;
        foreach (var stop in loop)
        {
            cells = unchecked(cells + stop.Hanging + (from.X * ((long)stop.Cell.Y - from.Y)));
            length += from.DistanceTo(stop.Cell);
            from = stop.Cell;
        }

        return cells + (length / 2);
    }

    /// <summary>A cell of a block's loop.</summary>
    /// <param name="Cell">Where it is.</param>
    /// <param name="Departure">How far the walk has come when it leaves for the loop's next stop.</param>
    /// <param name="Hanging">The cells that reach the block only through this one.</param>
    /// <param name="LeadsToTarget">Whether the target is this cell or one of those.</param>
    public readonly record struct Stop(GridPoint Cell, long Departure, long Hanging, bool LeadsToTarget);

    /// <summary>The distinct vertices, numbered so that the next along a column or a row is found at once.</summary>
    private sealed class Places
    {
        private readonly int[] byRow;
        private readonly int[] rowRank;

        public Places(GridPoint[] vertices)
        {
            Of = new int[vertices.Length];
            var distinct = new List<GridPoint>(vertices.Length);
            foreach (int vertex in PointOrder.ByColumn(vertices))
            {
                if (distinct.Count == 0 || distinct[^1] != vertices[vertex])
                    distinct.Add(vertices[vertex]);
                Of[vertex] = distinct.Count - 1;
            }

            Points = [.. distinct];
            byRow = PointOrder.ByY(Points);
            rowRank = new int[Points.Length];
            for (int rank = 0; rank < byRow.Length; rank++)
                rowRank[byRow[rank]] = rank;
        }

        public int[] Of { get; }

        public GridPoint[] Points { get; }

        public int Next(int place, int goal)
        {
            int step = goal > place ? 1 : -1;
            return Points[place].X == Points[goal].X ? place + step : byRow[rowRank[place] + step];
        }
    }
}
