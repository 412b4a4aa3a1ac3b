namespace Evacuation.Engine;

/// <summary>The plan that people follow when each takes a shortest route to the nearest lane.</summary>
/// <remarks>
/// Idea: grow the lanes' trees ring by ring. A cell with a choice joins the lighter lane, and within a lane keeps straight on.
/// Guarantee: every route is a shortest one. Cost: a sort of the cells by distance.
/// </remarks>
internal static class NearestLanes
{
    public static int[] Route(Floor floor)
    {
        int[] distance = floor.LaneDistance, order = [.. Enumerable.Range(0, floor.CellCount)];
        Array.Sort(order.Select(cell => ((long)distance[cell] << 32) + cell).ToArray(), order);
        var next = new int[order.Length];
        var laneOf = new int[order.Length];
        var loads = new int[floor.LaneCount];
        for (int lane = 0; lane < loads.Length; lane++)
            (next[floor.Lanes[lane].Cell], laneOf[floor.Lanes[lane].Cell]) = (Floor.None, lane);
        foreach (int cell in order.AsSpan(loads.Length))
        {
            int least = int.MaxValue;
            for (int side = 0; side < Side.Count; side++)
            {
                int other = floor.Around(cell)[side];
                if (other == Floor.None || distance[other] >= distance[cell])
                    continue;
                int cost = (2 * loads[laneOf[other]]) + (next[other] == floor.Around(other)[side] ? 0 : 1);
                if (cost < least)
                    (least, next[cell]) = (cost, other);
            }

            laneOf[cell] = laneOf[next[cell]];
            loads[laneOf[cell]]++;
        }

        return next;
    }
}
