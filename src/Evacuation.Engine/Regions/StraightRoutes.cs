using System.Runtime.CompilerServices;

namespace Evacuation.Engine;

/// <summary>Draws the arrows for a partition.</summary>
/// <remarks>
/// Idea: outwards from the lanes, each cell takes the nearer neighbour that leaves it the fewest turns, and on a tie
/// goes straight on.
/// Guarantee: every route is a shortest one within its class.
/// Cost: linear.
/// </remarks>
internal static class StraightRoutes
{
    // A turn at the next cell costs a little more than one further on, which breaks ties towards going straight.
    private const int NextTurnCost = 3;
    private const int LaterTurnCost = 2;

    /// <summary>Returns each cell's successor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Through(Partition partition)
    {
        partition.Measure();
        var floor = partition.Floor;
        int[] distance = partition.Distance;
        int[] laneOf = partition.LaneOf;
        var next = new int[floor.CellCount];
        var turns = new int[floor.CellCount];
        Array.Fill(next, Floor.None);
        foreach (int cell in partition.Order.AsSpan(floor.LaneCount))
        {
            int leastCost = int.MaxValue;
            for (int side = 0; side < Side.Count; side++)
            {
                int other = floor.Around(cell)[side];
                if (other == Floor.None || laneOf[other] != laneOf[cell] || distance[other] >= distance[cell])
                    continue;

                // On a lane both are None for whoever faces the wall that the door is in.
                bool goesStraightOn = next[other] == floor.Around(other)[side];
                int turn = goesStraightOn ? 0 : 1;
                int cost = (LaterTurnCost * turns[other]) + (NextTurnCost * turn);
                if (cost >= leastCost)
                    continue;
                leastCost = cost;
                next[cell] = other;
                turns[cell] = turns[other] + turn;
            }
        }

        return next;
    }
}
