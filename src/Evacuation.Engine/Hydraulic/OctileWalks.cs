namespace Evacuation.Engine;

/// <summary>
/// The shortest walks to an open exit by steps along the grid and its diagonals, by Dijkstra's search.
/// </summary>
internal static class OctileWalks
{
    /// <summary>Such a walk is at most this many times as long as the straight line that it follows.</summary>
    public const double LargestExcess = 1.08239220029240;

    /// <summary>Each cell's walk, in cells; infinity if it reaches no open exit.</summary>
    public static double[] ToExits(Floor floor, int? closedExit)
    {
        var walks = new double[floor.CellCount];
        Array.Fill(walks, double.PositiveInfinity);
        var front = new PriorityQueue<int, double>();
        foreach (Lane lane in floor.Lanes)
        {
            if (lane.Exit != closedExit)
                Offer(lane.Cell, 0);
        }

        while (front.TryDequeue(out int cell, out double walk))
        {
            if (walk != walks[cell])
                continue;
            for (int side = 0; side < Side.Count; side++)
            {
                int next = floor.Around(cell)[side];
                if (next == Floor.None)
                    continue;
                int sideways = side ^ 1;
                Offer(next, walk + 1);
                Offer(floor.Around(next)[sideways], walk + Math.Sqrt(2));
                Offer(floor.Around(next)[Side.Opposite(sideways)], walk + Math.Sqrt(2));
            }
        }

        return walks;

        void Offer(int cell, double walk)
        {
            if (cell == Floor.None || walk >= walks[cell])
                return;
            walks[cell] = walk;
            front.Enqueue(cell, walk);
        }
    }
}
