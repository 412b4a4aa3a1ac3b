using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>The plan that people follow when each takes a shortest route to the nearest lane.</summary>
/// <remarks>
/// Idea: grow the classes ring by ring. A cell that is as near to two of them joins the lighter.
/// Guarantee: every cell has a shortest route within its class.
/// Cost: linear.
/// </remarks>
internal static class NearestLanes
{
    public static int[] Route(Floor floor) => StraightRoutes.Through(Divide(floor));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Partition Divide(Floor floor)
    {
        int[] distance = floor.LaneDistance;
        var laneOf = new int[floor.CellCount];
        var queue = new int[floor.CellCount];
        var loads = new int[floor.LaneCount];
        Array.Fill(laneOf, Lane.None);
        for (int lane = 0; lane < floor.LaneCount; lane++)
        {
            int cell = floor.Lanes[lane].Cell;
            laneOf[cell] = lane;
            queue[lane] = cell;
        }

        int count = floor.LaneCount;
        for (int head = 0; head < count; head++)
        {
            int cell = queue[head];
            foreach (int other in floor.Around(cell))
            {
                bool isNearer = other != Floor.None && distance[other] < distance[cell];
                if (isNearer && loads[laneOf[other]] < loads[laneOf[cell]])
                    laneOf[cell] = laneOf[other];
            }

            loads[laneOf[cell]]++;
            foreach (int other in floor.Around(cell))
            {
                if (other == Floor.None || laneOf[other] != Lane.None)
                    continue;
                laneOf[other] = laneOf[cell];
                queue[count++] = other;
            }
        }

        return new Partition(floor, laneOf);
    }
}
