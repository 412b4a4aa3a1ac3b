using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>The plan that people follow when each takes a shortest route to the nearest lane.</summary>
/// <remarks>
/// Idea: grow the classes ring by ring. A cell that is as near to two of them joins the lighter.
/// Guarantee: every cell has a shortest route within its class. Cost: linear.
/// </remarks>
internal static class NearestLanes
{
    public static int[] Route(Floor floor) => StraightRoutes.Through(Divide(floor));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Partition Divide(Floor floor)
    {
        int[] distance = floor.LaneDistance,
            laneOf = new int[floor.CellCount],
            queue = new int[floor.CellCount],
            loads = new int[floor.LaneCount];
        Array.Fill(laneOf, Floor.None);
        int count = 0;
        for (; count < loads.Length; count++)
            laneOf[queue[count] = floor.Lanes[count].Cell] = count;
        for (int head = 0; head < count; head++)
        {
            int cell = queue[head];
            foreach (int other in floor.Around(cell))
            {
                if (
                    other != Floor.None
                    && distance[other] < distance[cell]
                    && loads[laneOf[other]] < loads[laneOf[cell]]
                )
                {
                    laneOf[cell] = laneOf[other];
                }
            }

            loads[laneOf[cell]]++;
            foreach (int other in floor.Around(cell))
            {
                if (other != Floor.None && laneOf[other] == Floor.None)
                    laneOf[queue[count++] = other] = laneOf[cell];
            }
        }

        return new Partition(floor, laneOf);
    }
}
