using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Draws the arrows for a partition.</summary>
/// <remarks>
/// Idea: outwards from the lanes, each cell takes the nearer neighbour that leaves it the fewest turns, and on a tie goes straight on.
/// Guarantee: every route is a shortest one within its class. Cost: linear.
/// </remarks>
internal static class StraightRoutes
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Through(Partition partition)
    {
        partition.Measure();
        var floor = partition.Floor;
        int[] distance = partition.Distance,
            laneOf = partition.LaneOf,
            next = new int[floor.CellCount],
            turns = new int[floor.CellCount];
        Array.Fill(next, Floor.None);
        foreach (int cell in partition.Order.AsSpan(floor.LaneCount))
        {
            int least = int.MaxValue;
            for (int side = 0; side < Side.Count; side++)
            {
                int other = floor.Around(cell)[side];
                if (other == Floor.None || laneOf[other] != laneOf[cell] || distance[other] >= distance[cell])
                    continue;
                // On a lane both are None for whoever faces the wall that the door is in.
                int turn = next[other] == floor.Around(other)[side] ? 0 : 1,
                    cost = (2 * turns[other]) + (3 * turn);
                if (cost < least)
                    (least, next[cell], turns[cell]) = (cost, other, turns[other] + turn);
            }
        }

        return next;
    }
}
